import type { Scene } from '../drawing/scene'

// What a chapter is made of. Blocks are plain data: `page/` sets them in type, wraps text of any length, breaks
// tables across pages under their headings, and never reads text as markup.

export type Tone = 'pass' | 'warn' | 'fail' | 'incomplete' | 'provisional' | 'muted'

export interface Span {
  text: string
  bold?: boolean
  tone?: Tone
  subscript?: boolean
  /** Whichever page this falls on carries the notice that explains provisional results. */
  provisional?: boolean
}

/** A line break in it is kept. */
export type Text = string | Span | readonly (string | Span)[]

export interface Column {
  heading?: Text
  /** Its share of the page's width, against the other columns'. Left out by all: each is fitted to its content. */
  share?: number
  align?: 'left' | 'centre' | 'right'
}

export interface Row {
  /** With fewer cells than columns, the last one spans the rest. */
  cells: readonly Text[]
  /** A second line across all the columns but the first, such as a remark. */
  note?: Text
  /** Tints the row. */
  tone?: Tone
  /** It shows a provisional figure. */
  provisional?: boolean
  /** A heading inside the table, kept on one page with the rows under it unless they are many. */
  group?: boolean
  /** Room to write by hand. */
  minHeightMm?: number
}

export interface TableStyle {
  /** Rules between the columns too, as in a form. */
  grid?: boolean
  /** Smaller type and no rules. It stays on one page if it can. */
  compact?: boolean
  /** Rules between the rows of a compact table. */
  ruled?: boolean
  /** Larger type, for signs that are read at arm's length. */
  large?: boolean
}

export interface Drawing {
  scene: Scene
  caption?: Text
}

export type Block =
  | { type: 'heading'; text: Text; level: 2 | 3; aside?: Text }
  | { type: 'paragraph'; text: Text; small: boolean; keepWithNext?: boolean }
  | { type: 'list'; items: readonly Text[]; ticks?: readonly boolean[] }
  | { type: 'callout'; title: Text; text: Text; tone: Tone }
  | ({ type: 'table'; columns: readonly Column[]; rows: readonly Row[] } & TableStyle)
  | { type: 'figure'; drawings: readonly Drawing[]; keepWithNext?: boolean }
  | { type: 'pageBreak' }
  | { type: 'pause' }
  | { type: 'provisional'; blocks: readonly Block[] }
  | { type: 'spare'; rank: number; blocks: readonly Block[] }

/** A section of a chapter. It gets a bookmark, and the running header names it. `aside` stands at its right. */
export function heading(text: Text, aside?: Text): Block {
  return { type: 'heading', text, level: 2, aside }
}

export function subheading(text: Text, aside?: Text): Block {
  return { type: 'heading', text, level: 3, aside }
}

export function paragraph(text: Text): Block {
  return { type: 'paragraph', text, small: false }
}

/** A paragraph that stays on the page of what follows it. */
export function introduction(text: Text): Block {
  return { type: 'paragraph', text, small: false, keepWithNext: true }
}

export function smallPrint(text: Text): Block {
  return { type: 'paragraph', text, small: true }
}

/** Small print that stays on the page of what follows it. */
export function foreword(text: Text): Block {
  return { type: 'paragraph', text, small: true, keepWithNext: true }
}

export function bullets(items: readonly Text[]): Block {
  return { type: 'list', items }
}

/** Each item has a box to tick by hand, unless `ticks` says that it is ticked already. */
export function checklist(items: readonly Text[], ticks: readonly boolean[] = []): Block {
  return { type: 'list', items, ticks }
}

/** A tinted box, for what a reader must not miss. */
export function callout(tone: Tone, title: Text, text: Text = ''): Block {
  return { type: 'callout', title, text, tone }
}

/** A column may be just its heading, and a row just its cells. */
export function table(
  columns: readonly (Column | string)[],
  rows: readonly (Row | readonly Text[])[],
  style: TableStyle = {},
): Block {
  return {
    type: 'table',
    columns: columns.map((column) => (typeof column === 'string' ? { heading: column } : column)),
    rows: rows.map((row) => ('cells' in row ? row : { cells: row })),
    ...style,
  }
}

/** Names and their values, `across` pairs to a line. */
export function facts(
  pairs: readonly (readonly [label: string, value: Text])[],
  across = 1,
  style?: TableStyle,
): Block {
  const rows: Text[][] = []
  pairs.forEach(([label, value], index) => {
    if (index % across === 0) rows.push([])
    rows.at(-1)?.push(muted(label), value)
  })
  const pair = [{ share: across === 1 ? 1 : across === 2 ? 2.2 : 3.2 }, { share: 2 }]
  return table(Array.from({ length: across }, () => pair).flat(), rows, style)
}

/** A scene this wide fills the page's width. A wider one is shrunk to fit. */
export const FIGURE_WIDTH = 760

export function figure(scene: Scene, caption?: Text): Block {
  return sideBySide([{ scene, caption }])
}

/** A figure that stays on the page of the table that goes with it. */
export function leadingFigure(scene: Scene): Block {
  return { type: 'figure', drawings: [{ scene }], keepWithNext: true }
}

export function sideBySide(drawings: readonly Drawing[]): Block {
  return { type: 'figure', drawings }
}

/** Prints nothing. A generator yields it during a long computation, so that the window stays alive. */
export const PAUSE: Block = { type: 'pause' }

/** What follows starts a page. It never makes an empty one. */
export function pageBreak(): Block {
  return { type: 'pageBreak' }
}

/** When `is`, every page on which any part of these blocks falls is marked provisional. */
export function provisional(is: boolean, blocks: readonly Block[]): Block[] {
  return is ? [{ type: 'provisional', blocks }] : [...blocks]
}

/** For a chapter with `mostPages`: what it can do without. Room is given to the lowest rank first. */
export function spare(rank: number, blocks: readonly Block[]): Block {
  return { type: 'spare', rank, blocks }
}

export function bold(text: string): Span {
  return { text, bold: true }
}

export function muted(text: string): Span {
  return { text, tone: 'muted' }
}

export function spansOf(text: Text): Span[] {
  const parts = typeof text === 'string' || 'text' in text ? [text] : text
  return parts.map((part) => (typeof part === 'string' ? { text: part } : part))
}

export function plainText(text: Text): string {
  return spansOf(text)
    .map((span) => span.text)
    .join('')
}

/** On one line, and cut with an ellipsis. Only for a name that stands whole somewhere else. */
export function shortened(text: string, most: number): string {
  const characters = [...text.slice(0, 2 * most + 1).replace(/[ \t\r\n]+/g, ' ')]
  return characters.length > most || text.length > 2 * most
    ? `${characters.slice(0, most).join('')}…`
    : characters.join('')
}
