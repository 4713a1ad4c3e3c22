import { expect, it } from 'vitest'
import { planFigures } from '../app/drawing/branches/figures'
import { markOf } from '../app/checks/words'
import { translator } from '../app/messages/translator'
import { ILLUSTRATIVE_EQUIPMENT } from '../calc/project/equipment'
import { circuitCase, verify } from '../calc/verify'

const marksOf = (circuit) => {
  const { checks } = verify({ format: 1, circuits: [{ id: 'A', kind: 'line', from: '10+000', ...circuit }] })
  return ['length.max', 'length.min'].map((id) => markOf(checks.find(({ rule }) => rule === id)))
}

it('shows no plain pass for a length that fails by its kilometres, until a reason is given', () => {
  expect(marksOf({ to: '12+600', lengthM: 1600 })).toEqual(['provisional', 'pass'])
  expect(marksOf({ to: '12+600', lengthM: 1600, reasons: { lengthM: 'Salto' } })).toEqual(['pass', 'pass'])
  expect(marksOf({ to: '11+900', lengthM: 1600 })).toEqual(['pass', 'pass'])
})

it('draws a relay that is just short of picking up as one that fails', () => {
  const branches = [{ id: 'a', atM: 100, lengthM: 60, end: 'bond' }]
  const circuit = { id: 'A', kind: 'station', lengthM: 300, feedTapV: 9, receiverRatio: 11, equipment: 'set', branches }
  const solvedWith = (pickUpV) =>
    circuitCase({ format: 1, equipment: { set: { ...ILLUSTRATIVE_EQUIPMENT, pickUpV } }, circuits: [circuit] }, circuit)
  const volts = solvedWith(23).regulation.relayClearV
  const drawnWith = (pickUpV) => planFigures(solvedWith(pickUpV), translator('en')).receivers[0]
  const short = drawnWith(volts + 0.004)
  const [value, limit] = short.words.match(/[\d.]+(?=\sV)/g).map(Number)
  expect([short.fails, value < limit, drawnWith(volts - 0.004).fails]).toEqual([true, true, false])
})
