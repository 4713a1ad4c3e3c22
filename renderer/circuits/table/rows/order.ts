import type { Circuit } from '../../../../calc/project/circuit'

export type SortKey = string | number | undefined

/** Circuit 9 comes before circuit 10. Empty cells come last either way, and equal ones keep their order. */
export function sortRows(rows: readonly number[], keyOf: (index: number) => SortKey, descending: boolean): number[] {
  const natural = new Intl.Collator('it', { numeric: true, sensitivity: 'base' })
  const sign = descending ? -1 : 1
  return rows
    .map((index) => ({ index, key: keyOf(index) }))
    .sort(({ key: a }, { key: b }) => {
      if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined)
      return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : natural.compare(String(a), String(b)))
    })
    .map(({ index }) => index)
}

/**
 * Where each circuit stands after an edit, or undefined if it has gone. One that was edited `inTable` may have a new id,
 * and is known by its place. After an update, another circuit may stand there.
 */
function newPlaces(before: readonly Circuit[], after: readonly Circuit[], inTable: boolean): (number | undefined)[] {
  if (before.length === after.length && before.every((old, at) => old === after[at] || old.id === after[at]?.id)) {
    return before.map((_, index) => index)
  }
  const unmatched = new Map(after.map((circuit, index) => [circuit, index]))
  const take = (circuit: Circuit | undefined): number | undefined => {
    const index = circuit && unmatched.get(circuit)
    if (circuit) unmatched.delete(circuit)
    return index
  }
  const untouched = before.map(take)
  const byId = new Map([...unmatched.keys()].map((circuit) => [circuit.id, circuit]))
  const mayHaveSwapped = inTable && before.length === after.length
  const named = before.map(({ id }, index) => untouched[index] ?? (mayHaveSwapped ? undefined : take(byId.get(id))))
  return inTable ? named.map((place, index) => place ?? take(after[index])) : named
}

/**
 * The rows after an edit. As in a spreadsheet, none moves or vanishes under the user's hands. A new circuit shows
 * under the one before it in the project, or at the end when that one is hidden. For a change that was not made
 * in the table, give `admits`: only the new circuits that it lets through then show.
 */
export function carryRows(
  rows: readonly number[],
  before: readonly Circuit[],
  after: readonly Circuit[],
  admits?: (circuit: Circuit) => boolean,
): number[] {
  const places = newPlaces(before, after, !admits)
  const isNew = new Array<boolean>(after.length).fill(true)
  for (const place of places) if (place !== undefined) isNew[place] = false
  const carried: number[] = []
  const addNewFrom = (first: number): void => {
    for (let index = first; isNew[index]; index++) {
      if (admits?.(after[index] as Circuit) ?? true) carried.push(index)
      isNew[index] = false
    }
  }
  addNewFrom(0)
  for (const row of rows) {
    const place = places[row]
    if (place === undefined) continue
    carried.push(place)
    addNewFrom(place + 1)
  }
  isNew.forEach((_, index) => addNewFrom(index))
  return carried
}
