import { distanceAlong, type Distance } from '../../layout/along'
import { trustedExtent } from '../../layout/track'
import { kmPointMm, toMm } from '../../project/distance'
import { saysNothing } from '../../project/names'
import type { Project } from '../../project/project'
import { isInstallation, type Crossing, type CrossingGroup } from '../../project/single-track'
import { isOpen, type Question } from '../../questions/question'
import { crossingQuestions, crossingSubject, releasingParts } from '../../questions/release'
import type { Survey } from '../../survey'
import { compare, incomplete, type Finding, type Note, type Status } from '../check'
import { AGREEMENT_RULE, asking, judgeDistance, underBoth, untilSettled } from '../input/agreement'
import { writeSpan } from '../input/breaks'
import type { LineFinding, LineRule } from '../rule'

// Circ. 351/1984, "Passaggi a livello ravvicinati".
export const MAX_CROSSINGS = 3
export const MAX_SPREAD_M = 1500

const installationsOf = ({ project }: Survey): CrossingGroup[] => project.crossingGroups?.filter(isInstallation) ?? []

const stated = (text: string | undefined): text is string => text !== undefined && text.trim() !== ''

function authorised({ authorisation }: CrossingGroup, finding: Finding): Finding {
  if (finding.status !== 'fail' || !stated(authorisation)) return finding
  if (saysNothing(authorisation))
    return { ...finding, notes: [{ code: 'notAnAuthorisation', terms: { authorisation } }] }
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

function spread(group: CrossingGroup, line: Survey): Finding {
  const { crossings } = group
  const positions = crossings.flatMap(({ at }) => (at === undefined ? [] : kmPointMm(at))).sort((a, b) => a - b)
  const [lowMm = NaN, highMm = NaN] = [positions[0], positions.at(-1)]
  const distance = spreadBetween(line, lowMm, highMm)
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
  examine: (line) =>
    installationsOf(line).flatMap((group) =>
      Object.entries({ count, spread }).map(([aspect, measure]): LineFinding => ({
        ...measure(group, line),
        aspect,
        subject: group.id,
        subjectKind: 'crossingGroup',
      })),
    ),
}

/** "Caratteristiche generali": a train that long can stand at the signal with its tail still on the crossing. */
function release(line: Survey, { longestTrainM }: CrossingGroup, crossing: Crossing, questions: Question[]): Finding {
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
  const [part] = releasingParts(line, circuit)
  if (!part) return found('incomplete', { code: 'crossingCircuitUnknown', terms })
  const released = found('pass', { code: 'releasedByCircuit', terms })
  if (!trustedExtent(part) || Number.isNaN(kmPointMm(crossing.at ?? '')))
    released.notes?.push({ code: 'crossingCircuitUnplaced' })
  // The text asks only for "un opportuno c.d.b.", but one that lies elsewhere does not show that the crossing is clear.
  const asked = questions.filter(({ field }) => field === 'releaseCircuit')
  return asked.length > 0 ? { ...untilSettled(released, asked), aspect: 'position' } : released
}

/** For each crossing, its release under both distances to the next signal, and the question that they raise. */
function releases(line: Survey): { found: LineFinding; asked?: LineFinding }[] {
  return installationsOf(line).flatMap((group) =>
    group.crossings.map((crossing) => {
      const [about, questions] = [crossingSubject(line, group, crossing), crossingQuestions(line, group, crossing)]
      const typed: LineFinding = { ...release(line, group, crossing, questions), ...about }
      if (questions.some((each) => each.range && isOpen(each))) typed.doubts = ['figureImplausible']
      const question = questions.find(({ field }) => field === 'nextSignalM')
      if (!question) return { found: typed }
      const implied = release(line, group, { ...crossing, nextSignalM: Number(question.implied) }, questions)
      // A release that would be incomplete under the other distance is no better known than one that would fail.
      const other: Finding = implied.status === 'incomplete' ? { ...implied, status: 'fail' } : implied
      const found = isOpen(question) ? underBoth(typed, [other], [question]) : typed
      const isAsked = found.questions?.includes(question) || (question.rounding && isOpen(question))
      return isAsked ? { found } : { found, asked: { ...asking(question, 'warn'), ...about } }
    }),
  )
}

export const crossingRelease: LineRule = {
  id: 'crossing.release',
  clause: 'Circ. 351/1984',
  unchecked(line) {
    const unplaced = line
      .derived(releases)
      .filter(({ found }) => found.notes?.some(({ code }) => code === 'crossingCircuitUnplaced'))
    return [
      {
        aspect: 'position',
        missing: ['at'],
        subjectKind: 'crossing',
        subjects: unplaced.map(({ found }) => ({ id: found.subject })),
      },
    ]
  },
  examine: (line) => line.derived(releases).map(({ found }) => found),
}

/** A distance to the next signal that disagrees with the signals, and decides nothing. */
export const crossingAgreement: LineRule = {
  ...AGREEMENT_RULE,
  examine: (line) => line.derived(releases).flatMap(({ asked }) => asked ?? []),
}
