import { expect, it } from 'vitest'
import { CROSSING_GROUPS, CROSSINGS } from '../../app/project/lists/single-track'
import { emptyRow, inPlaceOf, rowFault } from './list-rows'

it('leaves the rows that an editor does not show where they are', () => {
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((id) => ({ id }))
  expect(inPlaceOf([a, b, c], [a, c], [c])).toEqual([b, c])
  expect(inPlaceOf([a, b, c], [a, c], [d, c])).toEqual([d, b, c])
  expect(inPlaceOf([a, b, c], [a], [a, d])).toEqual([a, b, c, d])
})

it('lets a name repeat in another holder only, and refuses a holder that does not exist', () => {
  const project = {
    format: 1,
    circuits: [],
    crossingGroups: ['A', 'B'].map((id) => ({ id, ...emptyRow(CROSSING_GROUPS) })),
  }
  const faultIn = (owner) =>
    rowFault(
      project,
      CROSSINGS,
      [
        { owner: 'A', id: '1' },
        { owner, id: '1' },
      ],
      1,
    )?.cause
  expect(['A', 'B', 'C'].map(faultIn)).toEqual(['window.nameTaken', undefined, 'window.noSuchHolder'])
})
