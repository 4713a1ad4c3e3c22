import { meetingsOf, type Meeting } from '../../layout/gaps'
import { layoutOf } from '../../layout/layout'
import { NEARBY_MM, SAME_JOINT_MM } from '../../layout/reach'
import { circuitsBetween, type Break, type PlacedCircuit, type Track } from '../../layout/track'
import type { Circuit } from '../../project/circuit'
import { extentOf } from '../../project/distance'
import { lengthQuestion } from '../../questions/disagreements'
import { connectionsBetween, gapQuestionAt } from '../../questions/layout'
import { isOpen } from '../../questions/question'
import type { Survey } from '../../survey'
import { writeDistance } from '../../working/distance'
import { compare, incomplete, type Finding } from '../check'
import { underBoth, untilSettled } from '../input/agreement'
import { OURS, type LineFinding, type LineRule } from '../rule'

const about = ({ id }: Circuit, finding: Finding): LineFinding =>
  Object.assign(finding, { subject: id, subjectKind: 'circuit' } as const)

function meeting(line: Survey, { before, next, overlaps, lowMm, highMm }: Meeting): LineFinding {
  const apartM = (highMm - lowMm) / 1000
  const finding =
    apartM > 0 && highMm - lowMm <= SAME_JOINT_MM
      ? compare(apartM, '<=', SAME_JOINT_MM / 1000, 'm')
      : compare(apartM, '=', 0, 'm', overlaps ? 'fail' : 'warn')
  finding.other = before.id
  finding.aspect = overlaps ? 'overlap' : 'gap'
  finding.working = (sheet) => writeDistance(sheet, 'd', { lowMm, highMm })
  if (finding.status === 'pass') return about(next, finding)
  const guesses = connectionsBetween(line, before, next)
  const gap = overlaps ? undefined : gapQuestionAt(line, next)
  return about(next, untilSettled(finding, guesses.length > 0 || !gap ? guesses : [gap]))
}

/** Kilometres that repeat are an overlap unless the circuit's length is right. */
function repeat({ placed: { circuit, lowMm, highMm } }: Break): LineFinding {
  const sharedM = (highMm - lowMm) / 1000
  const explained = {
    ...compare(0, '=', 0, 'm'),
    aspect: 'repeat',
    notes: [{ code: 'kilometresRepeat', terms: { sharedM } }],
  }
  const question = lengthQuestion(circuit)
  return about(
    circuit,
    question && isOpen(question) ? underBoth(explained, [compare(sharedM, '=', 0, 'm')], [question]) : explained,
  )
}

/** Among circuits that have positions, one that has none may hide an overlap. A list of lengths is not asked for them. */
function withoutPosition({ inOrder, unplaced }: Track): LineFinding[] {
  if (inOrder.length === 0) return []
  return unplaced
    .filter((circuit) => !Number.isFinite(extentOf(circuit)?.lowMm))
    .map((circuit) => {
      const lacking = (['from', 'to'] as const).filter((end) => circuit[end] === undefined)
      return about(circuit, incomplete(lacking.length > 0 ? lacking : ['from', 'to'], '=', 0, 'm'))
    })
}

/** Circuits with positions and no track must each find room on a named one, and not all on the same. */
function withoutRoom(line: Survey): LineFinding[] {
  const layout = layoutOf(line)
  const crowded = new Set<Circuit>()
  let beside: { placed: PlacedCircuit; fits: Track[] }[] = []
  const everywhere = layout.tracks.filter(({ running, name, inOrder }) => running || (name && inOrder.length === 0))
  for (const placed of layout.unnamed.circuits) {
    const { lowMm, highMm } = placed
    const near = layout.tracksBetween(lowMm - NEARBY_MM, highMm + NEARBY_MM).filter(({ name }) => name !== '')
    const tracks = [...new Set([...everywhere, ...near])]
    const fits = tracks.filter((track) => circuitsBetween(track, lowMm, highMm).length === 0)
    if (tracks.length === 0) continue
    if (fits.length === 0) {
      crowded.add(placed.circuit)
      continue
    }
    beside = [...beside.filter((other) => other.placed.highMm > lowMm).slice(-tracks.length), { placed, fits }]
    if (new Set(beside.flatMap((each) => each.fits)).size >= beside.length) continue
    for (const each of beside) crowded.add(each.placed.circuit)
  }
  return [...crowded].map((circuit) =>
    about(circuit, { ...incomplete(['track'], '=', 0, 'm'), notes: [{ code: 'fitsNoTrack' }] }),
  )
}

export const layoutContinuity: LineRule = {
  id: 'layout.continuity',
  clause: OURS,
  judges: ['from', 'to'],
  terms: { sameJointM: SAME_JOINT_MM / 1000, shortGapM: NEARBY_MM / 1000 },
  unchecked(line) {
    const { circuits } = line.project
    if (circuits.length < 2) return []
    const layout = layoutOf(line)
    const lists = new Set(layout.tracks.filter(({ name, inOrder, unplaced }) => name && !inOrder[0] && unplaced[1]))
    const on = (isIt: (track: Track) => boolean): Circuit[] =>
      circuits.filter((each) => isIt(layout.trackOf(each) as Track))
    return [
      { missing: ['track'], subjectKind: 'circuit', subjects: on(({ unnamed }) => unnamed) },
      { missing: ['from', 'to'], subjectKind: 'circuit', subjects: on((track) => lists.has(track)) },
    ]
  },
  examine(line) {
    const named = layoutOf(line).tracks.filter(({ unnamed }) => !unnamed)
    if (named.length === 0) return []
    return [
      ...named.flatMap((track) => [
        ...track.breaks.filter(({ backward }) => backward).map(repeat),
        ...withoutPosition(track),
      ]),
      ...meetingsOf(line).map((each) => meeting(line, each)),
      ...withoutRoom(line),
    ]
  },
}
