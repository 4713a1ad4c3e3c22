import { trustedExtent } from '../../project/tracks'
import { kmPointMm, toMm, type Extent } from '../../project/distance'
import type { Crossing, CrossingGroup } from '../../project/single-track'
import { writeDistance } from '../../working/distance'
import { compare, incomplete, type Finding, type Note, type Status } from '../check'
import type { LineFinding, LineRule } from '../rule'

// Circ. 351/1984, "Passaggi a livello ravvicinati".
export const MAX_CROSSINGS = 3
export const MAX_SPREAD_M = 1500

const stated = (text: string | undefined): text is string => text !== undefined && text.trim() !== ''

function count({ crossings }: CrossingGroup): Finding {
  if (crossings.length === 0) return incomplete(['crossings'], '<=', MAX_CROSSINGS, '')
  return compare(crossings.length, '<=', MAX_CROSSINGS, '')
}

function spread({ crossings }: CrossingGroup): Finding {
  const positions = crossings.flatMap(({ at }) => (at === undefined ? [] : kmPointMm(at))).sort((a, b) => a - b)
  const [lowMm = NaN, highMm = NaN] = [positions[0], positions.at(-1)]
  // Those that are placed may be too far apart already, wherever the others lie.
  const tooFar = highMm - lowMm > MAX_SPREAD_M * 1000
  if (!tooFar && (positions.length === 0 || positions.length < crossings.length)) {
    return incomplete(['at'], '<=', MAX_SPREAD_M, 'm')
  }
  return {
    ...compare((highMm - lowMm) / 1000, '<=', MAX_SPREAD_M, 'm'),
    working: (sheet) => writeDistance(sheet, 'd', { lowMm, highMm }, { code: 'crossingSpread' }),
  }
}

function authorised({ authorisation }: CrossingGroup, finding: Finding): Finding {
  if (finding.status !== 'fail' || !stated(authorisation)) return finding
  return { ...finding, status: 'warn', notes: [{ code: 'groupAuthorised', terms: { authorisation } }] }
}

export const crossingGroup: LineRule = {
  id: 'crossing.group',
  clause: 'Circ. 351/1984',
  examine: ({ crossingGroups = [] }) =>
    crossingGroups.flatMap((group) =>
      Object.entries({ count, spread }).map(([aspect, measure]): LineFinding => ({
        ...authorised(group, measure(group)),
        aspect,
        subject: group.id,
        subjectKind: 'crossingGroup',
      })),
    ),
}

/** "Caratteristiche generali": a train that long can stand at the signal with its tail still on the crossing. */
function release({ longestTrainM }: CrossingGroup, crossing: Crossing, extents: Map<string, Extent | null>): Finding {
  const { nextSignalM, releaseCircuit: circuit } = crossing
  if (longestTrainM === undefined || nextSignalM === undefined) {
    const missing = Object.entries({ longestTrainM, nextSignalM }).filter(([, value]) => value === undefined)
    return incomplete(
      missing.map(([field]) => field),
      '<',
      nextSignalM ?? null,
      'm',
    )
  }
  const toMillimetre = (metres: number): number => toMm(metres) / 1000
  const shorter = compare(toMillimetre(longestTrainM), '<', toMillimetre(nextSignalM), 'm')
  if (shorter.status !== 'fail' || !stated(circuit)) return shorter
  const terms = { circuit, longestTrainM, nextSignalM }
  const found = (status: Status, ...notes: Note[]): Finding => ({
    status,
    value: circuit,
    operator: '=',
    limit: null,
    unit: '',
    notes,
  })
  const extent = extents.get(circuit)
  if (extent === undefined) return found('incomplete', { code: 'crossingCircuitUnknown', terms })
  const atMm = kmPointMm(crossing.at ?? '')
  const released = { code: 'releasedByCircuit', terms }
  if (!extent || Number.isNaN(atMm)) return found('pass', released, { code: 'crossingCircuitUnplaced' })
  // The text asks only for "un opportuno c.d.b.", but one that lies elsewhere does not show that the crossing is clear.
  const awayM = Math.max(extent.lowMm - atMm, atMm - extent.highMm) / 1000
  if (awayM <= 0) return found('pass', released)
  return { ...found('warn', { code: 'crossingCircuitAway', terms: { circuit, awayM } }, released), aspect: 'position' }
}

export const crossingRelease: LineRule = {
  id: 'crossing.release',
  clause: 'Circ. 351/1984',
  examine({ crossingGroups = [], circuits, overlays = [] }) {
    if (crossingGroups.length === 0) return []
    const extents = new Map([...overlays, ...circuits].map((part) => [part.id, trustedExtent(part)]))
    return crossingGroups.flatMap((group) =>
      group.crossings.map((crossing): LineFinding => ({
        ...release(group, crossing, extents),
        subject: crossing.id,
        subjectKind: 'crossing',
      })),
    )
  },
}
