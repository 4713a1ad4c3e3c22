import { leadingStates, type State } from '../states'
import { narrow } from '../tree/narrow'
import { endsOf, type Axis, type Variation } from './variation'

/** The lowest that some figure gets at one point within the limits, and the state in which it does. */
export interface Low {
  value: number
  state: State
}

export type Solve<Found extends Low> = (variation: Variation | undefined, states: readonly State[]) => Found

interface Visited<Found> {
  variation: Variation
  found: Found
}

/** So many of the lowest corners are solved in every state, however little the states in between have added so far. */
const CORNERS_OPENED = 3
/** Where there may be a resonance, a line across the limits is first sampled in so many steps. */
const STEPS = 4
const NUDGE = 1e-3
/** How closely a descent closes in. `settled` is the share of the figure that a sweep of the axes must gain to go on. */
const ROUGH = { narrowings: 4, sweeps: 3, settled: 2e-3 }
const FINE = { narrowings: 15, sweeps: 30, settled: 1e-6 }
type Care = typeof FINE
/** A rough descent that ends within this share of the lowest is taken on to its bottom. */
const NEARLY = 0.03

/** A NaN is lower than any number: it must reach the check, which never passes one. */
const isLower = (one: Visited<Low>, other: Visited<Low>): boolean =>
  one.found.value < other.found.value || (Number.isNaN(one.found.value) && !Number.isNaN(other.found.value))
const lower = <T extends Visited<Low>>(one: T, other: T): T => (isLower(other, one) ? other : one)

/**
 * The search for a figure's worst within the limits of a circuit's equipment. Every corner is tried. From the worst, it
 * goes downhill, since the worst may lie inside. With a capacitance it does so for each state, which has a resonance of
 * its own.
 */
export class Limits {
  /** The same objects at every search, so that a caller can keep what it built on them. */
  readonly corners: readonly Variation[]
  private readonly resonant: boolean

  constructor(
    private readonly axes: readonly Axis[],
    hasCapacitance: boolean,
  ) {
    this.corners = endsOf(axes)
    this.resonant = hasCapacitance && axes.some(({ key }) => key !== 'conductanceSPerKm')
  }

  /** The state that it gives carries the variation, unless that is the stated values. */
  lowest<Found extends Low>(states: readonly State[], solve: Solve<Found>): Found {
    if (this.axes.length === 0) return solve(undefined, states)
    const visit = (variation: Variation, among: readonly State[]): Visited<Found> => ({
      variation,
      found: solve(variation, among),
    })
    const inside = (from: Visited<Found>, care = FINE): Visited<Found> =>
      this.descend(from, care, (variation) => visit(variation, [from.found.state]))

    const leading = leadingStates(states)
    const corners = this.corners.map((corner) => visit(corner, leading))
    let lowest = corners.reduce(lower)
    if (leading.length < states.length) lowest = inEveryState(corners, lowest, (corner) => visit(corner, states))
    if (this.resonant) {
      const starts = [lowest.variation, this.corners[0] as Variation]
      const dips = leading.map((state) => starts.map((start) => inside(visit(start, [state]), ROUGH)).reduce(lower))
      for (const dip of dips.sort((a, b) => a.found.value - b.found.value)) {
        const { value } = lowest.found
        if (!(dip.found.value >= value + NEARLY * Math.abs(value))) lowest = lower(lowest, inside(dip))
      }
      lowest = lower(lowest, visit(lowest.variation, states))
    }
    for (let moved = inside(lowest); isLower(moved, lowest); moved = inside(lowest)) {
      lowest = lower(moved, visit(moved.variation, states))
      if (lowest.found.state === moved.found.state) break
    }
    return this.labelled(lowest)
  }

  private labelled<Found extends Low>({ variation, found }: Visited<Found>): Found {
    const moved = this.axes.filter(({ key, stated }) => variation[key] !== stated)
    if (moved.length === 0) return found
    const state = { ...found.state, variation: Object.fromEntries(moved.map(({ key }) => [key, variation[key]])) }
    return { ...found, state }
  }

  /** Along each axis in turn, and then on in the direction that the sweep took, which follows a slanting valley. */
  private descend<T extends Visited<Low>>(from: T, care: Care, visit: (variation: Variation) => T): T {
    let lowest = from
    for (let sweep = 0; sweep < care.sweeps && Number.isFinite(lowest.found.value); sweep++) {
      const start = lowest
      for (const { key, low, high } of this.axes) {
        const { variation } = lowest
        const here = ((variation[key] as number) - low) / (high - low)
        lowest = this.along(lowest, here, care, (share) =>
          visit({ ...variation, [key]: low * (1 - share) + high * share }),
        )
      }
      if (!(lowest.found.value < start.found.value - care.settled * Math.abs(start.found.value))) break
      const onward = this.onward(start.variation, lowest.variation)
      if (onward) lowest = this.along(lowest, 0, care, (share) => visit(onward(share)))
    }
    return lowest
  }

  /** The line through two points, from the second to where it leaves the limits. An axis at its end stays there. */
  private onward(first: Variation, second: Variation): ((share: number) => Variation) | null {
    const moves = this.axes.flatMap(({ key, low, high }) => {
      const from = second[key] as number
      const step = from - (first[key] as number)
      const room = ((step > 0 ? high : low) - from) / step
      return step !== 0 && room > 0 ? { key, low, high, from, step, room } : []
    })
    if (moves.length < 2) return null
    const reach = Math.min(...moves.map(({ room }) => room))
    return (share) => {
      const variation = { ...second }
      for (const { key, low, high, from, step } of moves) {
        variation[key] = Math.min(high, Math.max(low, from + step * reach * share))
      }
      return variation
    }
  }

  /** The lowest on a line that runs from 0 to 1, and has `from` at `here`. */
  private along<T extends Visited<Low>>(from: T, here: number, care: Care, visit: (share: number) => T): T {
    let [lowest, lowestAt] = [from, here]
    const valueAt = (share: number): number => {
      const visited = visit(share)
      if (isLower(visited, lowest)) [lowest, lowestAt] = [visited, share]
      return visited.found.value
    }
    if (this.resonant) for (let step = 0; step <= STEPS; step++) if (step / STEPS !== here) valueAt(step / STEPS)
    const [sampled, around] = [lowest, lowestAt]
    for (const share of [around - NUDGE, around + NUDGE]) if (share >= 0 && share <= 1) valueAt(share)
    if (lowest === sampled) return lowest
    const reach = this.resonant ? 1 / STEPS : 1
    const [start, end] = [Math.max(0, around - reach), Math.min(1, around + reach)]
    if (!this.resonant) for (const share of [start, end]) valueAt(share)
    narrow(valueAt, start, end, care.narrowings)
    return lowest
  }
}

/** Solves in every state the corners that could then be the lowest, going by twice the most that any has fallen. */
function inEveryState<T extends Visited<Low>>(corners: T[], lowestSoFar: T, visit: (corner: Variation) => T): T {
  let [lowest, fall] = [lowestSoFar, 0]
  for (const [rank, corner] of corners.sort((a, b) => a.found.value - b.found.value).entries()) {
    if (rank >= CORNERS_OPENED && !(corner.found.value - 2 * fall < lowest.found.value)) break
    const opened = visit(corner.variation)
    fall = Math.max(fall, corner.found.value - opened.found.value)
    lowest = lower(lowest, opened)
  }
  return lowest
}
