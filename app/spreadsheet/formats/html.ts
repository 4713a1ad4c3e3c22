import { markedText, type Run } from '../../project/cells/marks'
import { damaged, MAX_COLUMNS, type Cell, type SheetEntry } from '../sheet'
import { countIn, MarkupTable } from './markup-table'
import type { Attributes } from './xml'

// Many programs export "to Excel" by naming an HTML table .xls. SheetJS reads those, but it drops hidden rows' marks and
// what is struck out, and joins a footnote's digit to the number before it.

type Look = Omit<Run, 'text'>

const TOKEN =
  /<!--[^]*?(?:-->|$)|<(style|script)\b[^]*?(?:<\/\1\s*>|$)|<(\/?)([a-z][\w:]*)([^<>]*)>|<[!?][^<>]*>|([^<]+|<)/gi
const ATTRIBUTE = /([\w:-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g
const SIGNS = new Map(
  'amp& lt< gt> quot" apos\' nbsp\u00a0 deg° ordm° sup1¹ sup2² sup3³ plusmn± times× laquo« raquo» ndash– mdash— minus− lsquo‘ rsquo’ ldquo“ rdquo” hellip… euro€ szligß Omega\u03a9'
    .split(' ')
    .map((entry) => [entry.slice(0, -1), entry.slice(-1)]),
)
const ACCENTS: Record<string, string> = { grave: '\u0300', acute: '\u0301', circ: '\u0302', uml: '\u0308' }
const HIDDEN = /display\s*:\s*none/i

function unescaped(text: string): string {
  return text.replace(/&(#x?)?(\w+);/gi, (entity, numeric: string | undefined, name: string) => {
    const code = numeric ? parseInt(name, numeric === '#' ? 10 : 16) : NaN
    if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code)
    const accent = Object.hasOwn(ACCENTS, name.slice(1)) && ACCENTS[name.slice(1)]
    return accent ? (name.charAt(0) + accent).normalize() : (SIGNS.get(name) ?? entity)
  })
}

function attributesOf(text: string): Attributes {
  const pairs = [...text.matchAll(ATTRIBUTE)].map(([, name = '', ...values]) => [name.toLowerCase(), values.join('')])
  return Object.fromEntries(pairs)
}

function lookOf(tag: string, style: string): Look {
  const shift = tag === 'sup' || /vertical-align\s*:\s*super/i.test(style) ? 'raised' : tag === 'sub' && 'lowered'
  const struck = ['s', 'strike', 'del'].includes(tag) || /line-through/i.test(style)
  return { ...(shift && { shift }), ...(struck && { struck }) }
}

/** Excel and LibreOffice keep a number's exact value in an attribute, beside the rounded one that they show. */
function cellOf(attributes: Attributes, runs: readonly Run[]): Cell {
  const shown = markedText(runs).trim()
  const value = parseFloat(attributes['x:num'] ?? attributes.sdval ?? '')
  const isPlainNumber = Number.isFinite(value) && /^-?[\d.,\s]+$/.test(shown)
  return isPlainNumber ? { type: 'number', value, shown } : shown
}

interface OpenTable {
  table: MarkupTable
  columns: number
  rowLook?: Look
  cell?: { attributes: Attributes; runs: Run[]; looks: { tag: string; look: Look }[] }
}

function endCell(open: OpenTable): void {
  if (!open.cell) return
  const { attributes, runs } = open.cell
  open.table.addCell(cellOf(attributes, runs), countIn(attributes.rowspan), countIn(attributes.colspan))
  open.cell = undefined
}

function startElement(open: OpenTable, tag: string, attributes: Attributes, style: string): void {
  const { table, cell } = open
  const look = lookOf(tag, style)
  if (tag === 'tr') {
    table.startRow(HIDDEN.test(style) || 'hidden' in attributes)
    open.rowLook = look
  } else if (tag === 'td' || tag === 'th') {
    open.cell = { attributes, runs: [], looks: [{ tag, look: { ...open.rowLook, ...look } }] }
  } else if (tag === 'col') {
    const end = Math.min(open.columns + countIn(attributes.span), MAX_COLUMNS)
    for (; open.columns < end; open.columns++) if (HIDDEN.test(style)) table.hiddenColumns.add(open.columns)
  } else if (['br', 'p', 'div', 'li'].includes(tag)) cell?.runs.push({ text: '\n' })
  if (cell && tag !== 'br') cell.looks.push({ tag, look: { ...cell.looks.at(-1)?.look, ...look } })
}

/** Each table that holds something is a sheet. Several are numbered. */
export function openHtml(text: string): SheetEntry[] {
  const tables: MarkupTable[] = []
  const nested: OpenTable[] = []
  const classStyles = new Map<string, string>()
  for (const [token, block, closes, name, written = '', words] of text.matchAll(TOKEN)) {
    const open = nested.at(-1)
    const tag = name?.toLowerCase()
    if (block?.toLowerCase() === 'style') {
      for (const [, key = '', style = ''] of token.matchAll(/\.([\w-]+)\s*\{([^{}]*)\}/g)) classStyles.set(key, style)
    } else if (words !== undefined) {
      open?.cell?.runs.push({ text: unescaped(words.replace(/[ \t\r\n]+/g, ' ')), ...open.cell.looks.at(-1)?.look })
    } else if (tag === 'table' && !closes) {
      const table = new MarkupTable()
      tables.push(table)
      nested.push({ table, columns: 0 })
    } else if (open && tag) {
      // HTML lets a cell go unclosed until the next one starts.
      if (['table', 'tr', 'td', 'th'].includes(tag)) endCell(open)
      if (tag === 'table') nested.pop()
      else if (!closes) {
        const attributes = attributesOf(written)
        const styles = (attributes.class ?? '').split(' ').map((key) => classStyles.get(key))
        startElement(open, tag, attributes, [...styles, attributes.style].join(';'))
      } else if (open.cell?.looks.at(-1)?.tag === tag) open.cell.looks.pop()
    }
  }
  const filled = tables.filter(({ rows }) => rows.length > 0)
  // A table that never ends was cut short, and has lost rows.
  if (nested.length > 0 && filled.length > 0) throw damaged('</table>')
  return filled.map((table, at) => table.toSheet(filled.length > 1 ? `${at + 1}` : undefined))
}
