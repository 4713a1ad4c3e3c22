import { seenPaste } from '../../../../app/project/cells/clipboard-html'
import { printCell, printExact } from '../../../../app/project/cells/print-cell'
import { wordsFor } from '../../../../app/project/cells/words'
import { clipboardHtml, clipboardText, readClipboard, type ClipboardCell } from './copied-cells'
import { storedEntry } from './entry'
import { ownCopyAttribute, ownCopyIn, withSetsOf, type OwnCopy } from './own-copy'
import { planPaste, type CopiedCell } from './paste'
import type { ClipboardAction } from '../../../../app/host'
import { CIRCUIT_FIELDS } from '../../../../app/project/fields/circuit-fields'
import { LIMITS } from '../../../../app/project/problems/limits'
import type { Translator } from '../../../../app/messages/translator'
import { idsOf } from '../../../../calc/project/ids'
import { VERDICTS } from '../../../../calc/rules/verdict'
import { host } from '../../../host'
import { importPasted } from '../../../dialogs/spreadsheets/preview'
import { useLanguageStore } from '../../../stores/language'
import { useNoticeStore } from '../../../stores/notices'
import { useProjectStore } from '../../../stores/project'
import { cellText, cellValue, type Row } from '../columns/cell-view'
import type { Column } from '../columns/columns'
import { useColumnStore } from '../columns/store'
import { useCursorStore } from '../grid/cursor'
import { span } from '../grid/range'
import { useRowStore } from '../rows/store'
import { pasteRemarks, readAsking, showRemarks, type Remarks } from '../../../ui/pasting'
import { announce, clearCells, write, writeRanges } from './cells'
import { moveRows } from './rows'

const VERDICT_WORDS = [...VERDICTS.map((verdict) => `status.${verdict}`), 'window.status.pending'].flatMap(wordsFor)

function copiedCell(say: Translator, row: Row, column: Column): ClipboardCell {
  const { field } = column
  const value = cellValue(row, column)
  const isNumber = typeof value === 'number'
  if (field && value !== undefined) return { text: printCell(say, field, value), isNumber }
  if (!isNumber) return { text: cellText(say, row, column), isNumber }
  // Unrounded, so that a figure just under its limit is not pasted as one that is on it.
  return { text: printExact(say.language, column.result === 'margin' ? value * 100 : value), isNumber }
}

/** Whole rows that were cut stay where they are until they are pasted, as in a spreadsheet, so that none is lost. */
let cutRows: { ids: string[]; opening: number } | undefined

export function copyCells(clipboard: DataTransfer, cuts = false): void {
  const { say } = useLanguageStore()
  const { range, kept, selectedRows } = useCursorStore()
  if (kept.some(({ left, right }) => left !== range.left || right !== range.right)) {
    return showRemarks({ warnings: [say.t('table.unevenCopy')] })
  }
  const { shown } = useColumnStore()
  const columns = shown.slice(range.left, range.right + 1)
  const circuits = selectedRows.flatMap((row) => useRowStore().circuitAt(row) ?? [])
  const cells = circuits.map(useRowStore().dataOf).map((row) => columns.map((column) => copiedCell(say, row, column)))
  const text = clipboardText(cells)
  const areWhole = shown.every((column) => !column.field || columns.includes(column))
  const keys = areWhole ? undefined : columns.map(({ key }) => key)
  clipboard.setData('text/plain', text)
  clipboard.setData(
    'text/html',
    clipboardHtml(cells, ownCopyAttribute(useProjectStore().project, circuits, text, keys)),
  )
  cutRows = cuts && areWhole ? { ids: circuits.map(({ id }) => id), opening: useProjectStore().openings } : undefined
  if (cutRows) showRemarks({ notes: [say.t('table.cutRows', { count: circuits.length })] })
  else if (cuts) clearCells()
}

/** The ids of the circuits that a paste is to move, if it is of the rows that were cut and they are all still there. */
function takeCutRows({ columns, circuits }: OwnCopy): string[] | undefined {
  const { project, openings } = useProjectStore()
  const ids = cutRows?.opening === openings && !columns ? cutRows.ids : undefined
  cutRows = undefined
  const present = idsOf(project)
  return ids?.length === circuits.length && circuits.every(({ id }, row) => id === ids[row] && present.has(id))
    ? ids
    : undefined
}

async function pasteBlock(texts: string[][], copy?: OwnCopy, remarks: Remarks = {}): Promise<void> {
  const { t } = useLanguageStore().say
  const cursor = useCursorStore()
  const columns = useColumnStore().shown
  const { top, bottom, right } = cursor.range
  // The verdict takes no input, so cells from elsewhere start at the id. Whole rows of this table start with a verdict.
  const areRows = cursor.range.left <= 1 && VERDICT_WORDS.includes(texts[0]?.[0] ?? '')
  const areWhole = copy !== undefined && copy.columns === undefined
  const left = areRows || areWhole ? 0 : Math.max(1, cursor.range.left)
  const copied = areWhole
    ? CIRCUIT_FIELDS
    : copy?.columns?.map((key) => CIRCUIT_FIELDS.find(({ path }) => path === key))
  // Another project may show other columns. A copy that starts in its own column keeps to its own fields.
  const keepsFields = areWhole || (copy?.columns?.length !== 1 && copy?.columns?.[0] === columns[left]?.key)
  const fields = (keepsFields && copied) || columns.slice(left).map(({ field }) => field)
  const own = copy && withSetsOf(copy, useProjectStore().project)
  const block: CopiedCell[][] =
    own && copied
      ? own.circuits.map((circuit, row) =>
          copied.map((field, at) => ({
            text: areWhole ? circuit.id : (texts[row]?.[at] ?? ''),
            stored: field && storedEntry(circuit, field),
          })),
        )
      : texts.map((row) => row.map((text) => ({ text })))
  const target = {
    fields,
    width: cursor.wholeRows || keepsFields ? 1 : Math.max(1, right - left + 1),
    height: bottom - top + 1,
    rowsLeft: useRowStore().shown.length - top,
  }
  const plan = await readAsking((context) => planPaste(block, target, context))
  if (!plan?.rows.length) return
  const hasInput = plan.rows.some((entries) => entries.length > 0)
  const branches = areWhole ? own?.circuits.map((circuit) => circuit.branches) : undefined
  // One row of cells goes into every range that has the same columns.
  const alike = cursor.kept.filter(
    (range) => range.left === cursor.range.left && block.length === 1 && !areWhole && !own?.added.length,
  )
  const written =
    alike.length > 0
      ? writeRanges([...alike, cursor.range], (range) => span(range.top, range.bottom).map(() => plan.rows[0] ?? []), {
          copied: true,
        })
      : write(top, hasInput ? plan.rows : [], { copied: true, branches, into: own?.project })
  const isAutomatic = ({ text, stored }: CopiedCell, at: number): boolean =>
    text !== '' &&
    stored?.field === fields[at] &&
    stored !== undefined &&
    stored.value === undefined &&
    stored.unread === undefined
  const keptAutomatic = !areWhole && block[0]?.some(isAutomatic) === true
  const sets = own?.added.join(', ') ?? ''
  announce(written, remarks, {
    warnings: [!areRows && plan.dropped > 0 && t('table.wrote.dropped', { count: plan.dropped })],
    notes: [sets !== '' && t('table.wrote.sets', { names: sets }), keptAutomatic && t('table.wrote.automatic')],
  })
  const last = Math.min(left + plan.width, useColumnStore().shown.length) - 1
  if (hasInput && alike.length === 0) cursor.selectRange({ top, left, bottom: top + plan.rows.length - 1, right: last })
}

async function pasteCells(text: string, html: string): Promise<void> {
  const notices = useNoticeStore()
  const { say } = useLanguageStore()
  try {
    if (text.length > LIMITS.fileBytes) return showRemarks({ warnings: [say.t('table.pasteTooLarge')] })
    const copy = ownCopyIn(html, text)
    const moved = copy && takeCutRows(copy)
    if (moved) return moveRows(moved)
    if (copy) return await pasteBlock(readClipboard(text), copy)
    if (text === '') return
    const seen = seenPaste(text, html)
    const remarks = pasteRemarks(say, seen)
    const { hasHeaderRow } = await import('../../../../app/spreadsheet/pasted')
    if (!hasHeaderRow(seen.text)) return await pasteBlock(readClipboard(seen.text), undefined, remarks)
    // The preview says for itself what it has resolved.
    showRemarks({ warnings: remarks.warnings })
    await importPasted(seen.text)
  } catch (error) {
    notices.showError(error)
  }
}

export function pasteFrom(clipboard: DataTransfer): Promise<void> {
  return pasteCells(clipboard.getData('text/plain'), clipboard.getData('text/html'))
}

/** A browser lets a page read the clipboard only with the user's leave. Text alone will not do: see `OwnCopy`. */
async function pasteInBrowser(): Promise<void> {
  try {
    // The cast is for an option that TypeScript's library does not know yet.
    const read = navigator.clipboard.read as (formats: { unsanitized: string[] }) => Promise<ClipboardItems>
    const [item] = await read.call(navigator.clipboard, { unsanitized: ['text/html'] })
    const part = async (type: string): Promise<string> =>
      item?.types.includes(type) ? (await item.getType(type)).text() : ''
    await pasteCells(await part('text/plain'), await part('text/html'))
  } catch {
    useNoticeStore().show({ tone: 'info', text: useLanguageStore().say.t('table.pasteByKeyboard') })
  }
}

/** For a menu or a button: what the keys would do. */
export async function useClipboard(action: ClipboardAction): Promise<void> {
  if (host.desktop) await host.useClipboard(action)
  else if (action === 'paste') await pasteInBrowser()
  else document.execCommand(action)
}
