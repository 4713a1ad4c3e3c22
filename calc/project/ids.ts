import type { Project } from './project'

const LAST_NUMBER = /^(.*\D|)(\d{1,9})(\D*)$/s

/** A larger difference between two ids is taken for a jump in the numbering, not for its step. */
const LARGEST_STEP = 10

function parts(id: string | undefined): { head: string; digits: string; tail: string } | undefined {
  const [, head = '', digits, tail = ''] = LAST_NUMBER.exec(id ?? '') ?? []
  return digits === undefined ? undefined : { head, digits, tail }
}

/** By how much a series goes from one id to the next. 1 where the two show no step. */
export function stepBetween(id: string | undefined, nextOne: string | undefined): number {
  const [before, after] = [parts(id), parts(nextOne)]
  if (!before || before.head !== after?.head || before.tail !== after.tail) return 1
  const difference = Number(after.digits) - Number(before.digits)
  return difference !== 0 && Math.abs(difference) <= LARGEST_STEP ? difference : 1
}

/**
 * The first free id that continues a series. The two tracks of a line are often numbered odd and even, so the step is
 * kept: after 101 and 103 comes 105.
 */
export function nextId(taken: ReadonlySet<string>, last?: string, beforeLast?: string): string {
  return stepped(taken, last, stepBetween(beforeLast, last))
}

function stepped(taken: ReadonlySet<string>, last: string | undefined, step: number): string {
  const { head, digits, tail } = parts(last) ?? { head: last ? `${last}-` : '', digits: last ? '1' : '0', tail: '' }
  const width = digits.startsWith('0') ? digits.length : 0
  for (let number = Number(digits) + step; ; number += step) {
    if (number < 1) [number, step] = [Number(digits) + 1, 1]
    const id = `${head}${String(number).padStart(width, '0')}${tail}`
    if (!taken.has(id)) return id
  }
}

/** What a new id must avoid. A reference to a deleted circuit counts, or it would pass to an unrelated one unseen. */
export function idsOf({ circuits, overlays = [], signals = [], crossingGroups = [] }: Project): Set<string> {
  const ids = new Set([...circuits, ...overlays].map(({ id }) => id))
  for (const { overlap } of signals) ids.add(overlap?.circuit ?? '')
  for (const { crossings } of crossingGroups) for (const { releaseCircuit } of crossings) ids.add(releaseCircuit ?? '')
  return ids
}

/** `first` and the ids that continue it by a step, passing over those that are taken. */
export function* idsFrom(first: string, taken: ReadonlySet<string>, step = 1): Generator<string, never> {
  for (let id = first; ; id = stepped(taken, id, step)) if (!taken.has(id)) yield id
}
