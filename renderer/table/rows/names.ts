import type { Circuit } from '../../../calc/project/circuit'
import { nameKey } from '../../../calc/project/names'

export const NAME_FIELDS = ['track', 'station', 'stretch', 'supply'] as const

/** No list is of use past this length. A search still finds the rest. */
const MOST_NAMES = 300

/** The names in use in a field, by their `nameKey`, each as it is first spelt. */
export function namesIn(circuits: readonly Circuit[], field: (typeof NAME_FIELDS)[number]): Map<string, string> {
  const spellings = new Set<string>()
  for (const circuit of circuits) if (spellings.size < MOST_NAMES) spellings.add(circuit[field] ?? '')
  const names = new Map<string, string>()
  for (const name of spellings) if (!names.has(nameKey(name))) names.set(nameKey(name), name)
  names.delete('')
  return names
}
