import type { Change } from '../../../calc/design/compare/compare'
import { isGroup, isImpedance } from '../../../calc/design/compare/differences'
import { KM_POINT } from '../../../calc/project/distance'
import { printMargin, NOTHING } from '../../checks/figures'
import { setLabel, sourceText } from '../../project/equipment/fields'
import { choiceLabel } from '../../project/fields/label'
import type { Translator } from '../../messages/translator'

// A comparison must show a field that it has never heard of, so nothing here depends on a list of them.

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
const NAMES = [
  'id',
  'name',
  'title',
  'track',
  'station',
  'stretch',
  'supply',
  'circuit',
  'description',
  'note',
  'on',
  'limitShuntOn',
  'brokenRailOn',
]

const LABELS = ['design.field', 'field', 'report.code', 'report.signOff']

function labelOf(say: Translator, path: string): string | undefined {
  return LABELS.map((prefix) => say.lookUp(`${prefix}.${path}`)).find((label) => label !== undefined)
}

/** Parts a path into whose it is, such as `Signals › S1`, and the name of the field. */
export function placeWords(say: Translator, path: readonly string[]): { owner: string; field: string } {
  const starts = path.map((_, start) => start)
  const named = starts.find((start) => labelOf(say, path.slice(start).join('.')) !== undefined) ?? path.length - 1
  const field = path.slice(named).join('.')
  const owners = path
    .slice(0, named)
    .map((name, at) => (path[at - 1] === 'equipment' ? setLabel(say, name) : (labelOf(say, name) ?? name)))
  return { owner: owners.join(' › '), field: labelOf(say, field) ?? field }
}

function withUnit(text: string, path: readonly string[]): string {
  const name = path.length === 2 && path[0] === 'railCurrentA' ? path[0] : (path.at(-1) ?? '')
  const unit = UNITS.find(([ending]) => name.endsWith(ending))?.[1]
  return unit ? `${text}\u00a0${unit}` : text
}

function printText(say: Translator, text: string, path: readonly string[]): string {
  const name = path.at(-1) ?? ''
  if (name === 'equipment') return setLabel(say, text)
  if (name === 'source') return sourceText(say, text)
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
  const fields = Object.entries(value).filter(([name, member]) => name !== 'id' && member !== undefined)
  const label = (name: string): string => labelOf(say, `${path.at(-1)}.${name}`) ?? labelOf(say, name) ?? name
  const parts = fields.map(([name, member]) => `${label(name)}: ${printInput(say, member, [name])}`)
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
