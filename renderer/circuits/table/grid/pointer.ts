import { onScopeDispose, shallowRef, type Ref } from 'vue'
import { PINNED_COLUMNS } from '../columns/columns'
import { useColumnStore } from '../columns/store'
import { fill } from '../editing/cells'
import { useEditorStore } from '../editing/editor'
import { useRowStore } from '../rows/store'
import { useCursorStore } from './cursor'
import { HEADER_PX, ROW_PX } from './geometry'
import { holds, rangeBetween, type Cell } from './range'

const DRAG_SCROLL_MS = 50

export interface GridPointer {
  /** The last row that the fill handle has been dragged to. */
  fillTo: Readonly<Ref<number | null>>
  /** Column −1 is the row's number. */
  cellAt(point: MouseEvent): Cell
  press(event: MouseEvent): void
  pressFillHandle(): void
}

/** Selecting and filling by dragging. */
export function useGridPointer(grid: Readonly<Ref<HTMLElement | null>>): GridPointer {
  const cursor = useCursorStore()
  const columns = useColumnStore()
  const rows = useRowStore()
  const fillTo = shallowRef<number | null>(null)
  let dragging: AbortController | undefined

  function cellAt({ clientX, clientY }: MouseEvent): Cell {
    const { scrollLeft = 0, scrollTop = 0 } = grid.value ?? {}
    const { left = 0, top = 0 } = grid.value?.getBoundingClientRect() ?? {}
    const edges = columns.edgesPx
    const x = clientX - left + (clientX - left < (edges[PINNED_COLUMNS] ?? 0) ? 0 : scrollLeft)
    return {
      row: Math.floor((clientY - top + scrollTop - HEADER_PX) / ROW_PX),
      column: Math.min(
        edges.findLastIndex((edge) => edge <= x),
        cursor.lastColumn,
      ),
    }
  }

  /** The pointer is read again on a timer, so that the table scrolls while it rests past an edge. */
  function drag(over: (cell: Cell) => void, drop?: () => void): void {
    dragging?.abort()
    const { signal } = (dragging = new AbortController())
    let last: MouseEvent | undefined
    const timer = setInterval(() => last && over(cellAt(last)), DRAG_SCROLL_MS)
    signal.addEventListener('abort', () => clearInterval(timer))
    addEventListener('mousemove', (event) => over(cellAt((last = event))), { signal })
    const release = (): void => {
      dragging?.abort()
      drop?.()
    }
    addEventListener('mouseup', release, { signal })
  }

  function press(event: MouseEvent): void {
    const cell = cellAt(event)
    useEditorStore().commit()
    const adds = event.ctrlKey || event.metaKey
    if (event.button !== 0) {
      if (!cursor.ranges.some((range) => holds(range, { ...cell, column: Math.max(0, cell.column) })))
        cursor.moveTo(cell)
      else cursor.publish()
    } else if (cell.column < 0) {
      const first = event.shiftKey ? cursor.anchor.row : Math.min(cell.row, rows.shown.length)
      if (adds && !cursor.addRange({ top: first, bottom: first, left: 0, right: cursor.lastColumn })) return
      if (!adds && !event.shiftKey) cursor.kept = []
      const selectRows = ({ row }: Cell): void => {
        cursor.anchor = { row: first, column: 0 }
        cursor.extendTo({ row, column: cursor.lastColumn })
        cursor.moveInside({ row: first, column: 1 })
        cursor.sought = { row: cursor.reach.row, column: 0 }
      }
      selectRows(cell)
      drag(selectRows)
    } else {
      if (event.shiftKey) cursor.extendTo(cell)
      else if (!adds) cursor.moveTo(cell)
      else if (!cursor.addRange(rangeBetween(cell, cell))) return
      drag((over) => {
        if (over.row !== cursor.reach.row || over.column !== cursor.reach.column) cursor.extendTo(over)
      })
    }
  }

  function pressFillHandle(): void {
    const source = cursor.range
    const over = ({ row }: Cell): void => {
      fillTo.value = Math.max(source.bottom, Math.min(row, rows.shown.length - 1))
      cursor.sought = { row: fillTo.value, column: source.right }
    }
    drag(over, () => {
      const bottom = fillTo.value ?? source.bottom
      fillTo.value = null
      if (bottom === source.bottom) return
      fill([{ ...source, top: source.bottom + 1, bottom }], source.bottom - source.top + 1)
      cursor.selectRange({ ...source, bottom }, cursor.active)
    })
  }

  onScopeDispose(() => dragging?.abort())
  return { fillTo, cellAt, press, pressFillHandle }
}
