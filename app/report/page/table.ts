import type { Block, Column, Row, Text } from '../blocks'
import { columnWidths, type Demand } from './column-widths'
import type { Page, Slice } from './flow'
import { ACCENT, BODY, POINTS_PER_MM, RULE, SHADE, SIZE, TONE_INK, TONE_TINT } from './style'
import type { Typefaces } from './typefaces'
import { firstLines, lineHeight, oneLine, widestWord, wrap, type Line, type TextStyle } from './wrap'

type Table = Extract<Block, { type: 'table' }>

interface Cell {
  x: number
  width: number
  align?: Column['align']
  lines: Line[]
}

const PAD_X = 3
/** A row taller than this may break across pages, between two of its lines. */
const UNBROKEN_LINES = 12
/** Past this, a narrow cell's text moves to a line of its own, where it takes a tenth of the height. */
const NARROW_CELL_LINES = 14
/** A group of so many rows, its heading included, is not split between two pages. */
const UNBROKEN_ROWS = 12
const WIDEST_WORD = 110
/** A row's name, such as `Alfa 11`, stays on one line if it is no wider. */
const WIDEST_NAME = 50
/** Enough rows to fit the columns to. Any later cell that is wider wraps. */
const MEASURED_ROWS = 20_000

/** Figures set against the right of a column would run into words set against the left of the next. */
function gapBefore(columns: readonly Column[], index: number): number {
  return columns[index - 1]?.align === 'right' && (columns[index]?.align ?? 'left') === 'left' ? 2 * PAD_X : 0
}

/** Whether each row is followed by another of the same short group. A table with no groups counts as one, and its notes as rows. */
function heldTogether(rows: readonly Row[]): boolean[] {
  const held = rows.map(() => false)
  let start = 0
  for (let end = 1; end <= rows.length; end++) {
    if (end < rows.length && !rows[end]?.group) continue
    const noted = rows.slice(start, end).filter(({ note }) => note).length
    if (end - start + (rows[start]?.group ? 0 : noted) <= UNBROKEN_ROWS) held.fill(true, start, end - 1)
    start = end
  }
  return held
}

/** A long list is set closer than a short one, or than a form. */
const isLong = ({ rows, grid }: Table): boolean => rows.length > UNBROKEN_ROWS && !grid

function typeSize({ large, compact, columns }: Table): number {
  if (large) return SIZE.subsection
  return compact || columns.length > 9 ? SIZE.small : SIZE.table
}

function demandsOf(faces: Typefaces, { columns, rows }: Table, size: number): Demand[] {
  const demands = columns.map(() => ({ least: 4 * PAD_X, most: 4 * PAD_X }))
  const measure = (text: Text, index: number, bold: boolean): void => {
    const demand = demands[index]
    if (!demand) return
    const line = oneLine(faces, text, { size, bold })
    if (line.width + 2 * PAD_X <= demand.least) return
    const isName = index === 0 && line.width <= WIDEST_NAME
    const word = (isName ? line.width + 1 : Math.min(widestWord(line), WIDEST_WORD)) + 2 * PAD_X
    demand.least = Math.max(demand.least, word)
    // A heading wraps sooner than widen a column of short figures.
    demand.most = Math.max(demand.most, word, Math.min(line.width / (bold ? 1.8 : 1), BODY.width) + 2 * PAD_X)
  }
  columns.forEach(({ heading = '' }, index) => measure(heading, index, true))
  for (const { cells, group } of rows.slice(0, MEASURED_ROWS)) {
    const own = cells.length < columns.length ? cells.slice(0, -1) : cells
    if (!group) own.forEach((cell, index) => measure(cell, index, false))
  }
  return demands.map(({ least, most }, index) => {
    const gap = gapBefore(columns, index)
    return { least: least + gap, most: most + gap }
  })
}

class TableSetter {
  private readonly size: number
  private readonly padY: number
  /** The left edge of each column, then the right edge of the last. */
  private readonly edges = [BODY.left]

  constructor(
    private readonly faces: Typefaces,
    private readonly table: Table,
  ) {
    this.size = typeSize(table)
    this.padY = table.compact ? (table.ruled ? 0.8 : 0.4) : isLong(table) ? 1 : 2
    const widths = columnWidths(table.columns, () => demandsOf(faces, table, this.size), BODY.width)
    for (const width of widths) this.edges.push((this.edges.at(-1) as number) + width)
  }

  *slices(): Iterable<Slice> {
    const { columns, rows, compact } = this.table
    const headings = columns.map(({ heading = '' }) => heading)
    const head = headings.some((heading) => heading !== '') ? this.row({ cells: headings, group: true }, 'head') : []
    yield { height: 0, spaceBefore: compact ? 2 : 5, keepWithNext: true, paint: () => {} }
    yield* head
    let repeat = head
    const held = heldTogether(rows)
    for (const [index, row] of rows.entries()) {
      const slices = this.row(row, index === 0 && head.length === 0 ? 'first' : 'body')
      // No page is left with the first row alone, and none begins with the last.
      const atAnEnd = index === 0 || index === rows.length - 2
      const kept = slices.length <= 2 && index < rows.length - 1 && (compact || atAnEnd || held[index])
      for (const slice of slices) {
        yield { ...slice, keepWithNext: kept || slice.keepWithNext, repeat: row.group ? head : repeat }
      }
      if (row.group) repeat = slices.length === 1 ? [...head, ...slices] : head
    }
  }

  private cell(text: Text, style: TextStyle, from: number, to: number): Cell {
    const x = (this.edges[from] ?? BODY.left) + PAD_X + gapBefore(this.table.columns, from)
    const width = (this.edges[to] ?? BODY.left + BODY.width) - PAD_X - x
    const align = to === from + 1 ? this.table.columns[from]?.align : undefined
    return { x, width, align, lines: wrap(this.faces, text, style, width) }
  }

  /** A row's cells side by side, then whatever runs across the table below them. */
  private bands(row: Row, style: TextStyle): Cell[][] {
    const count = this.table.columns.length
    const below: Cell[][] = []
    const cells = row.cells.map((text, index) => {
      const cell = this.cell(text, style, index, index === row.cells.length - 1 ? count : index + 1)
      if (cell.lines.length <= NARROW_CELL_LINES || cell.width > BODY.width / 2) return cell
      below.push([this.cell(text, { size: this.size }, 0, count)])
      return { ...cell, lines: firstLines(cell.lines, 3, cell.width) }
    })
    if (row.note !== undefined && row.note !== '') {
      const narrowFirst = count > 1 && (this.edges[1] as number) - BODY.left < BODY.width / 5
      const note = this.cell(row.note, { size: SIZE.small, colour: TONE_INK.muted }, narrowFirst ? 1 : 0, count)
      if (note.lines.some((line) => line.width > 0)) below.unshift([{ ...note, align: undefined }])
    }
    return [cells, ...below]
  }

  private row(row: Row, place: 'head' | 'first' | 'body'): Slice[] {
    const { size, padY } = this
    const bands = this.bands(row, { size, bold: row.group, colour: place === 'head' ? ACCENT : undefined })
    const fill = row.tone ? TONE_TINT[row.tone] : row.group ? SHADE : undefined
    const provisional =
      row.provisional || bands.some((cells) => cells.some(({ lines }) => lines.some((line) => line.provisional)))
    const strips = bands.flatMap((cells) => {
      const count = Math.max(1, ...cells.map(({ lines }) => lines.length))
      if (count <= UNBROKEN_LINES) return [{ cells, from: 0, count }]
      return Array.from({ length: count }, (_, from) => ({ cells, from, count: 1 }))
    })
    const whole = strips.reduce((lines, { count }) => lines + count, 0) <= 2 * UNBROKEN_LINES
    return strips.map(({ cells, from, count }, index) => {
      const first = index === 0
      const last = index === strips.length - 1
      const natural = count * lineHeight(size) + (first ? padY : 0) + (last ? padY : 0)
      const height = Math.max(natural, first ? (row.minHeightMm ?? 0) * POINTS_PER_MM : 0)
      return {
        height,
        provisional,
        keepWithNext: last ? row.group : whole,
        paint: (page, y) => {
          if (fill)
            page.canvas.rect({ x: BODY.left, y: y + (first ? 0.25 : -0.1), width: BODY.width, height }, { fill })
          const top = y + (first ? padY : 0) + (height - natural) / 2
          for (const { lines, x, width, align } of cells) {
            page.canvas.lines(lines.slice(from, from + count), size, { x, y: top, width }, align)
          }
          if (this.table.grid) this.uprights(page, cells, y, height)
          if (first && place !== 'body') this.rule(page, y, place === 'head')
          if (last) this.rule(page, y + height, place === 'head')
        },
      }
    })
  }

  private uprights({ canvas }: Page, cells: Cell[], y: number, height: number): void {
    const inner = this.edges.slice(1, cells.length)
    for (const x of [BODY.left, ...inner, BODY.left + BODY.width]) canvas.line(x, y, x, y + height, { stroke: RULE })
  }

  private rule({ canvas }: Page, y: number, strong: boolean): void {
    if (this.table.compact && !this.table.ruled && !strong) return
    canvas.line(BODY.left, y, BODY.left + BODY.width, y, { stroke: strong ? ACCENT : RULE, width: strong ? 0.6 : 0.4 })
  }
}

export function tableSlices(faces: Typefaces, table: Table): Iterable<Slice> {
  return table.rows.length === 0 ? [] : new TableSetter(faces, table).slices()
}
