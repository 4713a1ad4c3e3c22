import { HEADER_SEARCH_ROWS, MAX_COLUMNS } from '../sheet'

/** What a worksheet's XML holds, found without building anything from it. */
export interface Survey {
  tags: number
  cells: number
  filledRows: number
  hiddenRows: Set<number>
  hiddenColumns: Set<number>
  /** The sheet, cut short after the rows in which a header may lie. */
  top: Uint8Array
}

const BYTE = { open: 0x3c, close: 0x3e, slash: 0x2f, colon: 0x3a, space: 0x20, underscore: 0x5f }
const LONGEST_TAG = 1000
const decoder = new TextDecoder()

export function countTags(xml: Uint8Array): number {
  let tags = 0
  for (let at = 0; at < xml.length; at++) if (xml[at] === BYTE.open) tags++
  return tags
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1]
}

const isHidden = (tag: string): boolean => /\shidden=["'](?:1|true)/.test(tag)

/**
 * Sizes a sheet up before SheetJS, which builds all that a file asks for, is let near it. Links are blanked out in
 * place: it would make a cell for each one of a link's range.
 */
export function surveySheet(xml: Uint8Array, stopAt: { tags: number; filledRows: number }): Survey {
  const survey: Survey = { tags: 0, cells: 0, filledRows: 0, hiddenRows: new Set(), hiddenColumns: new Set(), top: xml }
  let row = { start: 0, name: 0, filled: true }
  let name = 0
  let length = 0
  const is = (wanted: string): boolean => {
    if (length !== wanted.length) return false
    for (let index = 0; index < length; index++) if (xml[name + index] !== wanted.charCodeAt(index)) return false
    return true
  }
  const tagAt = (from: number): string => {
    const head = xml.subarray(from, from + LONGEST_TAG)
    return decoder.decode(head.subarray(0, head.indexOf(BYTE.close)))
  }
  let cellStart = 0
  let bareFormula: number | undefined
  /** SheetJS takes a text formula that has no stored value for empty text, but tells of one that has no type. */
  const untype = (): void => {
    const at = bareFormula === undefined ? -1 : tagAt(bareFormula).search(/\st=["']str["']/)
    if (at >= 0) xml.fill(BYTE.space, cellStart + at, cellStart + at + ' t="str"'.length)
    bareFormula = undefined
  }
  for (let at = 0; at < xml.length; at++) {
    if (xml[at] !== BYTE.open) continue
    if (++survey.tags > stopAt.tags || survey.filledRows > stopAt.filledRows) break
    const start = at
    name = at + 1
    for (let byte = xml[name]; byte !== undefined && byte > BYTE.space; byte = xml[at + 1]) {
      if (byte === BYTE.close || byte === BYTE.slash || byte === BYTE.open) break
      at++
      if (byte === BYTE.colon) name = at + 1
    }
    length = at + 1 - name
    if (is('f')) bareFormula = cellStart
    else if (is('v') || is('is')) bareFormula = undefined
    if (is('c')) {
      untype()
      cellStart = start
      survey.cells++
    } else if (is('row')) row = { start, name, filled: false }
    else if (!row.filled && (is('v') || is('t') || is('f'))) {
      row.filled = true
      const tag = tagAt(row.start)
      if (isHidden(tag)) survey.hiddenRows.add(Number(attribute(tag, 'r')))
      if (++survey.filledRows === HEADER_SEARCH_ROWS + 2) {
        const prefix = decoder.decode(xml.subarray(row.start + 1, row.name))
        const ending = new TextEncoder().encode(`</${prefix}sheetData></${prefix}worksheet>`)
        survey.top = new Uint8Array(row.start + ending.length)
        survey.top.set(xml.subarray(0, row.start))
        survey.top.set(ending, row.start)
      }
    } else if (is('hyperlink')) xml[name] = BYTE.underscore
    else if (is('col') && survey.tags < MAX_COLUMNS && isHidden(tagAt(start))) {
      const last = Math.min(Number(attribute(tagAt(start), 'max')), MAX_COLUMNS)
      const first = Math.max(1, Number(attribute(tagAt(start), 'min')))
      for (let column = first; column <= last; column++) survey.hiddenColumns.add(column - 1)
    }
  }
  untype()
  return survey
}
