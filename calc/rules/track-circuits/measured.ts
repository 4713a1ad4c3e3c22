import { MEASUREMENT_ERROR, WETTEST_S_PER_KM } from '../../field-work/ballast'
import { onTheDay, type RestingCircuit } from '../../field-work/expected'
import { isCoded } from '../../project/circuit'
import type { Worksheet } from '../../working/step'
import { tidy } from '../block/figures'
import { compare, holds, type Doubt, type Finding, type Note } from '../check'
import type { CircuitCase, CircuitRule } from '../rule'
import { equipmentDoubts } from '../site'
import { circuitsWanting } from '../unchecked'
import { CONDITIONS, DRY_S_PER_KM, MIN_AXLE_CURRENT_A, WET_S_PER_KM } from './requirements'

// CT 1982 II-7-03 judges each figure at the less favourable end of the supply's tolerance, so a measurement is moved
// there first. It is one day's, so it stands beside the worst-case check and never replaces it.

/** An axle current or a limit shunt also depends on the test gear, so only a gross difference is doubted. Ours. */
const GROSS_FACTOR = 2

interface Measurement {
  value: number
  unit: string
  symbol: string
  /** Left out, it must reach the limit. */
  operator?: '<='
  limit: number
  testSupplyV: number
}

/** A measurement at the supply of its test, and the formula that takes it there. */
interface Moved {
  value: number
  doubts?: Doubt[]
  write(sheet: Worksheet): string
}

/** Three digits, as an instrument shows them. */
const shown = (value: number): number => Number(value.toPrecision(3))

function modelled({ model, regulation, circuit }: CircuitCase, supplyV: number): RestingCircuit | null {
  return model && regulation && onTheDay(model, regulation, supplyV, circuit.measured?.frequencyHz)
}

function inProportion({ value, symbol, testSupplyV }: Measurement, supplyV: number): Moved {
  return { value: (value * testSupplyV) / supplyV, write: () => `${symbol}_m * U_t / U_m` }
}

function judge({ circuit }: CircuitCase, taken: Measurement, move: (supplyV: number) => Moved | null): Finding {
  const { value, unit, symbol, operator = '>=', limit, testSupplyV } = taken
  const supplyV = circuit.measured?.supplyV
  if (!supplyV) return { ...compare(value, operator, limit, unit), doubts: ['supplyNotMeasured'] }
  const terms = { read: value, unit, supplyV, testSupplyV }
  const moved = move(supplyV)
  if (!moved) return unsettled(compare(value, operator, limit, unit), { code: 'notMoved', terms })
  const exact = tidy(moved.value)
  // A figure just short of its limit must not print as the limit.
  const printed = holds(shown(exact), operator, limit) === holds(exact, operator, limit) ? shown(exact) : exact
  return {
    ...compare(exact, operator, limit, unit),
    notes: [{ code: 'movedToTestSupply', terms: { ...terms, moved: printed } }],
    doubts: moved.doubts,
    working(sheet) {
      sheet.given(`${symbol}_m`, value, unit)
      sheet.given('U_m', supplyV, 'V')
      sheet.given('U_t', testSupplyV, 'V')
      sheet.step(`${symbol}_t`, moved.write(sheet), unit)
    },
  }
}

/** A failure stands, whatever else is wrong with the measurement. */
function unsettled(finding: Finding, note: Note): Finding {
  const status = finding.status === 'fail' ? 'fail' : 'incomplete'
  return { ...finding, status, notes: [note, ...(finding.notes ?? [])] }
}

/**
 * A figure that no ballast gives means that the circuit on site is not the one that was verified. `figure` must fall
 * as the ballast gets wetter. With no supply measured, any within the tolerance will do.
 */
function explained(
  found: CircuitCase,
  finding: Finding,
  { value, unit }: Measurement,
  figure: (circuit: RestingCircuit, conductanceSPerKm: number) => number | null,
  [under, over]: [number, number],
): Finding {
  const { lowSupplyV, highSupplyV } = CONDITIONS[found.circuit.kind]
  const at = (otherwiseV: number, conductanceSPerKm: number): number => {
    const circuit = modelled(found, found.circuit.measured?.supplyV || otherwiseV)
    return (circuit && figure(circuit, conductanceSPerKm)) ?? NaN
  }
  const [least, most] = [at(lowSupplyV, WETTEST_S_PER_KM), at(highSupplyV, 0)]
  if (!(value * over < least || value * under > most)) return finding
  const terms = { read: value, unit, least: shown(least), most: shown(most) }
  return unsettled(finding, { code: 'noBallastExplains', terms })
}

export const measuredShunt: CircuitRule = {
  id: 'measured.shunt',
  judges: ['measured.limitShuntOhm'],
  unchecked: circuitsWanting(['measured.limitShuntOhm'], ({ measured }) => measured?.limitShuntOhm === undefined),
  clause: 'CT 1982 II-7-03',
  examine(found) {
    const value = found.circuit.measured?.limitShuntOhm
    if (value === undefined) return null
    const { minShuntOhm: limit, highSupplyV: testSupplyV } = CONDITIONS[found.circuit.kind]
    const taken = { value, unit: 'Ω', symbol: 'R', limit, testSupplyV }
    const limitAt = (supplyV: number): number | null =>
      modelled(found, supplyV)?.expected(DRY_S_PER_KM).limitShuntOhm ?? null
    const finding = judge(found, taken, (supplyV) => {
      if (supplyV === testSupplyV) return { value, write: () => 'R_m' }
      const [thenOhm, testOhm] = [limitAt(supplyV), limitAt(testSupplyV)]
      if (!thenOhm || testOhm === null) return null
      const write = (sheet: Worksheet): string => {
        sheet.given('R_cm', thenOhm, 'Ω')
        sheet.given('R_ct', testOhm, 'Ω')
        return 'R_m * R_ct / R_cm'
      }
      return { value: (value * testOhm) / thenOhm, doubts: found.doubts, write }
    })
    // The limit shunt grows as the relay voltage falls, so the highest is that of a relay that only just picks up.
    const perVolt = modelled(found, 1)?.relayV(DRY_S_PER_KM)
    const most = perVolt && limitAt(found.equipment.pickUpV / perVolt)
    if (!most || value <= GROSS_FACTOR * most) return finding
    return unsettled(finding, { code: 'shuntTooHigh', terms: { read: value, most: shown(most) } })
  },
}

export const measuredRelay: CircuitRule = {
  id: 'measured.relay',
  judges: ['measured.relayV'],
  unchecked: circuitsWanting(['measured.relayV'], ({ measured }) => measured?.relayV === undefined),
  clause: 'CT 1982 II-7-03',
  examine(found) {
    const { circuit, equipment } = found
    const value = circuit.measured?.relayV
    if (value === undefined) return null
    const { lowSupplyV: testSupplyV, highSupplyV } = CONDITIONS[circuit.kind]
    const taken = { value, unit: 'V', symbol: 'E', limit: equipment.pickUpV, testSupplyV }
    const finding = judge(found, taken, (supplyV) => {
      const moved = inProportion(taken, supplyV)
      if (equipment.idealPhaseDeg === undefined) return moved
      // A voltmeter reads the whole voltage, of which a two-element relay uses only a part.
      const wet = modelled(found, supplyV)?.expected(WET_S_PER_KM)
      if (!wet?.relayV || wet.effectiveRelayV === null) return null
      const share = wet.effectiveRelayV / wet.relayV
      const write = (sheet: Worksheet): string => {
        sheet.given('k_f', share, '')
        return `${moved.write(sheet)} * k_f`
      }
      return { value: moved.value * share, doubts: found.doubts, write }
    })
    finding.doubts = [...new Set([...(finding.doubts ?? []), ...equipmentDoubts(circuit, equipment)])]
    const error: [number, number] = [1 - MEASUREMENT_ERROR, 1 + MEASUREMENT_ERROR]
    const pickUp = explained(found, finding, taken, (resting, conductance) => resting.relayV(conductance), error)
    if (equipment.relayMaxV === undefined) return pickUp
    const highest: Measurement = { ...taken, operator: '<=', limit: equipment.relayMaxV, testSupplyV: highSupplyV }
    const overload = judge(found, highest, (supplyV) => inProportion(highest, supplyV))
    return [pickUp, { ...overload, doubts: finding.doubts, aspect: 'overload' }]
  },
}

export const measuredAxle: CircuitRule = {
  id: 'measured.axle',
  judges: ['measured.axleCurrentA'],
  unchecked: circuitsWanting(
    ['measured.axleCurrentA'],
    (circuit) => isCoded(circuit) && circuit.measured?.axleCurrentA === undefined,
  ),
  clause: 'CT 1982 II-7-03, II-4-04',
  examine(found) {
    const { circuit } = found
    const value = circuit.measured?.axleCurrentA
    if (value === undefined || !isCoded(circuit)) return null
    const testSupplyV = CONDITIONS[circuit.kind].lowSupplyV
    const taken = { value, unit: 'A', symbol: 'I', limit: MIN_AXLE_CURRENT_A, testSupplyV }
    const finding = judge(found, taken, (supplyV) => inProportion(taken, supplyV))
    const error: [number, number] = [1 / GROSS_FACTOR, GROSS_FACTOR]
    return explained(found, finding, taken, (resting, conductance) => resting.expected(conductance).axleCurrentA, error)
  },
}
