import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { assignSet, freeName, withSet } from '../equipment/sets'
import { withValue, type FieldValue } from '../../app/project/fields/field'
import type { Circuit } from '../../calc/project/circuit'
import type { EquipmentSet } from '../../calc/project/equipment'
import { FORMAT, type Project } from '../../calc/project/project'

/** No figure is filled in for the user: one that was overlooked would be verified as if it were theirs. */
const BLANK_CIRCUIT: Circuit = { id: '1', kind: 'line' }
const BLANK: Project = { format: FORMAT, circuits: [BLANK_CIRCUIT] }

/** The one-circuit check, as a project of its own. It lasts while the window is open, and never touches a file. */
export const useTrialStore = defineStore('trial', () => {
  const project = shallowRef(BLANK)
  const circuit = computed(() => project.value.circuits[0] ?? BLANK_CIRCUIT)
  const clearings = ref(0)

  function set(path: string, value: FieldValue): void {
    project.value = { ...project.value, circuits: [withValue(circuit.value, path, value)] }
  }

  function addSets(sets: [string, EquipmentSet][]): void {
    for (const [wanted, added] of sets.toReversed()) {
      const name = freeName(project.value, wanted)
      project.value = assignSet(withSet(project.value, name, added), name)
    }
  }

  function clear(): void {
    project.value = BLANK
    clearings.value++
  }

  return { project, circuit, clearings, set, addSets, clear }
})
