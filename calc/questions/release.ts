import { distanceAlong } from '../layout/along'
import { SAME_JOINT_MM, STATIONS_APART_MM } from '../layout/reach'
import { addTo, awayMm, byPlace, countLeading } from '../layout/sorted'
import { trustedExtent } from '../layout/track'
import { aheadMm, type Overlay, type Signal } from '../project/block'
import type { Circuit } from '../project/circuit'
import { kmPointMm, toMm } from '../project/distance'
import type { Crossing, CrossingGroup } from '../project/single-track'
import type { Survey } from '../survey'
import { metres } from './asked'
import { withReasonsOf, type Question } from './question'
import { implausibleAtCrossing } from './ranges'

// The questions on the release of a block section and of a level crossing.

function partsById({ project: { circuits, overlays = [] } }: Survey): Map<string, (Circuit | Overlay)[]> {
  const found = new Map<string, (Circuit | Overlay)[]>()
  for (const part of [...circuits, ...overlays]) addTo(found, part.id, part)
  return found
}

/** The circuit and the overlay that have an id. */
export function releasingParts(line: Survey, id: string | undefined): (Circuit | Overlay)[] {
  return (id !== undefined && line.derived(partsById).get(id)) || []
}

type Subject = Pick<Question, 'subjectKind' | 'subject' | 'holder' | 'field'>

/** `shortMm` gives by how much a part stops short of where it must reach. */
function releaseQuestions(
  line: Survey,
  at: Subject,
  id: string | undefined,
  km: string,
  shortMm: (part: Circuit | Overlay) => number,
): Question[] {
  const parts = releasingParts(line, id)
  const about = { ...at, typed: id ?? '', unit: '' }
  const byMm = Math.max(0, ...parts.map((part) => shortMm(part) || 0))
  const terms = { byM: byMm / 1000, km }
  if (parts.length > 1) return [{ ...about, about: 'releaseTwice', terms }]
  return byMm > 0 ? [{ ...about, about: 'releaseShort', terms }] : []
}

export function overlapQuestions(line: Survey, signal: Signal): Question[] {
  const { id, direction, overlap: { circuit, releaseAt = '' } = {} } = signal
  const shortMm = (part: Circuit | Overlay): number => {
    const extent = trustedExtent(part)
    if (!extent || !direction) return 0
    const mm = aheadMm(direction, direction === 'rising' ? extent.highMm : extent.lowMm, kmPointMm(releaseAt))
    return mm > SAME_JOINT_MM ? mm : 0
  }
  const at = { subjectKind: 'signal', subject: id, field: 'overlap.circuit' } as const
  return withReasonsOf(signal, releaseQuestions(line, at, circuit, releaseAt, shortMm))
}

/** Those that a train meets as the kilometres rise, and as they fall. One with no direction is in both. */
function signalsByWay({ project: { signals = [] } }: Survey): { track?: string; mm: number }[][] {
  const placed = signals
    .map((signal) => ({ ...signal, mm: kmPointMm(signal.at ?? '') }))
    .filter(({ mm }) => !Number.isNaN(mm))
  placed.sort(byPlace)
  return ['falling', 'rising'].map((other) => placed.filter(({ direction }) => direction !== other))
}

/** A break in the kilometres may bring a further signal nearer, so a few are measured. */
const MOST_MEASURED = 8

/** To the nearest main signal that a train meets after the crossing, in either direction and on any track. */
function nextSignalMm(line: Survey, crossingMm: number): number {
  const [rising = [], falling = []] = line.derived(signalsByWay)
  const above = countLeading(rising, ({ mm }) => mm < crossingMm)
  const below = countLeading(falling, ({ mm }) => mm <= crossingMm)
  const met = [
    ...rising.slice(above, above + MOST_MEASURED),
    ...falling.slice(Math.max(0, below - MOST_MEASURED), below),
  ]
  const nearestMm = Math.min(...met.map(({ mm }) => Math.abs(mm - crossingMm)))
  const near = met.filter(({ mm }) => Math.abs(mm - crossingMm) <= nearestMm + STATIONS_APART_MM)
  return Math.min(...near.map(({ track, mm }) => distanceAlong(line, track, crossingMm, mm, 'least').mm))
}

function repeatedCrossings({ project: { crossingGroups = [] } }: Survey): Set<string> {
  const groups = new Map<string, string[]>()
  for (const group of crossingGroups) for (const { id } of group.crossings) addTo(groups, id, group.id)
  return new Set([...groups].flatMap(([id, holders]) => (holders.length > 1 ? id : [])))
}

/** How a check or a question names a crossing. Crossings of one name in two groups are two things. */
export function crossingSubject(
  line: Survey,
  group: CrossingGroup,
  { id }: Crossing,
): { subjectKind: 'crossing'; subject: string; holder?: string } {
  return { subjectKind: 'crossing', subject: id, ...(line.derived(repeatedCrossings).has(id) && { holder: group.id }) }
}

/** Every question on a crossing, settled or not. */
export function crossingQuestions(line: Survey, group: CrossingGroup, crossing: Crossing): Question[] {
  const { at = '', nextSignalM, releaseCircuit } = crossing
  const [subject, atMm] = [crossingSubject(line, group, crossing), kmPointMm(at)]
  const figures = nextSignalM !== undefined && metres(toMm(nextSignalM), nextSignalMm(line, atMm))
  const shortMm = (part: Circuit | Overlay): number => {
    const extent = trustedExtent(part)
    return extent ? awayMm(extent, atMm) : 0
  }
  return withReasonsOf(crossing, [
    ...(figures ? [{ ...subject, field: 'nextSignalM', about: 'signals', ...figures } as const] : []),
    ...releaseQuestions(line, { ...subject, field: 'releaseCircuit' }, releaseCircuit, at, shortMm),
    ...implausibleAtCrossing(group, crossing).map((question) => ({ ...question, ...subject })),
  ])
}
