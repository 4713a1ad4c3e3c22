import type { BondType, Circuit } from '../../project/circuit'
import { ratingsOf, typedCurrents } from '../track-circuits/bond-ratings'
import type { Survey } from '../../survey'
import type { Traffic } from '../../project/power'
import { FIGURE_NAMES, FIGURES, tractionStudy, type BondPoint, type Figure } from '../../power/traction/currents'

/** Two ways in which the traffic could ease until a bond bears it. Each is the project's whole `traffic`. */
export interface LighterTraffic {
  /** The highest currents that pass, in whole amperes, with every line's cut in the same proportion. */
  currents: Traffic[]
  /** The shortest headway that passes, to the half minute, for every line that has a shorter one. Null if none does. */
  headways: Traffic[] | null
  shortestHeadwayMin: number | null
}

const HEADWAY_STEP_MIN = 0.5
const LONGEST_HEADWAY_MIN = 120

/** Null if this bond already bears the computed currents at all these circuits. A typed current is not ours to ease. */
export function lighterTraffic(
  line: Survey,
  circuits: readonly Circuit[] = line.project.circuits,
  bond: BondType = 'CI.500',
): LighterTraffic | null {
  const study = tractionStudy(line)
  if (!study) return null
  const bonds = circuits.flatMap((circuit) => {
    const [typed, ratings] = [typedCurrents(circuit), ratingsOf(bond, circuit.kind)]
    const figures = circuit.bond === 'none' ? [] : FIGURE_NAMES.filter((figure) => typed[figure] === undefined)
    return (study.at(circuit)?.ends ?? []).map((point) => ({ point, figures, ratings }))
  })
  type Bond = (typeof bonds)[number]
  const loadOf = ({ figures, ratings }: Bond, currents: BondPoint['currents'], counts = (_: Figure) => true): number =>
    Math.max(0, ...figures.filter(counts).map((figure) => currents[figure] / ratings[figure]))
  // The most loaded bond comes first, and rules out most headways alone.
  bonds.sort((a, b) => loadOf(b, b.point.currents) - loadOf(a, a.point.currents))
  if (!bonds.some((each) => loadOf(each, each.point.currents) > 1)) return null

  const excess = (current: 'peakA' | 'meanA'): number =>
    bonds.reduce(
      (most, each) =>
        Math.max(
          most,
          loadOf(each, each.point.currents, (figure) => FIGURES[figure].current === current),
        ),
      1,
    )
  const [peakExcess, meanExcess] = [excess('peakA'), excess('meanA')]
  const rows = study.network.lines.map(({ row }) => row)
  const currents = rows.map((row) => {
    const peakA = Math.floor(row.peakA / peakExcess)
    return { ...row, peakA, meanA: Math.min(peakA, Math.floor(row.meanA / meanExcess)) }
  })

  const spaced = <Row extends { headwayMin: number }>(row: Row, minutes: number): Row => ({
    ...row,
    headwayMin: Math.max(row.headwayMin, minutes),
  })
  const passesAt = (minutes: number): boolean =>
    bonds.every(
      (each) =>
        loadOf(
          each,
          each.point.study.currentsWith(each.point, (row) => spaced(row, minutes)),
        ) <= 1,
    )
  if (!passesAt(LONGEST_HEADWAY_MIN)) return { currents, headways: null, shortestHeadwayMin: null }
  // Step by step, since the currents need not fall steadily as the headway grows.
  let minutes = HEADWAY_STEP_MIN * Math.ceil(Math.min(...rows.map(({ headwayMin }) => headwayMin)) / HEADWAY_STEP_MIN)
  while (!passesAt(minutes)) minutes += HEADWAY_STEP_MIN
  return { currents, headways: rows.map((row) => spaced(row, minutes)), shortestHeadwayMin: minutes }
}
