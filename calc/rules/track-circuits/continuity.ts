import type { Circuit } from '../../project/circuit'
import { extentOf } from '../../project/distance'
import { trackKey } from '../../project/names'
import { circuitsBetween, type Break, type PlacedCircuit, type Track } from '../../layout/track'
import { layoutOf } from '../../layout/layout'
import { lengthQuestion } from '../../questions/disagreements'
import { isOpen } from '../../questions/question'
import { writeDistance } from '../../working/distance'
import { compare, incomplete, type Finding } from '../check'
import { underBoth } from '../input/agreement'
import { OURS, type LineFinding, type LineRule } from '../rule'
import { circuitsWanting } from '../unchecked'

function about({ id }: Circuit, finding: Finding): LineFinding {
  const placed = finding as LineFinding
  placed.subject = id
  placed.subjectKind = 'circuit'
  return placed
}

const startOf = ({ lowMm, shiftMm }: PlacedCircuit): number => lowMm + shiftMm
const endOf = ({ highMm, shiftMm }: PlacedCircuit): number => highMm + shiftMm

/** A circuit against the one that reaches furthest among those that start before it. */
function meeting(before: PlacedCircuit, next: PlacedCircuit): LineFinding {
  const overlaps = startOf(next) < endOf(before)
  const apartMm = overlaps ? Math.min(endOf(before), endOf(next)) - startOf(next) : startOf(next) - endOf(before)
  const finding = about(next.circuit, compare(apartMm / 1000, '=', 0, 'm', overlaps ? 'fail' : 'warn'))
  finding.other = before.circuit.id
  finding.aspect = overlaps ? 'overlap' : 'gap'
  const lowMm = overlaps ? next.lowMm : next.lowMm - apartMm
  finding.working = (sheet) => writeDistance(sheet, 'd', { lowMm, highMm: lowMm + apartMm })
  return finding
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

function alongTrack({ circuits, unplaced, breaks }: Track): LineFinding[] {
  if (circuits.length + unplaced.length < 2) return []
  const repeats = breaks.filter(({ backward }) => backward)
  const findings = repeats.map(repeat)
  const placed = [...circuits]
  for (const circuit of unplaced) {
    // One with a fault is incomplete already, and still stands between its neighbours.
    const extent = extentOf(circuit)
    if (extent && Number.isFinite(extent.lowMm)) placed.push({ circuit, ...extent, shiftMm: 0 })
    else {
      const missing = extent ? ['from', 'to'] : (['from', 'to'] as const).filter((end) => circuit[end] === undefined)
      findings.push(about(circuit, incomplete(missing, '=', 0, 'm')))
    }
  }
  let furthest: PlacedCircuit | undefined
  // They are in order already, unless kilometres repeat or some were just added.
  if (repeats.length > 0 || unplaced.length > 0) placed.sort((a, b) => startOf(a) - startOf(b) || endOf(a) - endOf(b))
  for (const next of placed) {
    if (furthest) findings.push(meeting(furthest, next))
    if (!furthest || endOf(next) > endOf(furthest)) furthest = next
  }
  return findings
}

/** Circuits with positions and no track must each find room on a named one, and not all on the same. */
function withoutRoom(strays: PlacedCircuit[], tracks: Track[]): LineFinding[] {
  const crowded = new Set<Circuit>()
  let beside: { placed: PlacedCircuit; fits: Track[] }[] = []
  for (const placed of strays) {
    const fits = tracks.filter((track) => circuitsBetween(track, placed.lowMm, placed.highMm).length === 0)
    if (fits.length === 0) {
      crowded.add(placed.circuit)
      continue
    }
    beside = [...beside.filter((other) => other.placed.highMm > placed.lowMm).slice(-tracks.length), { placed, fits }]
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
  unchecked: circuitsWanting(['track'], ({ track }, _, { circuits }) => circuits.length > 1 && trackKey(track) === ''),
  examine(line) {
    const { tracks, unnamed } = layoutOf(line)
    const named = tracks.filter(({ unnamed }) => !unnamed)
    if (named.length === 0) return []
    return [...named.flatMap(alongTrack), ...withoutRoom(unnamed.circuits, named)]
  },
}
