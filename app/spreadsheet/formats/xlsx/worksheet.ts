import { columnIndex, damaged, fillMerged, isFilled, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, struckCell } from '../../sheet'
import { tooManyCells, tooManyRows, type Cell, type Merge, type Row, type Sheet } from '../../sheet'
import { checkFormulas, emptyResult, movedFormula } from '../formulas'
import { numberCell } from '../number-format'
import { isOn, localName, type Attributes, type XmlReader } from '../xml'
import { PLAIN, type Style } from './styles'
import { TextBuilder, textInCell, unescaped, type Text } from './texts'

/** What the sheets of a workbook have in common. */
export interface Book {
  texts: Text[]
  styles: Style[]
  date1904: boolean
  /** It asks to be calculated on loading, so the results that it stores may be none. */
  uncalculated: boolean
}

function mergeOf(range: string): Merge[] {
  const [, left, top, right, bottom] = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(range.replaceAll('$', '')) ?? []
  if (left === undefined || right === undefined) return []
  return [
    { firstRow: Number(top), lastRow: Number(bottom), firstColumn: columnIndex(left), lastColumn: columnIndex(right) },
  ]
}

/** Gathers one sheet from the cells that are there: the range that it claims may be anything. */
export class Worksheet implements XmlReader {
  private readonly rows: Row[] = []
  private readonly merges: Merge[] = []
  private readonly hiddenColumns = new Set<number>()
  private readonly sharedFormulas = new Map<string, { formula: string; row: number; column: number }>()
  private readonly inline = new TextBuilder()
  private row: Row = { number: 0, cells: [] }
  private column = -1
  private cells = 0
  private described = 0
  /** Of the cell that is open. */
  private attributes: Attributes | undefined
  private value: string | undefined
  private formula: string | undefined
  private sharedId: string | undefined
  private reading: 'v' | 'f' | undefined

  constructor(
    private readonly name: string,
    private readonly book: Book,
    private readonly rowsWanted = Infinity,
  ) {}

  hasEnough(): boolean {
    return this.rows.length > this.rowsWanted
  }

  open(element: string, attributes: Attributes): void {
    const name = localName(element)
    if (name === 'c') {
      this.column = attributes.r === undefined ? this.column + 1 : columnIndex(attributes.r)
      this.attributes = attributes
      this.value = this.formula = undefined
    } else if (!this.attributes) this.openOutsideCell(name, attributes)
    else if (name === 'v') [this.reading, this.value] = [name, '']
    else if (name === 'f') [this.reading, this.formula, this.sharedId] = [name, '', attributes.si]
    else this.inline.open(name, attributes)
  }

  private openOutsideCell(name: string, { r, hidden, ref = '', min, max }: Attributes): void {
    if (name === 'row') {
      this.row = { number: Number(r) || this.row.number + 1, cells: [], hidden: isOn(hidden) }
      this.column = -1
    } else if (name === 'mergeCell') this.merges.push(...mergeOf(ref))
    else if (name === 'col' && isOn(hidden)) {
      const first = Math.max(this.described, Number(min) - 1)
      this.described = Math.max(this.described, Math.min(Number(max) || 0, MAX_COLUMNS))
      for (let column = first; column < this.described; column++) this.hiddenColumns.add(column)
    }
  }

  text(text: string): void {
    if (this.reading === 'v') this.value += text
    else if (this.reading === 'f') this.formula += text
    else this.inline.add(text)
  }

  close(element: string): void {
    const name = localName(element)
    this.reading = undefined
    if (name === 'c') this.endCell()
    else if (this.attributes) this.inline.close(name)
    else if (name === 'row' && this.row.cells.length > 0) {
      this.cells += this.row.cells.length
      if (this.rows.push(this.row) > MAX_ROWS) throw tooManyRows()
      if (this.cells > MAX_CELLS) throw tooManyCells()
    }
  }

  /** A formula that was filled down is written in its first cell only. */
  private wholeFormula(): string | undefined {
    const { formula, sharedId, column, row } = this
    if (formula === undefined || sharedId === undefined) return formula
    if (formula !== '') this.sharedFormulas.set(sharedId, { formula, row: row.number, column })
    const first = this.sharedFormulas.get(sharedId)
    return first ? movedFormula(first.formula, row.number - first.row, column - first.column) : formula
  }

  private endCell(): void {
    const { t: type, s: position = 0 } = this.attributes ?? {}
    const style = this.book.styles[Number(position)] ?? PLAIN
    const formula = this.wholeFormula()
    this.attributes = undefined
    let cell: Cell
    if (type === 'inlineStr' && this.value === undefined) cell = textInCell(this.inline.take(), style.struck)
    else if (type === 's' && this.value) cell = textInCell(this.sharedText(this.value), style.struck)
    else cell = struckCell(this.storedCell(type, style, formula), style.struck)
    if (!isFilled(cell) || !(this.column >= 0 && this.column < MAX_COLUMNS)) return
    this.row.cells[this.column] = cell
    if (formula !== undefined) (this.row.computed ??= new Set()).add(this.column)
  }

  private sharedText(position: string): Text {
    const text = this.book.texts[Number(position)]
    if (text === undefined) throw damaged(this.name)
    return text
  }

  private storedCell(type: string | undefined, { format }: Style, formula: string | undefined): Cell {
    const { value, book } = this
    if (!value) {
      if (formula === undefined) return undefined
      return emptyResult(formula, book.uncalculated || value === undefined || type !== 'str')
    }
    if (type === 'str' || type === 'inlineStr') return unescaped(value)
    if (type === 'b') return String(isOn(value))
    if (type === 'd') return { type: 'date', iso: value.slice(0, 10), shown: value.slice(0, 10) }
    const number = type === 'e' || value.trim() === '' ? NaN : Number(value)
    return Number.isFinite(number)
      ? numberCell(number, format, book.date1904, formula)
      : { type: 'error', shown: value }
  }

  /** `isWhole` says that its end was reached: the first rows alone cannot tell what a formula should give. */
  sheet(isWhole: boolean): Sheet {
    const rows = this.rows.sort((a, b) => a.number - b.number)
    if (isWhole) checkFormulas(rows, this.book.uncalculated)
    fillMerged(rows, this.merges)
    return { rows, hiddenColumns: this.hiddenColumns }
  }
}
