import { distanceAlong, type Bound, type Distance } from '../../layout/along'
import { layoutOf } from '../../layout/layout'
import { isOnTrack, missingToPlace, placeSignal, type PlacedSignal } from '../../layout/signals'
import { trustedExtent } from '../../layout/track'
import { aheadMm, type Direction, type Overlay, type Signal } from '../../project/block'
import type { Circuit } from '../../project/circuit'
import { kmPointMm, toMm } from '../../project/distance'
import { trackKey } from '../../project/names'
import { connectionsBetween } from '../../questions/layout'
import { overlapQuestions, releasingParts } from '../../questions/release'
import type { Survey } from '../../survey'
import { compare, incomplete, type Finding, type Status } from '../check'
import { judgeDistance, untilSettled } from '../input/agreement'
import type { LineFinding, LineRule } from '../rule'
import { worstOf } from '../worst'
import { isOutside, workingPast } from './occupation'
import { endToleranceM } from './overlays'

/** CT 1982 II-2-03: how far the last axle must be past the protection signal before the section behind is released. */
export const MIN_OVERLAP_M = 100

type Standing = Pick<PlacedSignal, 'signal' | 'mm'> & { direction: Direction }

/** From one point to another for the signal's trains. Negative, and by the kilometres, when the second is behind. */
function ahead(line: Survey, { signal, direction }: Standing, fromMm: number, toEndMm: number, bound: Bound): Distance {
  const mm = aheadMm(direction, fromMm, toEndMm)
  return mm > 0 ? distanceAlong(line, signal.track, fromMm, toEndMm, bound) : { mm, byKilometresMm: mm, crossed: [] }
}

/** The distance from a signal to a point, against the 100 m. */
function farEnough(line: Survey, standing: Standing, symbol: string, mm: number): Finding {
  const distance = ahead(line, standing, standing.mm, mm, 'least')
  return {
    ...judgeDistance(distance, (pastMm) => compare(pastMm / 1000, '>=', MIN_OVERLAP_M, 'm')),
    working: workingPast(standing.direction, standing.mm, symbol, mm, distance),
  }
}

function releasePoint(line: Survey, signal: Signal): Finding {
  const { at, direction, overlap } = signal
  const missing = missingToPlace(signal).filter((field) => field !== 'track')
  if (overlap?.releaseAt === undefined) missing.push('overlap.releaseAt')
  if (at === undefined || direction === undefined || overlap?.releaseAt === undefined) {
    return incomplete(missing, '>=', MIN_OVERLAP_M, 'm')
  }
  return farEnough(line, { signal, direction, mm: kmPointMm(at) }, 'p_lib', kmPointMm(overlap.releaseAt))
}

function unmeasured(circuit: string, status: Status, code: string): Finding {
  return { status, value: circuit, operator: '=', limit: null, unit: '', notes: [{ code, terms: { circuit } }] }
}

/** A train may also leave the circuit by a branch, unless that is known to point back at the signal. */
function byBranches(line: Survey, placed: PlacedSignal, circuit: Circuit): Finding[] {
  return layoutOf(line)
    .branchesOf(circuit)
    .filter((each) => (each.heading ?? placed.direction) === placed.direction && each !== placed.through)
    .filter(({ toeMm, reachMm }) => aheadMm(placed.direction, placed.mm, toeMm) >= 0 && reachMm > 0)
    .map(({ branch, toeMm, reachMm }) => ({
      ...compare((ahead(line, placed, placed.mm, toeMm, 'least').mm + reachMm) / 1000, '>=', MIN_OVERLAP_M, 'm'),
      notes: [{ code: 'releaseByBranch', terms: { circuit: circuit.id, branch: branch.id } }],
    }))
}

/** An overlay has no joints, and may stop seeing a train as early as its tolerance allows. */
function atNearEnd(nominal: Finding, overlay: Overlay): Finding[] {
  if (nominal.status !== 'pass') return []
  const toleranceM = endToleranceM(overlay)
  const finding = compare((toMm(Number(nominal.value)) - toMm(toleranceM)) / 1000, '>=', MIN_OVERLAP_M, 'm')
  if (finding.status !== 'fail') return []
  if (overlay.endToleranceM === undefined) return [incomplete(['endToleranceM'], '>=', MIN_OVERLAP_M, 'm')]
  return [{ ...finding, notes: [{ code: 'releaseWithinTolerance', terms: { toleranceM, limitM: MIN_OVERLAP_M } }] }]
}

/** A clear circuit shows only that no axle is on it, so it must cover the overlap from the signal's joint to its end. */
function releasedBy(line: Survey, placed: PlacedSignal, part: Circuit | Overlay): Finding {
  const { signal, direction, mm, jointMm, through } = placed
  const [{ id }, extent] = [part, trustedExtent(part)]
  const isFirst = part === placed.first
  const isOnIt =
    isFirst || ('kind' in part && layoutOf(line).trackOf(part) === placed.track) || isOnTrack(line, part.track, placed)
  if (!isOnIt && trackKey(part.track) !== '') {
    // The two tracks may be joined over points that the project does not describe.
    const mayJoin = !placed.first || through?.assumed
    return unmeasured(id, mayJoin && jointMm !== undefined ? 'incomplete' : 'fail', 'releaseCircuitOtherTrack')
  }
  if (!extent || !isOnIt) return unmeasured(id, 'incomplete', 'releaseCircuitUnplaced')

  const [entryMm, exitMm] = direction === 'rising' ? [extent.lowMm, extent.highMm] : [extent.highMm, extent.lowMm]
  const releaseAt = signal.overlap?.releaseAt
  const releasedAfterMm = releaseAt === undefined ? 0 : aheadMm(direction, mm, kmPointMm(releaseAt))
  if (aheadMm(direction, mm, entryMm) >= Math.max(releasedAfterMm, toMm(MIN_OVERLAP_M))) {
    return unmeasured(id, releaseAt === undefined ? 'incomplete' : 'fail', 'releaseCircuitBeyond')
  }
  const main = farEnough(line, placed, 'p_cdb', exitMm)
  main.notes = [{ code: 'releaseCircuitIs', terms: { circuit: id } }, ...(main.notes ?? [])]
  const others = 'kind' in part ? byBranches(line, placed, part) : atNearEnd(main, part)
  const finding = worstOf([main, ...others])
  if (finding.status === 'fail') return finding
  if (jointMm === undefined) {
    return {
      ...unmeasured(id, 'incomplete', 'noJoint'),
      notes: [{ code: 'noJoint', terms: { track: signal.track ?? '' } }],
    }
  }
  if (isFirst) return finding
  const toleranceM = 'kind' in part ? 0 : endToleranceM(part)
  const start = judgeDistance(ahead(line, placed, jointMm, entryMm, 'most'), (lateMm) => ({
    ...compare(lateMm / 1000, '<=', toleranceM, 'm'),
    notes: [{ code: 'releaseCircuitStartsLate', terms: { circuit: id } }],
  }))
  return start.status === 'pass' ? finding : start
}

function releaseCircuit(line: Survey, signal: Signal): Finding {
  const id = signal.overlap?.circuit
  if (id === undefined) return incomplete(['overlap.circuit'], '>=', MIN_OVERLAP_M, 'm')
  const [first, second] = releasingParts(line, id)
  if (!first) return unmeasured(id, 'incomplete', 'releaseCircuitUnknown')
  const placed = placeSignal(line, signal)
  if (!placed) return incomplete(missingToPlace(signal), '>=', MIN_OVERLAP_M, 'm')
  const finding = releasedBy(line, placed, first)
  const guesses = 'kind' in first ? connectionsBetween(line, placed.near, first) : []
  if (guesses.length > 0) return untilSettled(finding, guesses)
  // Where the id names two things, a failure stands only if both have it.
  const other = second ? releasedBy(line, placed, second) : finding
  const questions = overlapQuestions(line, signal)
  if (finding.status === 'fail' && other.status === 'fail') return finding
  if (finding.status === 'incomplete' && !second) return finding
  return untilSettled(finding, questions, worstOf([finding, other]))
}

export const signalOverlap: LineRule = {
  id: 'signal.overlap',
  clause: 'CT 1982 II-2-03',
  interpretations: ['suitableReleaseCircuit'],
  terms: { overlapM: MIN_OVERLAP_M },
  unchecked({ project: { signals = [] } }) {
    const silent = signals.filter(({ role = 'protection', overlap }) => role === 'protection' && overlap === undefined)
    return [{ missing: ['overlap'], subjectKind: 'signal', subjects: silent }]
  },
  examine: (line) =>
    (line.project.signals ?? [])
      .filter(({ overlap }) => overlap !== undefined)
      .flatMap((signal): LineFinding[] => {
        const about = { subject: signal.id, subjectKind: 'signal' } as const
        const findings = [
          { ...releasePoint(line, signal), aspect: 'releasePoint', ...about },
          { ...releaseCircuit(line, signal), aspect: 'releaseCircuit', ...about },
        ]
        // Nothing is asked of a signal that is outside the project with its release circuit.
        const isLeftOut = releasingParts(line, signal.overlap?.circuit).length === 0 && isOutside(line, signal)
        return isLeftOut ? findings.filter(({ status }) => status !== 'incomplete') : findings
      }),
}
