import type { Direction } from './block'
import type { Branch, CircuitKind } from './circuit'

/** A column of a list, as it was read. It is known again by its title, wherever it has moved to. */
export interface SourceColumn {
  title?: string
  /** The path of a field of its list. Left out, the column is not read. */
  field?: string
  unit?: string
  /** The user said so. Otherwise the title did. */
  chosen?: boolean
}

/** A sheet besides that of the circuits, as it was read. */
export interface SourceSheet {
  /** Left out, it is a sheet of the source's own file. */
  file?: string
  sheet?: string
  /** The key of the list that it holds. Left out, it is not read. */
  list?: string
  /** The user said so. Otherwise the sheet did. */
  chosen?: boolean
  headerRow?: number
  columns?: SourceColumn[]
}

/** The spreadsheet that a project is kept in step with, and how it was read. No verdict depends on it. */
export interface Source {
  /** The file's, without its folder. Pasted cells have none. */
  name?: string
  sheet?: string
  /** Every sheet that the workbook had, so that a new one is noticed. */
  sheets?: string[]
  /** Others held circuits too, and the user chose this one. */
  sheetChosen?: boolean
  /** From 1. Left out, it is looked for. */
  headerRow?: number
  decimal?: 'comma' | 'point'
  /** Of a circuit whose row gives none. */
  kind?: CircuitKind
  /** Of a branch whose row gives none. */
  end?: Branch['end']
  /** What the sheets mean by a direction such as `dispari`. */
  directions?: Record<string, Direction>
  columns?: SourceColumn[]
  otherSheets?: SourceSheet[]
}

/** Something that was passed over or assumed when a spreadsheet was read. No verdict depends on it. */
export interface ImportNote {
  file?: string
  sheet?: string
  row?: number
  /** Its letters. */
  column?: string
  field?: string
  /** Such as `sheet.totalRow`. With `count` and `terms` it makes a sentence, in either language. */
  cause: string
  count?: number
  terms?: Record<string, string>
}
