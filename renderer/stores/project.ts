import { defineStore } from 'pinia'
import { computed, markRaw, ref, shallowRef } from 'vue'
import { afterEdit } from '../../calc/edits/settle'
import type { Circuit } from '../../calc/project/circuit'
import { FORMAT, type Project } from '../../calc/project/project'

export const EMPTY_PROJECT: Project = markRaw({ format: FORMAT, circuits: [] })

/** Steps share all that they did not change, so each costs little more than its list of circuits. */
const UNDO_STEPS = 200

/** The open project and its history. A project is a plain value: never put one in `ref` or `reactive`. */
export const useProjectStore = defineStore('project', () => {
  /** Never null: it is empty while the start screen shows. */
  const project = shallowRef(EMPTY_PROJECT)
  const isOpen = ref(false)
  /** The file's name, for the toolbar and for naming exports. Null until it has one. */
  const fileName = ref<string | null>(null)
  /** Counts the projects opened, so that a view can start afresh with each. */
  const openings = ref(0)
  const saves = ref(0)
  /** The last edit as it was asked for, and as it was made once lengths, places and reasons had followed it. */
  const lastEdit = shallowRef<{ asked: Project; made: Project } | null>(null)
  const saved = shallowRef<Project | null>(EMPTY_PROJECT)
  const past = shallowRef<Project[]>([])
  const future = shallowRef<Project[]>([])

  const dirty = computed(() => project.value !== saved.value)
  const canUndo = computed(() => past.value.length > 0)
  const canRedo = computed(() => future.value.length > 0)

  /** Replaces the project without asking. `unsaved` is for one that no file holds, as after an import or a crash. */
  function open(
    opened: Project,
    { name = null, unsaved = false }: { name?: string | null; unsaved?: boolean } = {},
  ): void {
    past.value = []
    future.value = []
    saved.value = unsaved ? null : opened
    fileName.value = name
    isOpen.value = true
    openings.value++
    project.value = opened
  }

  /** Back to the start screen, without asking. */
  function close(): void {
    open(EMPTY_PROJECT)
    isOpen.value = false
  }

  /** Give the project that was written: the user may have edited since. */
  function markSaved(written: Project, name: string | null = fileName.value): void {
    saved.value = written
    saves.value++
    fileName.value = name
  }

  /** One undo step. Keep untouched circuits as the same objects: only new ones are solved again. */
  function edit(change: (project: Project) => Project): void {
    const changed = change(project.value)
    if (changed === project.value) return
    replace(afterEdit(project.value, changed))
    lastEdit.value = { asked: changed, made: project.value }
  }

  /** One undo step, to a project whose lengths and reasons are already as they should be, as after an import. */
  function replace(next: Project): void {
    past.value = [...past.value.slice(1 - UNDO_STEPS), project.value]
    future.value = []
    project.value = next
  }

  /** Records something that has happened, such as an issue. It is no undo step, and no undo takes it back. */
  function record(facts: Partial<Project>): void {
    const told = (step: Project): Project => ({ ...step, ...facts })
    past.value = past.value.map(told)
    future.value = future.value.map(told)
    project.value = told(project.value)
  }

  function editCircuit(id: string, change: (circuit: Circuit) => Circuit): void {
    edit((before) => {
      const index = before.circuits.findIndex((circuit) => circuit.id === id)
      const old = before.circuits[index]
      const changed = old && change(old)
      return !changed || changed === old ? before : { ...before, circuits: before.circuits.with(index, changed) }
    })
  }

  function travel(from: typeof past, to: typeof past): void {
    const reached = from.value.at(-1)
    if (!reached) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, project.value]
    project.value = reached
  }

  return {
    project,
    isOpen,
    fileName,
    openings,
    saves,
    lastEdit,
    dirty,
    canUndo,
    canRedo,
    open,
    close,
    markSaved,
    edit,
    replace,
    record,
    editCircuit,
    undo: () => travel(past, future),
    redo: () => travel(future, past),
  }
})
