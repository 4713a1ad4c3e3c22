import { distanceAlong } from '../../layout/along'
import type { Overlay } from '../../project/block'
import { toMm, type Extent } from '../../project/distance'
import { groupByName, trackKey } from '../../project/names'
import type { Survey } from '../../survey'
import { layoutOf } from '../../layout/layout'
import { trustedExtent } from '../../layout/track'
import { isOpen } from '../../questions/question'
import { implausibleInOverlay } from '../../questions/ranges'
import { compare, incomplete, type Finding } from '../check'
import { judgeDistance } from '../input/agreement'
import { writeSpan } from '../input/breaks'
import type { LineFinding, LineRule } from '../rule'
import { declared } from './figures'

// CT 1982 III-1-04.

/** The one limit that is not inclusive: "f > 1300 Hz". */
const CARRIER_ABOVE_HZ = 1300
const MAX_LENGTH_M = 1500
const MAX_END_TOLERANCE_M = 30
const MIN_SHUNT_OHM = 0.25
const IMMUNITY = { upToHz: 1985, upToMa: 180, aboveMa: 60 } as const

/** An overlay that declares no tolerance may have the widest that is allowed. */
export function endToleranceM(overlay: Overlay): number {
  return overlay.endToleranceM ?? MAX_END_TOLERANCE_M
}

function about(overlay: Overlay, finding: Finding): LineFinding {
  const found: LineFinding = { ...finding, subject: overlay.id, subjectKind: 'overlay' }
  return implausibleInOverlay(overlay).some(isOpen) ? { ...found, doubts: ['figureImplausible'] } : found
}

/** For an overlay that has no `trustedExtent`. */
function whyUnplaced(overlay: Overlay): Pick<Finding, 'missing' | 'notes'> {
  const missing = (['from', 'to'] as const).filter((end) => overlay[end] === undefined)
  return missing.length > 0 ? { missing } : { notes: [{ code: 'overlayHasNoLength' }] }
}

function length(line: Survey, overlay: Overlay): Finding {
  const extent = trustedExtent(overlay)
  if (!extent) return { ...incomplete([], '<=', MAX_LENGTH_M, 'm'), ...whyUnplaced(overlay) }
  const distance = distanceAlong(line, overlay.track, extent.lowMm, extent.highMm, 'most')
  return {
    ...judgeDistance(distance, (mm) => compare(mm / 1000, '<=', MAX_LENGTH_M, 'm')),
    working: (sheet) => writeSpan(sheet, 'l', extent, distance, { code: 'overlayLength' }),
  }
}

function immunity({ carrierHz, immunityMa }: Overlay): Finding {
  if (carrierHz === undefined) {
    const missing = ['carrierHz', ...(immunityMa === undefined ? ['immunityMa'] : [])]
    return { ...incomplete(missing, '>=', null, 'mA'), value: immunityMa ?? null }
  }
  const limitMa = carrierHz > IMMUNITY.upToHz ? IMMUNITY.aboveMa : IMMUNITY.upToMa
  return {
    ...declared('immunityMa', immunityMa, '>=', limitMa, 'mA'),
    working: (sheet) => sheet.given('f_port', carrierHz, 'Hz'),
  }
}

function limits(line: Survey, overlay: Overlay): Finding[] {
  const { carrierHz, shuntOhm } = overlay
  return [
    { ...declared('carrierHz', carrierHz, '>', CARRIER_ABOVE_HZ, 'Hz'), aspect: 'carrier' },
    { ...length(line, overlay), aspect: 'overlayLength' },
    { ...declared('endToleranceM', overlay.endToleranceM, '<=', MAX_END_TOLERANCE_M, 'm'), aspect: 'endTolerance' },
    { ...declared('shuntOhm', shuntOhm, '>=', MIN_SHUNT_OHM, 'Ω'), aspect: 'overlayShunt' },
    { ...immunity(overlay), aspect: 'overlayImmunity' },
  ]
}

export const overlayLimits: LineRule = {
  id: 'overlay.limits',
  clause: 'CT 1982 III-1-04',
  interpretations: ['immunityByCarrier'],
  terms: {
    carrierHz: CARRIER_ABOVE_HZ,
    maxM: MAX_LENGTH_M,
    toleranceM: MAX_END_TOLERANCE_M,
    shuntOhm: MIN_SHUNT_OHM,
    ...IMMUNITY,
  },
  examine: (line) =>
    (line.project.overlays ?? []).flatMap((overlay) => limits(line, overlay).map((found) => about(overlay, found))),
}

const FREQUENCIES = [
  { aspect: 'carrier', field: 'carrierHz' },
  { aspect: 'codeFrequency', field: 'codeHz' },
  { aspect: 'modulation', field: 'modulationHz' },
] as const

interface Placed extends Extent {
  overlay: Overlay
  toleranceMm: number
}

const reachOf = (placed: Placed | undefined): number => (placed ? placed.highMm + placed.toleranceMm : -Infinity)

/** It fails where their end tolerances let the two touch, whether or not a joint lies between them. */
function keptApart(line: Survey, before: Placed, next: Placed): Finding {
  const toleranceM = (before.toleranceMm + next.toleranceMm) / 1000
  const gap = distanceAlong(line, next.overlay.track, Math.min(before.highMm, next.lowMm), next.lowMm, 'least')
  return judgeDistance(gap, (mm) => compare(mm / 1000, '>', toleranceM, 'm'))
}

/**
 * Holds each overlay against all that start before it and reach it, and reports the worst of them: one with the same
 * frequency, else one whose frequency is not given, else the one that reaches furthest.
 */
function alongTrack(line: Survey, sorted: Placed[], { aspect, field }: (typeof FREQUENCIES)[number]): LineFinding[] {
  const findings: LineFinding[] = []
  const furthestAt = new Map<number | undefined, Placed>()
  let furthest: Placed | undefined
  for (const next of sorted) {
    const hz = next.overlay[field]
    const suspects = [furthestAt.get(hz), furthestAt.get(undefined), furthest]
    const [near] = suspects.flatMap((before) => {
      const apart = before && keptApart(line, before, next)
      return apart && apart.status !== 'pass' ? { neighbour: before.overlay, questions: apart.questions } : []
    })
    if (near) {
      const { neighbour, questions } = near
      const otherHz = neighbour[field]
      const finding =
        hz === undefined || otherHz === undefined
          ? { ...incomplete([field], '!=', otherHz ?? null, 'Hz'), value: hz ?? null }
          : compare(hz, '!=', otherHz, 'Hz')
      const code = otherHz === undefined ? 'neighbourLacksFrequency' : 'neighboursCompared'
      const notes =
        finding.status === 'fail' ? undefined : [{ code, terms: { subject: next.overlay.id, other: neighbour.id } }]
      // Whether they are neighbours at all may rest on a break that nobody has explained.
      const waiting = questions && finding.status === 'fail' && { status: 'incomplete' as const, questions }
      findings.push(about(next.overlay, { ...finding, ...waiting, aspect, other: neighbour.id, notes }))
    }
    if (reachOf(next) > reachOf(furthestAt.get(hz))) furthestAt.set(hz, next)
    if (reachOf(next) > reachOf(furthest)) furthest = next
  }
  return findings
}

export const overlayNeighbours: LineRule = {
  id: 'overlay.neighbours',
  clause: 'CT 1982 III-1-04',
  interpretations: ['contiguousOverlays'],
  examine(line) {
    const { overlays = [] } = line.project
    if (overlays.length < 2) return []
    const placed: Placed[] = []
    const unplaced: LineFinding[] = []
    for (const overlay of overlays) {
      const [extent, unknown] = [trustedExtent(overlay), incomplete(['track'], '!=', null, 'Hz')]
      if (trackKey(overlay.track) === '') unplaced.push(about(overlay, unknown))
      else if (!extent) unplaced.push(about(overlay, { ...unknown, missing: [], ...whyUnplaced(overlay) }))
      else placed.push({ ...extent, overlay, toleranceMm: toMm(endToleranceM(overlay)) })
    }
    placed.sort((a, b) => a.lowMm - b.lowMm)
    const lineName = ({ overlay: { track }, lowMm }: Placed): string | undefined =>
      layoutOf(line).trackAt(track, lowMm)?.name ?? track
    const tracks = [...groupByName(placed, lineName, trackKey).values()]
    return [
      ...unplaced,
      ...tracks.flatMap((track) => FREQUENCIES.flatMap((frequency) => alongTrack(line, track, frequency))),
    ]
  },
}
