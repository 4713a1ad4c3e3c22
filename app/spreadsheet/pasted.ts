import { splitPasted } from '../project/cells/pasted'
import { findHeader, namesCircuits } from './table/header'

const SAMPLE_CHARACTERS = 20_000

/** Whether pasted cells bring their own header, and so are a table to import rather than values for a range. */
export function hasHeaderRow(clipboard: string): boolean {
  const rows = splitPasted(clipboard.slice(0, SAMPLE_CHARACTERS)).slice(0, 10)
  return namesCircuits(findHeader(rows.map((cells, index) => ({ number: index + 1, cells }))))
}
