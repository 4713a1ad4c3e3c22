import { addTo, countLeading } from '../../../calc/layout/sorted'
import type { Track } from '../../../calc/layout/track'
import type { Extent } from '../../../calc/project/distance'

/** What is drawn along one straight line: a track, or a branch that leads to none. Its extent takes in its approaches. */
export interface Strand extends Extent {
  name: string
  track?: Track
  /** Counted downwards. Strands that are far apart share a level. */
  level: number
}

const NUMERALS = 'I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX'.split(' ')

/** 3 for `III`, `3` or `binario III`. NaN for a name with no number. */
function numberIn(name = ''): number {
  const words = name.toUpperCase().split(/[^A-Z\d]+/)
  const numbers = words.map((word) => NUMERALS.indexOf(word) + 1 || Number(word))
  return numbers.find((number) => number > 0) ?? NaN
}

/** A station's tracks are numbered across it, so one with a lower number than its neighbour's lies above that. */
function comesBefore(strand: Strand, { track }: Strand): boolean | undefined {
  const circuits = track?.inOrder ?? []
  const middleMm = (strand.lowMm + strand.highMm) / 2
  const beside = circuits[countLeading(circuits, ({ lowMm }) => lowMm <= middleMm) - 1]
  const difference = numberIn(strand.name) - numberIn(beside?.circuit.track)
  return Number.isNaN(difference) ? undefined : difference < 0
}

const spanOf = ({ lowMm, highMm }: Extent): number => highMm - lowMm

/** The strands on each level, by rising kilometres. */
class Levels {
  readonly #strands = new Map<number, Strand[]>()

  /** The strand that takes up part of an extent on a level. */
  holder(level: number, { lowMm, highMm }: Extent): Strand | undefined {
    const there = this.#strands.get(level) ?? []
    const next = there[countLeading(there, (each) => each.highMm < lowMm)]
    return next && next.lowMm <= highMm ? next : undefined
  }

  /** The first level from `level` that has room, and what a branch to it would cross. A running line counts for more. */
  firstFree(strand: Strand, level: number, step: number): { level: number; crossed: number } {
    let crossed = 0
    for (let other; (other = this.holder(level, strand)); level += step) crossed += other.track?.running ? 3 : 1
    return { level, crossed }
  }

  put(strand: Strand, level: number): void {
    const there = this.#strands.get(level) ?? []
    const before = countLeading(there, ({ lowMm }) => lowMm < strand.lowMm)
    there.splice(before, 0, strand)
    this.#strands.set(level, there)
    strand.level = level
  }
}

/**
 * Gives each strand its level. The main lines lie together, in the order given. Whatever a branch joins to a strand lies
 * beside it, on the side where the branch crosses least.
 */
export function assignLevels(strands: readonly Strand[], joins: readonly (readonly [Strand, Strand])[]): void {
  const levels = new Levels()
  const joined = new Map<Strand, Strand[]>()
  for (const [one, other] of joins) {
    addTo(joined, one, other)
    addTo(joined, other, one)
  }
  const placed = new Set<Strand>()
  const put = (strand: Strand, level: number): Strand => {
    levels.put(strand, level)
    placed.add(strand)
    return strand
  }
  const putBeside = (strand: Strand, anchor: Strand): Strand => {
    const above = levels.firstFree(strand, anchor.level - 1, -1)
    const below = levels.firstFree(strand, anchor.level + 1, 1)
    const upwards = (below.crossed - above.crossed || Number(comesBefore(strand, anchor) ?? anchor.level <= 0)) > 0
    return put(strand, (upwards ? above : below).level)
  }
  const spreadFrom = (queue: Strand[]): void => {
    for (const anchor of queue) {
      // A shorter loop lies inside a longer one.
      for (const next of (joined.get(anchor) ?? []).sort((a, b) => spanOf(a) - spanOf(b))) {
        if (!placed.has(next)) queue.push(putBeside(next, anchor))
      }
    }
  }

  const running = strands.filter(({ track }) => track?.running)
  const longestMm = running.reduce((mm, strand) => Math.max(mm, spanOf(strand)), 0)
  const main = running.filter((strand) => spanOf(strand) >= longestMm / 2)
  spreadFrom(main.map((strand) => put(strand, levels.firstFree(strand, 0, 1).level)))

  const liesAbove = (strand: Strand): boolean => {
    const first = levels.holder(0, strand)
    return first?.track?.running === true && comesBefore(strand, first) === true
  }
  const rest = strands.filter((strand) => strand.track && !placed.has(strand))
  const byNumber = rest.map((strand) => ({ strand, step: liesAbove(strand) ? -1 : 1, number: numberIn(strand.name) }))
  const rank = ({ strand, step, number }: (typeof byNumber)[number]): number =>
    strand.track?.running ? -1e9 : step * number || 1e9
  for (const { strand, step } of byNumber.sort((a, b) => rank(a) - rank(b))) {
    if (!placed.has(strand)) spreadFrom([put(strand, levels.firstFree(strand, 0, step).level)])
  }
}
