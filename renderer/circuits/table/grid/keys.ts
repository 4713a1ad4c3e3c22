import { isProse } from '../../../../app/project/cells/read-cell'
import { cellText } from '../columns/cell-view'
import { useColumnStore } from '../columns/store'
import { useLanguageStore } from '../../../stores/language'
import { clearCells } from '../editing/cells'
import { LINE_BREAK, useEditorStore } from '../editing/editor'
import { deleteRows, insertRows } from '../editing/rows'
import { useRowStore } from '../rows/store'
import { useCursorStore } from './cursor'
import { cycle, isOneCell, jump, type Cell } from './range'

const ARROWS: Record<string, Cell> = {
  ArrowUp: { row: -1, column: 0 },
  ArrowDown: { row: 1, column: 0 },
  ArrowLeft: { row: 0, column: -1 },
  ArrowRight: { row: 0, column: 1 },
}

export interface GridControls {
  pageRows(): number
  openChoices(): void
  openMenu(): void
}

/** A spreadsheet's keys. The handler says whether it has used the key. */
export function gridKeys({ pageRows, openChoices, openMenu }: GridControls): (event: KeyboardEvent) => boolean {
  const cursor = useCursorStore()
  const editor = useEditorStore()
  const rows = useRowStore()
  const columns = useColumnStore()
  const language = useLanguageStore()
  /** Where a run of Tabs began and where it has got to: Enter then goes back under its first cell. */
  let tabRun: { column: number; at: Cell } | undefined
  let lastKey = ''

  function isFilled({ row, column }: Cell): boolean {
    const circuit = rows.circuitAt(row)
    const shown = columns.shown[column]
    if (!circuit || !shown) return false
    return cellText(language.say, rows.dataOf(circuit), shown) !== ''
  }

  function destination(key: string, control: boolean, { row, column }: Cell): Cell | undefined {
    const lastRow = rows.shown.length - 1
    const step = ARROWS[key]
    if (step && !control) return { row: row + step.row, column: column + step.column }
    if (step?.row) return { row: jump(row, step.row, lastRow, (at) => isFilled({ row: at, column })), column }
    if (step)
      return { row, column: jump(column, step.column, cursor.lastColumn, (at) => isFilled({ row, column: at })) }
    if (key === 'Home') return { row: control ? 0 : row, column: 1 }
    if (key === 'End') return { row: control ? lastRow : row, column: cursor.lastColumn }
    if (key === 'PageUp' || key === 'PageDown') return { row: row + (key === 'PageUp' ? -1 : 1) * pageRows(), column }
    return undefined
  }

  /** To the next cell that takes input. Past the first or the last, the focus leaves the table. */
  function tab(step: number): boolean {
    const from = cursor.active
    const isRange = !isOneCell(cursor.range)
    const area = isRange ? cursor.range : { top: 0, bottom: rows.shown.length, left: 0, right: cursor.lastColumn }
    let to = cycle(area, from, 'row', step)
    while (!columns.shown[to.column]?.field && to.column !== from.column) to = cycle(area, to, 'row', step)
    if (isRange) cursor.moveInside(to)
    else if ((to.row - from.row || to.column - from.column) * step <= 0) return false
    else {
      const column = tabRun?.at === from ? tabRun.column : from.column
      cursor.moveTo(to)
      tabRun = to.row === from.row ? { column, at: cursor.active } : undefined
    }
    return true
  }

  function enter(step: number): void {
    const { active, range } = cursor
    if (!isOneCell(range)) cursor.moveInside(cycle(range, active, 'column', step))
    else cursor.moveTo({ row: active.row + step, column: tabRun?.at === active ? tabRun.column : active.column })
  }

  function whileEditing({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    if (key === 'Escape') editor.cancel()
    else if (key === 'F2') editor.mode = editor.mode === 'amending' ? 'overtyping' : 'amending'
    else if (key === 'Enter' && (ctrlKey || metaKey)) editor.commit('range')
    else if (key === 'Enter' || key === 'Tab') {
      editor.commit()
      if (key === 'Enter') enter(shiftKey ? -1 : 1)
      else tab(shiftKey ? -1 : 1)
    } else if (altKey && key === 'ArrowDown') {
      editor.cancel()
      openChoices()
    } else if (editor.mode === 'overtyping' && key in ARROWS && !shiftKey) {
      editor.commit()
      cursor.moveTo(destination(key, false, cursor.active) ?? cursor.active)
    } else return false
    return true
  }

  function select({ key, shiftKey }: KeyboardEvent, control: boolean): boolean {
    const everyRow = { top: 0, bottom: rows.shown.length - 1 }
    const everyColumn = { left: 0, right: cursor.lastColumn }
    if (control && key.toLowerCase() === 'a') cursor.selectRange({ ...everyRow, ...everyColumn }, cursor.active)
    else if (key === ' ' && (control || shiftKey)) {
      cursor.selectRange({ ...cursor.range, ...(control && everyRow), ...(shiftKey && everyColumn) }, cursor.active)
    } else return false
    return true
  }

  function act(event: KeyboardEvent, control: boolean): boolean {
    const { key, shiftKey, altKey, code } = event
    const step = shiftKey ? -1 : 1
    if (key === 'Tab') return lastKey !== 'Escape' && !control && tab(step)
    if (key === 'Enter') enter(step)
    else if (key === 'Escape') cursor.moveTo(cursor.active)
    else if (key === 'F2') editor.start()
    else if (key === 'Backspace') editor.start('')
    else if (key === 'Delete' && !control && !shiftKey) (cursor.wholeRows ? deleteRows : clearCells)()
    else if (control && key === '+' && cursor.wholeRows) insertRows('above')
    else if (control && key === '-' && cursor.wholeRows) deleteRows()
    else if (altKey && key === 'ArrowDown') openChoices()
    else if (key === 'ContextMenu' || (shiftKey && key === 'F10')) openMenu()
    // AltGr, which gives `@` and `#` on an Italian keyboard, arrives as Ctrl and Alt together.
    else if ([...key].length === 1 && control === altKey) editor.start(typedBy(key, code))
    else {
      // An accent or an input method needs the editor open before it can go on.
      if (key === 'Dead' || key === 'Process') editor.start('')
      return false
    }
    return true
  }

  /** The keypad's point is the decimal mark, whatever the keyboard's layout sends. */
  function typedBy(key: string, code: string): string {
    const isDecimalKey = code === 'NumpadDecimal' && key === '.' && cursor.column?.isNumeric
    return isDecimalKey && language.language === 'it' ? ',' : key
  }

  function handle(event: KeyboardEvent): boolean {
    const { key, code, shiftKey, target } = event
    if (editor.mode !== null) {
      const field = cursor.column?.field
      const typed = key === 'Enter' && event.altKey && field && isProse(field) ? LINE_BREAK : typedBy(key, code)
      if (typed === key || !(target instanceof HTMLInputElement)) return whileEditing(event)
      target.setRangeText(typed, target.selectionStart ?? 0, target.selectionEnd ?? 0, 'end')
      editor.text = target.value
      return true
    }
    const control = event.ctrlKey || event.metaKey
    const to = event.altKey ? undefined : destination(key, control, shiftKey ? cursor.reach : cursor.active)
    if (!to) return select(event, control) || act(event, control)
    if (shiftKey) cursor.extendTo(to)
    else cursor.moveTo(to)
    return true
  }

  return (event) => {
    if (event.isComposing || event.key === 'Shift') return false
    const wasEditing = editor.mode !== null
    const used = handle(event)
    lastKey = wasEditing ? '' : event.key
    return used
  }
}
