import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Check, SubjectKind } from '../../calc/rules/check'
import { useProjectStore } from './project'

export interface Subject {
  kind: SubjectKind
  id: string
  holder?: string
  /** The paths of the fields that may be at fault, the likeliest first. */
  fields?: readonly string[]
  /** A view has taken the focus to it, which must not happen again when its page is next opened. */
  reached?: boolean
}

export interface Revealed {
  id: string
  field?: string
  /** The finding that led there. The table goes to the cell that it marks. */
  check?: Check
}

/** The selection that the diagram, the table and the detail pane share. */
export const useSelectionStore = defineStore('selection', () => {
  const projects = useProjectStore()
  const ids = shallowRef<ReadonlySet<string>>(new Set())
  /** The one among them that the detail pane shows. */
  const id = shallowRef<string | null>(null)
  /** The last request to bring a circuit, and perhaps one of its cells, into view. Watch it. */
  const revealed = shallowRef<Revealed | null>(null)
  /** The signal, crossing or other subject that a finding last led to. */
  const subject = shallowRef<Subject | null>(null)

  const circuit = computed(() => projects.project.circuits.find((each) => each.id === id.value) ?? null)
  /** In the project's order, and only those that still exist. */
  const circuits = computed(() => projects.project.circuits.filter((each) => ids.value.has(each.id)))

  /** `select('101')`, `select(['101', '103'], '103')`, or `select([])` for none. */
  function select(chosen: string | readonly string[], current?: string): void {
    const list = typeof chosen === 'string' ? [chosen] : chosen
    if (list.length !== ids.value.size || list.some((each) => !ids.value.has(each))) ids.value = new Set(list)
    id.value = current ?? list[0] ?? null
  }

  function reveal(circuitId: string, field?: string, check?: Check): void {
    select(circuitId)
    revealed.value = { id: circuitId, field, check }
  }

  watch(
    () => projects.openings,
    () => {
      select([])
      revealed.value = null
      subject.value = null
    },
    { flush: 'sync' },
  )

  // Once the project is in place, it opens on its first circuit rather than on an empty detail pane.
  watch(
    () => projects.openings,
    () => id.value === null && select(projects.project.circuits[0]?.id ?? []),
  )

  return { ids, id, circuit, circuits, revealed, subject, select, reveal }
})
