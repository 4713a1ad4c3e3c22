import { describe, expect, it } from 'vitest'
import type { Circuit } from '../../../../calc/project/circuit'
import { carryRows, sortRows } from './order'

it('sorts names by their numbers, with empty cells last either way', () => {
  const keys = ['CdB 10', undefined, 'cdb 9', 'CdB 100']
  expect(sortRows([0, 1, 2, 3], (index) => keys[index], false)).toEqual([2, 0, 3, 1])
  expect(sortRows([0, 1, 2, 3], (index) => keys[index], true)).toEqual([3, 0, 2, 1])
})

describe('rows after an edit', () => {
  const named = (id: string): Circuit => ({ id, kind: 'line' })
  const [a, b, c] = [named('a'), named('b'), named('c')]
  /** The table showed c, then a, and hid b. */
  const shownAfter = (...after: Circuit[]) => carryRows([2, 0], [a, b, c], after).map((index) => after[index]!.id)

  it('keep their places through a change or a new name', () => {
    expect(shownAfter({ ...a, lengthM: 5 }, b, c)).toEqual(['c', 'a'])
    expect(shownAfter(named('z'), b, c)).toEqual(['c', 'z'])
    expect(shownAfter(named('c'), b, named('a'))).toEqual(['a', 'c'])
  })

  it('follow their circuits when others come or go', () => {
    expect(shownAfter(a, c)).toEqual(['c', 'a'])
    expect(shownAfter(b, c)).toEqual(['c'])
    expect(shownAfter(a, { ...c, lengthM: 5 })).toEqual(['c', 'a'])
  })

  it('show a new circuit under the one before it, or last', () => {
    expect(shownAfter(a, b, c, named('n'))).toEqual(['c', 'n', 'a'])
    expect(shownAfter(a, b, named('n'), c)).toEqual(['c', 'a', 'n'])
  })
})

it('lets no other circuit into a filtered table when an update puts it in the place of one', () => {
  const onTrack = (id: string, track: string): Circuit => ({ id, kind: 'line', track })
  const before = [onTrack('1', 'pari'), onTrack('2', 'dispari'), onTrack('3', 'pari')]
  const after = [onTrack('0', 'dispari'), onTrack('1', 'pari'), onTrack('4', 'pari')]
  const shown = carryRows([0, 2], before, after, ({ track }) => track === 'pari')
  expect(shown.map((index) => after[index]!.id)).toEqual(['1', '4'])
})
