import { deleteCircuits, duplicateCircuits, insertCircuits, moveCircuits } from './circuit-rows'
import type { Project } from '../../../../calc/project/project'
import { useLanguageStore } from '../../../stores/language'
import { useNoticeStore } from '../../../stores/notices'
import { useProjectStore } from '../../../stores/project'
import { useSelectionStore } from '../../../stores/selection'
import { useColumnStore } from '../columns/store'
import { useCursorStore } from '../grid/cursor'
import { span } from '../grid/range'
import { useRowStore } from '../rows/store'
import { circuitsIn } from './cells'

/** The shown rows whose circuits are selected, here or in the diagram. */
function selectedRows(): number[] {
  const { ids } = useSelectionStore()
  const { circuits } = useProjectStore().project
  return useRowStore().shown.flatMap((place, row) => (ids.has(circuits[place]?.id ?? '') ? [row] : []))
}

/** Makes `count` circuits appear at a place in the project and at a row of the table, and goes to them. */
function addAt(place: number, row: number, count: number, add: (project: Project) => Project): void {
  const rows = useRowStore()
  const cursor = useCursorStore()
  rows.editInTable(add)
  rows.place(span(place, place + count - 1), row)
  const top = rows.shown.indexOf(place)
  // What a new circuit lacks first is its end, if it has a start.
  const wanted = rows.circuitAt(top)?.from !== undefined && rows.circuitAt(top)?.to === undefined ? 'to' : 'id'
  const column = useColumnStore().shown.findIndex(({ key }) => key === wanted)
  cursor.moveTo({ row: top, column: Math.max(1, column) })
  cursor.focus()
}

function insertAt(place: number, row: number, count: number): void {
  const before = circuitsIn({ top: row - 2, bottom: row - 1 })
  addAt(place, row, count, (project) => insertCircuits(project, place, count, before))
}

export function addRow(): void {
  insertAt(useProjectStore().project.circuits.length, useRowStore().shown.length, 1)
}

/** As many rows as are selected. */
export function insertRows(side: 'above' | 'below'): void {
  const selected = selectedRows()
  const row = selected.at(side === 'above' ? 0 : -1)
  if (row === undefined) return addRow()
  const past = Number(side === 'below')
  insertAt((useRowStore().shown[row] ?? 0) + past, row + past, selected.length)
}

export function duplicateRows(): void {
  const rows = useRowStore()
  const selected = selectedRows()
  const last = selected.at(-1)
  if (last === undefined) return
  const originals = selected.flatMap((row) => rows.circuitAt(row) ?? [])
  const place = (rows.shown[last] ?? 0) + 1
  addAt(place, last + 1, originals.length, (project) => duplicateCircuits(project, place, originals))
}

export function deleteRows(): void {
  const rows = useRowStore()
  const cursor = useCursorStore()
  const selected = selectedRows()
  const [first] = selected
  if (first === undefined) return
  const places = selected.flatMap((row) => rows.shown[row] ?? [])
  rows.editInTable((project) => deleteCircuits(project, places))
  cursor.moveTo({ row: Math.min(first, rows.shown.length - 1), column: cursor.active.column })
  useNoticeStore().show({ tone: 'info', text: useLanguageStore().say.t('table.deleted', { count: places.length }) })
}

/** Puts circuits over the active row, whole: with their reasons, their readings and whatever refers to them. */
export function moveRows(ids: readonly string[]): void {
  const rows = useRowStore()
  const cursor = useCursorStore()
  const projects = useProjectStore()
  const moved = new Set(ids)
  const { top } = cursor.range
  const row = top - circuitsIn({ top: 0, bottom: top - 1 }).filter(({ id }) => moved.has(id)).length
  rows.editInTable((project) => moveCircuits(project, moved, rows.shown[top] ?? project.circuits.length))
  const places = projects.project.circuits.flatMap(({ id }, place) => (moved.has(id) ? place : []))
  rows.include(places)
  rows.place(places, row)
  const first = rows.shown.indexOf(places[0] ?? 0)
  cursor.selectRange(
    { top: first, bottom: first + places.length - 1, left: 0, right: cursor.lastColumn },
    { row: first, column: 1 },
  )
  useNoticeStore().show({ tone: 'info', text: useLanguageStore().say.t('table.moved', { count: places.length }) })
}
