import { ILLUSTRATIVE_KEY } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'
import { differences } from './differences'

/**
 * The new name of each equipment set that was renamed. A set that is gone is taken for one that has come if the two have
 * the same figures, or if all its circuits went to that one.
 */
export function renamedSets(old: Project, next: Project): Map<string, string> {
  const onlyIn = ({ equipment = {} }: Project, other: Project): string[] =>
    Object.keys(equipment).filter((name) => name !== ILLUSTRATIVE_KEY && !Object.hasOwn(other.equipment ?? {}, name))
  const come = new Set(onlyIn(next, old))
  const setNow = new Map(next.circuits.map(({ id, equipment }) => [id, equipment]))
  const renamed = new Map<string, string>()
  for (const gone of onlyIn(old, next)) {
    const users = old.circuits.filter(({ id, equipment }) => equipment === gone && setNow.has(id))
    const isUsedInstead = (name: string): boolean =>
      users.length > 0 && users.every(({ id }) => setNow.get(id) === name)
    const isSame = (name: string): boolean => differences(old.equipment?.[gone], next.equipment?.[name]).length === 0
    const name = [...come].find(isUsedInstead) ?? [...come].find(isSame)
    if (name !== undefined && come.delete(name)) renamed.set(gone, name)
  }
  return renamed
}
