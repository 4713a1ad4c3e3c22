import { expect, test } from 'vitest'
import { exploreReversal } from './reachable'
import { after, isStranded, relaysAt, TRANSITIONS, Y_TO_X } from './reversal'
import { nextInReversal, reversalTestSequence } from './test-sequence'

/** What is energised, or for C reversed. */
const up = (state, station) =>
  Object.entries(relaysAt(state, station))
    .flatMap(([relay, on]) => (on ? relay : []))
    .sort()
    .join(' ')

function walk(count, state = Y_TO_X) {
  const states = [state]
  while (states.length <= count) states.push(after(states.at(-1), nextInReversal(states.at(-1))))
  return states
}

test('the relays move as points a) and b) of SBA2 1972 describe', () => {
  expect(walk(8).map((state) => [up(state, 'X'), up(state, 'Y')])).toEqual([
    ['ya zca', 'c yb z zcp'],
    ['rc ya zca', 'c yb z zcp'],
    ['rc ya zca', 'c r yb z zcp'],
    ['rc zca', 'r yb z'],
    ['rc zca', 'r yb zca'],
    ['rc yb zca', 'r yb zca'],
    ['c rc yb', 'r zca'],
    ['c yb z zcp', 'zca'],
    ['c yb z zcp', 'ya zca'],
  ])
})

test('in no reachable state can both stations clear a departure, nor an occupied section be reversed', () => {
  const proof = exploreReversal()
  expect(proof).toMatchObject({ opposedDepartures: 0, reversalsWhileOccupied: 0 })
  expect(proof.states).toBeGreaterThanOrEqual(2 * 8 * 2)
})

test('the search would find a flaw: a combinator that does not wait for Yb lets both stations depart', () => {
  const changeOver = { ...TRANSITIONS.changeOver, when: (here) => here.rc && !here.c }
  expect(exploreReversal({ ...TRANSITIONS, changeOver }).opposedDepartures).toBeGreaterThan(0)
})

test.each(['request', 'consent', 'setDeparture'])('and another: %s that ignores the section', (event) => {
  const careless = { ...TRANSITIONS[event], when: (here, far) => TRANSITIONS[event].when(here, far, true) }
  expect(exploreReversal({ ...TRANSITIONS, [event]: careless }).reversalsWhileOccupied).toBeGreaterThan(0)
})

test('consent puts a cleared departure back to danger', () => {
  const cleared = after(Y_TO_X, { event: 'clearSignal', station: 'Y' })
  expect(walk(3, cleared).map(({ Y }) => Y.signal)).toEqual([true, true, true, false])
})

test('a request that lapses after consent leaves both stations set for arrival', () => {
  expect(walk(8).some(isStranded)).toBe(false)
  expect(isStranded(after(walk(4).at(-1), { event: 'requestLapses', station: 'X' }))).toBe(true)
})

test('the test sequence reverses the block twice, with the attempts that must fail', () => {
  const steps = reversalTestSequence()
  expect(steps.filter(({ takesEffect }) => !takesEffect).map(({ move }) => `${move.station} ${move.event}`)).toEqual([
    ...['X clearSignal', 'X request', 'Y clearSignal'],
    ...['Y clearSignal', 'Y request', 'X clearSignal'],
  ])
  expect(steps.filter(({ move }) => move.event === 'setDeparture').map(({ move }) => move.station)).toEqual(['X', 'Y'])
  expect(steps.at(-1).state).toEqual(Y_TO_X)
})
