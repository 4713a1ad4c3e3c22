import { expect, it } from 'vitest'
import { CIRCUIT_FIELDS } from '../../../../app/project/fields/circuit-fields'
import { planPaste, type PasteTarget } from './paste'

const field = (path: string) => CIRCUIT_FIELDS.find((each) => each.path === path)!
const TARGET: PasteTarget = { fields: [field('lengthM'), field('feedCableM')], width: 1, height: 1, rowsLeft: 10 }

function paste(texts: string[][], target: Partial<PasteTarget> = {}) {
  const block = texts.map((row) => row.map((text) => ({ text })))
  const { rows, dropped } = planPaste(block, { ...TARGET, ...target }, { language: 'it' })
  return { cells: rows.map((row) => row.map(({ value, unread }) => unread ?? value)), dropped }
}

it('reads all its numbers by one convention', () => {
  expect(paste([['1.350', '35,5']]).cells).toEqual([[1350, 35.5]])
  expect(paste([['1,350', '35.5']]).cells).toEqual([[1350, 35.5]])
  expect(paste([['2.000,50']]).cells).toEqual([[2000.5]])
})

it('leaves a number unread when nothing shows its convention', () => {
  expect(paste([['1.350', '35']]).cells).toEqual([['1.350', 35]])
})

it('repeats a block over a selection that holds it whole, and only then', () => {
  expect(paste([['7']], { width: 2, height: 2 }).cells.flat()).toEqual([7, 7, 7, 7])
  expect(paste([['1'], ['2']], { height: 4 }).cells.flat()).toEqual([1, 2, 1, 2])
  expect(paste([['1'], ['2']], { height: 3 }).cells.flat()).toEqual([1, 2])
})

it('counts what falls on a result or past the last column', () => {
  expect(paste([['1', '2', '3', '']], { fields: [undefined, field('lengthM')] })).toEqual({ cells: [[2]], dropped: 2 })
})

it('empties cells for a blank row, but adds no circuit for one', () => {
  expect(paste([[''], ['5'], [''], ['6']], { rowsLeft: 1 }).cells).toEqual([[undefined], [5], [6]])
})

it('keeps a computed value computed in its own column, and gives its figure to another', () => {
  const cell = { text: '1350', stored: { field: field('lengthM') } }
  const { rows } = planPaste([[cell]], { ...TARGET, width: 2 }, {})
  expect(rows[0]!.map(({ value }) => value)).toEqual([undefined, 1350])
})
