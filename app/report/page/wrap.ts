import { spansOf, type Span, type Text } from '../blocks'
import { INK, TONE_INK } from './style'
import type { Typeface, Typefaces } from './typefaces'

export interface TextStyle {
  size: number
  bold?: boolean
  colour?: string
}

/** Characters in one face, size and colour. */
export interface Run {
  text: string
  face: Typeface
  size: number
  colour: string
  /** Below the baseline, for a subscript. */
  drop: number
}

export interface Line {
  runs: Run[]
  width: number
  provisional: boolean
}

const SUBSCRIPT_SIZE = 0.76
const SUBSCRIPT_DROP = 0.2
/** Columns are fitted to measured text, which must then not wrap over a rounding error. */
const SLACK = 0.01
const PIECES = /\n|[ \t]+|[^ \t\n]+/g
const COMBINING = /[\u0300-\u036f]/

export function lineHeight(size: number): number {
  return size * 1.32
}

function runOf(faces: Typefaces, span: Span, style: TextStyle): Run {
  return {
    // macOS writes `à` as a letter and an accent, and the font has only the joined form.
    text: COMBINING.test(span.text) ? span.text.normalize() : span.text,
    face: (span.bold ?? style.bold) ? faces.bold : faces.regular,
    size: span.subscript ? style.size * SUBSCRIPT_SIZE : style.size,
    colour: span.tone ? TONE_INK[span.tone] : (style.colour ?? INK),
    drop: span.subscript ? style.size * SUBSCRIPT_DROP : 0,
  }
}

function widthOf(run: Run, text = run.text): number {
  return run.face.width(text) * run.size
}

/** All of a text on one line, however wide. */
export function oneLine(faces: Typefaces, text: Text, style: TextStyle): Line {
  const line: Line = { runs: [], width: 0, provisional: false }
  for (const span of spansOf(text)) {
    const run = runOf(faces, span, style)
    line.runs.push(run)
    line.width += widthOf(run)
    if (span.provisional) line.provisional = true
  }
  return line
}

/** The stretches between spaces. One may cross runs, as a symbol and its subscript do. */
function wordsOf({ runs }: Line): { before: string; space: Run; parts: Run[] }[] {
  const words: ReturnType<typeof wordsOf> = []
  for (const run of runs) {
    for (const piece of run.text.match(PIECES) ?? []) {
      const blank = piece[0] === ' ' || piece[0] === '\t' || piece === '\n'
      if (blank || words.length === 0) words.push({ before: blank ? piece : '', space: run, parts: [] })
      if (!blank) words.at(-1)?.parts.push({ ...run, text: piece })
    }
  }
  return words
}

function sumOfWidths(runs: Run[]): number {
  return runs.reduce((width, run) => width + widthOf(run), 0)
}

export function widestWord(line: Line): number {
  if (!line.runs.some((run) => run.text.includes(' '))) return line.width
  return wordsOf(line).reduce((widest, { parts }) => Math.max(widest, sumOfWidths(parts)), 0)
}

/** Breaks at spaces, and inside a word only when it is wider than a whole line. Nothing is dropped. */
export function breakLine(whole: Line, width: number): Line[] {
  const room = width + SLACK
  if (whole.width <= room && !whole.runs.some((run) => run.text.includes('\n'))) return [whole]
  const lines: Line[] = []
  const startLine = (): Line => lines[lines.push({ runs: [], width: 0, provisional: whole.provisional }) - 1] as Line
  let line = startLine()
  const append = (run: Run, text: string): void => {
    const last = line.runs.at(-1)
    if (last?.face === run.face && last.size === run.size && last.colour === run.colour) last.text += text
    else line.runs.push({ ...run, text })
    line.width += widthOf(run, text)
  }
  for (const { before, space, parts } of wordsOf(whole)) {
    const wordWidth = sumOfWidths(parts)
    const needed = widthOf(space, before) + (wordWidth > room ? 0 : wordWidth)
    if (before === '\n' || (line.width > 0 && line.width + needed > room)) line = startLine()
    else if (line.width > 0) append(space, before)
    for (const part of parts) {
      for (const text of wordWidth > room ? part.text : [part.text]) {
        if (line.width > 0 && line.width + widthOf(part, text) > room) line = startLine()
        append(part, text)
      }
    }
  }
  return lines
}

export function wrap(faces: Typefaces, text: Text, style: TextStyle, width: number): Line[] {
  return breakLine(oneLine(faces, text, style), width)
}

/** At most `count` lines, the last with an ellipsis if there were more. Only for text that is whole somewhere else. */
export function firstLines(lines: Line[], count: number, width: number): Line[] {
  const last = lines[count - 1]
  const style = last?.runs.at(-1) ?? lines[0]?.runs[0]
  if (lines.length <= count || !last || !style) return lines.slice(0, count)
  const ellipsis = { ...style, text: '…' }
  const runs: Run[] = []
  let room = width + SLACK - widthOf(ellipsis)
  for (const run of last.runs) {
    const text = [...run.text].filter((character) => (room -= widthOf(run, character)) >= 0).join('')
    runs.push({ ...run, text })
  }
  runs.push(ellipsis)
  return [...lines.slice(0, count - 1), { ...last, runs, width: sumOfWidths(runs) }]
}
