import { trustedExtent } from '../../project/tracks'
import type { Overlay } from '../../project/block'
import type { Extent } from '../../project/distance'
import { groupByName, nameKey } from '../../project/names'
import { writeDistance } from '../../working/distance'
import { compare, incomplete, type Finding } from '../check'
import type { LineFinding, LineRule } from '../rule'
import { declared } from './figures'

// CT 1982 III-1-04.

/** The one limit that is not inclusive: "f > 1300 Hz". */
const CARRIER_ABOVE_HZ = 1300
const MAX_LENGTH_M = 1500
export const MAX_END_TOLERANCE_M = 30
const MIN_SHUNT_OHM = 0.25
const IMMUNITY = { upToHz: 1985, upToMa: 180, aboveMa: 60 } as const

function about({ id }: Overlay, finding: Finding): LineFinding {
  return { ...finding, subject: id, subjectKind: 'overlay' }
}

/** For an overlay that has no `trustedExtent`. */
function whyUnplaced(overlay: Overlay): Pick<Finding, 'missing' | 'notes'> {
  const missing = (['from', 'to'] as const).filter((end) => overlay[end] === undefined)
  return missing.length > 0 ? { missing } : { notes: [{ code: 'overlayHasNoLength' }] }
}

function length(overlay: Overlay): Finding {
  const extent = trustedExtent(overlay)
  if (!extent) return { ...incomplete([], '<=', MAX_LENGTH_M, 'm'), ...whyUnplaced(overlay) }
  return {
    ...compare((extent.highMm - extent.lowMm) / 1000, '<=', MAX_LENGTH_M, 'm'),
    working: (sheet) => writeDistance(sheet, 'l', extent, { code: 'overlayLength' }),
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

function limits(overlay: Overlay): Finding[] {
  const { carrierHz, endToleranceM, shuntOhm } = overlay
  return [
    { ...declared('carrierHz', carrierHz, '>', CARRIER_ABOVE_HZ, 'Hz'), aspect: 'carrier' },
    { ...length(overlay), aspect: 'overlayLength' },
    { ...declared('endToleranceM', endToleranceM, '<=', MAX_END_TOLERANCE_M, 'm'), aspect: 'endTolerance' },
    { ...declared('shuntOhm', shuntOhm, '>=', MIN_SHUNT_OHM, 'Ω'), aspect: 'overlayShunt' },
    { ...immunity(overlay), aspect: 'overlayImmunity' },
  ]
}

export const overlayLimits: LineRule = {
  id: 'overlay.limits',
  clause: 'CT 1982 III-1-04',
  readings: ['immunityByCarrier'],
  examine: ({ overlays = [] }) => overlays.flatMap((overlay) => limits(overlay).map((found) => about(overlay, found))),
}

const FREQUENCIES = [
  { aspect: 'carrier', field: 'carrierHz' },
  { aspect: 'codeFrequency', field: 'codeHz' },
  { aspect: 'modulation', field: 'modulationHz' },
] as const

interface Placed extends Extent {
  overlay: Overlay
}

/**
 * Holds each overlay against all that start before it and reach it, and reports the worst of them: one with the same
 * frequency, else one whose frequency is not given, else the one that reaches furthest.
 */
function alongTrack(sorted: Placed[], { aspect, field }: (typeof FREQUENCIES)[number]): LineFinding[] {
  const findings: LineFinding[] = []
  const furthestAt = new Map<number | undefined, Placed>()
  let furthest: Placed | undefined
  for (const next of sorted) {
    const hz = next.overlay[field]
    const suspects = [furthestAt.get(hz), furthestAt.get(undefined), furthest]
    const neighbour = suspects.find((before) => before && before.highMm >= next.lowMm)?.overlay
    if (neighbour) {
      const otherHz = neighbour[field]
      const finding =
        hz === undefined || otherHz === undefined
          ? { ...incomplete([field], '!=', otherHz ?? null, 'Hz'), value: hz ?? null }
          : compare(hz, '!=', otherHz, 'Hz')
      const code = otherHz === undefined ? 'neighbourLacksFrequency' : 'neighboursCompared'
      const notes =
        finding.status === 'fail' ? undefined : [{ code, terms: { subject: next.overlay.id, other: neighbour.id } }]
      findings.push(about(next.overlay, { ...finding, aspect, other: neighbour.id, notes }))
    }
    if (next.highMm > (furthestAt.get(hz)?.highMm ?? -1)) furthestAt.set(hz, next)
    if (next.highMm > (furthest?.highMm ?? -1)) furthest = next
  }
  return findings
}

export const overlayNeighbours: LineRule = {
  id: 'overlay.neighbours',
  clause: 'CT 1982 III-1-04',
  readings: ['contiguousOverlays'],
  examine({ overlays = [] }) {
    if (overlays.length < 2) return []
    const placed: Placed[] = []
    const unplaced: LineFinding[] = []
    for (const overlay of overlays) {
      const [extent, unknown] = [trustedExtent(overlay), incomplete(['track'], '!=', null, 'Hz')]
      if (nameKey(overlay.track ?? '') === '') unplaced.push(about(overlay, unknown))
      else if (!extent) unplaced.push(about(overlay, { ...unknown, missing: [], ...whyUnplaced(overlay) }))
      else placed.push({ ...extent, overlay })
    }
    placed.sort((a, b) => a.lowMm - b.lowMm)
    const tracks = [...groupByName(placed, ({ overlay }) => overlay.track).values()]
    return [...unplaced, ...tracks.flatMap((track) => FREQUENCIES.flatMap((frequency) => alongTrack(track, frequency)))]
  },
}
