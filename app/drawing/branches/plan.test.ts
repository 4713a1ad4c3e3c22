import fc from 'fast-check'
import { expect, it } from 'vitest'
import { BRANCH_ENDS, type Branch, type Circuit } from '../../../calc/project/circuit'
import { collisions, wordsOf } from '../../../tests/scenes'
import { translator } from '../../messages/translator'
import { layOutRuns } from './layout'
import { drawTrackPlan } from './plan'

const say = translator('it')
const circuit = (branches: Branch[]): Circuit => ({ id: 'c', kind: 'station', from: '1+000', to: '1+300', branches })
const ROOM = { x: 0, y: 0, width: 600 }
const TREE: Branch[] = [
  { id: 'a', atM: 60, lengthM: 120, end: 'receiver' },
  { id: 'b', on: 'a', atM: 40, lengthM: 50, end: 'open' },
  { id: 'c', atM: 150, lengthM: 70, end: 'bond' },
]

it('puts each branch where it leaves its parent, the last to leave in the nearest lane', () => {
  const [main, c, a, b] = layOutRuns(300, TREE, ROOM)
  expect([c, a, b].map((run) => run!.branch!.id)).toEqual(['c', 'a', 'b'])
  expect([main!.left, main!.right, c!.root, a!.root]).toEqual([0, 600, { x: 300, y: 0 }, { x: 120, y: 0 }])
  expect(b!.root).toEqual({ x: a!.left + 80, y: a!.y })
})

it('names each branch with its length and place, and each mark in its key', () => {
  const figures = {
    lengthM: 300,
    receivers: [{ on: 'a', words: '1 : 12' }],
    unwatched: ['c'],
    train: { on: 'b', atM: 50, label: 'Treno' },
  }
  expect(wordsOf(drawTrackPlan(circuit(TREE), figures, { width: 396 }, say))).toEqual(
    expect.arrayContaining(['a', '(120 m)', '60 m', '1 : 12', 'b', '(50 m)', '40 m', 'Ramo senza ricezione', 'Treno']),
  )
})

it.each<[string, Branch[]]>([
  ['past the end of its parent', [{ id: 'a', atM: 301, lengthM: 20 }]],
  ['on a branch that is not there', [{ id: 'a', on: 'z', atM: 1, lengthM: 20 }]],
  ['on itself', [{ id: 'a', on: 'a', atM: 1, lengthM: 20 }]],
])('draws a branch %s apart from the track', (_, branches) => {
  expect(layOutRuns(300, branches, ROOM)[1]).toMatchObject({ branch: branches[0], root: null })
  expect(wordsOf(drawTrackPlan(circuit(branches), { lengthM: 300 }, { width: 396 }, say))).toContain('Ramo fuori posto')
})

it('draws any list, with no label on another or outside', () => {
  const id = fc.constantFrom('1', '2', '3a', '104b', 'W'.repeat(300))
  const metres = fc.oneof(
    { arbitrary: fc.integer({ min: 0, max: 320 }), weight: 9 },
    fc.constantFrom(-1, NaN, 99_999.5),
  )
  const branch = fc.record(
    { id, on: id, atM: metres, lengthM: metres, end: fc.constantFrom(...BRANCH_ENDS) },
    { requiredKeys: ['id'] },
  )
  const lists = fc.array(branch, { maxLength: 20, size: 'max' })
  const property = fc.property(lists, fc.option(metres), fc.integer({ min: 300, max: 760 }), (list, lengthM, width) => {
    const receivers = [null, ...list.map((each) => each.id)].map((on) => ({ on, words: '1 : 12 · 126,3 V' }))
    const train = { on: list[0]?.id ?? null, atM: 10, label: 'W'.repeat(300) }
    const scene = drawTrackPlan(circuit(list), { lengthM, feed: '13,5 V', receivers, train }, { width }, say)
    expect(collisions(scene)).toEqual([])
    expect(JSON.stringify(scene)).not.toMatch(/NaN|Infinity|null/)
  })
  fc.assert(property, { seed: 1982, numRuns: 150 })
})
