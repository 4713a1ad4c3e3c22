import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { useProjectStore } from '../../../stores/project'
import { useLanguageStore } from '../../../stores/language'
import { useNoticeStore } from '../../../stores/notices'
import { useSelectionStore, type Revealed } from '../../../stores/selection'
import { columnAtFault } from '../columns/cell-view'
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
  /** The ranges that Ctrl has kept selected beside it. */
  const kept = shallowRef<readonly Range[]>([])
  /** The last requests to the grid: to scroll to a cell, and to take the keyboard. */
  const sought = shallowRef<Cell | null>(null)
  const focusRequests = shallowRef(0)
  let isJustEdited = false
  let published: { id: string | null; ids: ReadonlySet<string> } | undefined

  const range = computed(() => rangeBetween(anchor.value, reach.value))
  const ranges = computed(() => [...kept.value, range.value])
  const lastColumn = computed(() => columns.shown.length - 1)
  const wholeRows = computed(() => ranges.value.every(({ left, right }) => left === 0 && right === lastColumn.value))
  /** The rows that the ranges touch, from the top. */
  const selectedRows = computed(() =>
    [...new Set(ranges.value.flatMap(({ top, bottom }) => span(top, bottom)))].sort((a, b) => a - b),
  )
  const circuit = computed(() => rows.circuitAt(active.value.row))
  const column = computed(() => columns.shown[active.value.column])

  function within({ row, column }: Cell, lastRow = rows.shown.length): Cell {
    return { row: clamp(row, lastRow), column: clamp(column, lastColumn.value) }
  }

  function publish(): void {
    const ids = selectedRows.value.flatMap((row) => rows.circuitAt(row)?.id ?? [])
    selection.select(ids, circuit.value?.id)
    published = { id: selection.id, ids: selection.ids }
  }

  function rest(cell: Cell): void {
    if (kept.value.length > 0) kept.value = []
    active.value = anchor.value = reach.value = within(cell)
  }

  function moveTo(cell: Cell): void {
    rest(cell)
    sought.value = { ...active.value }
    publish()
  }

  /** Starts another range and keeps those selected. One that was selected by itself is let go instead. */
  function addRange(added: Range): boolean {
    const others = ranges.value.filter((each) => JSON.stringify(each) !== JSON.stringify(added))
    const last = others.length < ranges.value.length ? others.pop() : undefined
    selectRange(last ?? added)
    kept.value = others
    publish()
    return last === undefined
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
    kept.value = []
    anchor.value = within({ row: top, column: left })
    reach.value = within({ row: Math.max(top, bottom), column: right })
    active.value = within(current)
    publish()
  }

  /**
   * Goes to a circuit that another pane chose, even one that the filter hides. Not so to one that an edit points out, as
   * an undo or an update does: the next edit of a column would overwrite a row that nobody asked to see.
   */
  function follow(id: string, revealed?: Revealed): void {
    const { field, check } = revealed ?? {}
    const place = projects.project.circuits.findIndex((each) => each.id === id)
    const wantedCircuit = projects.project.circuits[place]
    if (!wantedCircuit) return
    if (rows.filtering && isJustEdited && !rows.shown.includes(place) && !rows.matches(wantedCircuit)) {
      rest(active.value)
      publish()
      return void useNoticeStore().show({ tone: 'info', text: useLanguageStore().say.t('table.changedUnseen') })
    }
    if (rows.filtering) rows.include([place])
    // A circuit that is picked in the diagram shows its failure, but the keyboard stays there.
    const finding =
      check ??
      (revealed && !field ? rows.dataOf(wantedCircuit).checks.find(({ status }) => status === 'fail') : undefined)
    const key = finding ? columnAtFault(wantedCircuit, finding).key : field
    if (key !== undefined) columns.show(key)
    const wanted = columns.shown.findIndex((each) => each.key === key)
    rest({ row: rows.shown.indexOf(place), column: wanted < 0 ? active.value.column : wanted })
    sought.value = { ...active.value }
    // The branches have a table of their own, which takes the focus.
    if (wanted >= 0 && (check ?? field) && field !== 'branches') focusRequests.value++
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
    () => projects.project,
    () => {
      isJustEdited = true
      setTimeout(() => (isJustEdited = false))
    },
    { flush: 'sync' },
  )
  watch(
    () => projects.openings,
    () => {
      active.value = anchor.value = reach.value = FIRST_CELL
      kept.value = []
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
    (revealed) => revealed && follow(revealed.id, revealed),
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
    ranges,
    kept,
    selectedRows,
    addRange,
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
