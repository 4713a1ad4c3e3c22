import Papa from 'papaparse'
import { hasMarks, markedText, MERGED, type Run } from './marks'

// The plain text of copied cells runs a footnote's call into its number, and does not tell what is struck out or merged.
// The HTML that Excel and LibreOffice copy beside it does. It is only scanned, never put into a page.

type Look = Omit<Run, 'text'>

const PIECE = /<(\/?)([a-z][\w:]*)((?:[^<>"']|"[^"]*"|'[^']*')*)>|([^<]+)/gi
const FORMATTED = /line-through|vertical-align: *su|<(?:s|strike|del|sup|sub)\b|(?:col|row)span/i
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

/** The text of each cell with its marks, or undefined where the merges are past belief. */
function cellsOf(html: string): string[][] | undefined {
  const start = html.search(/<table/i)
  const classes = new Map<string, Look>()
  for (const [, name = '', style = ''] of html.slice(0, start).matchAll(/\.([\w-]{1,40})\s*\{([^{}]*)\}/g)) {
    classes.set(name, styleLook(style))
  }
  const lookOf = (attributes: string): Look => ({
    ...classes.get(attribute(attributes, 'class')),
    ...styleLook(attribute(attributes, 'style')),
  })
  const rows: string[][] = []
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
          cells[column + right] = merges ? MERGED[right ? 'left' : 'above'] : ''
      }
      cell = { runs: [], looks: [lookOf(attributes)] }
    } else if (isCell && cell) {
      const cells = (rows[row] ??= [])
      cells[column] = markedText(cell.runs).trim()
      cell = undefined
    } else if (cell && INLINE.includes(name)) {
      if (!closes) cell.looks.push({ ...cell.looks.at(-1), ...TAG_LOOKS.get(name), ...lookOf(attributes) })
      else if (cell.looks.length > 1) cell.looks.pop()
    }
  }
  return rows
}

/**
 * The tab-separated text of a paste, with the marks that only its HTML shows. Where there are none, it is the
 * plain text as it came.
 */
export function pastedText(plain: string, html = ''): string {
  const rows = /<table/i.test(html) && FORMATTED.test(html) ? cellsOf(html) : undefined
  const isMarked = (text: string): boolean => hasMarks(text) || text === MERGED.left || text === MERGED.above
  if (!rows?.some((cells) => cells.some(isMarked))) return plain
  const filled = Array.from(rows, (cells = []) => Array.from(cells, (text = '') => text))
  return `${Papa.unparse(filled, { delimiter: '\t', newline: '\n' })}\n`
}
