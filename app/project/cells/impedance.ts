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

interface Parts {
  polar: boolean
  figures: [string, string]
  unit?: string
}

function partsOf(text: string): Parts | null {
  const polar = POLAR.exec(text)
  if (polar) return { polar: true, figures: [`${polar[1]}`, `${polar[3]}${polar[4]}`], unit: polar[2] ?? polar[5] }
  const alone = REACTANCE.exec(text)
  if (alone) return { polar: false, figures: ['0', `${alone[1]}${alone[2] ?? alone[3]}`], unit: alone[4] }
  const both = RECTANGULAR.exec(text)
  if (!both) return null
  return {
    polar: false,
    figures: [`${both[1]}${both[2]}`, `${both[3] ?? ''}${both[4] ?? both[5] ?? 0}`],
    unit: both[6],
  }
}

/** To ten digits of the size, so that 2∠90° has no resistance at all. */
function fromPolar(size: number, angleDeg: number): Impedance {
  const part = (share: number): number => Number((size * Number(share.toFixed(12))).toPrecision(10)) + 0
  const angle = (angleDeg * Math.PI) / 180
  return { r: part(Math.cos(angle)), x: part(Math.sin(angle)) }
}

/** `0,25 + j0,54`, `2`, `j2`, or size and angle in degrees: `0,6∠65°`, with `<` or `@` for a keyboard's sake. */
export function readImpedance(typed: string, context: CellContext = {}, unit = 'Ω'): Parsed<Impedance> {
  const text = tidy(typed)
  if (text === '') return refusal('cell.required')
  const parts = text.length <= LONGEST_NUMBER ? partsOf(plainSigns(text).replaceAll('J', 'j')) : null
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
  const size = timesTenTo(first, power)
  const z = parts.polar ? fromPolar(size, second) : { r: size, x: timesTenTo(second, power) }
  if (z.r < 0) return refusal('cell.negativeResistance', { text })
  const problem =
    withinRange(z.r, { ...RANGES.resistanceOhm, unit }, text).problem ??
    withinRange(z.x, { ...RANGES.reactanceOhm, unit }, text).problem
  return problem ? { problem } : { value: z }
}
