import type { Circuit } from '../../../calc/project/circuit'
import { equipmentNamed, type EquipmentSet } from '../../../calc/project/equipment'
import type { Project } from '../../../calc/project/project'
import { disturbedBy } from '../../../calc/questions/disturbed'
import type { CircuitVerification } from '../../../calc/verify'

/**
 * Parts of a project that no circuit's own checks read, or that `disturbedBy` answers for. Any other part, a future one
 * too, is taken to matter.
 */
export const UNREAD_BY_CIRCUITS: readonly string[] = [
  'circuits',
  'title',
  'titleBlock',
  'source',
  'importNotes',
  'signals',
  'overlays',
  'crossingGroups',
  'singleLineWorking',
]

/** Equipment is left out here, and compared set by set. */
function commonData(project: Project): Map<string, unknown> {
  return new Map(Object.entries(project).filter(([key]) => key !== 'equipment' && !UNREAD_BY_CIRCUITS.includes(key)))
}

function sameEntries(a: Map<string, unknown>, b: Map<string, unknown>): boolean {
  return a.size === b.size && [...a].every(([key, value]) => b.get(key) === value)
}

function leaving(before: readonly Circuit[], after: readonly Circuit[]): Circuit[] {
  if (before === after) return []
  const moved = new Set(after.filter((circuit, place) => circuit !== before[place]))
  return before.filter((circuit, place) => circuit !== after[place] && !moved.has(circuit))
}

/** The circuits solved so far. Projects are immutable, so an entry holds while its inputs are the same objects. */
export class Ledger {
  private common = new Map<string, unknown>()
  private project: Project | undefined
  private entries = new WeakMap<Circuit, { set: EquipmentSet | undefined; solved: CircuitVerification }>()

  /** From now on, entries are read and written for this project. */
  turnTo(project: Project): void {
    if (project === this.project) return
    const common = commonData(project)
    if (!sameEntries(common, this.common)) this.entries = new WeakMap()
    else if (this.project) {
      for (const circuit of disturbedBy(this.project, project)) this.entries.delete(circuit)
      // Nothing would tell of what disturbs a circuit while it is out of the project.
      for (const circuit of leaving(this.project.circuits, project.circuits)) this.entries.delete(circuit)
    }
    this.common = common
    this.project = project
  }

  get(circuit: Circuit): CircuitVerification | undefined {
    const entry = this.entries.get(circuit)
    return entry && entry.set === equipmentNamed(this.project?.equipment, circuit.equipment) ? entry.solved : undefined
  }

  set(circuit: Circuit, solved: CircuitVerification): void {
    this.entries.set(circuit, { set: equipmentNamed(this.project?.equipment, circuit.equipment), solved })
  }
}
