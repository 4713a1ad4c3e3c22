import { printCell, printExact } from '../../../app/project/cells/print-cell'
import { wordsFor } from '../../../app/project/cells/words'
import { printClipboard, readClipboard, type ClipboardCell } from '../../editing/clipboard'
import { storedEntry } from '../../editing/entry'
import { planPaste, type CopiedCell } from '../../editing/paste'
import { LIMITS } from '../../../app/project/problems/limits'
import type { Translator } from '../../../app/messages/translator'
import { hasHeaderRow } from '../../../app/spreadsheet/pasted'
import { VERDICTS } from '../../../calc/rules/verdict'
import { importPasted } from '../../import/preview'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { cellText, cellValue, type Row } from '../columns/cell-view'
import type { Column } from '../columns/columns'
import { useColumnStore } from '../columns/store'
import { useCursorStore } from '../grid/cursor'
import { useRowStore } from '../rows/store'
import { announce, circuitsIn, write } from './cells'

/** Carries the mark of the last copy. Spreadsheets drop it, so cells that come back with it have not been changed. */
const OWN_TYPE = 'application/x-binario-cells'

const VERDICT_WORDS = [...VERDICTS.map((verdict) => `status.${verdict}`), 'window.status.pending'].flatMap(wordsFor)

let lastCopy: { mark: string; cells: CopiedCell[][] } | undefined

function copiedCell(say: Translator, row: Row, column: Column): ClipboardCell & CopiedCell {
  const { field } = column
  const value = cellValue(row, column)
  const isNumber = typeof value === 'number'
  const stored = field && storedEntry(row.circuit, field)
  if (field && value !== undefined) return { text: printCell(say, field, value), isNumber, stored }
  if (!isNumber) return { text: cellText(say, row, column), isNumber, stored }
  // Unrounded, so that a figure just under its limit is not pasted as one that is on it.
  return { text: printExact(say.language, column.result === 'margin' ? value * 100 : value), isNumber }
}

export function copyCells(clipboard: DataTransfer): void {
  const { say } = useLanguageStore()
  const { range } = useCursorStore()
  const columns = useColumnStore().shown.slice(range.left, range.right + 1)
  const data = circuitsIn(range).map(useRowStore().dataOf)
  const cells = data.map((row) => columns.map((column) => copiedCell(say, row, column)))
  const { text, html } = printClipboard(cells)
  lastCopy = { mark: crypto.getRandomValues(new Uint32Array(2)).join('-'), cells }
  clipboard.setData('text/plain', text)
  clipboard.setData('text/html', html)
  clipboard.setData(OWN_TYPE, lastCopy.mark)
}

function pasteBlock(block: CopiedCell[][]): void {
  const cursor = useCursorStore()
  const columns = useColumnStore().shown
  const { top, bottom, right } = cursor.range
  // The verdict takes no input, so cells from elsewhere start at the id. Whole rows of this table start with a verdict.
  const areOwnRows = cursor.range.left <= 1 && VERDICT_WORDS.includes(block[0]?.[0]?.text ?? '')
  const left = areOwnRows ? 0 : Math.max(1, cursor.range.left)
  const target = {
    fields: columns.slice(left).map(({ field }) => field),
    width: cursor.wholeRows ? 1 : Math.max(1, right - left + 1),
    height: bottom - top + 1,
    rowsLeft: useRowStore().shown.length - top,
  }
  const plan = planPaste(block, target, { language: useLanguageStore().language })
  if (plan.rows.length === 0) return
  const hasInput = plan.rows.some((entries) => entries.length > 0)
  const written = write(top, hasInput ? plan.rows : [], true)
  const isAutomatic = ({ text, stored }: CopiedCell): boolean =>
    text !== '' && stored !== undefined && stored.value === undefined && stored.unread === undefined
  const automatic = block[0]?.filter((cell, at) => isAutomatic(cell) && cell.stored?.field === target.fields[at])
  announce(written, areOwnRows ? 0 : plan.dropped, automatic?.length)
  if (hasInput) cursor.selectRange({ top, left, bottom: top + plan.rows.length - 1, right: left + plan.width - 1 })
}

export async function pasteCells(text: string, mark?: string): Promise<void> {
  const notices = useNoticeStore()
  const { say } = useLanguageStore()
  try {
    if (lastCopy && mark === lastCopy.mark) return pasteBlock(lastCopy.cells)
    if (text === '') return
    if (text.length > LIMITS.fileBytes) return void notices.show({ tone: 'error', text: say.t('table.pasteTooLarge') })
    if (hasHeaderRow(text)) return await importPasted(text)
    pasteBlock(readClipboard(text).map((row) => row.map((cell) => ({ text: cell }))))
  } catch (error) {
    notices.showError(error)
  }
}

export function pasteFrom(clipboard: DataTransfer): Promise<void> {
  return pasteCells(clipboard.getData('text/plain'), clipboard.getData(OWN_TYPE))
}

/** For a menu or a button. A page may read the clipboard unasked only where its host allows it. */
export async function requestPaste(): Promise<void> {
  if (document.execCommand('paste')) return
  const text = await navigator.clipboard?.readText().catch(() => undefined)
  if (text !== undefined) return pasteCells(text)
  useNoticeStore().show({ tone: 'info', text: useLanguageStore().say.t('table.pasteByKeyboard') })
}
