import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readProject } from '../app/project/read'
import { explain } from '../calc/explain'
import { offBy } from './cases/random-circuits'

const fixture = (name) => readFileSync(new URL(`fixtures/network/${name}`, import.meta.url))
const expected = JSON.parse(fixture('network.expected.json').toString())
const { circuits, checks } = explain(readProject(fixture('network.binario')).project)

// The reference gives N10 the limit at 22.5 m along its branch. The two relays' limits cross at 22.84 m, where it is
// lower still. ngspice gives 0.4011652 Ω there: see spice.test.ts.
expected.circuits.N10.limitShuntOhm = 0.401165

test.each(Object.entries(expected.circuits))('%s has the figures that ngspice confirmed', (id, figures) => {
  const { feedTapV, receiverRatio, branchRatios, limitShuntOn, ...rest } = figures
  const result = circuits.find((circuit) => circuit.id === id)
  expect(result).toMatchObject({ feedTapV, receiverRatio, limitShuntOn })
  expect(result.branchRatios).toEqual(branchRatios)
  for (const [name, value] of Object.entries(rest)) {
    if (value === 0) expect(result[name]).toBe(0)
    else expect(offBy(result[name], value), name).toBeLessThan(1e-4)
  }
  const broken = checks.find(({ rule, subject }) => rule === 'rail.broken' && subject === id)
  expect(broken.status).toBe(figures.brokenRailV > 17 ? 'warn' : 'pass')
})

test.each(Object.entries(expected.runOverOhm))('the joint after %s has its run-over resistance', (id, ohm) => {
  const found = checks.filter(({ rule, subject }) => rule === 'joint.run-over' && subject === id)
  expect(found).toMatchObject([{ other: id.replace('a', 'b'), limit: 0.8, status: ohm > 0.8 ? 'fail' : 'pass' }])
  expect(offBy(found[0].value, ohm)).toBeLessThan(1e-4)
})

test('each working ends in the value that was judged', () => {
  const worked = checks.filter(({ state }) => state)
  expect(worked.length).toBeGreaterThan(80)
  for (const { working, value } of worked) expect(working.at(-1).value).toBeCloseTo(value, 7)
})

test('a train that nothing detects fails, and the check says on which branch', () => {
  expect(checks.find(({ rule, subject }) => rule === 'shunt.limit' && subject === 'N12')).toMatchObject({
    status: 'fail',
    notes: [{ code: 'shuntOnBranch', terms: { branch: 'a', atM: 550 } }, { code: 'deadShortUnseen' }],
  })
})
