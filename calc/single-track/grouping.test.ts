import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seeded } from '../../tests/cases/random-circuits'
import { kmPointAt } from '../project/distance'
import { fewestGroups } from './grouping'
import { panelName, provisionsOf } from './provisions'

const groupAt = (metres, fields = {}) => ({
  id: 'G1',
  crossings: metres.map((m, index) => ({ id: `${m}/${index}`, at: kmPointAt(m * 1000) })),
  ...fields,
})

/** Tries every way of sharing the crossings out, neighbours or not. */
function fewestByBruteForce([first, ...rest], groups = []) {
  if (first === undefined) return groups.length
  const choices = [...groups.map((group, index) => groups.with(index, [...group, first])), [...groups, [first]]]
  const allowed = (group) => group.length <= 3 && Math.max(...group) - Math.min(...group) <= 1500
  return Math.min(
    ...choices.filter((choice) => choice.every(allowed)).map((choice) => fewestByBruteForce(rest, choice)),
  )
}

test('no grouping has fewer groups, and each crossing is in one', () => {
  const positions = fc.array(
    fc.integer({ min: 0, max: 20 }).map((n) => n * 250),
    { minLength: 1, maxLength: 7 },
  )
  fc.assert(
    fc.property(positions, (metres) => {
      const listed = groupAt(metres)
      const groups = fewestGroups({ crossingGroups: [listed] })
      expect(groups).toHaveLength(fewestByBruteForce(metres))
      expect(new Set(groups.flatMap(({ crossings }) => crossings))).toEqual(new Set(listed.crossings))
    }),
    seeded(150),
  )
})

test('no group reaches past a station, and none is proposed while a position is missing', () => {
  expect(fewestGroups({ crossingGroups: [groupAt([1000, 2000])], stations: [{ at: '1+500' }] })).toHaveLength(2)
  expect(fewestGroups({ crossingGroups: [{ id: 'G1', crossings: [{ id: 'a' }] }] })).toBeNull()
})

test('a merged group takes the longest train, and only what its old groups agree on', () => {
  const kept = groupAt([9000])
  const merged = (second) =>
    fewestGroups({
      crossingGroups: [
        kept,
        groupAt([1000], { id: 'A', scheme: 'V303', longestTrainM: 400, authorisation: '12/84' }),
        groupAt([2000], { id: 'B', ...second }),
      ],
    })
  const crossings = expect.any(Array)
  expect(merged({ scheme: 'V303', longestTrainM: 600 })).toEqual([
    { id: 'A', scheme: 'V303', longestTrainM: 600, authorisation: '12/84', crossings },
    kept,
  ])
  expect(merged({ scheme: 'V308' })[0]).toEqual({ id: 'A', authorisation: '12/84', crossings })
})

test('an installation that is split keeps its name, numbers and authorisation with most of its crossings', () => {
  const own = { id: 'Lodi nord', scheme: 'V303', systemNumber: 1, stationPoint: 2, authorisation: '12/84' }
  const listed = groupAt([1000, 9000, 9500], own)
  const [first, ...rest] = listed.crossings
  expect(fewestGroups({ crossingGroups: [listed] })).toEqual([
    { id: 'G1', scheme: 'V303', crossings: [first] },
    { ...own, crossings: rest },
  ])
})

test('the panel name is the circular’s PL 130/2, and needs all three figures', () => {
  expect(panelName(groupAt([1, 2, 3], { systemNumber: 1, stationPoint: 2 }))).toBe('PL 130/2')
  expect(panelName(groupAt([1, 2, 3], { systemNumber: 1 }))).toBeNull()
  expect(panelName(groupAt([1, 2, 3], { systemNumber: 1.5, stationPoint: 2 }))).toBeNull()
})

test('V 303 has its panel in the relay room; V 308 has it in the hut, and a supply alarm', () => {
  const [v303, v308] = ['V303', 'V308'].map((scheme) => provisionsOf(scheme).map(({ place, id }) => `${place} ${id}`))
  expect(v303.filter((each) => !v308.includes(each))).toEqual(['relayRoom maintenancePanel'])
  expect(v308.filter((each) => !v303.includes(each))).toEqual(['centre supplyAlarm', 'hut maintenancePanel'])
  expect(v303).toHaveLength(7)
})
