import { EQUIPMENT_FIELDS, figureOf, sameFigure } from '../../../app/project/equipment/fields'
import { withValue } from '../../../app/project/fields/field'
import {
  equipmentNamed,
  ILLUSTRATIVE_EQUIPMENT,
  ILLUSTRATIVE_KEY,
  toleranceOf,
  type EquipmentSet,
} from '../../../calc/project/equipment'
import { nameKey } from '../../../calc/project/names'
import type { Project } from '../../../calc/project/project'

/** The project's own sets, then the illustrative one, which every project has. */
export function setNames({ equipment = {} }: Pick<Project, 'equipment'>): string[] {
  return [...Object.keys(equipment).filter((name) => name !== ILLUSTRATIVE_KEY), ILLUSTRATIVE_KEY]
}

/** Names that differ only in case or spacing would be taken for one another in a table. `__proto__` is no key. */
export function isNameTaken(project: Project, name: string, except?: string): boolean {
  return name === '__proto__' || setNames(project).some((known) => known !== except && nameKey(known) === nameKey(name))
}

export function freeName(project: Project, wanted: string): string {
  let name = wanted
  for (let number = 2; isNameTaken(project, name); number++) name = `${wanted} ${number}`
  return name
}

/** A copy to build on. Nobody has confirmed it, and it no longer claims to be the illustrative set. */
export function copyOfSet({ confirmed, source, ...figures }: EquipmentSet): EquipmentSet {
  return source === undefined || source === ILLUSTRATIVE_EQUIPMENT.source ? figures : { source, ...figures }
}

const isErased = (before?: string, after?: string): boolean => Boolean(before?.trim()) && !after?.trim()

/** A confirmation covers each figure as it was, with its limits and whether it was assumed, and rests on the sources. */
function outgrowsConfirmation(old: EquipmentSet, set: EquipmentSet): boolean {
  return (
    isErased(old.source, set.source) ||
    EQUIPMENT_FIELDS.some((field) => {
      const { path } = field
      return (
        !sameFigure(figureOf(old, field), figureOf(set, field)) ||
        toleranceOf(old, path) !== toleranceOf(set, path) ||
        Boolean(old.assumed?.includes(path)) !== Boolean(set.assumed?.includes(path)) ||
        isErased(old.sources?.[path], set.sources?.[path])
      )
    })
  )
}

/** Adds or replaces a set, and clears a confirmation that no longer covers it. */
export function withSet(project: Project, name: string, set: EquipmentSet): Project {
  const old = equipmentNamed(project.equipment, name)
  if (old === set) return project
  const kept = old?.confirmed && set.confirmed && outgrowsConfirmation(old, set) ? { ...set, confirmed: false } : set
  return { ...project, equipment: { ...project.equipment, [name]: kept } }
}

function reassigned({ circuits }: Project, from: string, to: string | undefined): Project['circuits'] {
  return circuits.map((circuit) => (circuit.equipment === from ? withValue(circuit, 'equipment', to) : circuit))
}

export function renameSet(project: Project, name: string, newName: string): Project {
  if (newName === name) return project
  const sets = Object.entries(project.equipment ?? {}).map(([key, set]) => [key === name ? newName : key, set])
  return { ...project, equipment: Object.fromEntries(sets), circuits: reassigned(project, name, newName) }
}

/** Its circuits are left naming no set, which makes them provisional. */
export function deleteSet(project: Project, name: string): Project {
  const { [name]: deleted, ...others } = project.equipment ?? {}
  const without = withValue(project, 'equipment', Object.keys(others).length > 0 ? others : undefined)
  return { ...without, circuits: reassigned(project, name, undefined) }
}

/** To the circuits with these ids, or to all. */
export function assignSet(project: Project, name: string, ids?: ReadonlySet<string>): Project {
  const circuits = project.circuits.map((circuit) =>
    circuit.equipment !== name && (ids?.has(circuit.id) ?? true) ? { ...circuit, equipment: name } : circuit,
  )
  return circuits.every((circuit, index) => circuit === project.circuits[index]) ? project : { ...project, circuits }
}

/** The ids of the circuits that name no set. */
export function unassigned({ circuits }: Project): Set<string> {
  return new Set(circuits.flatMap(({ id, equipment }) => (equipment === undefined ? id : [])))
}

/** How many circuits are solved with each set. Those that name none count under the illustrative one. */
export function setUsage({ circuits }: Project): Map<string, number> {
  const usage = new Map<string, number>()
  for (const { equipment = ILLUSTRATIVE_KEY } of circuits) usage.set(equipment, (usage.get(equipment) ?? 0) + 1)
  return usage
}
