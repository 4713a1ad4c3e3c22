import { expect, it } from 'vitest'
import { splitPasted } from '../../app/project/cells/pasted'
import type { Field } from '../../app/project/fields/field'
import { pasteRecords } from './records'

const FIELDS: Field[] = [
  { path: 'id', type: 'text', required: true },
  { path: 'at', type: 'km', required: true },
]
const RECORDS = [
  { id: 'A', at: '1+000' },
  { id: 'B', at: '2+000' },
]

function paste(text: string, row: number, column: number, rules = {}) {
  const { items, problems } = pasteRecords(
    RECORDS,
    FIELDS,
    { cells: splitPasted(text), row, column },
    { language: 'it' },
    rules,
  )
  return problems.length > 0 ? problems.map(({ at }) => at) : items
}

it('writes over rows and adds new ones', () => {
  expect(paste('C\t12,345\r\n\t\r\nD\tkm 13+000\r\n', 1, 0)).toEqual([
    RECORDS[0],
    { id: 'C', at: '12+345' },
    { id: 'D', at: '13+000' },
  ])
})

it('names every cell that cannot be read', () => {
  expect(paste('26+50\nnear', 0, 1)).toEqual([
    { row: 1, field: 'at' },
    { row: 2, field: 'at' },
  ])
})

it('refuses a repeated id, a new row that lacks a required field, and cells with no column', () => {
  expect(paste('A\t3+000', 2, 0)).toEqual([{ row: 3 }])
  expect(paste('3+000\n4+000', 1, 1)).toEqual([{ row: 3, field: 'id' }])
  expect(paste('3+000\textra', 0, 1)).toEqual([undefined])
})

it('does not shift values up past a blank line', () => {
  expect(paste('\n5+000', 0, 1)).toEqual([{ row: 1, field: 'at' }])
})

it('takes cells under a header by their titles, to the rows that they name', () => {
  const header = () => ({ rows: 1, columns: [{ field: FIELDS[1] }, undefined, { field: FIELDS[0] }] })
  expect(paste('km\tNote\tNome\n7+000\tx\tC\n5+000\t\tB\n', 0, 1, { header })).toEqual([
    RECORDS[0],
    { id: 'B', at: '5+000' },
    { id: 'C', at: '7+000' },
  ])
})

it('names a missing field by the heading of its list', () => {
  expect(paste('3+000', 2, 1, { heading: () => 'Segnale' })).toEqual([{ row: 3, field: 'Segnale' }])
})
