import { SaxesParser } from 'saxes'
import { fillMerged, isFilled, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, tooManyCells, tooManyRows } from '../sheet'
import type { Cell, Merge, Row, SheetEntry } from '../sheet'
import type { ZipEntry } from './zip'

// SheetJS reads this format too, but it expands any repeat count and does not tell which rows are hidden.

type Attributes = Record<string, string | undefined>

/** Reading stops here, which keeps the refusal of a huge file quick. */
const MAX_ELEMENTS = 4_000_000
const MAX_DEPTH = 100
const LONGEST_GAP = 100

const count = (text: string | undefined): number => Math.max(1, Math.floor(Number(text)) || 1)
const isHidden = (attributes: Attributes): boolean => (attributes['table:visibility'] ?? 'visible') !== 'visible'

function cellOf(attributes: Attributes, shown: string): Cell {
  const formula = attributes['table:formula']?.replace(/^(?:\w+:)?=/, '')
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
    case 'string':
      return attributes['office:string-value'] || shown
    default:
      // LibreOffice gives no type to a formula whose result is empty text, but it does write its empty paragraph.
      return formula !== undefined && shown === '' ? { type: 'noValue', shown: `=${formula}` } : shown
  }
}

/** Gathers one sheet. Repeats of nothing only move the position, however many they are. */
class Table {
  readonly rows: Row[] = []
  readonly merges: Merge[] = []
  readonly hiddenColumns = new Set<number>()
  private cells: Cell[] = []
  private rowNumber = 1
  private column = 0
  private describedColumns = 0

  constructor(
    readonly name: string,
    readonly hidden: boolean,
    private readonly spend: (cells: number) => void,
  ) {}

  addColumns(attributes: Attributes): void {
    const first = this.describedColumns
    this.describedColumns = Math.min(first + count(attributes['table:number-columns-repeated']), MAX_COLUMNS)
    if (isHidden(attributes)) for (let at = first; at < this.describedColumns; at++) this.hiddenColumns.add(at)
  }

  addCell(attributes: Attributes, cell: Cell): void {
    const first = this.column
    this.column += count(attributes['table:number-columns-repeated'])
    const down = count(attributes['table:number-rows-spanned']) - 1
    const across = count(attributes['table:number-columns-spanned']) - 1
    if (down + across > 0) {
      const firstRow = this.rowNumber
      this.merges.push({ firstRow, lastRow: firstRow + down, firstColumn: first, lastColumn: first + across })
    }
    if (!isFilled(cell)) return
    if (this.column > MAX_COLUMNS) throw tooManyCells()
    for (let at = first; at < this.column; at++) this.cells[at] = cell
  }

  endRow(attributes: Attributes): void {
    const repeats = count(attributes['table:number-rows-repeated'])
    if (this.cells.length > 0) {
      if (this.rows.length + repeats > MAX_ROWS) throw tooManyRows()
      this.spend(repeats * this.cells.length)
      for (let index = 0; index < repeats; index++) {
        this.rows.push({ number: this.rowNumber + index, cells: [...this.cells], hidden: isHidden(attributes) })
      }
    }
    this.rowNumber += repeats
    this.cells = []
    this.column = 0
  }
}

export function openOds(content: ZipEntry): SheetEntry[] {
  const tables: Table[] = []
  const hiddenStyles = new Set<string | undefined>()
  const open: { name: string; attributes: Attributes }[] = []
  let elements = 0
  let cells = 0
  let shown = ''
  /** The depth of the cell's own paragraph that is being read. A comment's or a drawing's lies deeper. */
  let paragraph: number | undefined
  const spend = (more: number): void => {
    if ((cells += more) > MAX_CELLS) throw tooManyCells()
  }
  const isCell = (name?: string): boolean => name === 'table:table-cell' || name === 'table:covered-table-cell'

  const parser = new SaxesParser({ position: false, xmlns: false })
  parser.on('opentag', ({ name, attributes }: { name: string; attributes: Attributes }) => {
    if (++elements > MAX_ELEMENTS || open.length > MAX_DEPTH) throw tooManyCells()
    const parent = open.at(-1)
    if (isCell(name)) shown = ''
    else if (name === 'text:p' && isCell(parent?.name)) paragraph = open.length
    else if (paragraph !== undefined && /^text:(?:s|tab|line-break)$/.test(name)) {
      shown += ' '.repeat(Math.min(count(attributes['text:c']), LONGEST_GAP))
    } else if (name === 'table:table-column') tables.at(-1)?.addColumns(attributes)
    else if (name === 'table:table') {
      tables.push(new Table(attributes['table:name'] ?? '', hiddenStyles.has(attributes['table:style-name']), spend))
    } else if (attributes['table:display'] === 'false') hiddenStyles.add(parent?.attributes['style:name'] ?? '')
    open.push({ name, attributes })
  })
  parser.on('text', (text) => {
    if (paragraph !== undefined) shown += text
  })
  parser.on('closetag', () => {
    const { name, attributes = {} } = open.pop() ?? {}
    if (paragraph === open.length) {
      paragraph = undefined
      shown += '\n'
    } else if (isCell(name)) tables.at(-1)?.addCell(attributes, cellOf(attributes, shown))
    else if (name === 'table:table-row') tables.at(-1)?.endRow(attributes)
  })
  const decoder = new TextDecoder()
  content.stream((piece) => parser.write(decoder.decode(piece, { stream: true })))
  parser.close()

  return tables.map(({ name, hidden, rows, merges, hiddenColumns }) => {
    fillMerged(rows, merges)
    return { name, hidden, top: rows, load: () => ({ rows, hiddenColumns }) }
  })
}
