import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { explain } from '../calc/explain'
import { magnitude, complex, subtract } from '../calc/math'

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/electrical/${name}`, import.meta.url), 'utf8'))
const expected = fixture('electrical.expected.json')
const { circuits, checks } = explain(fixture('electrical.binario'))

describe('twelve circuits confirmed with an ngspice ladder', () => {
  test('all are there', () => expect(circuits.map(({ id }) => id)).toEqual(Object.keys(expected)))

  test.each(circuits)('$id has the same taps, and figures within 0.01 %', (circuit) => {
    const want = expected[circuit.id]
    expect([circuit.feedTapV, circuit.receiverRatio]).toEqual([want.feedTapV, want.receiverRatio])
    for (const figure of ['limitShuntOhm', 'relayClearV', 'axleCurrentA', 'feedShortedVa']) {
      expect(Math.abs(circuit[figure] / want[figure] - 1), figure).toBeLessThan(1e-4)
    }
    expect(Math.abs(circuit.limitShuntAtM - want.limitShuntAtM)).toBeLessThan(10)
  })

  test('the working of each electrical check arrives at the same figure', () => {
    const figures = { 'shunt.limit': 'limitShuntOhm', 'relay.pickup': 'relayClearV', 'axle.current': 'axleCurrentA' }
    const electrical = checks.filter(({ rule }) => rule in figures)
    expect(electrical).toHaveLength(36)
    for (const { rule, subject, working } of electrical) {
      const want = expected[subject][figures[rule]]
      expect(magnitude(subtract(complex(working.at(-1).value), want)) / want, `${subject} ${rule}`).toBeLessThan(1e-4)
    }
  })
})
