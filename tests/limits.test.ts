import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { checkWords } from '../app/checks/words'
import * as library from '../app/library'
import { translator } from '../app/messages/translator'
import { describeProblem } from '../app/project/problems/describe'
import { projectFrom } from '../app/project/read'
import { explain } from '../calc/explain'
import { circuitCase, verify } from '../calc/verify'
import { checksOf, CONFIRMED, projectOf, soundCircuit, statusOf } from './cases/checks'

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'))
const withSet = (figures, circuit) =>
  projectOf([soundCircuit(circuit)], { equipment: { test: { ...CONFIRMED, ...figures } } })
const checkIn = (project, rule) => explain(project).checks.find((check) => check.rule === rule)

describe('six circuits with tolerances', () => {
  const expected = fixture('tolerances/tolerances.expected.json').circuits
  const { circuits, checks } = explain(fixture('tolerances/tolerances.binario'))

  test.each(circuits)('$id has the known taps and figures', (circuit) => {
    const want = expected[circuit.id]
    expect([circuit.feedTapV, circuit.receiverRatio]).toEqual([want.feedTapV, want.receiverRatio])
    for (const figure of ['limitShuntOhm', 'relayClearV', 'axleCurrentA']) {
      expect(circuit[figure] / want[figure], figure).toBeCloseTo(1, 4)
    }
    expect(circuit.margin).toBeCloseTo(want.margin, 5)
  })

  test('the working prints the values of its worst case, and the state names them', () => {
    const check = checks.find(({ rule, subject }) => rule === 'relay.pickup' && subject === 'T2')
    const rails = check.working.find(({ symbol }) => symbol === 'z').value
    expect([rails.r, rails.x]).toEqual([expect.closeTo(0.25 * 1.2), expect.closeTo(0.54 * 1.2)])
    expect(check.working.at(-1).value).toBeCloseTo(22.531929, 5)
    expect(checkWords(translator('en'), check).state).toMatch(/within the limits: rails \+20\s%, bonds −20\s%\.$/)
  })
})

test.each([
  [{ tolerancePercent: { bondOhm: 5 }, sources: { bondOhm: 'By analogy' } }, 'pass'],
  [{ tolerancePercent: { bondOhm: 5 } }, 'provisional'],
  [{ tolerancePercent: { bondOhm: 5 }, sources: { bondOhm: ' ' } }, 'provisional'],
  [{ tolerancePercent: { railOhmPerKm: 5 }, sources: { bondOhm: 'By analogy' } }, 'provisional'],
  [{ tolerancePercent: { bondOhm: 0 }, sources: { bondOhm: 'By analogy' } }, 'provisional'],
])('an assumed bond with %j gives %s', (figures, verdict) => {
  expect(verify(withSet({ ...figures, assumed: ['bondOhm'] })).verdict).toBe(verdict)
})

test.each([{ railOhmPerKm: -5 }, { bondOhm: 100 }, { pickUpV: 10 }, { bondOhm: '20' }])(
  'a file with the tolerance %j is refused, naming the set and the field',
  (tolerancePercent) => {
    let problems
    try {
      problems = projectFrom(withSet({ tolerancePercent })).problems
    } catch (error) {
      problems = error.problems
    }
    const words = describeProblem(translator('en'), problems[0])
    expect(words).toContain('test')
    expect(words).toContain(`tolerancePercent.${Object.keys(tolerancePercent)[0]}`)
  },
)

test.each([{ railOhmPerKm: -5 }, { bondOhm: 100 }, { pickUpV: 10 }, { bondOhm: NaN }])(
  'a program that gives the tolerance %j gets no verdict',
  (tolerancePercent) => expect(verify(withSet({ tolerancePercent })).verdict).toBe('incomplete'),
)

describe('worst cases outside the plain tests', () => {
  test('a bond whose size was typed as a resistance is doubted', () => {
    const project = fixture('evidence/bond-size-typed-as-resistance.binario')
    expect(verify(project).verdict).toBe('provisional')
    expect(checkWords(translator('en'), checkIn(project, 'input.plausible')).why).toMatch(/the angle is 0\s?°/)
  })

  test('a two-element relay that drops on dry ballast fails', () => {
    const project = fixture('evidence/two-element-relay-drops-on-dry-ballast.binario')
    expect(verify(project).verdict).toBe('fail')
    expect(checkIn(project, 'relay.pickup').working.find(({ symbol }) => symbol === 'g').value).toBe(0.05)
  })

  test('a capacitive feed is judged on more than it draws when shorted', () => {
    const project = fixture('evidence/capacitor-feed-overloaded-on-clear-track.binario')
    const { verdict, circuits } = verify(project)
    expect(verdict).toBe('fail')
    const { model, regulation } = circuitCase(project, project.circuits[0])
    const clear = library.operatingPoint(model, regulation, { supplyV: 165, conductanceSPerKm: 0.05 })
    const clearVa = (clear.feedA * 165 * regulation.feedTapV) / 150
    expect(clearVa).toBeGreaterThan(circuits[0].feedShortedVa)
    expect(checkIn(project, 'feed.rating').value).toBeCloseTo(clearVa, 9)
  })

  test('a requirement that is missed at 47.5 Hz warns, and the results stay at 50 Hz', () => {
    const project = fixture('evidence/fails-at-47.5-hz.binario')
    const warning = checkIn(project, 'regulation.frequency')
    expect(warning).toMatchObject({ status: 'warn', notes: [{ terms: { frequencyHz: 47.5 } }] })
    expect(warning.working.find(({ symbol }) => symbol === 'z').value.x).toBeCloseTo(0.54 * 0.95)
    expect(checkIn(project, warning.aspect).status).toBe('pass')
    expect(checksOf('regulation.frequency', {})).toEqual([])
  })

  test('unbalance over 100 A warns only at a substation bond', () => {
    expect(statusOf('substation.unbalance', { unbalanceA: 100, substationBondAtM: 300 })).toBe('pass')
    expect(statusOf('substation.unbalance', { unbalanceA: 101, substationBondAtM: 300 })).toBe('warn')
    expect(statusOf('substation.unbalance', { unbalanceA: 101 })).toBe('')
  })
})

test('a tap that a program removes in place is not chosen again', () => {
  const project = withSet({ feedTapsV: [...CONFIRMED.feedTapsV] })
  expect(verify(project).verdict).toBe('pass')
  project.equipment.test.feedTapsV.length = 1
  expect(verify(project).circuits[0]).toMatchObject({ verdict: 'fail', feedTapV: 6 })
})

test('a model that a program built itself gets the circular’s substation bond', () => {
  const project = withSet({}, { substationBondAtM: 300 })
  const { model, regulation } = circuitCase(project, project.circuits[0])
  const { substationBondOhm, ...own } = model
  expect(library.regulate(own, {})).toEqual(regulation)
  expect(library.expectedReadings(own, regulation)[0].relayV).toBeGreaterThan(24)
})
