import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { printCell } from '../../../app/cells/print-cell'
import { fold } from '../../../app/cells/words'
import { typedEntry, type Entry } from '../../../app/editing/entry'
import { printValue, valueAt, type Field } from '../../../app/fields/field'
import { choiceLabel } from '../../../app/fields/label'
import { groupByName } from '../../../calc/project/names'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useCursorStore } from '../grid/cursor'
import { span } from '../grid/range'
import { announce, fieldsIn, write } from './cells'

const NAMES = ['track', 'station', 'stretch', 'supply']
const MOST_NAMES = 30

/** The text being typed into the active cell. Nothing reaches the project until `commit`. */
export const useEditorStore = defineStore('table.editor', () => {
  const projects = useProjectStore()
  const language = useLanguageStore()
  const cursor = useCursorStore()
  /** As in a spreadsheet: arrows leave a cell that is being typed over, and move the caret in one being amended. */
  const mode = ref<'overtyping' | 'amending' | null>(null)
  const text = ref('')
  let unchanged: string | undefined

  /** What can be picked from a list for the active cell. */
  const choices = computed((): string[] => {
    const { say } = language
    const field = cursor.column?.field
    if (field?.type === 'choice') return field.choices.map((choice) => choiceLabel(say, choice))
    if (field?.type === 'flag') return [true, false].map((value) => printValue(say, field, value))
    if (field?.path === 'equipment') return Object.keys(projects.project.equipment ?? {})
    if (!field || !NAMES.includes(field.path)) return []
    const nameOf = (circuit: object): string => String(valueAt(circuit, field.path) ?? '')
    const groups = [...groupByName(projects.project.circuits, nameOf).values()].slice(0, MOST_NAMES)
    return groups.flatMap(([first]) => (first ? [nameOf(first)] : []))
  })

  /** Without `typed`, on the cell's own text. An automatic value is not offered: Enter alone would then fix it. */
  function start(typed?: string): void {
    const field = cursor.column?.field
    if (!field) return
    const { circuit } = cursor
    const own = circuit ? printCell(language.say, field, valueAt(circuit, field.path)) : ''
    const unread = circuit?.unread?.[field.path]
    unchanged = unread === undefined ? own : undefined
    text.value = typed ?? unread ?? own
    mode.value = typed === undefined ? 'amending' : 'overtyping'
    cursor.moveInside(cursor.active)
  }

  /** The first letters are enough for a choice, when only one starts with them. */
  function entryFor(field: Field, typed: string): Entry {
    const context = { language: language.language }
    const entry = typedEntry(field, typed, context)
    if (!entry.unread || field.type !== 'choice') return entry
    const labels = field.choices.map((choice) => choiceLabel(language.say, choice))
    const [only, another] = labels.filter((label) => fold(typed) !== '' && fold(label).startsWith(fold(typed)))
    return only !== undefined && another === undefined ? typedEntry(field, only, context) : entry
  }

  function enter(typed: string, where: 'cell' | 'range' = 'cell'): void {
    const { range, active, column } = cursor
    try {
      if (where === 'range') {
        const entries = fieldsIn(range).map((field) => entryFor(field, typed))
        const rows = span(range.top, range.bottom).map(() => entries)
        announce(write(range.top, rows))
      } else if (column?.field) write(active.row, [[entryFor(column.field, typed)]])
    } catch (error) {
      useNoticeStore().showError(error)
    }
  }

  function commit(where: 'cell' | 'range' = 'cell'): void {
    if (mode.value === null) return
    mode.value = null
    if (where === 'range' || text.value !== unchanged) enter(text.value, where)
  }

  function cancel(): void {
    mode.value = null
  }

  watch(() => projects.openings, cancel, { flush: 'sync' })

  return { mode, text, choices, start, enter, commit, cancel }
})
