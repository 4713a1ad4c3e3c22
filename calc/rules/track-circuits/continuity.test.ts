import { expect, test } from 'vitest'
import { projectOf, soundCircuit } from '../../../tests/cases/checks'
import { verify } from '../../verify'

const laid = (...spans) =>
  verify(
    projectOf(spans.map(([id, from, to, track = 'pari']) => soundCircuit({ id, from, to, track, lengthM: undefined }))),
  )

const meetings = (...spans) =>
  laid(...spans)
    .checks.filter(({ rule }) => rule === 'layout.continuity')
    .map(({ other, subject, status, value }) => [other, subject, status, value])

test.each([
  ['2+000', 'pass', 0],
  ['2+002', 'pass', 2],
  ['1+998', 'pass', 2],
  ['2+002.001', 'incomplete', 2.001],
  ['2+199.999', 'incomplete', 199.999],
  ['2+200', 'warn', 200],
  ['1+997.999', 'fail', 2.001],
])('a circuit that starts at %s after one that ends at 2+000: %s', (start, status, value) => {
  expect(meetings(['B', '3+000', start], ['A', '1+000', '2+000'])).toEqual([['A', 'B', status, value]])
})

test('circuits inside a longer one all overlap it, with no false gap between them', () => {
  expect(meetings(['A', '1+000', '3+000'], ['B', '1+200', '1+400'], ['C', '2+000', '2+500'])).toEqual([
    ['A', 'B', 'fail', 200],
    ['A', 'C', 'fail', 500],
  ])
})

test('both circuits of an overlap fail', () => {
  const { circuits } = laid(['A', '1+000', '2+100'], ['B', '2+000', '3+000'], ['C', '3+000', '4+000'])
  expect(circuits.map(({ verdict }) => verdict)).toEqual(['fail', 'fail', 'pass'])
})

test('case and spaces do not make two tracks of one; other tracks are left alone', () => {
  const others = [
    ['C', '1+000', '2+000', 'dispari'],
    ['D', '2+000', '3+000', ''],
    ['E', '2+000', '3+000', ''],
  ]
  expect(meetings(['A', '1+000', '2+000'], ['B', '1+000', '2+000', ' Pari '], ...others)).toEqual([
    ['A', 'B', 'fail', 1000],
  ])
})

test('a circuit on a named track with no position is incomplete', () => {
  expect(meetings(['A', '1+000', '2+000'], ['B', '2+000', undefined])).toEqual([[undefined, 'B', 'incomplete', null]])
})

test.each([
  ['one that fits', [['B', '2+000', '3+000', '']], ['pass', 'pass']],
  ['one that overlaps by 1 mm', [['B', '1+999.999', '3+000', '']], ['pass', 'incomplete']],
  [
    'two that fit only one at a time',
    [
      ['B', '2+000', '3+000', ''],
      ['C', '2+500', '3+500', ''],
    ],
    ['pass', 'incomplete', 'incomplete'],
  ],
])('circuits with no track, beside one named track: %s', (_, strays, verdicts) => {
  expect(laid(['A', '1+000', '2+000'], ...strays).circuits.map(({ verdict }) => verdict)).toEqual(verdicts)
})

test('a name that nearly matches warns, at the rarer spelling', () => {
  const { checks } = laid(
    ['A', '1+000', '2+000', 'dispar'],
    ['B', '2+000', '3+000', 'dispari'],
    ['C', '3+000', '4+000', 'dispari'],
  )
  expect(checks.filter(({ rule }) => rule === 'layout.names')).toMatchObject([
    { subject: 'A', status: 'warn', value: 'dispar', limit: 'dispari' },
  ])
})
