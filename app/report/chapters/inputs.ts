import { equipmentNamed, ILLUSTRATIVE_KEY, type EquipmentSet } from '../../../calc/project/equipment'
import type { Place, Project } from '../../../calc/project/project'
import { DEFAULT_TARGET_MARGIN } from '../../../calc/circuit/regulation'
import { EQUIPMENT_FIELDS, figureLabel, figureMeaning, figureOf, printFigure } from '../../project/equipment/fields'
import { CIRCUIT_FIELDS } from '../../project/fields/circuit-fields'
import type { Translator } from '../../messages/translator'
import { facts, heading, muted, paragraph, smallPrint, subheading, table, type Block, type Span } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { SHAPES } from '../marks'
import { recordsTable } from '../records-table'
import { fitsTheCover, revisionsTable } from '../frame/revisions'
import { importNoteBlocks } from './import-notes'

function placesTable(say: Translator, places: readonly Place[]): Block {
  const columns = [
    { heading: say.t('field.name'), share: 1 },
    { heading: say.t('field.at'), share: 2 },
  ]
  return table(
    columns,
    places.map(({ name, at }) => [name ?? '', say.km(at)]),
  )
}

function* projectBlocks(say: Translator, project: Project): Iterable<Block> {
  const { title, titleBlock = {}, catenaryMm2, targetMargin = DEFAULT_TARGET_MARGIN } = project
  const names = [
    [say.t('field.title'), title],
    [say.t('field.client'), titleBlock.client],
    [say.t('field.work'), titleBlock.work],
    [say.t('field.designer'), titleBlock.designer],
  ] as const
  yield heading(say.t('report.inputs.project'))
  yield facts([
    ...names.flatMap(([label, value]) => (value ? [[label, value] as const] : [])),
    [
      say.t('field.catenaryMm2'),
      catenaryMm2 === undefined ? say.t('report.notGiven') : say.quantity(catenaryMm2, 'mm²'),
    ],
    [say.t('field.targetMargin'), say.quantity(targetMargin * 100, '%')],
  ])
  const { revisions = [] } = titleBlock
  if (!fitsTheCover(revisions)) yield* [subheading(say.t('field.revisions')), revisionsTable(say, revisions)]
  for (const kind of ['substations', 'stations'] as const) {
    const places = project[kind] ?? []
    if (places.length > 0) yield* [subheading(say.t(`field.${kind}`)), placesTable(say, places)]
  }
}

function* equipmentBlocks(say: Translator, name: string, set: EquipmentSet): Iterable<Block> {
  const standing: Span = set.confirmed
    ? { text: say.t('report.inputs.confirmed'), bold: false }
    : { text: `${SHAPES.provisional} ${say.t('report.inputs.unconfirmed')}`, tone: 'provisional', bold: true }
  const rows = EQUIPMENT_FIELDS.flatMap((field) => {
    const figure = figureOf(set, field)
    if (figure === undefined) return []
    const unit = figure === null || field.unit === '' ? '' : `\u00a0${field.unit}`
    const source = set.sources?.[field.path]
    const meaning = [muted(figureMeaning(say, field)), source ? `\n${say.t('report.inputs.source', { source })}` : '']
    return [[figureLabel(say, field), printFigure(say, figure) + unit, meaning]]
  })
  const columns = [
    { heading: say.t('report.column.figure'), share: 3 },
    { heading: say.t('report.column.value'), share: 2.2 },
    { heading: say.t('report.column.meaning'), share: 5 },
  ]
  const source = [say.t('field.source'), set.source || say.t('report.notGiven')]
  // As a group's heading, the name and standing are set again over figures that run on to another page.
  yield table(columns, [{ cells: [[name, '   ', standing]], group: true }, source, ...rows])
}

/** A whole report lists every set, since a rule may check one that no circuit uses. */
function equipmentNames({ project, circuits, partial }: ReportContext): Set<string> {
  const used = circuits.map(({ circuit }) => circuit.equipment ?? ILLUSTRATIVE_KEY)
  return new Set(partial ? used : [...used, ...Object.keys(project.equipment ?? {})])
}

export const inputs: Chapter = {
  id: 'inputs',
  title: 'report.inputs.title',
  effort: 2,
  *blocks(context) {
    const { say, project, circuits } = context
    yield* projectBlocks(say, project)
    yield* importNoteBlocks(say, project.importNotes)
    const sets = [...equipmentNames(context)].flatMap((name) => {
      const set = equipmentNamed(project.equipment, name)
      return set ? [...equipmentBlocks(say, name, set)] : []
    })
    if (sets.length > 0) yield* [heading(say.t('field.equipment')), ...sets]
    if (circuits.length === 0) return
    yield heading(say.t('report.inputs.circuits'))
    yield paragraph(say.t('report.inputs.asGiven'))
    yield* recordsTable(
      say,
      CIRCUIT_FIELDS,
      circuits.map(({ circuit }) => circuit),
    )
    yield smallPrint(say.t('report.inputs.defaults'))
  },
}
