import type { Branch } from '../../../calc/project/circuit'
import type { Box } from '../scene'

/** A list far past what can be solved is still drawn at once: the rest are only counted. */
export const MOST_DRAWN = 16
/** The height of a branch's lane, and of one that has a receiver above its line. */
const [LANE, TALL_LANE] = [27, 38]
/** How far a branch moves right for each pixel that it comes down. */
const SLANT = 0.5
const SHORTEST = 26
/** Between two sets of points at one place. */
const APART = 6
/** Stands for a length that has not been given. */
const UNKNOWN_M = 50

/** The main run or a branch, as a line from `left` to `right` in its own lane. */
export interface Run {
  /** Null for the main run. */
  branch: Branch | null
  /** The branch's place in the circuit's list. */
  index: number
  y: number
  left: number
  right: number
  lengthM: number | null
  /** Where it leaves its parent. Null for the main run, and for a branch whose figures give it no place. */
  root: { x: number; y: number } | null
}

const positive = (value: number | null | undefined): number | null =>
  value != null && value > 0 && value < Infinity ? value : null

export function xAlong({ left, right, lengthM }: Run, atM: number): number {
  return left + Math.max(0, Math.min(1, atM / (lengthM ?? Math.max(atM, UNKNOWN_M)))) * (right - left)
}

/**
 * Gives each run a lane, roughly to scale in the room given. The branch that leaves last takes the nearest lane,
 * with all that hangs on it, so no two cross. Branches that cannot be placed come at the end, on their own.
 */
export function layOutRuns(
  mainM: number | null,
  all: readonly Branch[],
  { x: margin, y: top, width }: Omit<Box, 'height'>,
): Run[] {
  const branches = all.slice(0, MOST_DRAWN).map((branch, index) => ({ branch, index }))
  const totalM = branches.reduce((sum, { branch }) => sum + (positive(branch.lengthM) ?? UNKNOWN_M), 0)
  const pixelsPerM = width / (positive(mainM) ?? Math.max(UNKNOWN_M, 2 * totalM))
  const runs: Run[] = []
  const waiting = new Set(branches)

  function add(branch: Branch | null, index: number, root: Run['root']): void {
    const above = runs.at(-1)
    const y = above ? above.y + (branch?.end === 'receiver' ? TALL_LANE : LANE) : top
    const lengthM = positive(branch ? branch.lengthM : mainM)
    const left = root ? root.x + SLANT * (y - root.y) : 0
    // A branch many times longer than the main run would shrink all the rest to a speck.
    const drawn = branch ? Math.max(SHORTEST, Math.min(1.5 * width, (lengthM ?? UNKNOWN_M) * pixelsPerM)) : width
    const run = { branch, index, y, left, right: left + drawn, lengthM, root }
    runs.push(run)
    const children = [...waiting]
      .filter(({ branch: { on, atM = NaN } }) => on === branch?.id && atM >= 0 && atM <= (lengthM ?? Infinity))
      .sort((a, b) => (b.branch.atM ?? 0) - (a.branch.atM ?? 0) || b.index - a.index)
    for (const child of children) waiting.delete(child)
    let x = Infinity
    children.forEach((child, at) => {
      const leftmost = left + APART * (children.length - 1 - at)
      x = Math.min(run.right, Math.max(leftmost, Math.min(x - APART, xAlong(run, child.branch.atM ?? 0))))
      add(child.branch, child.index, { x, y })
    })
  }

  add(null, -1, null)
  while (waiting.size > 0) {
    const rest = [...waiting]
    const loose = rest.find(({ branch }) => !rest.some((other) => other.branch.id === branch.on)) ?? rest[0]
    if (!loose) break
    waiting.delete(loose)
    add(loose.branch, loose.index, null)
  }

  const squeeze = width / Math.max(...runs.map(({ right }) => right))
  return runs.map(({ left, right, root, ...run }) => ({
    ...run,
    left: margin + left * squeeze,
    right: margin + right * squeeze,
    root: root && { ...root, x: margin + root.x * squeeze },
  }))
}
