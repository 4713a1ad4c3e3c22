import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { printCell } from '../../../../app/project/cells/print-cell'
import { isProse } from '../../../../app/project/cells/read-cell'
import { fold } from '../../../../app/project/cells/words'
import { typedEntry, type Entry } from './entry'
import { printValue, showValue, valueAt, type Field } from '../../../../app/project/fields/field'
import { choiceLabel } from '../../../../app/project/fields/label'
import { useLanguageStore } from '../../../stores/language'
import { useNoticeStore } from '../../../stores/notices'
import { useProjectStore } from '../../../stores/project'
import { useCursorStore } from '../grid/cursor'
import { NAME_FIELDS, namesIn } from '../rows/names'
import { useRowStore } from '../rows/store'
import { announce, announceCleared, write, writeSelection } from './cells'

/** Stands for a note's line break in the editor, whose box would drop a real one. */
export const LINE_BREAK = '↵'

/** A cell by what it holds rather than where it is. The blank row has no id. */
interface Target {
  id: string | undefined
  field: Field | undefined
}

/** The text being typed into the active cell. Nothing reaches the project until `commit`. */
export const useEditorStore = defineStore('table.editor', () => {
  const projects = useProjectStore()
  const language = useLanguageStore()
  const rows = useRowStore()
  const cursor = useCursorStore()
  /** As in a spreadsheet: arrows leave a cell that is being typed over, and move the caret in one being amended. */
  const mode = ref<'overtyping' | 'amending' | null>(null)
  const text = ref('')
  let unchanged: string | undefined
  const activeTarget = (): Target => ({ id: cursor.circuit?.id, field: cursor.column?.field })
  let target = activeTarget()

  /** What can be picked from a list for the active cell. */
  const choices = computed((): string[] => {
    const { say } = language
    const field = cursor.column?.field
    if (field?.type === 'choice') return field.choices.map((choice) => choiceLabel(say, choice))
    if (field?.type === 'flag') return [true, false].map((value) => printValue(say, field, value))
    if (field?.path === 'equipment') return Object.keys(projects.project.equipment ?? {})
    const name = NAME_FIELDS.find((path) => path === field?.path)
    return name ? [...namesIn(projects.project.circuits, name).values()] : []
  })

  /** Without `typed`, on the cell's own text. An automatic value is not offered: Enter alone would then fix it. */
  function start(typed?: string): void {
    const field = cursor.column?.field
    if (!field) return
    const { circuit } = cursor
    const print = field.type === 'date' ? showValue : printCell
    const lines = circuit ? print(language.say, field, valueAt(circuit, field.path)) : ''
    const own = lines.replace(/\r?\n|\r/g, isProse(field) ? LINE_BREAK : ' ')
    const unread = circuit?.unread?.[field.path]
    unchanged = unread === undefined ? own : undefined
    target = activeTarget()
    text.value = typed ?? unread ?? own
    mode.value = typed === undefined ? 'amending' : 'overtyping'
    cursor.moveInside(cursor.active)
  }

  /** The first letters are enough for a choice, when only one starts with them. */
  function entryFor(field: Field, typed: string): Entry {
    const context = { language: language.language }
    const entry = typedEntry(field, isProse(field) ? typed.replaceAll(LINE_BREAK, '\n') : typed, context)
    if (!entry.unread || field.type !== 'choice') return entry
    const labels = field.choices.map((choice) => choiceLabel(language.say, choice))
    const [only, another] = labels.filter((label) => fold(typed) !== '' && fold(label).startsWith(fold(typed)))
    return only !== undefined && another === undefined ? typedEntry(field, only, context) : entry
  }

  function enter(typed: string, where: Target | 'range' = activeTarget()): void {
    try {
      if (where === 'range') announce(writeSelection((field) => entryFor(field, typed)))
      else {
        const row = where.id === undefined ? rows.shown.length : rows.rowOf(where.id)
        if (where.field && row >= 0) announceCleared(write(row, [[entryFor(where.field, typed)]]))
      }
    } catch (error) {
      useNoticeStore().showError(error)
    }
  }

  function commit(where: 'cell' | 'range' = 'cell'): void {
    if (mode.value === null) return
    mode.value = null
    if (where === 'range' || text.value !== unchanged) enter(text.value, where === 'range' ? where : target)
  }

  function cancel(): void {
    mode.value = null
  }

  watch(() => projects.openings, cancel, { flush: 'sync' })
  // Another pane can move the cursor without taking the focus. The text must not go along to that other cell.
  watch(
    () => cursor.active,
    () => (cursor.circuit?.id !== target.id || cursor.column?.field !== target.field) && commit(),
  )

  return { mode, text, choices, start, enter, commit, cancel }
})
