import type { Circuit } from '../../../../calc/project/circuit'
import { nameKey, stretchKey, trackKey } from '../../../../calc/project/names'

const KEY_OF = { track: trackKey, station: nameKey, stretch: stretchKey, supply: nameKey }

export const NAME_FIELDS = Object.keys(KEY_OF) as (keyof typeof KEY_OF)[]

/** No list is of use past this length. A search still finds the rest. */
const MOST_NAMES = 300

/** The names in use in a field, by the key that they are matched on, each as it is first spelt. */
export function namesIn(circuits: readonly Circuit[], field: (typeof NAME_FIELDS)[number]): Map<string, string> {
  const spellings = new Set<string>()
  for (const circuit of circuits) if (spellings.size < MOST_NAMES) spellings.add(circuit[field] ?? '')
  const names = new Map<string, string>()
  for (const name of spellings) if (!names.has(KEY_OF[field](name))) names.set(KEY_OF[field](name), name)
  names.delete('')
  return names
}
