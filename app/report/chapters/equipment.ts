import { angleDeg, toleranceKey, toleranceOf, type EquipmentSet } from '../../../calc/project/equipment'
import type { Translator } from '../../messages/translator'
import { figureLabel, figureMeaning, figureOf, printFigure } from '../../project/equipment/fields'
import { setLabel, sourceText, type EquipmentField } from '../../project/equipment/fields'
import { assumedFields, originOf, statedFields } from '../../project/equipment/origin'
import { facts, muted, paragraph, smallPrint, subheading, table, type Block, type Span } from '../blocks'
import { SHAPES } from '../marks'

export function setTitle(say: Translator, name: string, { confirmed }: EquipmentSet): (string | Span)[] {
  const standing: Span = confirmed
    ? { text: say.t('report.inputs.confirmed'), bold: false }
    : { text: `${SHAPES.provisional} ${say.t('report.inputs.unconfirmed')}`, tone: 'provisional', bold: true }
  return [setLabel(say, name), '   ', standing]
}

export function figureText(say: Translator, set: EquipmentSet, field: EquipmentField): string {
  const figure = figureOf(set, field)
  if (figure === null) return printFigure(say, figure)
  const percent = toleranceOf(set, field.path)
  const unit = field.unit === '' ? '' : `\u00a0${field.unit}`
  return printFigure(say, figure) + unit + (percent ? ` ±\u00a0${say.quantity(percent, '%')}` : '')
}

/** Such as `1.608 to 2.412 Ω at 84.3°`. Empty for a figure with no tolerance. */
function limitsText(say: Translator, set: EquipmentSet, field: EquipmentField): string {
  const [figure, percent] = [figureOf(set, field), toleranceOf(set, field.path)]
  if (!percent || figure == null || Array.isArray(figure)) return ''
  const size = typeof figure === 'number' ? figure : Math.hypot(figure.r, figure.x)
  const most = toleranceKey(field.path) === 'bondUnbalanceFactor' ? 1 : Infinity
  const end = (way: number): number => Number(Math.min(most, size * (1 + (way * percent) / 100)).toPrecision(4))
  const terms = { min: end(-1), max: say.quantity(end(1), field.unit) }
  if (typeof figure === 'number') return say.t('question.between', terms)
  return say.t('limits.atAngle', {
    limits: say.t('question.between', terms),
    angle: Number(angleDeg(figure).toFixed(1)),
  })
}

/** What is said of a figure that is not simply from the set's source. */
function originText(say: Translator, set: EquipmentSet, field: EquipmentField): string {
  const origin = originOf(set, field)
  const isRemarked = origin === 'measured' || (origin === 'illustrative' && !/illustrativ/i.test(set.source ?? ''))
  const source = set.sources?.[field.path]
  return [isRemarked && `${say.t(`equipment.origin.${origin}`)}.`, source && say.t('report.inputs.source', { source })]
    .filter(Boolean)
    .join(' ')
}

export const sourceOf = (say: Translator, { source }: EquipmentSet): string =>
  source ? sourceText(say, source) : say.t('report.notGiven')

const givenFields = (set: EquipmentSet): EquipmentField[] =>
  statedFields(set).filter((field) => originOf(set, field) !== 'assumed')

/** Assumed figures stand apart, so that none is read as the maker's. */
function* assumedBlocks(say: Translator, name: string, set: EquipmentSet): Iterable<Block> {
  const rows = assumedFields(set).map((field) => [
    figureLabel(say, field),
    figureText(say, set, field),
    limitsText(say, set, field) || say.t('report.notGiven'),
    set.sources?.[field.path] ?? say.t('report.notGiven'),
  ])
  if (rows.length > 0) {
    yield subheading(say.t('limits.assumedTitle', { name: setLabel(say, name) }))
    const columns = [
      { heading: say.t('report.column.figure'), share: 3 },
      { heading: say.t('report.column.value'), share: 3 },
      { heading: say.t('limits.column.limits'), share: 3 },
      { heading: say.t('limits.column.basis'), share: 3 },
    ]
    yield table(columns, rows)
  }
  if (Object.values(set.tolerancePercent ?? {}).some(Boolean)) yield paragraph(say.t('limits.holdsBetween'))
}

export function* equipmentBlocks(say: Translator, name: string, set: EquipmentSet): Iterable<Block> {
  const rows = givenFields(set).map((field) => {
    const origin = originText(say, set, field)
    return [
      figureLabel(say, field),
      figureText(say, set, field),
      [muted(figureMeaning(say, field)), origin && `\n${origin}`],
    ]
  })
  const columns = [
    { heading: say.t('report.column.figure'), share: 3 },
    { heading: say.t('report.column.value'), share: 2.2 },
    { heading: say.t('report.column.meaning'), share: 5 },
  ]
  const source = [say.t('field.source'), sourceOf(say, set)]
  // As a group's heading, the name and standing are set again over figures that run on to another page.
  yield table(columns, [{ cells: [setTitle(say, name, set)], group: true }, source, ...rows])
  yield* assumedBlocks(say, name, set)
}

/** In little room: the figures, without their meanings. */
export function* briefEquipmentBlocks(say: Translator, name: string, set: EquipmentSet): Iterable<Block> {
  const figures = givenFields(set).map((field) => [figureLabel(say, field), figureText(say, set, field)] as const)
  const origins = givenFields(set).flatMap((field) => {
    const origin = originText(say, set, field)
    return origin ? `${figureLabel(say, field)} – ${origin}` : []
  })
  yield subheading([`${say.t('field.equipment')}: `, ...setTitle(say, name, set)])
  yield facts(figures, 2, { compact: true })
  yield smallPrint([`${say.t('field.source')}: ${sourceOf(say, set)}`, ...origins].join('; '))
  yield* assumedBlocks(say, name, set)
}
