import type { Gap } from '../../../calc/layout/gaps'
import { textWidth } from '../labels'
import { line, polyline, text, type Ink, type Lettering, type Point, type Shape } from '../scene'
import { gapWords } from '../tracks/arrangement'
import { verdictMark } from '../verdict-mark'
import { BAR_HEIGHT, type LaneContext } from './circuits'
import type { Link, TrackLayout } from './layout'
import { grouped, thinned, type Scale } from './scale'
import type { Target } from './target'

const SMALL: Lettering = { size: 9.5, anchor: 'middle' }
/** The most pixels over which a branch slopes to its track. */
const SLOPE = 36

export const gapSymbol = (left: number, right: number, y: number, ink: Ink = 'warn'): Shape =>
  line(left, y, right, y, { stroke: ink, width: 1.6, dashed: true })

export const guessSymbol = (x: number, y: number): Shape[] => verdictMark('warn', x, y)

/** Loops and crossovers, from the middle of one track to that of the other. `railY` has every track, in view or not. */
export function drawLinks(links: readonly Link[], railY: ReadonlyMap<TrackLayout, number>, scale: Scale): Shape[] {
  const drawn = new Map<string, Shape>()
  for (const { from, to, toeMm, endMm, across, assumed } of links) {
    const [fromY, toY] = [railY.get(from), railY.get(to)]
    if (fromY === undefined || toY === undefined) continue
    if (Math.max(toeMm, endMm) < scale.view.lowMm || Math.min(toeMm, endMm) > scale.view.highMm) continue
    const kneeMm = across ? endMm : toeMm + clamped(endMm - toeMm, SLOPE / scale.pixelsPerMm)
    const inView = (mm: number, y: number): Point => {
      const x = scale.x(mm)
      if (scale.showsPoint(mm) || kneeMm === toeMm) return [x, y]
      return [x, fromY + (toY - fromY) * Math.min(1, (scale.mm(x) - toeMm) / (kneeMm - toeMm))]
    }
    const points = [inView(toeMm, fromY), inView(kneeMm, toY), inView(endMm, toY)]
    // Links that fall on the same pixels are drawn once.
    const key = points.map(([x, y]) => `${Math.round(x / 3)} ${y}`).join()
    drawn.set(key, polyline(points, { stroke: 'muted', width: 1.6, dashed: assumed }))
  }
  return [...drawn.values()]
}

const clamped = (value: number, most: number): number => Math.max(-most, Math.min(most, value))

/** A track's gaps and doubtful connections, over its circuits. `y` is their middle. */
export function drawDoubts(track: TrackLayout, y: number, { scale, say }: LaneContext, targets: Target[]): Shape[] {
  const gaps = grouped(track.gaps, scale, 8).flatMap(({ left, right, items }) => {
    const gap = items.find(({ holdsStation }) => !holdsStation) ?? (items[0] as Gap)
    const [words, ink] = [gapWords(say, gap), gap.holdsStation ? 'muted' : 'warn'] as const
    const middle = (left + right) / 2
    const width = Math.max(right - left, 8)
    const box = { x: middle - width / 2, y: y - BAR_HEIGHT / 2, width, height: BAR_HEIGHT }
    if (items.length === 1) targets.push({ kind: 'remark', words, box })
    if (right - left < 12) return gap.holdsStation ? [] : [gapPointer(middle, y - BAR_HEIGHT / 2)]
    const half = textWidth(words, SMALL) / 2 + 3
    if (items.length > 1 || 2 * half + 16 > right - left) return [gapSymbol(left, right, y, ink)]
    const label = text(middle, y + 3.4, words, { ...SMALL, ink })
    return [gapSymbol(left, middle - half, y, ink), label, gapSymbol(middle + half, right, y, ink)]
  })
  const guesses = thinned(track.guesses, scale, 13).flatMap((guess) => {
    const [x, top] = [scale.x(guess.atMm), y + BAR_HEIGHT / 2 + 2]
    targets.push({ kind: 'guess', guess, box: { x: x - 6, y: top, width: 12, height: 12 } })
    return guessSymbol(x, top + 6)
  })
  return [...gaps, ...guesses]
}

/** Points down at a gap that is too narrow to see. */
function gapPointer(x: number, y: number): Shape {
  return { kind: 'path', d: 'M-4 -5h8L0 3Z', place: { x, y, scale: 1 }, fill: 'warn', stroke: 'paper' }
}
