import { expect, test } from 'vitest'
import { BRANCHES } from './circuits'
import { CROSS_BONDS, SUBSTATIONS } from './places'
import { identityOf, rowsOf, withRows } from './rows'
import { CROSSINGS } from './single-track'

const project = {
  format: 1,
  substations: [{ at: '1+000' }],
  crossingGroups: [
    { id: 'A', crossings: [{ id: '1' }] },
    { id: 'B', crossings: [{ id: '1' }] },
  ],
  circuits: [
    { id: '11', kind: 'station', branches: [{ id: '1', atM: 20 }] },
    { id: '12', kind: 'station' },
  ],
}

test('a row of a list within another names its holder, and moves to the one that it names', () => {
  expect(rowsOf(project, BRANCHES)).toEqual([{ owner: '11', id: '1', atM: 20 }])
  expect(withRows(project, BRANCHES, [{ owner: '12', id: '1', atM: 20 }]).circuits).toEqual([
    { id: '11', kind: 'station' },
    { id: '12', kind: 'station', branches: [{ id: '1', atM: 20 }] },
  ])
  expect(() => withRows(project, BRANCHES, [{ owner: '13', id: '1' }])).toThrow('13')
})

test('an emptied list leaves the project, unless it says that there is none or the file needs it', () => {
  expect(withRows(project, SUBSTATIONS, [])).not.toHaveProperty('substations')
  expect(withRows(project, CROSS_BONDS, []).crossBonds).toEqual([])
  expect(withRows(project, CROSSINGS, []).crossingGroups[0]).toEqual({ id: 'A', crossings: [] })
})

test('crossings of one name in two installations are two things', () => {
  const [one, other] = rowsOf(project, CROSSINGS).map((row) => identityOf(CROSSINGS, row))
  expect(one).not.toBe(other)
})
