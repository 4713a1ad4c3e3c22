import { markedText, type Run } from '../../project/cells/marks'
import { fillMerged, isFilled, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, struckCell, tooManyCells, tooManyRows } from '../sheet'
import type { Cell, Merge, Row, SheetEntry } from '../sheet'
import { checkFormulas, emptyResult } from './formulas'
import { Styles, type Look } from './ods-styles'
import { countIn } from './markup-table'
import { scanXml, type Allowance, type Attributes } from './xml'
import type { ZipEntry } from './zip'

// SheetJS reads this format too, but it expands any repeat count and does not tell which rows are hidden.

const MAX_ELEMENTS = 4_000_000
const LONGEST_GAP = 100

const isHidden = (attributes: Attributes): boolean => (attributes['table:visibility'] ?? 'visible') !== 'visible'

function cellOf(attributes: Attributes, runs: readonly Run[], struck: boolean): Cell {
  if (attributes['office:value-type'] === 'string' && attributes['calcext:value-type'] !== 'error') {
    const text = attributes['office:string-value']
    return markedText(text ? [{ text, struck }] : runs.map((run) => ({ struck, ...run })))
  }
  return struckCell(
    storedCell(
      attributes,
      runs.reduce((all, { text }) => all + text, ''),
    ),
    struck,
  )
}

function storedCell(attributes: Attributes, shown: string): Cell {
  // `of:=[.B2]-[.A2]` is Excel's `B2-A2`.
  const formula = attributes['table:formula']?.replace(/^(?:\w+:)?=|\[\.|(?<=:)\.|\]/g, '')
  if (attributes['calcext:value-type'] === 'error') return { type: 'error', shown }
  switch (attributes['office:value-type']) {
    case 'float':
    case 'percentage':
    case 'currency': {
      const value = parseFloat(attributes['office:value'] ?? '')
      return Number.isNaN(value)
        ? { type: 'error', shown }
        : { type: 'number', value, shown: shown.trim() || `${value}`, formula }
    }
    case 'date':
    case 'time':
      return { type: 'date', iso: attributes['office:date-value']?.slice(0, 10), shown }
    case 'boolean':
      return attributes['office:boolean-value']
    default:
      // LibreOffice gives no type to a formula whose result is empty text, but it does write its empty paragraph.
      return formula !== undefined && shown.trim() === '' ? emptyResult(formula, shown === '') : shown
  }
}

/** Gathers one sheet. Repeats of nothing only move the position, however many they are. */
class Table {
  readonly rows: Row[] = []
  readonly merges: Merge[] = []
  readonly hiddenColumns = new Set<number>()
  /** A cell with no style of its own has its row's, or else its column's. */
  private readonly columnStyles: (string | undefined)[] = []
  private cells: Cell[] = []
  private computed: Set<number> | undefined
  private rowNumber = 1
  private column = 0
  private describedColumns = 0

  constructor(
    readonly name: string,
    readonly hidden: boolean,
    private readonly styles: Styles,
    private readonly spend: (cells: number) => void,
  ) {}

  addColumns(attributes: Attributes): void {
    const first = this.describedColumns
    this.describedColumns = Math.min(first + countIn(attributes['table:number-columns-repeated']), MAX_COLUMNS)
    for (let at = first; at < this.describedColumns; at++) {
      this.columnStyles[at] = attributes['table:default-cell-style-name']
      if (isHidden(attributes)) this.hiddenColumns.add(at)
    }
  }

  addCell(attributes: Attributes, row: Attributes, runs: readonly Run[]): void {
    const first = this.column
    this.column += countIn(attributes['table:number-columns-repeated'])
    const down = countIn(attributes['table:number-rows-spanned']) - 1
    const across = countIn(attributes['table:number-columns-spanned']) - 1
    if (down + across > 0) {
      const firstRow = this.rowNumber
      this.merges.push({ firstRow, lastRow: firstRow + down, firstColumn: first, lastColumn: first + across })
    }
    const style = attributes['table:style-name'] ?? row['table:default-cell-style-name']
    for (let at = first; at < this.column; at++) {
      const cell = cellOf(attributes, runs, this.styles.lookOf(style ?? this.columnStyles[at])?.struck ?? false)
      if (!isFilled(cell)) return
      if (this.column > MAX_COLUMNS) throw tooManyCells()
      this.cells[at] = cell
      if (attributes['table:formula'] !== undefined) (this.computed ??= new Set()).add(at)
    }
  }

  endRow(attributes: Attributes): void {
    const repeats = countIn(attributes['table:number-rows-repeated'])
    if (this.cells.length > 0) {
      if (this.rows.length + repeats > MAX_ROWS) throw tooManyRows()
      this.spend(repeats * this.cells.length)
      for (let index = 0; index < repeats; index++) {
        this.rows.push({
          number: this.rowNumber + index,
          cells: [...this.cells],
          hidden: isHidden(attributes),
          computed: this.computed,
        })
      }
    }
    this.rowNumber += repeats
    this.cells = []
    this.computed = undefined
    this.column = 0
  }
}

function readStyles(part: ZipEntry | undefined, allowance: Allowance): Styles {
  const styles = new Styles()
  if (part) scanXml(part, allowance, styles)
  return styles
}

export function openOds(content: ZipEntry, namedStyles?: ZipEntry): SheetEntry[] {
  const allowance = { elements: MAX_ELEMENTS }
  const styles = readStyles(namedStyles, allowance)
  const tables: Table[] = []
  const open: { name: string; attributes: Attributes; look?: Look }[] = []
  let cells = 0
  let runs: Run[] = []
  /** The depth of the cell's own paragraph that is being read. A comment's or a drawing's lies deeper. */
  let paragraph: number | undefined
  const spend = (more: number): void => {
    if ((cells += more) > MAX_CELLS) throw tooManyCells()
  }
  const isCell = (name?: string): boolean => name === 'table:table-cell' || name === 'table:covered-table-cell'

  scanXml(content, allowance, {
    open(name, attributes) {
      let look: Look | undefined
      if (isCell(name)) runs = []
      else if (name === 'text:p' && isCell(open.at(-1)?.name)) paragraph = open.length
      else if (paragraph !== undefined) {
        look = { ...open.at(-1)?.look, ...styles.lookOf(attributes['text:style-name']) }
        if (name === 'text:line-break') runs.push({ text: '\n' })
        else if (name === 'text:s' || name === 'text:tab') {
          runs.push({ text: ' '.repeat(Math.min(countIn(attributes['text:c']), LONGEST_GAP)) })
        }
      } else if (name === 'table:table-column') tables.at(-1)?.addColumns(attributes)
      else if (name === 'table:table') {
        tables.push(
          new Table(attributes['table:name'] ?? '', styles.hides(attributes['table:style-name']), styles, spend),
        )
      } else styles.open(name, attributes)
      open.push({ name, attributes, look })
    },
    text(text) {
      if (paragraph !== undefined) runs.push({ text, ...open.at(-1)?.look })
    },
    close(name) {
      const { attributes = {} } = open.pop() ?? {}
      if (paragraph === open.length) {
        paragraph = undefined
        runs.push({ text: '\n' })
      } else if (isCell(name)) tables.at(-1)?.addCell(attributes, open.at(-1)?.attributes ?? {}, runs)
      else if (name === 'table:table-row') tables.at(-1)?.endRow(attributes)
      else styles.close(name)
    },
  })

  return tables.map(({ name, hidden, rows, merges, hiddenColumns }) => {
    checkFormulas(rows, false)
    fillMerged(rows, merges)
    return { name, hidden, top: rows, load: () => ({ rows, hiddenColumns }) }
  })
}
