import { markedText, type Run } from '../../project/cells/marks'

// SheetJS reads the values of an Excel 97–2003 workbook but drops its fonts. They are taken here from the same
// records, as [MS-XLS] lays them out.

type Look = Omit<Run, 'text'>
/** The font from a character on. */
type FontRun = [start: number, font: number]

const RECORD = { begin: 0x809, end: 0x0a, font: 0x31, style: 0xe0, sheet: 0x85, texts: 0xfc, more: 0x3c } as const
const SHARED_TEXT_CELL = 0xfd
const SEVERAL_NUMBERS = 0xbd
/** Formula, number, compact number, text, formatted text, and flag or error. */
const OTHER_CELLS = [0x06, 0x203, 0x27e, 0x204, 0xd6, 0x205]
const UNCALCULATED = 0x5e
/** The last record before a sheet's cells. */
const DIMENSIONS = 0x200

export interface SheetFonts {
  /** It was saved before it was calculated. */
  uncalculated: boolean
  /** By row from 0 and column, for cells with anything struck out or off the line. */
  cells: Map<number, Map<number, { struck: boolean; marked: (text: string) => string }>>
}

function* recordsFrom(stream: Uint8Array, start: number): Generator<[type: number, data: DataView]> {
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length)
  // A chart on a sheet has its own beginning, cells and end.
  for (let at = start, depth = 0; at + 4 <= stream.length;) {
    const [type, size] = [view.getUint16(at, true), view.getUint16(at + 2, true)]
    if (type === RECORD.begin) depth++
    else if (type === RECORD.end && --depth <= 0) return
    else if (depth === 1) yield [type, new DataView(stream.buffer, stream.byteOffset + at + 4, size)]
    at += 4 + size
  }
}

/** The runs of each shared text. One may go on in the next record, which then says again how wide its characters are. */
function sharedRuns(records: readonly DataView[]): FontRun[][] {
  let [index, at] = [0, 8]
  const left = (): number => (records[index]?.byteLength ?? Infinity) - at
  function byte(): number {
    while (left() <= 0) [at, index] = [-left(), index + 1]
    return records[index]?.getUint8(at++) ?? 0
  }
  const word = (): number => byte() + 256 * byte()
  const all: FontRun[][] = []
  while (index < records.length - 1 || (index < records.length && left() > 0)) {
    let characters = word()
    const flags = byte()
    const runs = flags & 8 ? word() : 0
    const phonetics = flags & 4 ? word() + 65_536 * word() : 0
    for (let width = 1 + (flags & 1); ; width = 1 + (byte() & 1)) {
      const here = Math.min(characters, Math.ceil(left() / width))
      at += here * width
      if ((characters -= here) === 0) break
    }
    all.push(Array.from({ length: runs }, () => [word(), word()]))
    at += phonetics
  }
  return all
}

/** For each sheet, in the workbook's order. */
export function readFonts(stream: Uint8Array): SheetFonts[] {
  const fonts: Look[] = []
  const [styleFonts, sheetStarts, texts]: [number[], number[], DataView[]] = [[], [], []]
  let last = 0
  for (const [type, data] of recordsFrom(stream, 0)) {
    if (type !== RECORD.more) last = type
    if (last === RECORD.texts) texts.push(data)
    else if (type === RECORD.style) styleFonts.push(data.getUint16(0, true))
    else if (type === RECORD.sheet) sheetStarts.push(data.getUint32(0, true))
    else if (type === RECORD.font) {
      // No font has the number 4.
      if (fonts.length === 4) fonts.push({})
      const shift = ([undefined, 'raised', 'lowered'] as const)[data.getUint16(8, true)]
      fonts.push({ struck: (data.getUint8(2) & 8) !== 0, shift })
    }
  }
  const hasMarks = fonts.some(({ struck, shift }) => struck || shift)
  const runsOf = hasMarks ? sharedRuns(texts) : []

  return sheetStarts.map((start) => {
    const sheet: SheetFonts = { uncalculated: false, cells: new Map() }
    function note(row: number, column: number, style: number, runs: readonly FontRun[] = []): void {
      const struck = fonts[styleFonts[style] ?? 0]?.struck ?? false
      if (!struck && runs.length === 0) return
      const marked = (text: string): string =>
        markedText([
          { text: text.slice(0, runs[0]?.[0]), struck },
          ...runs.map(([from, font], index) => ({ text: text.slice(from, runs[index + 1]?.[0]), ...fonts[font] })),
        ])
      sheet.cells.set(row, (sheet.cells.get(row) ?? new Map()).set(column, { struck, marked }))
    }
    for (const [type, data] of recordsFrom(stream, start)) {
      const word = (at: number): number => data.getUint16(at, true)
      if (type === UNCALCULATED) sheet.uncalculated = true
      else if (!hasMarks && type === DIMENSIONS) break
      else if (type === SHARED_TEXT_CELL) note(word(0), word(2), word(4), runsOf[data.getUint32(6, true)])
      else if (OTHER_CELLS.includes(type)) note(word(0), word(2), word(4))
      else if (type === SEVERAL_NUMBERS) {
        for (let at = 4; at + 6 < data.byteLength; at += 6) note(word(0), word(2) + (at - 4) / 6, word(at))
      }
    }
    return sheet
  })
}
