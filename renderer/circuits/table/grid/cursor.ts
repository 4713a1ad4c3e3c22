import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { useProjectStore } from '../../../stores/project'
import { useSelectionStore } from '../../../stores/selection'
import { useColumnStore } from '../columns/store'
import { useRowStore } from '../rows/store'
import { rangeBetween, span, type Cell, type Range } from './range'

const FIRST_CELL: Cell = { row: 0, column: 1 }

const clamp = (value: number, last: number): number => Math.max(0, Math.min(value, last))

/**
 * The active cell and the selected range, kept in step with the circuits that the other panes select. The row after
 * the last circuit is blank: typing there adds one.
 */
export const useCursorStore = defineStore('table.cursor', () => {
  const projects = useProjectStore()
  const selection = useSelectionStore()
  const rows = useRowStore()
  const columns = useColumnStore()
  const active = shallowRef(FIRST_CELL)
  /** The range's two corners: where it was started, and the one that Shift or a drag moves. */
  const anchor = shallowRef(FIRST_CELL)
  const reach = shallowRef(FIRST_CELL)
  /** The last requests to the grid: to scroll to a cell, and to take the keyboard. */
  const sought = shallowRef<Cell | null>(null)
  const focusRequests = shallowRef(0)
  let published: { id: string | null; ids: ReadonlySet<string> } | undefined

  const range = computed(() => rangeBetween(anchor.value, reach.value))
  const lastColumn = computed(() => columns.shown.length - 1)
  const wholeRows = computed(() => range.value.left === 0 && range.value.right === lastColumn.value)
  const circuit = computed(() => rows.circuitAt(active.value.row))
  const column = computed(() => columns.shown[active.value.column])

  function within({ row, column }: Cell, lastRow = rows.shown.length): Cell {
    return { row: clamp(row, lastRow), column: clamp(column, lastColumn.value) }
  }

  function publish(): void {
    const ids = span(range.value.top, range.value.bottom).flatMap((row) => rows.circuitAt(row)?.id ?? [])
    selection.select(ids, circuit.value?.id)
    published = { id: selection.id, ids: selection.ids }
  }

  function rest(cell: Cell): void {
    active.value = anchor.value = reach.value = within(cell)
  }

  function moveTo(cell: Cell): void {
    rest(cell)
    sought.value = { ...active.value }
    publish()
  }

  /** Keeps the range. */
  function moveInside(cell: Cell): void {
    active.value = cell
    sought.value = { ...cell }
    publish()
  }

  function extendTo(cell: Cell): void {
    active.value = anchor.value
    reach.value = within(cell, Math.max(anchor.value.row, rows.shown.length - 1))
    sought.value = { ...reach.value }
    publish()
  }

  /** Without scrolling. */
  function selectRange({ top, bottom, left, right }: Range, current: Cell = { row: top, column: left }): void {
    anchor.value = within({ row: top, column: left })
    reach.value = within({ row: Math.max(top, bottom), column: right })
    active.value = within(current)
    publish()
  }

  /** Goes to a circuit that another pane chose, even one that the filter hides. */
  function follow(id: string, field?: string): void {
    const place = projects.project.circuits.findIndex((each) => each.id === id)
    if (place < 0) return
    if (rows.filtering) rows.include([place])
    if (field !== undefined) columns.show(field)
    const wanted = columns.shown.findIndex(({ key }) => key === field)
    rest({ row: rows.shown.indexOf(place), column: wanted < 0 ? active.value.column : wanted })
    sought.value = { ...active.value }
    if (wanted >= 0) focusRequests.value++
  }

  /** After the rows have changed, stays on its circuit. If that has gone, whatever now stands there is selected. */
  function keepPlace(isOurs: boolean): void {
    const { id } = selection
    if (id !== null && circuit.value?.id === id && range.value.bottom < rows.shown.length) {
      if (isOurs) publish()
      return
    }
    // With no circuit selected by it, the cursor was on the blank row.
    if (id === null) return rest({ ...active.value, row: isOurs ? rows.shown.length : active.value.row })
    const row = rows.rowOf(id)
    rest({ ...active.value, row: row < 0 ? Math.min(active.value.row, rows.shown.length - 1) : row })
    publish()
  }

  watch(
    () => projects.openings,
    () => {
      active.value = anchor.value = reach.value = FIRST_CELL
      published = undefined
    },
    { flush: 'sync' },
  )
  watch(
    () => [projects.project.circuits, rows.shown, selection.id, selection.ids] as const,
    ([, , id, ids], [, , oldId, oldIds]) => {
      const isOurs = id === published?.id && ids === published.ids
      if (id !== null && !isOurs && (id !== oldId || ids !== oldIds)) follow(id)
      else keepPlace(isOurs)
    },
  )
  // Once sorted or filtered, the old range would cover other circuits.
  watch(
    () => [rows.sort, rows.filter],
    () => {
      const row = selection.id === null ? 0 : Math.max(0, rows.rowOf(selection.id))
      if (published || selection.id !== null) moveTo({ ...active.value, row })
      sought.value = { ...active.value, row: 0 }
    },
    { flush: 'post' },
  )
  watch(
    () => selection.revealed,
    (revealed) => revealed && follow(revealed.id, revealed.field),
  )
  watch(
    () => columns.shown,
    (now, before) => {
      const at = now.findIndex((each) => each === before[active.value.column])
      rest({ ...active.value, column: at < 0 ? active.value.column : at })
    },
    { flush: 'sync' },
  )
  if (selection.id !== null) follow(selection.id)

  return {
    active,
    anchor,
    reach,
    range,
    sought,
    focusRequests,
    lastColumn,
    wholeRows,
    circuit,
    column,
    publish,
    moveTo,
    moveInside,
    extendTo,
    selectRange,
    focus: () => void focusRequests.value++,
  }
})
