import { describe, expect, test } from 'vitest'
import { keepingPlaces } from './places'

const points = { id: '1', atM: 20, lengthM: 45, end: 'bond' }
const line = (eleven = {}, thirteen = {}) => ({
  format: 1,
  circuits: [
    { id: '11', kind: 'station', track: 'I', from: '10+000', to: '10+200', points: 1, branches: [points], ...eleven },
    { id: '13', kind: 'station', track: 'I', from: '9+300', to: '10+000', points: 0, ...thirteen },
  ],
})
const edited = (project, changes) =>
  keepingPlaces(project, {
    ...project,
    circuits: project.circuits.flatMap((each) => (changes[each.id] === null ? [] : { ...each, ...changes[each.id] })),
  })
const places = ({ circuits }) =>
  circuits.map(({ points, branches = [] }) => [points, ...branches.map(({ id, atM }) => `${id} at ${atM}`)])

describe('points', () => {
  const MOVE = { 11: { from: '10+080' }, 13: { to: '10+080' } }
  const PASSED = [[0], [1, '1 at 720']]

  test('stay at their kilometre when the end that they are measured from moves', () => {
    expect(places(edited(line(), { 11: { from: '9+950' }, 13: { to: '9+950' } }))).toEqual([[1, '1 at 70'], [0]])
    expect(places(edited(line(), { 11: { from: '10+200', to: '10+000' } }))).toEqual([[1, '1 at 180'], [0]])
  })

  test('pass to the circuit that now holds them, whichever way it is written and whatever its track is called', () => {
    expect(places(edited(line(), MOVE))).toEqual(PASSED)
    expect(places(edited(line({}, { track: 'dispari' }), MOVE))).toEqual(PASSED)
    const falling = line({}, { from: '10+000', to: '9+300' })
    expect(places(edited(falling, { ...MOVE, 13: { from: '10+080' } }))).toEqual([[0], [1, '1 at 60']])
  })

  test('end there too when the two ends are typed one after the other, in either order', () => {
    const stranded = edited(line(), { 11: MOVE[11] })
    expect(places(stranded)).toEqual([[1, '1 at -60'], [0]])
    expect(places(edited(stranded, { 13: MOVE[13] }))).toEqual(PASSED)
    expect(places(edited(edited(line(), { 13: MOVE[13] }), { 11: MOVE[11] }))).toEqual(PASSED)
  })

  test('take the branches that leave them, and keep apart from others of their name', () => {
    const tree = line(
      { points: 2, branches: [points, { id: '2', on: '1', atM: 5 }] },
      { points: 1, branches: [points] },
    )
    const [, holder] = edited(tree, MOVE).circuits
    expect(holder.points).toBe(3)
    expect(holder.branches.map(({ id, on, atM }) => [id, on, atM])).toEqual([
      ['1', undefined, 20],
      ['1 (11)', undefined, 720],
      ['2', '1 (11)', 5],
    ])
  })

  test('of a removed circuit pass to the one that takes its ground', () => {
    expect(places(edited(line(), { 11: null, 13: { to: '10+200' } }))).toEqual([[1, '1 at 720']])
  })

  test('are left as given where the edit places them, puts the circuit elsewhere or renumbers the line', () => {
    const restated = { ...MOVE, 11: { ...MOVE[11], branches: [{ ...points, atM: 50 }] } }
    expect(places(edited(line(), restated))).toEqual([[1, '1 at 50'], [0]])
    expect(places(edited(line(), { 11: { from: '30+000', to: '30+200' } }))).toEqual([[1, '1 at 20'], [0]])
    const renumbered = { 11: { from: '10+100', to: '10+300' }, 13: { from: '9+400', to: '10+100' } }
    expect(places(edited(line(), renumbered))).toEqual([[1, '1 at 20'], [0]])
  })

  test('are kept once, however often the result is passed through again', () => {
    const before = line()
    const after = edited(before, MOVE)
    expect(keepingPlaces(before, after)).toBe(after)
  })
})

test('a substation bond passes to its new circuit, and the old one is told how far it is', () => {
  const before = line({ substationBondAtM: 50, substationDistanceM: 0 }, { substationDistanceM: 50 })
  const [left, holder] = edited(before, { 11: { from: '10+080' }, 13: { to: '10+080' } }).circuits
  expect([left.substationBondAtM, left.substationDistanceM]).toEqual([undefined, 30])
  expect([holder.substationBondAtM, holder.substationDistanceM]).toEqual([750, undefined])
})
