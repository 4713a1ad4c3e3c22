import type { MessageKey } from '../../messages/translator'
import { hasMarks, hasStruck, isAllStruck, standing, withoutStruck } from '../../project/cells/marks'
import { isProse } from '../../project/cells/read-cell'
import type { Problem } from '../../project/problems/problem'
import { isFilled, MAX_ROWS, textOf, type Cell, type Row, type Sheet } from '../sheet'
import { listColumns, isRead, type Column, type ReadColumn } from './columns'
import type { Entry } from './entries'
import type { Header } from './header'
import { seenText } from './likeness'
import { listRows, listRuns, type Body } from './rows'
import { hasUnit } from './titles'
import { isShownRounded, type NumberStyle } from './values'

/** Under any real circuit, and over any length in kilometres. */
const SHORTEST_LIKELY_M = 10
/** What a spreadsheet makes of `1-2` and `1E3` before it saves them as text. */
const CONVERTED_NAME = /^(?:\d\d-[a-z]{3}|[a-z]{3}-\d\d|\d\d?\/\d\d?\/\d{4}|\d[.,]\d\dE\+\d\d)$/i
const MOST_QUOTED = 20

export function aboutRows(cause: MessageKey, rows: readonly Row[]): Problem[] {
  if (rows.length === 0) return []
  return [{ cause, terms: { rows: listRows(rows.map(({ number }) => number)), count: rows.length } }]
}

function quoting(cause: MessageKey, rows: readonly Row[]): Problem[] {
  const quoted = rows.slice(0, MOST_QUOTED).map(({ number, cells }): Problem => {
    return { cause, terms: { text: cells.filter(isFilled).slice(0, 3).map(seenText).join(' · ') }, at: { row: number } }
  })
  return [...quoted, ...aboutRows('sheet.moreRowsPassed', rows.slice(MOST_QUOTED))]
}

function emptyRows(rows: readonly Row[]): Problem[] {
  const runs = rows.flatMap(({ number }, index): [number, number][] => {
    const first = (rows[index - 1]?.number ?? number) + 1
    return first < number ? [[first, number - 1]] : []
  })
  const count = runs.reduce((sum, [first, last]) => sum + last - first + 1, 0)
  return count === 0 ? [] : [{ cause: 'sheet.emptyRows', terms: { rows: listRuns(runs), count } }]
}

/** What was passed over, and what was read though it may not be in sight. */
export function layoutNotes(sheet: Sheet, header: Header, body: Body, all: readonly Column[]): Problem[] {
  const columns = all.filter(isRead)
  const hidden = columns.filter(({ index }) => sheet.hiddenColumns?.has(index))
  const width = (columns.findLast(({ field }) => !isProse(field))?.index ?? 0) + 1
  const generated = new Set(all.flatMap(({ index, generated }) => (generated ? index : [])))
  const isAuthors = ({ cells }: Row): boolean => cells.some((cell, index) => isFilled(cell) && !generated.has(index))
  return [
    ...(sheet.notes ?? []),
    ...aboutRows('sheet.titleRows', sheet.rows.slice(0, header.first)),
    ...aboutRows('sheet.tallHeader', header.last > header.first ? sheet.rows.slice(header.first, header.last + 1) : []),
    ...emptyRows(sheet.rows),
    ...aboutRows('sheet.repeatedHeader', body.repeatedHeaders),
    ...[
      ...quoting('sheet.struckRow', body.struck),
      ...quoting('sheet.otherSortRow', body.others),
      ...quoting('sheet.totalRow', body.total),
      ...quoting('sheet.remarkRow', body.remark.filter(isAuthors)),
    ].sort((one, other) => (one.at?.row ?? MAX_ROWS) - (other.at?.row ?? MAX_ROWS)),
    ...aboutRows('sheet.unusedRows', body.unused),
    ...aboutRows(
      'sheet.shortRows',
      body.items.filter(({ cells }) => sheet.delimiter !== undefined && cells.length < width),
    ),
    ...aboutRows(
      'sheet.hiddenRows',
      body.items.filter((row) => row.hidden),
    ),
    ...(hidden.length > 0
      ? [{ cause: 'sheet.hiddenColumns', terms: { columns: listColumns(hidden), count: hidden.length } } as const]
      : []),
  ]
}

const isMarked = (cell: Cell, how: (text: string) => boolean): boolean =>
  typeof cell === 'string' && hasMarks(cell) && how(cell)
const hasFootnote = (text: string): boolean =>
  !isAllStruck(text) && standing(text).trim() !== withoutStruck(text).trim()
const isUnchecked = (cell: Cell): boolean =>
  typeof cell === 'object' && cell.type === 'number' && cell.unchecked === true

/** Values that were read, but may not be what their author saw or meant. One note stands for a column. */
export function valueNotes(
  rows: readonly Row[],
  columns: readonly ReadColumn[],
  entryOn: ReadonlyMap<number, Entry>,
): Problem[] {
  const notes: Problem[] = []
  for (const { index, letters, field } of columns) {
    const note = (cause: MessageKey, applies: (row: Row) => boolean): void => {
      const found = rows.filter(applies)
      const [first] = found
      if (!first) return
      const terms = {
        text: withoutStruck(textOf(first.cells[index])).trim(),
        rows: listRows(found.map(({ number }) => number)),
      }
      notes.push({ cause, terms: { ...terms, count: found.length }, at: { column: letters, field: field.path } })
    }
    if (hasUnit(field)) note('sheet.shownRounded', ({ cells }) => isShownRounded(cells[index]))
    note('sheet.struckText', ({ cells }) =>
      isMarked(cells[index], (text) => hasStruck(text) && (isProse(field) || !isAllStruck(text))),
    )
    if (!isProse(field)) note('sheet.footnote', ({ cells }) => isMarked(cells[index], hasFootnote))
    note('sheet.uncheckedValue', ({ cells }) => isUnchecked(cells[index]))
    if (field.path === 'id')
      note('sheet.convertedName', ({ number }) => CONVERTED_NAME.test(`${entryOn.get(number)?.item.id}`))
    const { path } = field
    if (path === 'lengthM' || path === 'substationDistanceM') {
      // A distance of zero is a substation inside the circuit, in any unit.
      note('sheet.veryShort', ({ number }) => Number(entryOn.get(number)?.item[path] || Infinity) < SHORTEST_LIKELY_M)
    }
  }
  return notes
}

export function numberNotes({ ambiguous, decimal, shownBy }: NumberStyle): Problem[] {
  if (!ambiguous || !decimal || !shownBy) return []
  const terms = { text: ambiguous.text, other: shownBy.text.trim(), cell: `${shownBy.column}${shownBy.row}` }
  return [{ cause: `sheet.settledBy.${decimal}`, terms }]
}
