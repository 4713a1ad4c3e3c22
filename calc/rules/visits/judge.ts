import type { Worksheet } from '../../working/step'
import { tidy } from '../block/figures'
import { compare, holds, type Doubt, type Finding, type Note } from '../check'
import type { CircuitCase } from '../rule'
import { equipmentDoubts } from '../site'
import { CONDITIONS, DRY_S_PER_KM, MIN_AXLE_CURRENT_A, WET_S_PER_KM } from '../track-circuits/requirements'
import { inferBallast, MEASUREMENT_ERROR, WETTEST_S_PER_KM } from './ballast'
import type { Day } from './day'
import type { RestingCircuit } from './expected'

// One reading of one day. CT 1982 II-7-03 judges each figure at the less favourable end of the supply's tolerance, and on
// dry or wet ballast, so a reading is moved there first. It stands beside the worst-case check and never replaces it.

/** An axle current or a limit shunt also depends on the test gear, so it may stray this far from the model. Ours. */
export const STRAY = { warn: 0.25, incomplete: 0.5 } as const
/** The relay voltage is what gives the ballast, so it cannot be moved to another. It must be read on one this wet. Ours. */
export const NEARLY_WET_S_PER_KM = 0.4

export interface Judged {
  finding: Finding
  /** How the reading does on the ballast of its test. `untried`: it was read on another, and cannot be moved. */
  onTestBallast: 'passes' | 'fails' | 'untried' | 'unknown'
}

interface Reading {
  value: number
  unit: string
  symbol: string
  /** Left out, it must reach the limit. */
  operator?: '<='
  limit: number
  testSupplyV: number
}

/** A reading at the supply of its test, and the formula that takes it there. */
interface Moved {
  value: number
  doubts?: Doubt[]
  write(sheet: Worksheet): string
}

/** Three digits, as an instrument shows them. */
const shown = (value: number): number => Number(value.toPrecision(3))

/** A figure just short of its limit must not print as the limit. */
function printed(exact: number, taken: Reading): number {
  const { operator = '>=', limit } = taken
  const rounded = [shown(exact), ...[4, 5, 6].map((digits) => Number(exact.toPrecision(digits)))]
  return rounded.find((figure) => holds(figure, operator, limit) === holds(exact, operator, limit)) ?? exact
}

export const noting = (finding: Finding, note: Note): Finding => ({
  ...finding,
  notes: [...(finding.notes ?? []), note],
})

/** A failure stands, whatever else is wrong with the reading. */
export function unsettled(finding: Finding, note: Note): Finding {
  const status = finding.status === 'fail' ? 'fail' : 'incomplete'
  return { ...finding, status, notes: [note, ...(finding.notes ?? [])] }
}

function inProportion({ value, symbol, testSupplyV }: Reading, supplyV: number): Moved {
  return { value: (value * testSupplyV) / supplyV, write: () => `${symbol}_m * U_t / U_m` }
}

function atTestSupply({ visit: { supplyV } }: Day, taken: Reading, move: (supplyV: number) => Moved | null): Finding {
  const { value, unit, symbol, operator = '>=', limit, testSupplyV } = taken
  const asRead = compare(value, operator, limit, unit)
  if (!supplyV) return { ...asRead, doubts: ['supplyNotMeasured'] }
  const terms = { read: value, unit, supplyV, testSupplyV }
  const moved = move(supplyV)
  if (!moved) return unsettled(asRead, { code: 'notMoved', terms })
  const exact = tidy(moved.value)
  return {
    ...compare(exact, operator, limit, unit),
    notes: [{ code: 'movedToTestSupply', terms: { ...terms, moved: printed(exact, taken) } }],
    doubts: moved.doubts,
    working(sheet) {
      sheet.given(`${symbol}_m`, value, unit)
      sheet.given('U_m', supplyV, 'V')
      sheet.given('U_t', testSupplyV, 'V')
      sheet.step(`${symbol}_t`, moved.write(sheet), unit)
    },
  }
}

/** The relay was down, or the train had no code, on that day: a low supply is no excuse. */
function noBetterThanRead(finding: Finding, { value, limit, unit }: Reading): Finding {
  if (finding.status === 'fail' || value >= limit) return finding
  return { ...compare(value, '>=', limit, unit), notes: [{ code: 'failsAsRead' }] }
}

/** What the model gives from the least to the most leakage. With no supply measured, any within its tolerance will do. */
function modelRange(
  { circuit }: CircuitCase,
  { visit, circuits }: Day,
  ends: (circuit: RestingCircuit, supplyV: number) => number[],
): [number, number] {
  const { lowSupplyV, highSupplyV } = CONDITIONS[circuit.kind]
  const supplies = visit.supplyV ? [visit.supplyV] : [lowSupplyV, highSupplyV]
  const figures = circuits.flatMap((each) => supplies.flatMap((supplyV) => ends(each, supplyV)))
  return figures.length > 0 ? [Math.min(...figures), Math.max(...figures)] : [NaN, NaN]
}

const ANY_BALLAST = [0, WETTEST_S_PER_KM]

function unexplained({ value, unit }: Reading, [least, most]: [number, number]): Note {
  return { code: 'noBallastExplains', terms: { read: value, unit, least: shown(least), most: shown(most) } }
}

/** A figure that no ballast gives means that the circuit on site is not the one that was verified. */
function explained(finding: Finding, taken: Reading, [least, most]: [number, number]): Finding {
  const stray = tidy(Math.max(1 - taken.value / least, taken.value / most - 1))
  if (!(stray >= STRAY.warn && Number.isFinite(most))) return finding
  const note = unexplained(taken, [least, most])
  if (stray >= STRAY.incomplete || finding.status !== 'pass') return unsettled(finding, note)
  return { ...finding, status: 'warn', notes: [note, ...(finding.notes ?? [])] }
}

/** Moves a reading by the model's ratio, from the least favourable ballast that fits the day to that of its test. */
function onTestBallast(
  { doubts }: CircuitCase,
  { visit: { supplyV = NaN }, fits }: Day,
  finding: Finding,
  taken: Reading,
  figure: 'axleCurrentA' | 'limitShuntOhm',
): Judged {
  const testSPerKm = figure === 'axleCurrentA' ? WET_S_PER_KM : DRY_S_PER_KM
  const ratios = fits.flatMap(({ circuit, sPerKm }) =>
    sPerKm.map((thatDay) => circuit[figure](taken.testSupplyV, testSPerKm) / circuit[figure](supplyV, thatDay)),
  )
  const value = tidy(taken.value * Math.min(...ratios))
  if (!Number.isFinite(value)) return { finding, onTestBallast: 'unknown' }
  if (finding.status === 'fail') return { finding, onTestBallast: 'fails' }
  const terms = { moved: printed(value, taken), unit: taken.unit, testSPerKm }
  const moved = noting(finding, { code: 'movedToTestBallast', terms })
  if (value >= taken.limit) return { finding: moved, onTestBallast: 'passes' }
  const again = { code: figure === 'axleCurrentA' ? 'measureWhenWet' : 'measureWhenDry' }
  return {
    finding: { ...noting(moved, again), status: 'incomplete', value, doubts, working: undefined },
    onTestBallast: 'fails',
  }
}

/** The limit shunt grows without end as the relay nears drop-away, so it is taken only as far as the relay picks up. */
function shuntsWhilePickedUp(circuit: RestingCircuit, supplyV: number): number[] {
  const relayV = (sPerKm: number): number => circuit.relayV(supplyV, sPerKm)
  const { pickUpV } = circuit.model.equipment
  const wettest = inferBallast(relayV, pickUpV).conductanceSPerKm ?? (relayV(0) < pickUpV ? 0 : WETTEST_S_PER_KM)
  return [0, wettest].map((sPerKm) => circuit.limitShuntOhm(supplyV, sPerKm))
}

export function judgeShunt(found: CircuitCase, day: Day, value: number): Judged {
  const { minShuntOhm: limit, highSupplyV: testSupplyV } = CONDITIONS[found.circuit.kind]
  const taken = { value, unit: 'Ω', symbol: 'R', limit, testSupplyV }
  const finding = atTestSupply(day, taken, (supplyV) => {
    if (supplyV === testSupplyV) return { value, write: () => 'R_m' }
    const [thenOhm = NaN, testOhm = NaN] = [supplyV, testSupplyV].map((volts) =>
      day.circuits[0]?.limitShuntOhm(volts, DRY_S_PER_KM),
    )
    if (!(thenOhm > 0 && thenOhm + testOhm < Infinity)) return null
    const write = (sheet: Worksheet): string => {
      sheet.given('R_cm', thenOhm, 'Ω')
      sheet.given('R_ct', testOhm, 'Ω')
      return 'R_m * R_ct / R_cm'
    }
    return { value: (value * testOhm) / thenOhm, doubts: found.doubts, write }
  })
  const range = modelRange(found, day, shuntsWhilePickedUp)
  return onTestBallast(found, day, explained(finding, taken, range), taken, 'limitShuntOhm')
}

export function judgeAxle(found: CircuitCase, day: Day, value: number): Judged {
  const testSupplyV = CONDITIONS[found.circuit.kind].lowSupplyV
  const taken = { value, unit: 'A', symbol: 'I', limit: MIN_AXLE_CURRENT_A, testSupplyV }
  const finding = atTestSupply(day, taken, (supplyV) => inProportion(taken, supplyV))
  const range = modelRange(found, day, (circuit, supplyV) => ANY_BALLAST.map((g) => circuit.axleCurrentA(supplyV, g)))
  return onTestBallast(found, day, explained(noBetterThanRead(finding, taken), taken, range), taken, 'axleCurrentA')
}

function withSetDoubts({ circuit, equipment }: CircuitCase, finding: Finding): Finding {
  return { ...finding, doubts: [...new Set([...(finding.doubts ?? []), ...equipmentDoubts(circuit, equipment)])] }
}

export function judgeRelay(found: CircuitCase, day: Day, value: number): Judged {
  const { equipment, circuits, fits } = day
  const testSupplyV = CONDITIONS[found.circuit.kind].lowSupplyV
  const taken = { value, unit: 'V', symbol: 'E', limit: equipment.pickUpV, testSupplyV }
  const moved = atTestSupply(day, taken, (supplyV) => {
    const whole = inProportion(taken, supplyV)
    if (equipment.idealPhaseDeg === undefined) return whole
    // A voltmeter reads the whole voltage, of which a two-element relay uses only a part.
    const days = [...fits, ...circuits.map((circuit) => ({ circuit, sPerKm: [WET_S_PER_KM] }))]
    const expected = days.flatMap(({ circuit, sPerKm }) => sPerKm.map((each) => circuit.expected(supplyV, each)))
    const share = Math.min(...expected.map(({ relayV, effectiveRelayV }) => (effectiveRelayV ?? NaN) / (relayV ?? NaN)))
    if (!Number.isFinite(share)) return null
    const write = (sheet: Worksheet): string => {
      sheet.given('k_f', share, '')
      return `${whole.write(sheet)} * k_f`
    }
    return { value: whole.value * share, doubts: found.doubts, write }
  })
  const finding = withSetDoubts(found, noBetterThanRead(moved, taken))
  const range = modelRange(found, day, (circuit, supplyV) => ANY_BALLAST.map((g) => circuit.relayV(supplyV, g)))
  const isOutside = value * (1 + MEASUREMENT_ERROR) < range[0] || value * (1 - MEASUREMENT_ERROR) > range[1]
  const isWet = (fits[0]?.sPerKm[1] ?? 0) >= NEARLY_WET_S_PER_KM
  return {
    finding: isOutside ? unsettled(finding, unexplained(taken, range)) : finding,
    onTestBallast: fits.length === 0 ? 'unknown' : isWet ? 'passes' : 'untried',
  }
}

/** Null where the set gives the receiver no highest voltage. */
export function judgeOverload(found: CircuitCase, day: Day, value: number): Judged | null {
  const { relayMaxV: limit } = day.equipment
  if (limit === undefined) return null
  const testSupplyV = CONDITIONS[found.circuit.kind].highSupplyV
  const taken: Reading = { value, unit: 'V', symbol: 'E', operator: '<=', limit, testSupplyV }
  const finding = atTestSupply(day, taken, (supplyV) => inProportion(taken, supplyV))
  const isDry = (day.fits[0]?.sPerKm[0] ?? Infinity) <= 2 * DRY_S_PER_KM
  return {
    finding: { ...withSetDoubts(found, finding), aspect: 'overload' },
    onTestBallast: day.fits.length === 0 ? 'unknown' : isDry ? 'passes' : 'untried',
  }
}
