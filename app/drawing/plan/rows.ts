import { layoutOf } from '../../../calc/layout/layout'
import { SAME_JOINT_MM } from '../../../calc/layout/reach'
import { endAt, endOf, startOf, type CircuitEnd, type Track } from '../../../calc/layout/track'
import type { Circuit } from '../../../calc/project/circuit'
import type { Survey } from '../../../calc/survey'
import type { Arrangement } from '../tracks/arrangement'
import type { Strand } from '../tracks/levels'

/** A circuit's main run on the plan. */
export interface Piece {
  circuit: Circuit
  row: number
  /** Millimetres along the line, which differ from its kilometres past any that repeat. */
  start: number
  end: number
  /** What is added to its kilometres to give those. */
  shiftMm: number
  /** The end of the circuit that is on the left. */
  left: CircuitEnd
  /** The name of its track, if that is not the name of the circuit before it. */
  trackName?: string
}

/** Circuits that overlap on a track lie in rows under it. */
const ROWS_PER_LEVEL = 100_000

export const rowOf = ({ level }: Strand): number => level * ROWS_PER_LEVEL

const repeatsIn = ({ breaks }: Track): Track['breaks'] => breaks.filter(({ backward }) => backward)

/** Turns a kilometre into a distance along the line. One that occurs twice is taken on the nearer side of its break. */
export function alongLine(line: Survey): (mm: number) => number {
  const repeats = layoutOf(line)
    .tracks.map(repeatsIn)
    .reduce((most, each) => (each.length > most.length ? each : most), [])
  return (mm) =>
    repeats.reduce(
      (sum, { placed: { lowMm, highMm } }) => sum + (2 * mm > lowMm + highMm ? 2 * (highMm - lowMm) : 0),
      mm,
    )
}

export function piecesOf(line: Survey, arrangement: Arrangement): Map<Circuit, Piece> {
  const along = alongLine(line)
  const pieces = new Map<Circuit, Piece>()
  for (const track of layoutOf(line).tracks) {
    const backward = new Set(repeatsIn(track).map(({ placed }) => placed))
    const lastInLane: Piece[] = []
    for (const placed of track.inOrder) {
      const { circuit, lowMm, highMm } = placed
      const strand = arrangement.strandOf(circuit)
      if (!strand) continue
      const [start, end] = backward.size > 0 ? [startOf(placed), endOf(placed)] : [along(lowMm), along(highMm)]
      const free = lastInLane.findIndex((last) => last.end <= start + SAME_JOINT_MM)
      const lane = free < 0 ? lastInLane.length : free
      const before = lastInLane[lane]
      // Two ends that are one joint may be written a little apart, or a break may leave a circuit no kilometres at all.
      const from = Math.max(start, before?.end ?? start)
      const piece: Piece = {
        circuit,
        row: rowOf(strand) + lane,
        start: from,
        end: Math.max(end, from + 4),
        shiftMm: start - lowMm,
        left: endAt(circuit, !backward.has(placed)),
        trackName: before?.circuit.track === circuit.track ? undefined : circuit.track,
      }
      pieces.set(circuit, (lastInLane[lane] = piece))
    }
  }
  return pieces
}
