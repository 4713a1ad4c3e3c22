import { countLeading } from '../../layout/sorted'
import { interpolate, type Knot } from './polyline'

// Trains follow each other at one spacing, so what they put through a point repeats with each headway. Any train may
// coast, so the shares that pass each way are summed apart, and f is the larger sum. Shares are linear between knots, so
// f is too, and its peak and its RMS are exact. Time is counted as the distance that the trains have moved.

type Way = 1 | -1

/** A part of a headway over which f is linear. */
interface Piece {
  fromMm: number
  toMm: number
  value: number
  slope: number
  way: Way
}

export interface Passage {
  /** The greatest f. */
  peak: number
  /** The RMS of f over its worst window, and over a headway. */
  worstRms: number
  rms: number
  /** At the peak a train stands at `atMm`, and those whose shares pass this way are drawing. */
  worst: { atMm: number; way: Way }
}

const modulo = (mm: number, spacingMm: number): number => mm - Math.floor(mm / spacingMm) * spacingMm
const valueOf = ({ fromMm, value, slope }: Piece, atMm: number): number => value + slope * (atMm - fromMm)

function piecesOf(shares: readonly Knot[], spacingMm: number): Piece[] {
  const [forth, back] = [
    { value: 0, slope: 0, way: 1 as Way },
    { value: 0, slope: 0, way: -1 as Way },
  ]
  const changes: { atMm: number; sum: typeof forth; value: number; slope: number }[] = []
  /** A stretch over which the share keeps its sign: the trains on it at the start, and when one enters and leaves it. */
  const add = (low: Knot, high: Knot): void => {
    if (!(high.atMm > low.atMm)) return
    const sum = low.value + high.value >= 0 ? forth : back
    const [lowShare, highShare] = [Math.abs(low.value), Math.abs(high.value)]
    const slope = (highShare - lowShare) / (high.atMm - low.atMm)
    const [first, last] = [Math.floor(low.atMm / spacingMm) + 1, Math.floor(high.atMm / spacingMm)]
    sum.value += (last - first + 1) * (lowShare + slope * (((first + last) / 2) * spacingMm - low.atMm))
    sum.slope += (last - first + 1) * slope
    changes.push(
      { atMm: modulo(low.atMm, spacingMm), sum, value: lowShare, slope },
      { atMm: modulo(high.atMm, spacingMm), sum, value: -highShare, slope: -slope },
    )
  }
  shares.forEach((high, index) => {
    const low = shares[index - 1] ?? high
    if (!(low.value * high.value < 0)) return add(low, high)
    const zero = { atMm: low.atMm + ((high.atMm - low.atMm) * low.value) / (low.value - high.value), value: 0 }
    add(low, zero)
    add(zero, high)
  })
  changes.sort((a, b) => a.atMm - b.atMm).push({ atMm: spacingMm, sum: forth, value: 0, slope: 0 })

  const pieces: Piece[] = []
  let fromMm = 0
  const advance = (toMm: number): void => {
    if (!(toMm > fromMm)) return
    const lengthMm = toMm - fromMm
    const { value, slope, way } = forth.value - back.value >= ((back.slope - forth.slope) * lengthMm) / 2 ? forth : back
    pieces.push({ fromMm, toMm, value, slope, way })
    forth.value += forth.slope * lengthMm
    back.value += back.slope * lengthMm
    fromMm = toMm
  }
  for (const { atMm, sum, value, slope } of changes) {
    const crossingMm = fromMm + (forth.value - back.value) / (back.slope - forth.slope)
    if (crossingMm < atMm) advance(crossingMm)
    advance(atMm)
    sum.value += value
    sum.slope += slope
  }
  return pieces
}

/** The integral of f² from the start of a piece. */
function heatOf(piece: Piece, toMm: number): number {
  const [first, last] = [piece.value, valueOf(piece, toMm)]
  return ((toMm - piece.fromMm) * (first * first + first * last + last * last)) / 3
}

/** The integral of f² over a headway, and over the window where it is greatest. */
function heats(pieces: Piece[], spacingMm: number, windowMm: number): [number, number] {
  let whole = 0
  const before = pieces.map((piece) => (whole += heatOf(piece, piece.toMm)) - heatOf(piece, piece.toMm))
  /** The piece that holds a moment, with f and the integral so far at any moment of that piece. */
  const around = (mm: number): { f(mm: number): number; heat(mm: number): number } => {
    const turns = Math.floor(mm / spacingMm)
    const index = Math.max(0, countLeading(pieces, ({ fromMm }) => fromMm <= mm - turns * spacingMm) - 1)
    const piece = pieces[index] as Piece
    return {
      f: (at) => valueOf(piece, at - turns * spacingMm),
      heat: (at) => turns * whole + (before[index] ?? NaN) + heatOf(piece, at - turns * spacingMm),
    }
  }
  const starts = Float64Array.from(
    pieces.flatMap(({ fromMm }) => [fromMm, modulo(fromMm - windowMm, spacingMm)]),
  ).sort()
  let most = 0
  starts.forEach((fromMm, index) => {
    const toMm = starts[index + 1] ?? spacingMm
    const [start, end] = [around((fromMm + toMm) / 2), around((fromMm + toMm) / 2 + windowMm)]
    // The window gains while f is higher at its end than at its start.
    const [gain, lastGain] = [end.f(fromMm + windowMm) - start.f(fromMm), end.f(toMm + windowMm) - start.f(toMm)]
    const bestMm = gain > 0 && lastGain < 0 ? fromMm + ((toMm - fromMm) * gain) / (gain - lastGain) : fromMm
    most = Math.max(most, end.heat(bestMm + windowMm) - start.heat(bestMm))
  })
  return [whole, most]
}

/** The worst moment may be just before a step in f or just after it, so its train stands this far from the step. */
const CLEAR_OF_STEP_MM = 0.25

export function passageOf(shares: readonly Knot[], spacingMm: number, windowMm: number): Passage {
  const pieces = piecesOf(shares, spacingMm)
  let peak = 0
  let worst: Passage['worst'] = { atMm: 0, way: 1 }
  for (const piece of pieces) {
    const { fromMm, toMm, slope, way } = piece
    const value = valueOf(piece, slope > 0 ? toMm : fromMm)
    const clearMm = Math.min(CLEAR_OF_STEP_MM, (toMm - fromMm) / 2)
    if (value > peak) worst = { atMm: slope > 0 ? toMm - clearMm : fromMm + clearMm, way }
    peak = Math.max(peak, value)
  }
  const [whole, most] = heats(pieces, spacingMm, windowMm)
  return { peak, worstRms: Math.sqrt(most / windowMm), rms: Math.sqrt(whole / spacingMm), worst }
}

/** The trains that draw at the worst moment, each with its share. */
export function trainsAt(shares: readonly Knot[], spacingMm: number, { atMm, way }: Passage['worst']): Knot[] {
  const [lowMm, highMm] = [shares[0]?.atMm ?? 0, shares.at(-1)?.atMm ?? 0]
  const trains: Knot[] = []
  for (let mm = lowMm + modulo(atMm - lowMm, spacingMm); mm < highMm; mm += spacingMm) {
    const value = way * interpolate(shares, mm)
    if (value > 0) trains.push({ atMm: mm, value })
  }
  return trains
}
