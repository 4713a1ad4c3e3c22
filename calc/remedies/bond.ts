import { crossBondsAt } from '../design/clearance'
import { layoutOf } from '../layout/layout'
import { lighterTraffic } from '../rules/power/lighter-traffic'
import { BOND_TYPES } from '../project/circuit'
import { extentOf, kmPointAt } from '../project/distance'
import { bondType } from '../rules/track-circuits/bond'
import { bondDuty, bondUnbalance } from '../rules/track-circuits/bond-currents'
import { Survey } from '../survey'
import { siteOf } from '../rules/site'
import { verifyCircuit } from '../verify'
import { NOTHING, type Advice, type CrossBondMove, type Outcome } from './remedy'
import { checkKey, isUnmet } from './standing'
import { retapped } from './taps'
import { firstRemedy, tryOut, withCrossBonds, type Ailment } from './trial'

export const BOND_RULES = [bondType.id, bondUnbalance.id, bondDuty.id]

function lightestThatPasses(ailment: Ailment): Outcome {
  const {
    standing: { line },
    circuit,
  } = ailment
  const installed = siteOf(line, circuit).bond
  const heavier = BOND_TYPES.slice(installed ? BOND_TYPES.indexOf(installed) + 1 : 0).map((bond) => ({
    ...circuit,
    bond,
  }))
  // A bond of another type may have another impedance, and so need other taps.
  const candidates = heavier.flatMap((changed) => [...new Set([changed, retapped(line, changed)])])
  let last = NOTHING
  const found = firstRemedy(
    candidates,
    (after) => (last = tryOut(ailment, { kind: 'bond', changes: [{ before: circuit, after: [after] }] })),
  )
  // What stops the heaviest bond is the reason to give.
  return found.remedies.length > 0 ? found : last
}

const MOST_JOINTS = 12
const MOST_TRIALS = 4

/** A cross bond at each joint around a circuit, the nearest first, where it would bring its currents within the ratings. */
function* relievingCrossBonds({ standing: { line }, circuit, checks }: Ailment): Generator<CrossBondMove[]> {
  const extent = extentOf(circuit)
  const track = layoutOf(line).trackOf(circuit)
  if (!extent || !track) return
  const awayMm = (mm: number): number => Math.abs(2 * mm - extent.lowMm - extent.highMm)
  const joints = [...new Set(track.circuits.flatMap(({ lowMm, highMm }) => [lowMm, highMm]))]
  const targets = new Set(checks.map((check) => checkKey(check)))
  for (const mm of joints.sort((a, b) => awayMm(a) - awayMm(b)).slice(0, MOST_JOINTS)) {
    if (crossBondsAt(line, circuit.track, mm).length > 0) continue
    const moves = [{ after: { at: kmPointAt(mm) } }]
    const tied = new Survey(withCrossBonds(line.project, moves), line)
    if (!verifyCircuit(tied, circuit).checks.some((check) => isUnmet(check) && targets.has(checkKey(check))))
      yield moves
  }
}

/** Where two lines carry trains, tying their rails shares the current between them. Only a remedy is worth reporting. */
function sharedCurrent(ailment: Ailment): Outcome {
  const { standing, circuit } = ailment
  if ((standing.line.project.traffic?.length ?? 0) < 2) return NOTHING
  const changes = [{ before: circuit, after: [circuit] }]
  const attempt = (crossBonds: CrossBondMove[]): Outcome =>
    tryOut(ailment, { kind: 'newCrossBond', crossBonds, changes })
  return { ...firstRemedy(relievingCrossBonds(ailment), attempt, MOST_TRIALS), obstacles: [] }
}

/** The checks that even the heaviest bond fails are set apart, so that the others still get their remedy. */
export function currentBorne(ailment: Ailment): Advice[] {
  const {
    standing: { line },
    circuit,
  } = ailment
  const heaviest = verifyCircuit(line, { ...circuit, bond: BOND_TYPES.at(-1) })
  const hopeless = new Set(heaviest.checks.filter(isUnmet).map((check) => checkKey(check)))
  const beyond = ailment.checks.filter((check) => hopeless.has(checkKey(check)))
  const checks = ailment.checks.filter((check) => !beyond.includes(check))
  const advice: Advice[] = []
  if (checks.length > 0) {
    const { remedies, obstacles } = lightestThatPasses({ ...ailment, checks })
    advice.push({ checks, remedies: [...remedies, ...sharedCurrent({ ...ailment, checks }).remedies], obstacles })
  }
  if (beyond.length > 0) {
    const lighter = lighterTraffic(line, [circuit])
    const obstacle = { kind: 'noHeavierBond', ...(lighter && { lighter }) } as const
    advice.push({ checks: beyond, ...sharedCurrent({ ...ailment, checks: beyond }), obstacles: [obstacle] })
  }
  return advice
}
