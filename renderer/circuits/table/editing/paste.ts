import { readPasted, type PasteContext } from '../../../../app/project/cells/pasted'
import type { Field } from '../../../../app/project/fields/field'
import type { Problem } from '../../../../app/project/problems/problem'
import { entryOf, type Entry } from './entry'

/** A cell on the clipboard. One that was copied in Binario also knows what its circuit held. */
export interface CopiedCell {
  text: string
  stored?: Entry
}

export interface PasteTarget {
  /** The field of each column, from the selection's first to the table's last. A column of results has none. */
  fields: readonly (Field | undefined)[]
  /** Of the selection. */
  width: number
  height: number
  /** How many circuits there are from the selection's first row down. */
  rowsLeft: number
}

export interface PastePlan {
  rows: Entry[][]
  width: number
  /** Cells with text that fell on a result, or past the last column. */
  dropped: number
  /** Why cells were left unread. */
  problems: Problem[]
}

/** As in a spreadsheet, a block is repeated over a selection that holds it a whole number of times. */
function tiled(block: readonly CopiedCell[][], { width, height }: PasteTarget): CopiedCell[][] {
  const blockWidth = block.reduce((widest, row) => Math.max(widest, row.length), 1)
  const across = width % blockWidth === 0 ? width : blockWidth
  const down = height % block.length === 0 ? height : block.length
  return Array.from({ length: down }, (_, row) =>
    Array.from({ length: across }, (_, column) => block[row % block.length]?.[column % blockWidth] ?? { text: '' }),
  )
}

/** The entries that a paste makes. Its numbers are read together, by one convention. */
export function planPaste(block: readonly CopiedCell[][], target: PasteTarget, context: PasteContext): PastePlan {
  const isEmpty = ({ text }: CopiedCell): boolean => text.trim() === ''
  const cells = tiled(block, target).filter((row, offset) => offset < target.rowsLeft || !row.every(isEmpty))
  const rows = cells.map((): Entry[] => [])
  const toRead: { field: Field; text: string; entries: Entry[] }[] = []
  let dropped = 0
  rows.forEach((entries, row) =>
    cells[row]?.forEach((cell, column) => {
      const field = target.fields[column]
      if (!field) dropped += Number(!isEmpty(cell))
      else if (cell.stored?.field.path === field.path) entries.push(cell.stored)
      else toRead.push({ field, text: cell.text, entries })
    }),
  )
  const outcomes = readPasted(toRead, context)
  toRead.forEach(({ field, text, entries }, index) => {
    const parsed = outcomes[index]
    if (parsed) entries.push(entryOf(field, text, parsed))
  })
  return {
    rows,
    width: Math.min(cells[0]?.length ?? 1, target.fields.length),
    dropped,
    problems: outcomes.flatMap(({ problem }) => problem ?? []),
  }
}
