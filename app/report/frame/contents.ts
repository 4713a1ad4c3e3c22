import type { Translator } from '../../messages/translator'
import { Flow, type Landmark, type Page, type Slice } from '../page/flow'
import { headingSlice } from '../page/prose'
import { BODY, RULE, SIZE } from '../page/style'
import type { Typefaces } from '../page/typefaces'
import { firstLines, lineHeight, oneLine, wrap } from '../page/wrap'

interface Entry extends Landmark {
  /** Among the pages of the body, from 0. */
  index: number
}

/** A chapter with more sections than this, such as one for each circuit, lists them in columns. */
const FEW_SECTIONS = 8
const COLUMNS = 4
const INDENT = 14
const GUTTER = 14

function entrySlice(faces: Typefaces, entries: Entry[], columns: number, firstPage: number): Slice {
  const chapter = entries[0]?.level === 1
  const style = { size: chapter ? 9.5 : columns > 1 ? SIZE.table : SIZE.text, bold: chapter }
  const left = BODY.left + (chapter ? 0 : INDENT)
  const width = (BODY.left + BODY.width - left - GUTTER * (columns - 1)) / columns
  const height = lineHeight(style.size) + 1.5
  return {
    height,
    spaceBefore: chapter ? 6 : 0,
    paint({ canvas, links }, y) {
      entries.forEach(({ title, index }, column) => {
        const x = left + column * (width + GUTTER)
        const number = oneLine(faces, String(firstPage + index), style)
        const room = width - number.width - 8
        const name = firstLines(wrap(faces, title, style, room), 1, room)
        const baseline = y + style.size
        canvas.lines(name, style.size, { x, y, width: room })
        canvas.text(number, x + width - number.width, baseline)
        const leader = { stroke: RULE, width: 0.7, dash: [0.7, 2] }
        canvas.line(x + (name[0]?.width ?? 0) + 3, baseline, x + width - number.width - 3, baseline, leader)
        links.push({ x, y, width, height, toPage: firstPage + index })
      })
    },
  }
}

/** `few`: the columns of a chapter that has few sections. */
function setContents(faces: Typefaces, say: Translator, chapters: Entry[][], firstPage: number, few: number): Page[] {
  const flow = new Flow()
  flow.add(headingSlice(faces, 1, say.t('report.contents')))
  for (const entries of chapters) {
    flow.add(entrySlice(faces, entries.slice(0, 1), 1, firstPage))
    const columns = entries.length - 1 > FEW_SECTIONS ? COLUMNS : few
    for (let at = 1; at < entries.length; at += columns) {
      flow.add(entrySlice(faces, entries.slice(at, at + columns), columns, firstPage))
    }
  }
  return flow.finish()
}

/** The body with its contents, which follow the first chapter so that the verdict is the first thing after the cover. */
export function withContents(faces: Typefaces, say: Translator, body: readonly Page[]): Page[] {
  const chapters: Entry[][] = []
  body.forEach(({ landmarks }, index) => {
    for (const landmark of landmarks) {
      if (landmark.level === 1) chapters.push([])
      chapters.at(-1)?.push({ ...landmark, index })
    }
  })
  const at = chapters[1]?.[0]?.index ?? body.length
  // The body's page numbers depend on the length of the contents, which does not depend on them.
  const lengthWith = (few: number): number => setContents(faces, say, chapters, 0, few).length
  // Two columns, if that saves a page.
  const few = lengthWith(2) < lengthWith(1) ? 2 : 1
  const length = lengthWith(few)
  const shifted = chapters.map((entries) =>
    entries.map((entry) => (entry.index < at ? entry : { ...entry, index: entry.index + length })),
  )
  return [...body.slice(0, at), ...setContents(faces, say, shifted, 2, few), ...body.slice(at)]
}
