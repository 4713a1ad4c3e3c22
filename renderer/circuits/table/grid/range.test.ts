import { expect, it } from 'vitest'
import { cycle, jump } from './range'

it.each([
  [0, 1, 2],
  [2, 1, 5],
  [3, 1, 5],
  [6, 1, 8],
  [8, 1, 8],
  [5, -1, 2],
  [2, -1, 0],
])('jumps from %i by %i to %i, as a spreadsheet does', (from, step, to) => {
  expect(jump(from, step, 8, (at) => 'xxx..xx..'[at] === 'x')).toBe(to)
})

it('goes round a range along rows and down columns', () => {
  const range = { top: 2, bottom: 3, left: 4, right: 6 }
  expect(cycle(range, { row: 2, column: 6 }, 'row', 1)).toEqual({ row: 3, column: 4 })
  expect(cycle(range, { row: 3, column: 4 }, 'column', 1)).toEqual({ row: 2, column: 5 })
  expect(cycle(range, { row: 2, column: 4 }, 'row', -1)).toEqual({ row: 3, column: 6 })
})
