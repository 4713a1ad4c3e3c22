import type { Circuit } from '../project/circuit'
import { equipmentNamed, type EquipmentSet } from '../project/equipment'
import type { Project } from '../project/project'
import type { Survey } from '../survey'
import type { SubjectKind } from './check'

/** Where a rule applies but has no figure to judge, and no check says so. */
export interface Unchecked {
  /** The part of the rule, when the rest of it was checked. */
  aspect?: string
  /** The paths of the fields that it would need. */
  missing: string[]
  subjectKind: SubjectKind
  /** Those that went unchecked. */
  subjects: readonly { id: string }[]
}

/** A rule's `unchecked`, for one that needs some fields and goes without them at the circuits that `lacks` picks. */
export function circuitsWanting(
  missing: string[],
  lacks: (circuit: Circuit, equipment: EquipmentSet, project: Project) => boolean,
  aspect?: string,
): (line: Survey) => Unchecked[] {
  return ({ project }) => {
    const { circuits } = project
    let key: string | undefined
    let set = equipmentNamed(project.equipment)
    const wants = (circuit: Circuit): boolean => {
      if (circuit.equipment !== key) set = equipmentNamed(project.equipment, (key = circuit.equipment))
      return set !== undefined && lacks(circuit, set, project)
    }
    return [
      { aspect, missing, subjectKind: 'circuit', subjects: circuits.every(wants) ? circuits : circuits.filter(wants) },
    ]
  }
}
