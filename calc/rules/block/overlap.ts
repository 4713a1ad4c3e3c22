import { missingToPlace, placeSignal } from '../../block/tracks'
import { circuitsBetween, trustedExtent } from '../../project/tracks'
import { aheadMm, type Direction, type Overlay, type Signal } from '../../project/block'
import type { Circuit } from '../../project/circuit'
import { kmPointMm, toMm } from '../../project/distance'
import { nameKey } from '../../project/names'
import type { Project } from '../../project/project'
import { compare, incomplete, type Finding, type Status } from '../check'
import type { LineFinding, LineRule } from '../rule'
import { workingPast } from './occupation'
import { MAX_END_TOLERANCE_M } from './overlays'

/** CT 1982 II-2-03: how far the last axle must be past the protection signal before the section behind is released. */
export const MIN_OVERLAP_M = 100

/**
 * The distance from a signal to a point, against the 100 m. A circuit that lies wholly between them counts for its typed
 * length. In one that lies partly so, a break in the kilometres may fall on either side, so it can only warn.
 */
function farEnough(
  project: Project,
  signal: Signal,
  direction: Direction,
  atMm: number,
  symbol: string,
  mm: number,
): Finding {
  const distanceMm = aheadMm(direction, atMm, mm)
  const track = distanceMm > 0 ? placeSignal(project, signal)?.track : undefined
  let [surplusMm, doubtMm] = [0, 0]
  const [counted, doubted]: [string[], string[]] = [[], []]
  for (const { circuit, lowMm, highMm } of track ? circuitsBetween(track, atMm, mm) : []) {
    const overMm = circuit.lengthM === undefined ? 0 : toMm(circuit.lengthM) - (highMm - lowMm)
    if (overMm !== 0 && lowMm >= Math.min(atMm, mm) && highMm <= Math.max(atMm, mm)) {
      surplusMm += overMm
      counted.push(circuit.id)
    } else if (overMm < 0) {
      doubtMm -= overMm
      doubted.push(circuit.id)
    }
  }
  const finding = compare((distanceMm + surplusMm) / 1000, '>=', MIN_OVERLAP_M, 'm')
  if (counted.length === 0) finding.working = workingPast(direction, atMm, symbol, mm)
  else finding.notes = [{ code: 'overlapByTypedLength', terms: { circuit: counted.join(', ') } }]
  if (finding.status === 'pass' && distanceMm + surplusMm - doubtMm < toMm(MIN_OVERLAP_M)) {
    const terms = { circuit: doubted.join(', '), shortM: doubtMm / 1000, limitM: MIN_OVERLAP_M }
    return { ...finding, status: 'warn', notes: [...(finding.notes ?? []), { code: 'overlapNearBreak', terms }] }
  }
  return finding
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

/** A clear circuit shows that the last axle has left it, so it must be the one that covers the end of the overlap. */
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
  const [extent, track] = [trustedExtent(part), nameKey(part.track ?? '')]
  if (track !== '' && track !== nameKey(signal.track ?? '')) return unmeasured('fail', 'releaseCircuitOtherTrack')
  if (!extent || track === '') return unmeasured('warn', 'releaseCircuitUnplaced')

  const atMm = kmPointMm(at)
  const [entryMm, exitMm] = direction === 'rising' ? [extent.lowMm, extent.highMm] : [extent.highMm, extent.lowMm]
  const releasedAfterMm = releaseAt === undefined ? 0 : aheadMm(direction, atMm, kmPointMm(releaseAt))
  if (aheadMm(direction, atMm, entryMm) >= Math.max(releasedAfterMm, toMm(MIN_OVERLAP_M))) {
    return unmeasured(releaseAt === undefined ? 'incomplete' : 'fail', 'releaseCircuitBeyond')
  }
  const finding = farEnough(project, signal, direction, atMm, 'p_cdb', exitMm)
  finding.notes = [{ code: 'releaseCircuitIs', terms: { circuit: id } }, ...(finding.notes ?? [])]
  // An overlay that declares no tolerance may have the widest that is allowed.
  const toleranceM = 'kind' in part ? 0 : (part.endToleranceM ?? MAX_END_TOLERANCE_M)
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
  examine(project) {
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
