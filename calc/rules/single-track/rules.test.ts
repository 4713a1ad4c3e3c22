import { describe, expect, test } from 'vitest'
import { projectOf, soundCircuit, statusOf } from '../../../tests/cases/checks'
import { verify } from '../../verify'

describe('crossing.group: number, then spread', () => {
  const status = (points, fields) => {
    const crossings = points.map((at, index) => ({ id: `${index}`, at }))
    return statusOf('crossing.group', {}, { crossingGroups: [{ id: 'G', scheme: 'V303', crossings, ...fields }] })
  }

  test.each([
    [['11+500.1', '10+000.1', '10+700'], 'pass,pass'],
    [['10+000', '11+500.001'], 'pass,fail'],
    [['10+000', '10+100', '10+200', '10+300'], 'fail,pass'],
    [['10+000', undefined], 'pass,incomplete'],
    [['10+000', '12+000', undefined], 'pass,fail'],
    [[], 'incomplete,incomplete'],
  ])('%j: %s', (points, expected) => expect(status(points)).toBe(expected))

  test('a group with no scheme is a plain list of crossings', () => {
    const crossingGroups = [
      { id: 'G', crossings: ['10+000', '13+000', '16+000', '19+000'].map((at) => ({ id: at, at })) },
    ]
    const { verdict, checks } = verify(projectOf([soundCircuit()], { crossingGroups }))
    expect([verdict, checks.filter(({ rule }) => rule.startsWith('crossing.'))]).toEqual(['pass', []])
  })

  test('an authorisation turns a failure into a warning, but a blank one does not, and neither fills a gap', () => {
    const four = ['10+000', '10+100', '10+200', '12+000']
    expect(status(four, { authorisation: '12/84' })).toBe('warn,warn')
    expect(status(four, { authorisation: ' ' })).toBe('fail,fail')
    expect(status([undefined], { authorisation: '12/84' })).toBe('pass,incomplete')
  })
})

test.each([
  [599.999, 600, undefined, 'pass'],
  [600, 600, undefined, 'fail'],
  [600, 600, '', 'fail'],
  [600, 600, '101', 'pass'],
  [600, 600, '1O1', 'incomplete'],
  [undefined, 600, '101', 'incomplete'],
  [600, undefined, undefined, 'incomplete'],
])(
  'crossing.release: a train of %s m, a signal at %s m and circuit %j: %s',
  (longestTrainM, nextSignalM, releaseCircuit, status) => {
    const crossingGroups = [
      { id: 'G', scheme: 'V303', longestTrainM, crossings: [{ id: 'a', nextSignalM, releaseCircuit }] },
    ]
    expect(statusOf('crossing.release', {}, { crossingGroups })).toBe(status)
  },
)

test.each([
  ['10+000', 'pass'],
  ['11+000', 'pass'],
  ['11+000.001', 'incomplete'],
  ['9+999.999', 'incomplete'],
])('crossing.release: a crossing at %s, released by a circuit from 11+000 to 10+000: %s', (at, status) => {
  const crossings = [{ id: 'a', at, nextSignalM: 400, releaseCircuit: '101' }]
  const crossingGroups = [{ id: 'G', longestTrainM: 600, crossings }]
  expect(statusOf('crossing.release', { from: '11+000', to: '10+000' }, { crossingGroups })).toBe(status)
})

describe('single-track.supply', () => {
  const found = (...changes) => {
    const fixed = { coding: 'fixed', stretch: 'A–B', supply: 'A' }
    const circuits = changes.map((fields, index) => soundCircuit({ id: `${index}`, ...fixed, ...fields }))
    const checks = verify(projectOf(circuits)).checks.filter(({ rule }) => rule === 'single-track.supply')
    return checks.map(({ subject, status }) => `${subject} ${status}`)
  }

  test.each([
    [{ supply: ' a' }, ['A–B pass']],
    [{ supply: 'B' }, ['A–B fail']],
    [{ supply: 'B', stretch: 'a–b ' }, ['A–B fail']],
    [{ supply: 'B', coding: undefined }, ['A–B fail']],
    [{ supply: 'B', kind: 'station' }, ['A–B pass']],
    [{ supply: 'B', stretch: 'B–C' }, ['A–B pass', 'B–C pass']],
    [{ supply: undefined }, ['A–B incomplete']],
    [{ stretch: undefined }, ['A–B pass', '1 incomplete']],
  ])('a second circuit with %o', (fields, expected) => expect(found({}, fields)).toEqual(expected))

  test('a coded line has no such check', () => expect(found({ coding: undefined })).toEqual([]))
})

test.each([
  ['fixed', 'station', 'pass'],
  ['fixed', 'lineside', 'fail'],
  ['fixed', undefined, 'incomplete'],
  ['coded', 'lineside', ''],
])('single-track.receivers: %s, received at %s: %s', (coding, receiverIn, status) => {
  expect(statusOf('single-track.receivers', { coding, receiverIn })).toBe(status)
})
