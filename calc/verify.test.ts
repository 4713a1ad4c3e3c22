import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CONFIRMED, projectOf, soundCircuit } from '../tests/cases/checks'
import { between, seeded } from '../tests/cases/random-circuits'
import { explain } from './explain'
import { assemble, verify, verifyCircuit } from './verify'

const verdictWith = (...changes) =>
  verify(projectOf(changes.map((fields, index) => soundCircuit({ id: `${index}`, ...fields })))).verdict

test('the verdict is the first that applies of fail, incomplete, provisional and pass', () => {
  const [fail, incomplete, provisional] = [
    { bond: 'CI.180' },
    { substationDistanceM: undefined },
    { feedCableM: undefined },
  ]
  expect(verdictWith({}, provisional, incomplete, fail)).toBe('fail')
  expect(verdictWith({}, provisional, incomplete)).toBe('incomplete')
  expect(verdictWith({}, provisional)).toBe('provisional')
  expect(verdictWith({})).toBe('pass')
  expect(verdictWith()).toBe('incomplete')
})

test('warnings are counted beside the verdict', () => {
  expect(verify(projectOf([soundCircuit({ lengthM: 30 })]))).toMatchObject({ verdict: 'pass', counts: { warn: 1 } })
})

test.each([
  [{ unread: { speedKmh: '16o' } }, 'unread'],
  [{ equipment: 'constructor' }, 'unknownEquipment'],
  [{ lengthM: undefined, from: '1+000', to: '1+000' }, 'noLength'],
  [{ lengthM: -5 }, 'noLength'],
  [{ unbalanceA: -300 }, 'notAQuantity'],
  [{ substationBondAtM: 1350.001 }, 'bondOutside'],
])('%o leaves that circuit unverified, and the others verified', (fields, code) => {
  const { circuits, checks } = verify(projectOf([soundCircuit(fields), soundCircuit({ id: '103' })]))
  expect(circuits.map(({ verdict }) => verdict)).toEqual(['incomplete', 'pass'])
  expect(checks.filter(({ subject }) => subject === '101')).toMatchObject([{ rule: 'input.valid', notes: [{ code }] }])
})

test('the axle current at pick-up is scaled from reference case E1: 3.02144 A × 24 V / 28.465531 V', () => {
  expect(verify(projectOf([soundCircuit()])).circuits[0].axleCurrentAtPickUpA).toBeCloseTo(2.54745, 4)
})

test('no input gives NaN, or a pass on a number that is not finite', () => {
  const odd = fc.oneof(fc.constantFrom(NaN, Infinity, -Infinity, 0, -1, 1e-300, 1e300), between(0, 3000))
  const ohms = fc.record({ r: odd, x: odd })
  const some = (fields) => fc.record(fields, { requiredKeys: [] })
  const circuits = some({
    lengthM: odd,
    speedKmh: odd,
    feedCableM: odd,
    feedTapV: odd,
    receiverRatio: odd,
    unbalanceA: odd,
  })
  const sets = some({
    railOhmPerKm: ohms,
    bondOhm: ohms,
    relayOhm: ohms,
    feedSeriesOhm: ohms,
    axleOhm: odd,
    feedRatingVa: odd,
  })
  fc.assert(
    fc.property(circuits, sets, (circuit, set) => {
      const result = verify(projectOf([soundCircuit(circuit)], { equipment: { test: { ...CONFIRMED, ...set } } }))
      for (const record of [...result.circuits, ...result.checks]) {
        expect(Object.values(record).filter((value) => typeof value === 'number' && !Number.isFinite(value))).toEqual(
          [],
        )
      }
      for (const { status, value, limit } of result.checks) {
        if (status === 'pass') expect([value, limit]).not.toContain(null)
      }
    }),
    seeded(1500),
  )
})

test('working ends on the value or the limit that was judged', () => {
  const circuit = soundCircuit({ kind: 'station', lengthM: undefined, from: '15+450.5', to: '15+510.5', speedKmh: 140 })
  const [lengthMax, lengthMin] = explain(projectOf([circuit])).checks
  expect(lengthMax.working.at(-1)).toMatchObject({ formula: 'p_max - p_min', value: 60 })
  expect(lengthMin).toMatchObject({ status: 'fail', value: 60, limit: 63 })
  expect(lengthMin.working.at(-1)).toMatchObject({
    formula: 'max(l_0, 0.45 * v)',
    terms: { l_0: 36, v: 140 },
    value: 63,
  })
})

test('a project that is changed in place is verified as it now is', () => {
  const set = structuredClone(CONFIRMED)
  const project = projectOf([soundCircuit({ feedTapV: undefined })], { equipment: { test: set } })
  expect(verify(project).verdict).toBe('pass')
  set.feedTapsV.splice(0, Infinity, 1)
  expect(verify(project)).toMatchObject({ verdict: 'fail', circuits: [{ feedTapV: 1 }] })
  expect(verifyCircuit(project, project.circuits[0]).result).toMatchObject({ verdict: 'fail', feedTapV: 1 })
})

test('a provisional pass among the checks of the line makes its circuit provisional', () => {
  const project = projectOf([soundCircuit()])
  const own = verifyCircuit(project, project.circuits[0])
  const ofLine = { ...own.checks[0], rule: 'joint.run-over', status: 'pass' }
  const verdictBeside = (provisional) => assemble([own], [{ ...ofLine, provisional }]).circuits[0].verdict
  expect([verdictBeside(false), verdictBeside(true)]).toEqual(['pass', 'provisional'])
})
