import { expect, it } from 'vitest'
import { verify } from '../../../../calc/verify'
import { columnAtFault } from './cell-view'

const line = { id: 'A', kind: 'line', track: 'pari', from: '10+000', to: '11+000' }

it.each([
  ['length.max', { to: '13+000' }, 'lengthM'],
  ['bond.type', { bond: 'CI.180' }, 'bond'],
  ['bond.duty', { bond: 'CI.500', railCurrentA: { permanent: 3000 } }, 'railCurrentA.permanent'],
  ['relay.pickup', { feedTapV: 1, receiverRatio: 6 }, 'feedTapV'],
  ['supply.quality', { measured: { frequencyHz: 40 } }, 'measured.frequencyHz'],
])('leads from %s to the cell in which it is mended', (rule, fields, key) => {
  const circuit = { ...line, ...fields }
  const { checks } = verify({ format: 1, catenaryMm2: 440, substations: [{ at: '9+000' }], circuits: [circuit] })
  const check = checks.find((each) => each.rule.toLowerCase() === rule && each.status === 'fail')
  expect(columnAtFault(circuit, check).key).toBe(key)
})
