import type { Problem } from '../../project/problems/problem'
import { textOf, type Row } from '../sheet'
import type { ReadColumn } from './columns'
import { listRows } from './rows'

const CALL = String.raw`\(\*{1,3}\)|\*{1,3}|\(\w\)`
const IN_A_CELL = new RegExp(String.raw`^(.*[\p{L}\d])\s*(${CALL})$`, 'u')
const IN_THE_LEGEND = new RegExp(String.raw`(?:^|:\s+)(${CALL})(?:$|\s*[\p{L}=:-])`, 'u')

const signOf = (call: string): string => call.replace(/[()]/g, '')

/** `250*` is 250 where a legend explains the star. With no legend it stays, to be refused. */
export function withoutFootnoteCalls(
  rows: readonly Row[],
  remarks: readonly Row[],
  columns: readonly ReadColumn[],
): { rows: readonly Row[]; notes: Problem[] } {
  const explained = new Set(
    remarks.flatMap(({ cells }) => cells.flatMap((cell) => IN_THE_LEGEND.exec(textOf(cell))?.[1] ?? [])).map(signOf),
  )
  if (explained.size === 0) return { rows, notes: [] }
  const plain = rows.map((row) => ({ ...row, cells: [...row.cells] }))
  const notes = columns.flatMap(({ index, letters, field }): Problem[] => {
    if (field.type === 'text') return []
    const called = plain.flatMap(({ cells, number }) => {
      const cell = cells[index]
      const [text = '', value, call = ''] = (typeof cell === 'string' && IN_A_CELL.exec(textOf(cell))) || []
      if (!explained.has(signOf(call))) return []
      cells[index] = value
      return { text, number }
    })
    const terms = { text: called[0]?.text ?? '', rows: listRows(called.map(({ number }) => number)) }
    const at = { column: letters, field: field.path }
    return called.length > 0 ? [{ cause: 'sheet.footnote', terms: { ...terms, count: called.length }, at }] : []
  })
  return { rows: plain, notes }
}
