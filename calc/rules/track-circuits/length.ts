import { longestPathMm } from '../../project/branches'
import { isCoded, isSecondary, type Circuit, type CircuitKind } from '../../project/circuit'
import { lengthMmOf, toMm } from '../../project/distance'
import { PERMANENT_OCCUPATION_FLOOR_M } from '../../questions/contradictions'
import { writeDistance } from '../../working/distance'
import { compare, incomplete, type Status } from '../check'
import type { CircuitRule } from '../rule'
import { circuitsWanting } from '../unchecked'

/** CT 1982 II-7-03. */
export const MAX_LENGTH_M: Record<CircuitKind, number> = { line: 2000, station: 900 }

export const lengthMax: CircuitRule = {
  id: 'length.max',
  clause: 'CT 1982 II-7-03',
  interpretations: ['branchesCount'],
  terms: { lineM: MAX_LENGTH_M.line, stationM: MAX_LENGTH_M.station },
  judges: ['lengthM'],
  restsOn: ['branches'],
  borrowedForFixed: true,
  examine({ circuit, lengthMm, extent }) {
    const limitM = MAX_LENGTH_M[circuit.kind]
    if (lengthMm === null) return incomplete(['lengthM'], '<=', limitM, 'm')
    const branchesMm = circuit.branches?.reduce((sum, { lengthM }) => sum + toMm(lengthM ?? NaN), 0) ?? 0
    if (Number.isNaN(branchesMm)) return incomplete(['branches'], '<=', limitM, 'm')
    const pathMm = longestPathMm(lengthMm, circuit.branches ?? [])
    const isPathOver = pathMm > toMm(limitM)
    const finding = compare(
      (isPathOver ? pathMm : lengthMm + branchesMm) / 1000,
      '<=',
      limitM,
      'm',
      isPathOver ? 'fail' : 'warn',
    )
    if (finding.status === 'warn') finding.aspect = 'allRails'
    if (extent && extent.highMm - extent.lowMm !== lengthMm) {
      const terms = { typedM: lengthMm / 1000, betweenM: (extent.highMm - extent.lowMm) / 1000 }
      finding.notes = [{ code: 'lengthDiffers', terms }]
    }
    if (branchesMm > 0) {
      const terms = { mainM: lengthMm / 1000, branchesM: branchesMm / 1000, pathM: pathMm / 1000 }
      finding.notes = [...(finding.notes ?? []), { code: 'withBranches', terms }]
    }
    finding.working = (sheet) => {
      if (!extent || circuit.lengthM !== undefined) sheet.given('l', lengthMm / 1000, 'm')
      else writeDistance(sheet, 'l', extent)
      if (branchesMm === 0) return
      if (isPathOver) return void sheet.given('l_perc', pathMm / 1000, 'm')
      sheet.given('l_rami', branchesMm / 1000, 'm')
      sheet.step('l_tot', 'l + l_rami', 'm')
    }
    return finding
  },
}

// Circ. 215/1975: l = 0.45 v covers the 1.6 s that relay HR takes to drop.
const METRES_PER_KMH = 0.45
const FLOOR_M = 36
/** Ours: no train runs at 500 km/h, so a longer circuit meets the formula whatever its speed. */
const ANY_SPEED_M = 225

interface Severity {
  floorM: number
  underFloor: Status
  underFormula: Status
  needsSpeed: boolean
}

const SEVERITY = {
  permanent: { floorM: PERMANENT_OCCUPATION_FLOOR_M, underFloor: 'fail', underFormula: 'warn', needsSpeed: false },
  new: { floorM: FLOOR_M, underFloor: 'fail', underFormula: 'fail', needsSpeed: true },
  adapted: { floorM: FLOOR_M, underFloor: 'fail', underFormula: 'warn', needsSpeed: false },
  line: { floorM: FLOOR_M, underFloor: 'warn', underFormula: 'warn', needsSpeed: false },
} as const satisfies Record<string, Severity>

function severityOf({ permanentOccupation, kind, installation = 'new' }: Circuit): Severity {
  if (permanentOccupation) return SEVERITY.permanent
  return kind === 'line' ? SEVERITY.line : SEVERITY[installation]
}

export function minLengthM(circuit: Circuit): number {
  if (isSecondary(circuit)) return circuit.permanentOccupation ? PERMANENT_OCCUPATION_FLOOR_M : 0
  return Math.max(severityOf(circuit).floorM, toMm(METRES_PER_KMH * (circuit.speedKmh ?? 0)) / 1000)
}

/** Station circuits are normally on fixed current (CT 1982 II-4-02), so only the block's own fixed circuits are exempt, and those off the running lines. */
function hasMinimum(circuit: Circuit): boolean {
  return (
    isCoded(circuit) || (circuit.kind === 'station' && !isSecondary(circuit)) || circuit.permanentOccupation === true
  )
}

function needsSpeed(circuit: Circuit): boolean {
  return severityOf(circuit).needsSpeed && (lengthMmOf(circuit) ?? 0) <= toMm(ANY_SPEED_M)
}

export const lengthMin: CircuitRule = {
  id: 'length.min',
  clause: 'Circ. 215/1975',
  judges: ['lengthM'],
  interpretations: ['formulaBindsNewStations'],
  terms: { metresPerKmh: METRES_PER_KMH, floorM: FLOOR_M, permanentM: PERMANENT_OCCUPATION_FLOOR_M },
  unchecked: circuitsWanting(
    ['speedKmh'],
    (circuit) => circuit.speedKmh === undefined && hasMinimum(circuit) && !isSecondary(circuit) && !needsSpeed(circuit),
    'bySpeed',
  ),
  examine({ circuit, lengthMm }) {
    if (!hasMinimum(circuit)) return null
    const { floorM, underFloor, underFormula } = severityOf(circuit)
    const speedKmh = isSecondary(circuit) ? undefined : circuit.speedKmh
    const limitM = minLengthM(circuit)
    if (lengthMm === null) return incomplete(['lengthM'], '>=', limitM, 'm')
    const lengthM = lengthMm / 1000
    if (lengthM >= floorM && speedKmh === undefined && needsSpeed(circuit)) {
      return { ...incomplete(['speedKmh'], '>=', null, 'm'), value: lengthM }
    }
    const finding = compare(lengthM, '>=', limitM, 'm', lengthM < floorM ? underFloor : underFormula)
    finding.working = (sheet) => {
      sheet.given('l_0', floorM, 'm')
      if (speedKmh === undefined) return
      sheet.given('v', speedKmh, 'km/h')
      sheet.step('l_min', `max(l_0, ${METRES_PER_KMH} * v)`, 'm')
    }
    return finding
  },
}
