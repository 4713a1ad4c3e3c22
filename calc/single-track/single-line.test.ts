import { expect, test } from 'vitest'
import { singleLineMeasures } from './single-line'

const PLAIN = { id: 'A', interlocking: 'levers', junction: false, blockKind: 'manualBlock', crossover: false }
const ids = (answers) => singleLineMeasures({ ...PLAIN, ...answers }).map(({ id }) => id)

test('a plain station has a measure for each point of Circ. 43/1964', () => {
  const points = singleLineMeasures(PLAIN).map(({ point }) => point)
  expect(points).toEqual(['1', '2', '3', '3', '4', '5', '6 a)', '6 b)', '7', '8', '9', 'closing', 'closing', 'closing'])
})

test.each([
  [{ crossover: true }, ['keyLockedCrossover', 'crossoverCombinator'], []],
  [{ interlocking: 'keyBench' }, ['normalKeyOnly'], ['simulatedCrossover']],
  [{ junction: true }, ['junctionWithLevers'], ['terminalsOnly']],
  [{ junction: true, interlocking: 'pushButtons' }, ['junctionWithButtons'], ['terminalsOnly']],
  [
    { junction: true, interlocking: 'keyBench' },
    ['normalKeyOnly', 'junctionNotCovered'],
    ['simulatedCrossover', 'terminalsOnly'],
  ],
  [{ blockKind: 'automaticBlock' }, ['addManualBlock'], ['terminalsOnly']],
])('%o adds %j and drops %j', (answers, added, dropped) => {
  expect(ids(answers).filter((id) => !ids({}).includes(id))).toEqual(added)
  expect(ids({}).filter((id) => !ids(answers).includes(id))).toEqual(dropped)
})

test('an unanswered question keeps its measures in the list, as undecided', () => {
  const undecided = singleLineMeasures({ ...PLAIN, junction: undefined }).filter(
    ({ dependsOn }) => dependsOn.length > 0,
  )
  expect(undecided).toMatchObject([
    { id: 'terminalsOnly', dependsOn: ['junction'] },
    { id: 'junctionWithLevers', dependsOn: ['junction'] },
  ])
})
