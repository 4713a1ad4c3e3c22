import type { Change } from '../../compare/compare'
import { isGroup, isImpedance } from '../../compare/differences'
import { KM_POINT } from '../../../calc/project/distance'
import { printMargin, NOTHING } from '../../checks/figures'
import { setLabel, sourceText } from '../../project/equipment/fields'
import { showValue, type Field } from '../../project/fields/field'
import { listNamed } from '../../project/lists'
import { CIRCUITS } from '../../project/lists/circuits'
import type { List } from '../../project/lists/list'
import { choiceLabel } from '../../project/fields/label'
import type { Translator } from '../../messages/translator'

// A value in a list is named and printed as the list's declaration says. A comparison must show the others too, such as
// results and a set's figures, and goes by their names.

/** The declared field that a path ends in. A path that names no list is within a circuit. */
function columnAt(path: readonly string[]): { list: List; field: Field; start: number } | undefined {
  const at = path.findLastIndex((key, index) => index % 2 === 0 && index < path.length - 2 && listNamed(key))
  const [list, start] = at < 0 ? [CIRCUITS, 0] : [listNamed(path[at]), at + 2]
  const field = list?.fields.find((each) => each.path === path.slice(start).join('.'))
  return list && field && { list, field, start }
}

/** Whether a path leads to what Binario writes by itself, such as the design that a visit was made on. */
export function isStamp(path: readonly string[]): boolean {
  const column = columnAt(path)
  return column?.list.columns?.[column.field.path]?.isStamp === true
}

/** A field's name ends in its unit. Longer endings come first. */
const UNITS = Object.entries({
  OhmPerKm: 'Ω/km',
  SPerKm: 'S/km',
  Percent: '%',
  Mm2: 'mm²',
  Kmh: 'km/h',
  Ohm: 'Ω',
  Deg: '°',
  Hz: 'Hz',
  Ma: 'mA',
  Ms: 'ms',
  Va: 'VA',
  A: 'A',
  M: 'm',
  V: 'V',
})

/** Their text is the user's own, even when it reads like one of the choices. */
const NAMES = ['id', 'name', 'title', 'description', 'limitShuntOn', 'brokenRailOn']

const LABELS = ['design.field', 'field', 'report.code', 'report.signOff']

function labelOf(say: Translator, path: string): string | undefined {
  // A computed current is named as the typed one is.
  if (path.startsWith('tractionA.'))
    return labelOf(say, path.replace('tractionA.unbalanceA', 'unbalanceA').replace('tractionA', 'railCurrentA'))
  return LABELS.map((prefix) => say.lookUp(`${prefix}.${path}`)).find((label) => label !== undefined)
}

/** Parts a path into whose it is, such as `Signals › S1`, and the name of the field. */
export function placeWords(say: Translator, path: readonly string[]): { owner: string; field: string } {
  const starts = path.map((_, start) => start)
  const column = columnAt(path)
  const named =
    column?.start ?? starts.find((start) => labelOf(say, path.slice(start).join('.')) !== undefined) ?? path.length - 1
  const field = path.slice(named).join('.')
  const owners = path.slice(0, named).map((name, at) => {
    if (path[at - 1] === 'equipment') return setLabel(say, name)
    return at % 2 === 1 && listNamed(path[at - 1]) ? name : (labelOf(say, name) ?? name)
  })
  const label = column?.list.columns?.[field]?.label
  return { owner: owners.join(' › '), field: label ? say.t(label) : (labelOf(say, field) ?? field) }
}

function withUnit(text: string, path: readonly string[]): string {
  const field = columnAt(path)?.field
  // A figure such as `tractionA.permanent` has the unit of its group.
  const byName = path.flatMap((name) => UNITS.find(([ending]) => name.endsWith(ending))?.[1] ?? '')
  const unit =
    field?.type === 'number'
      ? field.unit
      : path.at(-2) === 'tolerancePercent'
        ? '%'
        : byName.at(-1) || (path.length === 2 && byName[0])
  return unit ? `${text}\u00a0${unit}` : text
}

function printText(say: Translator, text: string, path: readonly string[]): string {
  const name = path.at(-1) ?? ''
  if (name === 'equipment') return setLabel(say, text)
  if (name === 'assumed') return labelOf(say, text) ?? text
  if (name === 'source') return sourceText(say, text)
  const field = columnAt(path)?.field
  if (field) return showValue(say, field, text)
  if (NAMES.includes(name) || path.includes('reasons') || path.includes('unread')) return text
  if (name === 'logo') return say.t('design.compare.image')
  return KM_POINT.test(text) ? say.km(text) : choiceLabel(say, text)
}

export function printInput(say: Translator, value: unknown, path: readonly string[]): string {
  if (value === undefined) return NOTHING
  if (value === null) return say.t('choice.none')
  if (typeof value === 'boolean') return say.t(value ? 'choice.yes' : 'choice.no')
  if (typeof value === 'number') return withUnit(say.number(value), path)
  if (isImpedance(value)) return withUnit(say.impedance(value), path)
  if (Array.isArray(value))
    return value.map((member) => printInput(say, member, path)).join('; ') || say.t('choice.none')
  if (!isGroup(value)) return printText(say, String(value), path)
  const fields = Object.entries(value).filter(
    ([name, member]) => name !== 'id' && member !== undefined && !isStamp([...path, name]),
  )
  const parts = fields.map(([name, member]) => {
    const deeper = [...path, name]
    return `${placeWords(say, deeper).field}: ${printInput(say, member, deeper)}`
  })
  return parts.join(', ') || say.t('design.compare.present')
}

const USUAL_DIGITS = 4
const MOST_DIGITS = 10

/** Both sides of a result, with as many digits as it takes to tell them apart. */
export function printResults(say: Translator, { old, new: next, path, field }: Change): string[] {
  const sides = [old ?? undefined, next ?? undefined]
  if (field === 'margin') {
    const margins = sides.map((side) => printMargin(say, typeof side === 'number' ? side : null))
    if (margins[0] !== margins[1]) return margins
  }
  // Lengths are whole millimetres, and are shown as they are.
  const exact = field === 'lengthM' || field === 'substationDistanceM'
  for (let digits = exact ? MOST_DIGITS : USUAL_DIGITS; ; digits++) {
    const rounded = sides.map((side) => (typeof side === 'number' ? Number(side.toPrecision(digits)) : side))
    if (rounded[0] !== rounded[1] || digits >= MOST_DIGITS) return rounded.map((side) => printInput(say, side, path))
  }
}
