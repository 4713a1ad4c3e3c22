import type { Connection } from '../layout/connect'
import { gapsOf, type Gap } from '../layout/gaps'
import { layoutOf } from '../layout/layout'
import { JOINT_BEFORE_SIGNAL_MM, NEARBY_MM, STATION_REACH_MM, STATIONS_APART_MM } from '../layout/reach'
import { signalsOf, startsAhead, type PlacedSignal } from '../layout/signals'
import { circuitsBetween, endAt } from '../layout/track'
import { aheadMm, type Direction } from '../project/block'
import { isSecondary, type Circuit } from '../project/circuit'
import { kmPointAt } from '../project/distance'
import type { Survey } from '../survey'
import { asked } from './asked'
import { isTooShortToOccupy } from './contradictions'
import { withReasonsOf, type Question } from './question'

// What the layout cannot tell by itself.

export function connectionQuestion({ proposal, choices, rivals, placesMm, needsStationName }: Connection): Question {
  const { name, continues, station } = proposal
  const terms = { track: name, others: choices.slice(1).join(', '), rivals: rivals.join(', '), station: station ?? '' }
  // Until a station has a name, its kilometre tells it from the others.
  const holder = needsStationName ? `km ${kmPointAt(placesMm[0] ?? NaN)}` : station
  return {
    subjectKind: 'track',
    subject: name,
    ...(holder !== undefined && { holder }),
    field: 'continues',
    about: 'connection',
    typed: 'none',
    leftOut: true,
    unit: '',
    ...(needsStationName
      ? { terms: { track: name, line: continues, place: '' } }
      : { implied: continues, choices, terms }),
  }
}

/** The questions on which it rests that some circuits follow one another. */
export function connectionsBetween(line: Survey, ...circuits: (Circuit | undefined)[]): Question[] {
  return layoutOf(line)
    .guessesBetween(...circuits)
    .map(connectionQuestion)
}

function gapQuestion({ track, before, next, lowMm, highMm, between, holdsStation }: Gap): Question | null {
  const isShort = highMm - lowMm < NEARBY_MM
  if (holdsStation || !(isShort || between) || (isSecondary(before) && isSecondary(next))) return null
  // A project of stations alone leaves out the line between them.
  if (highMm - lowMm > STATIONS_APART_MM && track.inOrder.every(({ circuit }) => circuit.kind === 'station'))
    return null
  const end = endAt(next, true)
  const signals = between && { signal: between[0].signal.id, otherSignal: between[1].signal.id }
  const terms = {
    track: next.track ?? track.name,
    before: before.id,
    next: next.id,
    gapM: (highMm - lowMm) / 1000,
    ...signals,
  }
  return asked(next, end, 'gap', { typed: next[end] ?? '', unit: '', terms })
}

function allGapQuestions(line: Survey): Map<Circuit, Question> {
  const found = new Map<Circuit, Question>()
  for (const gap of gapsOf(line)) {
    const question = gapQuestion(gap)
    if (question) found.set(gap.next, question)
  }
  return found
}

/** For the gap before a circuit, if a train could stand in it unseen where it matters. */
export function gapQuestionAt(line: Survey, circuit: Circuit): Question | undefined {
  return line.derived(allGapQuestions).get(circuit)
}

const circuitsBeforeAskedGaps = (line: Survey): Set<Circuit> =>
  new Set(gapsOf(line).flatMap(({ before, next }) => (gapQuestionAt(line, next) ? [before, next] : [])))

const isUndecided = (circuit: Circuit): boolean =>
  circuit.permanentOccupation === undefined && isTooShortToOccupy(circuit)

const justPast = (direction: Direction, mm: number): [number, number] =>
  direction === 'rising' ? [mm, mm + NEARBY_MM] : [mm - NEARBY_MM, mm]

const undecidedUnplaced = (line: Survey): Circuit[] =>
  layoutOf(line).tracks.flatMap(({ unplaced }) =>
    unplaced.filter((each) => each.kind === 'station' && isUndecided(each)),
  )

/** The circuits that might come first past a signal that the layout gives none for sure, if that could decide anything. */
function firstCircuitsInDoubt(line: Survey, placed: PlacedSignal): Circuit[] {
  const { track, direction, mm, near, jointMm = mm, first, through } = placed
  if ((first && !through?.assumed) || (near && line.derived(circuitsBeforeAskedGaps).has(near))) return []
  const layout = layoutOf(line)
  const starts = startsAhead(layout, direction === 'rising', mm, near ? STATION_REACH_MM : NEARBY_MM).filter(
    (end) => end.circuit.kind === 'station' || aheadMm(direction, mm, end.mm) <= NEARBY_MM,
  )
  // A loop joins its running line over points, which lie in a circuit beside it.
  const stretch = justPast(direction, jointMm)
  const beside = (near ? layout.tracksBetween(...stretch) : [])
    .flatMap((other) => (other === track ? [] : circuitsBetween(other, ...stretch)))
    .flatMap(({ circuit }) => (circuit.kind === 'station' ? circuit : []))
  const withPoints = beside.filter(({ points, branches }) => points || branches?.length)
  const touching = starts.filter((end) => !near || Math.abs(end.mm - jointMm) <= JOINT_BEFORE_SIGNAL_MM)
  const adjoining = [...touching.map(({ circuit }) => circuit), ...(withPoints.length > 0 ? withPoints : beside)]
  // A running line that stops short of a station lacks a circuit, whatever lies beside it.
  const further = touching.length > 0 || withPoints.length > 0 || (beside.length > 0 && !track.running) ? [] : starts
  const anywhere = near && adjoining.length === 0 ? line.derived(undecidedUnplaced) : []
  const undecided = [...adjoining.filter(isUndecided), ...anywhere]
  return [...new Set([...undecided, ...further.map(({ circuit }) => circuit)])]
}

/** Whether the circuits that a signal governs are known. */
export function placingQuestion(line: Survey, placed: PlacedSignal): Question | undefined {
  const { signal, track, direction, mm } = placed
  const about = { subjectKind: 'signal', subject: signal.id, unit: '' } as const
  if (track.inOrder.length + track.unplaced.length === 0) {
    const stretch = justPast(direction, mm)
    const there = layoutOf(line)
      .tracksBetween(...stretch)
      .filter((each) => circuitsBetween(each, ...stretch).length > 0)
    // Beside tracks that have their own signals, several on one name are those of a track that the project leaves out.
    const { byTrack } = signalsOf(line)
    const isLeftOut = (byTrack.get(track)?.length ?? 0) > 1 && there.every((each) => byTrack.has(each) || !each.running)
    const mayHideShort =
      signal.role !== 'block' &&
      there.some((each) => circuitsBetween(each, ...stretch).some(({ circuit }) => isUndecided(circuit)))
    if (there.length === 0 || (isLeftOut && there.some((each) => byTrack.has(each)) && !mayHideShort)) return undefined
    const implied = there.length === 1 && there[0]?.name !== signal.track && there[0]?.name
    const figures = { typed: signal.track ?? '', ...(implied && { implied }) }
    return withReasonsOf(signal, [{ ...about, field: 'track', about: 'signalTrack', ...figures }])[0]
  }
  const circuits = signal.role === 'protection' || signal.role === 'departure' ? firstCircuitsInDoubt(line, placed) : []
  if (circuits.length === 0) return undefined
  const terms = { circuits: circuits.map(({ id }) => id).join(', '), count: circuits.length }
  return withReasonsOf(signal, [{ ...about, field: 'at', about: 'firstCircuit', typed: signal.at ?? '', terms }])[0]
}
