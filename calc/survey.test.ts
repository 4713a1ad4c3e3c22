import { expect, test, vi } from 'vitest'
import { projectOf } from '../tests/cases/checks'
import { Survey, survey } from './survey'

test('a survey derives a thing once, and the next survey derives it again', () => {
  const derive = vi.fn(() => undefined)
  const line = survey(projectOf([]))
  line.derived(derive)
  survey(line).derived(derive)
  expect(derive).toHaveBeenCalledTimes(1)
  new Survey(line.project, line).derived(derive)
  expect(derive).toHaveBeenCalledTimes(2)
})

test('a solution is carried over an edit for equal inputs only', () => {
  const double = vi.fn(({ ohm }) => 2 * ohm)
  const before = survey(projectOf([]))
  before.solved(double, { ohm: 1 })
  const after = new Survey(projectOf([]), before)
  expect([after.solved(double, { ohm: 1 }), after.solved(double, { ohm: 3 })]).toEqual([2, 6])
  expect(double).toHaveBeenCalledTimes(2)
})
