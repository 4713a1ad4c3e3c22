import { NOMINAL_FREQUENCY_HZ } from '../../../calc/circuit/model'
import type { Impedance } from '../../../calc/project/equipment'
import { RANGES } from '../fields/ranges'
import { settle, withinRange, wrongUnit } from './number'
import { LONGEST_NUMBER, markShownBy, parseNumeral, plainSigns, UNSIGNED } from './numeral'
import { refusal, type CellContext, type Parsed } from './parsed'
import { powerBetween, timesTenTo } from './units'
import { tidy } from './words'

const FIGURE = `(${UNSIGNED})`
const UNIT = String.raw`([^\d\s+∠<‹@°()j-][^\d∠<‹@]*?)?`
const IMAGINARY = `(?:[ji] ?${FIGURE}|${FIGURE} ?[ji])`
const POLAR = new RegExp(`^${FIGURE} ?${UNIT} ?(?:∠|<|‹|@|/_) ?([+-]?) ?${FIGURE} ?(?:°|º|deg)? ?${UNIT}$`)
const REACTANCE = new RegExp(`^([+-]?) ?${IMAGINARY} ?${UNIT}$`)
const RECTANGULAR = new RegExp(String.raw`^\(?([+-]?) ?${FIGURE}(?: ?([+-]) ?${IMAGINARY})?\)? ?${UNIT}$`)

const COSINE = new RegExp(
  String.raw`^${FIGURE} ?([^\d\s,;][^\d,;]*?)?[ ,;]*cos ?(?:φ|ϕ|fi|phi)? ?[=:]? ?${FIGURE} ?(cap\w*|ant\w*|lead\w*)?\.?$`,
  'i',
)
const STORAGE = new RegExp(
  String.raw`^(?:${FIGURE} ?([^\d\s+,;][^\d+,;]*?)? ?[+,;] ?)?${FIGURE} ?([mµμun]?)([HF])(/km)?$`,
)
const PREFIXES: Record<string, number> = { '': 0, m: -3, µ: -6, μ: -6, u: -6, n: -9 }
const OMEGA = 2 * Math.PI * NOMINAL_FREQUENCY_HZ

/** Two figures, of which the first is in `unit`, and how they make an impedance. `power` takes that unit to ohms. */
interface Parts {
  figures: [string, string]
  unit?: string
  join(first: number, second: number, power: number): Impedance
}

const rectangular: Parts['join'] = (r, x, power) => ({ r: timesTenTo(r, power), x: timesTenTo(x, power) })

/** An inductance or a capacitance, with any resistance in series. */
function storageParts(text: string, unit: string): Parts | null {
  const [, r = '0', ohmUnit, figure, prefix = '', kind, perKm] = STORAGE.exec(text) ?? []
  if (figure === undefined || (perKm && !unit.endsWith(perKm))) return null
  return {
    figures: [r, figure],
    unit: ohmUnit,
    join(ohm, stored, power) {
      const product = OMEGA * timesTenTo(stored, PREFIXES[prefix] ?? NaN)
      return { r: timesTenTo(ohm, power), x: Number((kind === 'H' ? product : -1 / product).toPrecision(6)) }
    },
  }
}

function partsOf(text: string, unit: string): Parts | null {
  const polar = POLAR.exec(text)
  if (polar) {
    const join: Parts['join'] = (size, angleDeg, power) => fromPolar(timesTenTo(size, power), angleDeg)
    return { figures: [`${polar[1]}`, `${polar[3]}${polar[4]}`], unit: polar[2] ?? polar[5], join }
  }
  const cosine = COSINE.exec(text)
  if (cosine) {
    const degrees = ((cosine[4] ? -1 : 1) * 180) / Math.PI
    const join: Parts['join'] = (size, cos, power) => fromPolar(timesTenTo(size, power), degrees * Math.acos(cos))
    return { figures: [`${cosine[1]}`, `${cosine[3]}`], unit: cosine[2], join }
  }
  const storage = storageParts(text, unit)
  if (storage) return storage
  const alone = REACTANCE.exec(text)
  if (alone) return { figures: ['0', `${alone[1]}${alone[2] ?? alone[3]}`], unit: alone[4], join: rectangular }
  const both = RECTANGULAR.exec(text)
  if (!both) return null
  const x = `${both[3] ?? ''}${both[4] ?? both[5] ?? 0}`
  return { figures: [`${both[1]}${both[2]}`, x], unit: both[6], join: rectangular }
}

const plain = (typed: string): string => plainSigns(tidy(typed)).replaceAll('J', 'j')

/** Whether an impedance is written as one number of ohms, which `readImpedance` takes for a resistance. */
export function isSizeAlone(typed: string): boolean {
  const both = RECTANGULAR.exec(plain(typed))
  return both !== null && both[3] === undefined && !STORAGE.test(plain(typed))
}

/** To ten digits of the size, so that 2∠90° has no resistance at all. */
function fromPolar(size: number, angleDeg: number): Impedance {
  const part = (share: number): number => Number((size * Number(share.toFixed(12))).toPrecision(10)) + 0
  const angle = (angleDeg * Math.PI) / 180
  return { r: part(Math.cos(angle)), x: part(Math.sin(angle)) }
}

/**
 * As a data sheet gives it: `0,25 + j0,54`, `2` or `j2`; size and angle, `0,6∠65°`, with `<` or `@` for a keyboard's
 * sake; `2,1 cos φ 0,1`, which is inductive unless `cap` follows; or `0,2 + 6,4 mH` and `2200 µF`, taken at 50 Hz.
 */
export function readImpedance(typed: string, context: CellContext = {}, unit = 'Ω'): Parsed<Impedance> {
  const text = tidy(typed)
  if (text === '') return refusal('cell.required')
  const parts = text.length <= LONGEST_NUMBER ? partsOf(plain(text), unit) : null
  const numerals = parts?.figures.map(parseNumeral) ?? []
  if (!parts || numerals.some(({ comma, point }) => (comma ?? point) === undefined)) {
    return refusal('cell.notAnImpedance', { text })
  }
  const power = powerBetween(parts.unit ?? unit, unit)
  if (power === undefined) return wrongUnit(text, unit)
  const decimal = context.decimal ?? numerals.map(markShownBy).find((mark) => mark !== undefined)
  const values: number[] = []
  for (const numeral of numerals) {
    const figure = settle(numeral, unit, text, { ...context, decimal })
    if (figure.problem) return figure
    values.push(figure.value)
  }
  const [first = NaN, second = NaN] = values
  const z = parts.join(first, second, power)
  if (!Number.isFinite(z.r + z.x)) return refusal('cell.notAnImpedance', { text })
  if (z.r < 0) return refusal('cell.negativeResistance', { text })
  const problem =
    withinRange(z.r, { ...RANGES.resistanceOhm, unit }, text).problem ??
    withinRange(z.x, { ...RANGES.reactanceOhm, unit }, text).problem
  return problem ? { problem } : { value: z }
}
