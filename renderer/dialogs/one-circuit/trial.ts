import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { assignSet, freeName, withSet } from '../../pages/equipment/sets'
import { onlyConfirmedSet } from '../../../app/project/equipment/sets'
import { withValue, type FieldValue } from '../../../app/project/fields/field'
import type { Circuit } from '../../../calc/project/circuit'
import type { EquipmentSet } from '../../../calc/project/equipment'
import { FORMAT, type Project } from '../../../calc/project/project'
import { afterEdit } from '../../../calc/edits/settle'
import { useProjectStore } from '../../stores/project'
import { withDefaults } from '../office/defaults'
import { savedDefaults } from '../office/saved'

/** No figure is filled in for the user: one that was overlooked would be verified as if it were theirs. */
const BLANK_CIRCUIT: Circuit = { id: '1', kind: 'line' }

/** With the office's sets to choose from, and its title block for the report. */
function blank(): Project {
  const { titleBlock, equipment } = savedDefaults()
  const circuit = withValue(BLANK_CIRCUIT, 'equipment', onlyConfirmedSet({ equipment }))
  return withDefaults({ format: FORMAT, circuits: [circuit] }, { titleBlock, equipment })
}

/** The one-circuit check, as a project of its own. It lasts while the window is open, and never touches a file. */
export const useTrialStore = defineStore('trial', () => {
  const project = shallowRef(blank())
  const circuit = computed(() => project.value.circuits[0] ?? BLANK_CIRCUIT)
  const clearings = ref(0)

  function edit(change: (before: Project) => Project): void {
    project.value = afterEdit(project.value, change(project.value))
  }

  function set(path: string, value: FieldValue): void {
    edit((before) => ({ ...before, circuits: [withValue(circuit.value, path, value)] }))
  }

  function addSets(sets: [string, EquipmentSet][]): void {
    for (const [wanted, added] of sets.toReversed()) {
      const name = freeName(project.value, wanted)
      project.value = assignSet(withSet(project.value, name, added), name)
    }
  }

  /** Its own sets, then the open project's. One of those whose name it has for other figures goes by a free name. */
  const offered = computed(() => {
    let all = project.value
    for (const [name, set] of Object.entries(useProjectStore().project.equipment ?? {})) {
      const isOwn = Object.entries(all.equipment ?? {}).some(
        ([key, own]) => key.startsWith(name) && JSON.stringify(own) === JSON.stringify(set),
      )
      if (!isOwn) all = withSet(all, freeName(all, name), set)
    }
    return new Map(Object.entries(all.equipment ?? {}))
  })

  function chooseSet(name: string): void {
    const chosen = offered.value.get(name)
    if (chosen) project.value = withSet(project.value, name, chosen)
    set('equipment', chosen && name)
  }

  function clear(): void {
    project.value = blank()
    clearings.value++
  }

  return { project, circuit, clearings, offered, chooseSet, edit, set, addSets, clear }
})
