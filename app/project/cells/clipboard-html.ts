import Papa from 'papaparse'
import { markedText, MERGED, type Run } from './marks'
import { splitCells } from './pasted'

// The plain text of copied cells runs a footnote's call into its number, and does not tell what is struck out or merged.
// The HTML that Excel and LibreOffice copy beside it does. It is only scanned, never put into a page. Values
// come from the plain text: the HTML leaves out hidden rows, and has `#####` for a figure too wide for its column.

type Look = Omit<Run, 'text'>

const PIECE = /<(\/?)([a-z][\w:]*)((?:[^<>"']|"[^"]*"|'[^']*')*)>|([^<]+)/gi
const TAG_LOOKS = new Map<string, Look>([
  ['s', { struck: true }],
  ['strike', { struck: true }],
  ['del', { struck: true }],
  ['sup', { shift: 'raised' }],
  ['sub', { shift: 'lowered' }],
])
const INLINE = [...TAG_LOOKS.keys(), 'font', 'span', 'div', 'p']
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' }
/** Of all merges together. Past it, the plain text is pasted as it is. */
const MOST_COVERED = 1_000_000

function attribute(attributes: string, name: string): string {
  const [, ...forms] = new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)'|(\\S+))`, 'i').exec(attributes) ?? []
  return forms.find((form) => form !== undefined) ?? ''
}

function styleLook(style: string): Look {
  const decoration = /text-decoration(?:-line)?:([^;]*)/.exec(style)?.[1]
  const shift = /vertical-align: *su(per|b)/.exec(style)?.[1]
  return {
    ...(decoration !== undefined && { struck: decoration.includes('line-through') }),
    ...(shift && { shift: shift === 'b' ? 'lowered' : 'raised' }),
  }
}

function decoded(html: string): string {
  return html
    .replace(/\s+/g, ' ')
    .replace(/&(?:#(x?[\da-f]{1,5})|(\w+));/gi, (entity, code?: string, name?: string) => {
      return code ? String.fromCodePoint(Number(`0${code}`) || 0x20) : (ENTITIES[name ?? ''] ?? entity)
    })
}

interface HtmlCell {
  /** As the plain text would have it. */
  bare: string
  /** With what only its formatting shows, or the sign of a cell that a merged one covers. */
  marked: string
}

/** Undefined where the merges are past belief. A merge may reach past the rows that were copied, and ends with them. */
function cellsOf(html: string): HtmlCell[][] | undefined {
  const start = html.search(/<table/i)
  const classes = new Map<string, Look>()
  for (const [, name = '', style = ''] of html.slice(0, start).matchAll(/\.([\w-]{1,40})\s*\{([^{}]*)\}/g)) {
    classes.set(name, styleLook(style))
  }
  const lookOf = (attributes: string): Look => ({
    ...classes.get(attribute(attributes, 'class')),
    ...styleLook(attribute(attributes, 'style')),
  })
  const rows: HtmlCell[][] = []
  let [row, column, covered] = [-1, 0, 0]
  let cell: { runs: Run[]; looks: Look[] } | undefined
  // LibreOffice writes a cell's comment inside it, and Excel a row that only sets widths.
  const table = html.slice(start).replace(/<comment>[^<]*<\/comment>|<!\[if supportMisalignedColumns\]>[^]*/gi, '')
  for (const [, closes, tag = '', attributes = '', text] of table.matchAll(PIECE)) {
    const name = tag.toLowerCase()
    const isCell = name === 'td' || name === 'th'
    if (text !== undefined) cell?.runs.push({ ...cell.looks.at(-1), text: decoded(text) })
    else if (name === 'br') cell?.runs.push({ text: '\n' })
    else if (name === 'tr' && !closes) [row, column] = [row + 1, 0]
    else if (isCell && !closes) {
      while (rows[row]?.[column] !== undefined) column++
      const [across, down] = ['colspan', 'rowspan'].map((span) => Number(attribute(attributes, span)) || 1) as [
        number,
        number,
      ]
      // Excel also spans the empty cells that a long text runs over, and says so.
      const merges = !/mso-ignore: *(?:col|row)span/.test(attributes)
      if ((covered += across * down - 1) > MOST_COVERED) return undefined
      for (let below = 0; below < down; below++) {
        const cells = (rows[row + below] ??= [])
        for (let right = 0; right < across; right++)
          cells[column + right] = { bare: '', marked: merges ? MERGED[right ? 'left' : 'above'] : '' }
      }
      cell = { runs: [], looks: [lookOf(attributes)] }
    } else if (isCell && cell) {
      const cells = (rows[row] ??= [])
      cells[column] = {
        bare: cell.runs
          .map((run) => run.text)
          .join('')
          .trim(),
        marked: markedText(cell.runs).trim(),
      }
      cell = undefined
    } else if (cell && INLINE.includes(name)) {
      if (name === 'p' || name === 'div') cell.runs.push({ text: closes ? '\n' : '' })
      if (!closes) cell.looks.push({ ...cell.looks.at(-1), ...TAG_LOOKS.get(name), ...lookOf(attributes) })
      else if (cell.looks.length > 1) cell.looks.pop()
    }
  }
  return Array.from(rows.slice(0, row + 1), (cells = []) =>
    Array.from(cells, (each = { bare: '', marked: '' }) => each),
  )
}

const squeezed = (text: string): string => text.replace(/\s/g, '')
const isMarked = ({ bare, marked }: HtmlCell): boolean => bare !== marked
const isCovered = ({ marked }: HtmlCell): boolean => marked === MERGED.left || marked === MERGED.above
const fits = (cell: HtmlCell, text: string): boolean => isCovered(cell) || squeezed(cell.bare) === squeezed(text)

/** Word's plain text starts a new row at each paragraph of a cell. The same characters are then grouped as in its HTML. */
function regrouped(plain: string[][], table: HtmlCell[][]): string[][] {
  const bare = table.map((cells) => cells.map((cell) => cell.bare))
  const isWhole =
    plain.length > bare.length &&
    bare.every(({ length }) => length === bare[0]?.length) &&
    bare.flat().some((text) => text.includes('\n')) &&
    squeezed(bare.flat().join('')) === squeezed(plain.flat().join(''))
  return isWhole ? bare : plain
}

/** Where rows and columns do not correspond, a text keeps its marks only if every cell with that text has them. */
function markedByText(plain: string[][], table: HtmlCell[][]): string[][] {
  const forms = new Map<string, Set<string>>()
  for (const { bare, marked } of table.flat()) {
    if (bare !== '') forms.set(squeezed(bare), (forms.get(squeezed(bare)) ?? new Set<string>()).add(marked))
  }
  return plain.map((cells) =>
    cells.map((text) => {
      const [only, another] = forms.get(squeezed(text)) ?? []
      return only !== undefined && another === undefined && squeezed(only) !== squeezed(text) ? only : text
    }),
  )
}

export interface SeenPaste {
  /** Tab-separated, with the marks that only the HTML shows. Where there are none, the plain text as it came. */
  text: string
  /** The HTML has marks that could not be given their cells with certainty. */
  unplaced: boolean
}

export function seenPaste(plain: string, html = ''): SeenPaste {
  const table = /<table/i.test(html) ? cellsOf(html) : undefined
  if (!table) return { text: plain, unplaced: false }
  const split = splitCells(plain)
  const values = regrouped(split, table)
  if (values === split && !table.some((cells) => cells.some(isMarked))) return { text: plain, unplaced: false }
  const corresponds =
    table.length === values.length &&
    table.every(
      (cells, row) =>
        cells.length === values[row]?.length &&
        cells.every((cell, column) => !isMarked(cell) || fits(cell, values[row]?.[column] ?? '')),
    )
  const rows = corresponds
    ? table.map((cells, row) => cells.map((cell, column) => (isMarked(cell) ? cell.marked : values[row]?.[column])))
    : markedByText(values, table)
  return { text: `${Papa.unparse(rows, { delimiter: '\t', newline: '\n' })}\n`, unplaced: !corresponds }
}

export const pastedText = (plain: string, html = ''): string => seenPaste(plain, html).text
