import { distanceAlong, type Distance } from '../../layout/along'
import { kmPointMm, toMm, type Extent } from '../../project/distance'
import { saysNothing } from '../../project/names'
import type { Project } from '../../project/project'
import type { Crossing, CrossingGroup } from '../../project/single-track'
import { trustedExtent } from '../../layout/track'
import { nextSignalQuestion } from '../../questions/disagreements'
import { isOpen } from '../../questions/question'
import { implausibleAtCrossing } from '../../questions/ranges'
import type { Survey } from '../../survey'
import { compare, incomplete, type Finding, type Note, type Status } from '../check'
import { AGREEMENT_RULE, asking, judgeDistance, underBoth } from '../input/agreement'
import { writeSpan } from '../input/breaks'
import type { LineFinding, LineRule } from '../rule'

// Circ. 351/1984, "Passaggi a livello ravvicinati".
export const MAX_CROSSINGS = 3
export const MAX_SPREAD_M = 1500

const stated = (text: string | undefined): text is string => text !== undefined && text.trim() !== ''

function authorised({ authorisation }: CrossingGroup, finding: Finding): Finding {
  if (finding.status !== 'fail' || authorisation === undefined || saysNothing(authorisation)) return finding
  return { ...finding, status: 'warn', notes: [{ code: 'groupAuthorised', terms: { authorisation } }] }
}

function count(group: CrossingGroup): Finding {
  if (group.crossings.length === 0) return incomplete(['crossings'], '<=', MAX_CROSSINGS, '')
  return authorised(group, compare(group.crossings.length, '<=', MAX_CROSSINGS, ''))
}

/** A crossing spans every track, so the longest way between two of them counts. */
export function spreadBetween(project: Project | Survey, oneMm: number, otherMm: number): Distance {
  return distanceAlong(project, undefined, oneMm, otherMm, 'most')
}

function spread(group: CrossingGroup, project: Project): Finding {
  const { crossings } = group
  const positions = crossings.flatMap(({ at }) => (at === undefined ? [] : kmPointMm(at))).sort((a, b) => a - b)
  const [lowMm = NaN, highMm = NaN] = [positions[0], positions.at(-1)]
  const distance = spreadBetween(project, lowMm, highMm)
  // Those that are placed may be too far apart already, wherever the others lie.
  const tooFar = distance.mm > toMm(MAX_SPREAD_M)
  if (!tooFar && (positions.length === 0 || positions.length < crossings.length)) {
    return incomplete(['at'], '<=', MAX_SPREAD_M, 'm')
  }
  return {
    ...judgeDistance(distance, (mm) => authorised(group, compare(mm / 1000, '<=', MAX_SPREAD_M, 'm'))),
    working: (sheet) => writeSpan(sheet, 'd', { lowMm, highMm }, distance, { code: 'crossingSpread' }),
  }
}

export const crossingGroup: LineRule = {
  id: 'crossing.group',
  clause: 'Circ. 351/1984',
  terms: { most: MAX_CROSSINGS, spreadM: MAX_SPREAD_M },
  examine: ({ project }) =>
    (project.crossingGroups ?? []).flatMap((group) =>
      Object.entries({ count, spread }).map(([aspect, measure]): LineFinding => ({
        ...measure(group, project),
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

/** For each crossing, its release under both distances to the next signal, and the question that they raise. */
function releases(project: Project): { found: LineFinding; asked?: LineFinding }[] {
  const { crossingGroups = [], circuits, overlays = [] } = project
  if (crossingGroups.length === 0) return []
  const named = new Set(
    crossingGroups.flatMap(({ crossings }) => crossings.map(({ releaseCircuit }) => releaseCircuit)),
  )
  const parts = [...overlays, ...circuits].filter(({ id }) => named.has(id))
  const extents = new Map(parts.map((part) => [part.id, trustedExtent(part)]))
  return crossingGroups.flatMap((group) =>
    group.crossings.map((crossing) => {
      const about = { subject: crossing.id, subjectKind: 'crossing' } as const
      const typed: LineFinding = { ...release(group, crossing, extents), ...about }
      if (implausibleAtCrossing(group, crossing).some(isOpen)) typed.doubts = ['figureImplausible']
      const question = nextSignalQuestion(project, crossing)
      if (!question) return { found: typed }
      const implied = release(group, { ...crossing, nextSignalM: Number(question.implied) }, extents)
      const found = isOpen(question) ? underBoth(typed, [implied], [question]) : typed
      return found.questions ? { found } : { found, asked: { ...asking(question, 'warn'), ...about } }
    }),
  )
}

export const crossingRelease: LineRule = {
  id: 'crossing.release',
  clause: 'Circ. 351/1984',
  unchecked({ project }) {
    const unplaced = releases(project).filter(({ found }) =>
      found.notes?.some(({ code }) => code === 'crossingCircuitUnplaced'),
    )
    return [
      {
        aspect: 'position',
        missing: ['at'],
        subjectKind: 'crossing',
        subjects: unplaced.map(({ found }) => ({ id: found.subject })),
      },
    ]
  },
  examine: ({ project }) => releases(project).map(({ found }) => found),
}

/** A distance to the next signal that disagrees with the signals, and decides nothing. */
export const crossingAgreement: LineRule = {
  ...AGREEMENT_RULE,
  examine: ({ project }) => releases(project).flatMap(({ asked }) => asked ?? []),
}
