import { missingToPlace, trustedExtent } from '../../block/tracks'
import { aheadMm, type Overlay, type Signal } from '../../project/block'
import type { Circuit } from '../../project/circuit'
import { kmPointMm, toMm } from '../../project/distance'
import { nameKey } from '../../project/names'
import { compare, incomplete, type Finding, type Status } from '../check'
import type { LineFinding, LineRule } from '../rule'
import { workingPast } from './occupation'

/** CT 1982 II-2-03: how far the last axle must be past the protection signal before the section behind is released. */
export const MIN_OVERLAP_M = 100

function releasePoint(signal: Signal): Finding {
  const { at, direction, overlap } = signal
  const missing = missingToPlace(signal).filter((field) => field !== 'track')
  if (overlap?.releaseAt === undefined) missing.push('overlap.releaseAt')
  if (at === undefined || direction === undefined || overlap?.releaseAt === undefined) {
    return incomplete(missing, '>=', MIN_OVERLAP_M, 'm')
  }
  const [atMm, releaseMm] = [kmPointMm(at), kmPointMm(overlap.releaseAt)]
  return {
    ...compare(aheadMm(direction, atMm, releaseMm) / 1000, '>=', MIN_OVERLAP_M, 'm'),
    working: workingPast(direction, atMm, 'p_lib', releaseMm),
  }
}

/** A clear circuit shows that the last axle has left it, so it must be the one that covers the end of the overlap. */
function releaseCircuit(signal: Signal, parts: Map<string, Circuit | Overlay>): Finding {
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
  const clearedAfterMm = aheadMm(direction, atMm, exitMm)
  const finding = compare(clearedAfterMm / 1000, '>=', MIN_OVERLAP_M, 'm')
  finding.working = workingPast(direction, atMm, 'p_cdb', exitMm)
  finding.notes = [{ code: 'releaseCircuitIs', terms: { circuit: id } }]
  const toleranceM = 'endToleranceM' in part ? (part.endToleranceM ?? 0) : 0
  if (finding.status === 'pass' && clearedAfterMm - toMm(toleranceM) < toMm(MIN_OVERLAP_M)) {
    finding.status = 'warn'
    finding.notes.push({ code: 'releaseWithinTolerance', terms: { toleranceM, limitM: MIN_OVERLAP_M } })
  }
  return finding
}

export const signalOverlap: LineRule = {
  id: 'signal.overlap',
  clause: 'CT 1982 II-2-03',
  readings: ['suitableReleaseCircuit'],
  examine({ signals = [], overlays = [], circuits }) {
    const withOverlap = signals.filter(({ overlap }) => overlap !== undefined)
    if (withOverlap.length === 0) return []
    const named = new Set(withOverlap.map(({ overlap }) => overlap?.circuit))
    const parts = new Map([...overlays, ...circuits].filter(({ id }) => named.has(id)).map((part) => [part.id, part]))
    return withOverlap.flatMap((signal): LineFinding[] => [
      { ...releasePoint(signal), aspect: 'releasePoint', subject: signal.id, subjectKind: 'signal' },
      { ...releaseCircuit(signal, parts), aspect: 'releaseCircuit', subject: signal.id, subjectKind: 'signal' },
    ])
  },
}
