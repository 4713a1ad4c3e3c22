import { tapsOf } from '../circuit/model'
import { isSolved, type Solved } from '../studies/solved'
import { setTo } from '../studies/setting'
import { kmPointAt, kmPointMm } from '../project/distance'
import type { NearEarth } from '../layout/earths'
import { crossBondsOn } from '../design/clearance'
import { layoutOf } from '../layout/layout'
import { siteOf } from '../rules/site'
import { earthsToBlame, tapsThatDrop, worstFractureOf } from '../rules/track-circuits/broken-rail'
import { circuitCase } from '../verify'
import type { Standing } from './standing'
import { NOTHING, stoppedBy, type CrossBondMove, type Outcome } from './remedy'
import { tryOut, withCrossBonds, type Ailment } from './trial'

const MOST_PLACES = 16
/** Past the project's last joint nothing says where the next ones are. */
const STRIDE_MM = 250_000
/** Each trial solves the broken rails of the circuits around. */
const MOST_TRIALS = 6

/** Where a cross bond could go, the nearest first: the joints further off, for it ties the centres of a joint's bonds. */
function placesFor({ line, project, circuit, extent }: Solved, { place, mm }: NearEarth): CrossBondMove[] {
  const way = extent && 2 * mm < extent.lowMm + extent.highMm ? -1 : 1
  const awayMm = (otherMm: number): number => way * (otherMm - mm)
  const ends = (layoutOf(line).trackOf(circuit)?.circuits ?? []).flatMap(({ lowMm, highMm }) => [lowMm, highMm])
  const distancesMm = [...new Set(ends.map(awayMm))].filter((each) => each > 0).sort((a, b) => a - b)
  while (distancesMm.length < MOST_PLACES) distancesMm.push((distancesMm.at(-1) ?? 0) + STRIDE_MM)
  // Taking it as far as the next earth would be to remove it.
  const others = [...crossBondsOn(line, circuit.track), ...(project.substations ?? [])]
  const nextMm = Math.min(...others.map(({ at }) => awayMm(kmPointMm(at))).filter((each) => each > 0))
  return distancesMm
    .slice(0, MOST_PLACES)
    .filter((each) => each < nextMm)
    .map((each) => ({ before: place, after: { ...place, at: kmPointAt(mm + way * each) } }))
}

/** One cross bond moved, or else the two that matter most, by as little as will do. */
function movesFor(solved: Solved): CrossBondMove[][] {
  const [first = [], second = []] = earthsToBlame(solved, solved.model, solved.regulation)
    .filter(({ kind }) => kind === 'crossBond')
    .map((earth) => placesFor(solved, earth))
  const nearestFirst = Array.from({ length: MOST_PLACES }, (_, step) => step)
  const singly = nearestFirst.flatMap((step) => [first, second].map((places) => places.slice(step, step + 1)))
  const upTo = (places: CrossBondMove[], step: number): CrossBondMove[] => places.slice(0, step + 1).slice(-1)
  const both = nearestFirst
    .slice(0, Math.max(first.length, second.length))
    .map((step) => [...upTo(first, step), ...upTo(second, step)])
  return [...singly.filter((moves) => moves.length === 1), ...both.filter((moves) => moves.length === 2)]
}

function movedCrossBond(ailment: Ailment, solved: Solved): Outcome {
  const { circuit, standing } = ailment
  const warnings = ({ verification }: Standing): number => verification.counts.warn
  const candidates = movesFor(solved)
  let trials = 0
  for (const crossBonds of candidates) {
    const { model } = siteOf(withCrossBonds(solved.project, crossBonds), circuit)
    const worst = model && worstFractureOf(model, tapsOf(solved.regulation))
    if (!worst || worst.relayV > solved.equipment.dropAwayV) continue
    const outcome = tryOut(ailment, { kind: 'crossBond', crossBonds, changes: [{ before: circuit, after: [circuit] }] })
    // A move that only hands the warning to another circuit is no remedy.
    if (outcome.remedies.some((remedy) => warnings(standing.after(remedy.project)) < warnings(standing))) return outcome
    if (++trials === MOST_TRIALS) break
  }
  return candidates.length > 0 ? stoppedBy({ kind: 'noMoveWorks' }) : NOTHING
}

/** Other taps cost nothing, so a cross bond is moved only when taps will not do. */
export function breakDetected(ailment: Ailment): Outcome {
  const { standing, circuit } = ailment
  const solved = circuitCase(standing.line, circuit)
  if (!isSolved(solved)) return NOTHING
  const taps = tapsThatDrop(solved.model, solved.regulation)
  const outcome =
    taps && tryOut(ailment, { kind: 'taps', changes: [{ before: circuit, after: [setTo(circuit, taps)] }] })
  return outcome?.remedies.length ? outcome : movedCrossBond(ailment, solved)
}
