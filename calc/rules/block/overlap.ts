import { missingToPlace, placeSignal } from '../../layout/signals'
import { distanceAlong, type Bound, type Distance } from '../../layout/along'
import { aheadMm, type Direction, type Overlay, type Signal } from '../../project/block'
import type { Circuit } from '../../project/circuit'
import { kmPointMm, toMm } from '../../project/distance'
import { trackKey } from '../../project/names'
import type { Project } from '../../project/project'
import { trustedExtent } from '../../layout/track'
import { compare, incomplete, type Finding, type Status } from '../check'
import { judgeDistance } from '../input/agreement'
import type { LineFinding, LineRule } from '../rule'
import { workingPast } from './occupation'
import { endToleranceM } from './overlays'

/** CT 1982 II-2-03: how far the last axle must be past the protection signal before the section behind is released. */
export const MIN_OVERLAP_M = 100

/** From one point to another for the signal's trains. Negative, and by the kilometres, when the second is behind. */
function ahead(
  project: Project,
  { track }: Signal,
  direction: Direction,
  fromMm: number,
  toEndMm: number,
  bound: Bound,
): Distance {
  const mm = aheadMm(direction, fromMm, toEndMm)
  return mm > 0 ? distanceAlong(project, track, fromMm, toEndMm, bound) : { mm, byKilometresMm: mm, crossed: [] }
}

/** The distance from a signal to a point, against the 100 m. */
function farEnough(
  project: Project,
  signal: Signal,
  direction: Direction,
  atMm: number,
  symbol: string,
  mm: number,
): Finding {
  const distance = ahead(project, signal, direction, atMm, mm, 'least')
  return {
    ...judgeDistance(distance, (pastMm) => compare(pastMm / 1000, '>=', MIN_OVERLAP_M, 'm')),
    working: workingPast(direction, atMm, symbol, mm, distance),
  }
}

function releasePoint(project: Project, signal: Signal): Finding {
  const { at, direction, overlap } = signal
  const missing = missingToPlace(signal).filter((field) => field !== 'track')
  if (overlap?.releaseAt === undefined) missing.push('overlap.releaseAt')
  if (at === undefined || direction === undefined || overlap?.releaseAt === undefined) {
    return incomplete(missing, '>=', MIN_OVERLAP_M, 'm')
  }
  return farEnough(project, signal, direction, kmPointMm(at), 'p_lib', kmPointMm(overlap.releaseAt))
}

/** A clear circuit shows only that no axle is on it, so it must cover the overlap from the signal's joint to its end. */
function releaseCircuit(project: Project, signal: Signal, parts: Map<string, Circuit | Overlay>): Finding {
  const { at, direction, overlap: { circuit: id, releaseAt } = {} } = signal
  if (id === undefined) return incomplete(['overlap.circuit'], '>=', MIN_OVERLAP_M, 'm')
  const unmeasured = (status: Status, code: string): Finding => ({
    status,
    value: id,
    operator: '=',
    limit: null,
    unit: '',
    notes: [{ code, terms: { circuit: id } }],
  })
  const part = parts.get(id)
  if (!part) return unmeasured('incomplete', 'releaseCircuitUnknown')
  const missing = missingToPlace(signal)
  if (at === undefined || direction === undefined || missing.length > 0) {
    return incomplete(missing, '>=', MIN_OVERLAP_M, 'm')
  }
  const [extent, track] = [trustedExtent(part), trackKey(part.track)]
  if (track !== '' && track !== trackKey(signal.track)) return unmeasured('fail', 'releaseCircuitOtherTrack')
  if (!extent || track === '') return unmeasured('incomplete', 'releaseCircuitUnplaced')

  const atMm = kmPointMm(at)
  const [entryMm, exitMm] = direction === 'rising' ? [extent.lowMm, extent.highMm] : [extent.highMm, extent.lowMm]
  const releasedAfterMm = releaseAt === undefined ? 0 : aheadMm(direction, atMm, kmPointMm(releaseAt))
  if (aheadMm(direction, atMm, entryMm) >= Math.max(releasedAfterMm, toMm(MIN_OVERLAP_M))) {
    return unmeasured(releaseAt === undefined ? 'incomplete' : 'fail', 'releaseCircuitBeyond')
  }
  const finding = farEnough(project, signal, direction, atMm, 'p_cdb', exitMm)
  finding.notes = [{ code: 'releaseCircuitIs', terms: { circuit: id } }, ...(finding.notes ?? [])]
  if (finding.status === 'fail') return finding
  const toleranceM = 'kind' in part ? 0 : endToleranceM(part)
  const jointMm = placeSignal(project, signal)?.jointMm
  if (jointMm === undefined)
    return {
      ...unmeasured('incomplete', 'noJoint'),
      notes: [{ code: 'noJoint', terms: { track: signal.track ?? '' } }],
    }
  const start = judgeDistance(ahead(project, signal, direction, jointMm, entryMm, 'most'), (lateMm) => ({
    ...compare(lateMm / 1000, '<=', toleranceM, 'm'),
    notes: [{ code: 'releaseCircuitStartsLate', terms: { circuit: id } }],
  }))
  if (start.status !== 'pass') return start
  if (finding.status === 'pass' && toMm(Number(finding.value)) - toMm(toleranceM) < toMm(MIN_OVERLAP_M)) {
    finding.status = 'warn'
    finding.notes.push({ code: 'releaseWithinTolerance', terms: { toleranceM, limitM: MIN_OVERLAP_M } })
  }
  return finding
}

export const signalOverlap: LineRule = {
  id: 'signal.overlap',
  clause: 'CT 1982 II-2-03',
  readings: ['suitableReleaseCircuit'],
  terms: { overlapM: MIN_OVERLAP_M },
  unchecked({ project: { signals = [] } }) {
    const silent = signals.filter(({ role = 'protection', overlap }) => role === 'protection' && overlap === undefined)
    return [{ missing: ['overlap'], subjectKind: 'signal', subjects: silent }]
  },
  examine({ project }) {
    const { signals = [], overlays = [], circuits } = project
    const withOverlap = signals.filter(({ overlap }) => overlap !== undefined)
    if (withOverlap.length === 0) return []
    const named = new Set(withOverlap.map(({ overlap }) => overlap?.circuit))
    const parts = new Map([...overlays, ...circuits].filter(({ id }) => named.has(id)).map((part) => [part.id, part]))
    return withOverlap.flatMap((signal): LineFinding[] => [
      { ...releasePoint(project, signal), aspect: 'releasePoint', subject: signal.id, subjectKind: 'signal' },
      {
        ...releaseCircuit(project, signal, parts),
        aspect: 'releaseCircuit',
        subject: signal.id,
        subjectKind: 'signal',
      },
    ])
  },
}
