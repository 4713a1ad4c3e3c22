import { describe, expect, test } from 'vitest'
import { CONFIRMED, projectOf, soundCircuit } from '../../tests/cases/checks'
import { ILLUSTRATIVE_EQUIPMENT } from '../project/equipment'
import { circuitCase, verify } from '../verify'
import {
  afterEdit,
  giveReason,
  openQuestions,
  reasonsGiven,
  takeImplied,
  withoutRedundantLength,
} from '../edits/settle'

const placed = (id, from, to, fields = {}) =>
  soundCircuit({ id, from, to, track: '1', lengthM: undefined, substationDistanceM: undefined, ...fields })
const lineOf = (circuits, fields = {}) =>
  projectOf(circuits, { catenaryMm2: 320, substations: [{ at: '0+000' }], ...fields })
const questionsOf = (project) => openQuestions(verify(project).checks)
const outcome = (project) => [verify(project).verdict, ...questionsOf(project).map(({ field }) => field)].join(' ')
const explained = (project) => giveReason(project, questionsOf(project), 'Rilievo')
const edited = (project, fields, index = 0) => ({
  ...project,
  circuits: project.circuits.with(index, { ...project.circuits[index], ...fields }),
})

describe('a typed length against its kilometres', () => {
  test.each([
    ['10+100', 102, 'pass'],
    ['10+100', 102.001, 'pass lengthM'],
    ['11+000', 990, 'pass'],
    ['11+000', 989.999, 'pass lengthM'],
    ['12+000', 1990, 'pass'],
    ['12+010', 2000, 'incomplete lengthM'],
    ['12+100', 1900, 'incomplete lengthM'],
    ['11+900', 2100, 'incomplete lengthM'],
    ['12+500', 2100, 'fail lengthM'],
  ])('from 10+000 to %s, typed as %s m: %s', (to, lengthM, expected) => {
    expect(outcome(lineOf([placed('A', '10+000', to, { lengthM })]))).toBe(expected)
  })

  test('a failure that no figure would mend stands', () => {
    expect(outcome(lineOf([placed('A', '1+000', '3+100', { lengthM: 1900, bond: 'CI.180' })]))).toBe('fail lengthM')
  })

  test('a blank reason is none', () => {
    const project = lineOf([placed('A', '10+000', '12+100', { lengthM: 1900, reasons: { lengthM: ' ' } })])
    expect(outcome(project)).toBe('incomplete lengthM')
  })

  test('two disagreements that hide each other’s failure leave it incomplete', () => {
    const circuit = placed('A', '1+000', '2+900', { lengthM: 2100, substationDistanceM: 6000, bond: 'CI.180' })
    expect(outcome(lineOf([circuit]))).toBe('incomplete lengthM substationDistanceM')
  })
})

describe('the 5 km are measured along the track', () => {
  const past = (lengthM, fields) =>
    lineOf([placed('A', '4+000', '5+200', { lengthM, ...fields }), placed('B', '5+200', '6+200', { bond: 'CI.180' })])

  test('a break of −300 m puts 5+200 at 4900 m, which decides', () => {
    expect(verify(past(900)).circuits[1]).toMatchObject({ verdict: 'incomplete', substationDistanceM: 4900 })
    expect(verify(explained(past(900))).circuits[1].verdict).toBe('fail')
  })

  test('one of −100 m decides nothing', () => expect(outcome(past(1100))).toBe('pass lengthM'))
})

describe('a bond that Binario selects suits both distances, until the question is settled', () => {
  test.each([
    ['a typed distance', [placed('A', '1+000', '2+000', { substationDistanceM: 6000 })]],
    ['a substation’s bond', [placed('A', '8+000', '8+500', { substationBondAtM: 100 })]],
    ['a break on the way', [placed('A', '4+900', '5+900'), placed('B', '4+000', '4+900', { lengthM: 1200 })]],
  ])('with %s', (_, circuits) => {
    const project = lineOf(circuits)
    const { circuits: results, checks } = verify(project)
    expect(results[0]).toMatchObject({ verdict: 'pass', requiredBond: 'CI.180', bond: 'CI.300' })
    expect(checks.find(({ rule }) => rule === 'bond.type').notes).toContainEqual({ code: 'bondForEitherDistance' })
    expect(verify(explained(project)).circuits[0].bond).toBe('CI.180')
  })
})

describe('a substation’s bond', () => {
  const bondAtM = (circuit) =>
    circuitCase(lineOf([circuit], { substations: [{ at: '10+300' }] }), circuit).model.substationBondAtM

  test.each([
    ['10+000', '11+000', 300],
    ['11+000', '10+000', 700],
  ])('at 10+300 is measured from the first end of %s to %s', (from, to, atM) => {
    expect(bondAtM(placed('A', from, to))).toBe(atM)
  })

  describe('typed in another place than its substation', () => {
    // These taps leave about 24.33 V on the relay with the bond at 300 m, and 24.25 V with it at 950 m.
    const typed = (substationBondAtM, pickUpV = 24.3) =>
      lineOf([placed('A', '10+000', '11+000', { substationBondAtM, feedTapV: 14, receiverRatio: 10 })], {
        substations: [{ at: '10+950' }],
        equipment: { test: { ...CONFIRMED, pickUpV } },
      })

    test('asks nothing where both places pass', () => expect(outcome(typed(300, 24))).toBe('pass'))

    test('waits for an answer where only one does', () => {
      expect([typed(undefined), typed(300), explained(typed(300))].map(outcome)).toEqual([
        'fail',
        'incomplete substationBondAtM',
        'pass',
      ])
    })

    test('warns where it is denied, and would fail', () => expect(outcome(typed(null))).toBe('pass substationBondAtM'))
  })

  test('is put on the less favourable side of a break', () => {
    const project = lineOf([], { substations: [{ at: '10+300' }] })
    const margin = (fields) =>
      circuitCase(
        project,
        placed('A', '10+000', '11+000', { lengthM: 1800, feedTapV: 18, receiverRatio: 12, ...fields }),
      ).regulation.margin
    const either = [300, 1100].map((substationBondAtM) => margin({ substationBondAtM }))
    expect(either[0]).not.toBe(either[1])
    expect(margin({})).toBe(Math.min(...either))
    expect(margin({ from: '10+600', to: '9+600' })).toBe(Math.min(...either))
  })
})

test.each([
  [{ catenaryMm2: 320, bond: 'CI.180' }, 'pass catenaryMm2'],
  [{ catenaryMm2: 320, bond: 'CI.300' }, 'pass'],
  [{ station: 'Alfa', installation: 'new', supply: 'Alfa' }, 'pass'],
  [{ permanentOccupation: true }, 'pass kind'],
  [{ permanentOccupation: true, lengthM: 500 }, 'pass'],
  [{ stretch: 'Alfa-Beta' }, 'pass'],
  [{ receiverIn: 'station' }, 'pass coding'],
])('a line circuit of 1350 m under 440 mm², with %o: %s', (fields, expected) => {
  expect(outcome(projectOf([soundCircuit(fields)]))).toBe(expected)
})

describe('a figure outside its plausible range', () => {
  const OVERLAY = {
    id: 'O',
    from: '1+000',
    to: '1+200',
    carrierHz: 2000,
    shuntOhm: 0.3,
    immunityMa: 200,
    endToleranceM: 0,
  }
  const doubted = (set, circuit, project) =>
    questionsOf(projectOf([soundCircuit(circuit)], { equipment: { test: { ...CONFIRMED, ...set } }, ...project })).map(
      ({ field }) => field,
    )

  test.each([
    ['railOhmPerKm', 0.2, 2, (size) => ({ r: 0.6 * size, x: 0.8 * size })],
    ['bondOhm', 0.05, 20, (size) => ({ r: 0, x: size })],
    ['cableOhmPerKm', 2, 200, Number],
    ['axleOhm', 0.005, 0.5, Number],
    ['dropAwayV', 0.2, 0.95, (ratio) => 24 * ratio],
  ])('%s is doubted outside %s to %s', (field, min, max, figure) => {
    const found = [0.999 * min, min, max, 1.001 * max].map((size) => doubted({ [field]: figure(size) }))
    expect(found).toEqual([[field], [], [], [field]])
  })

  test.each([
    [{ catenaryMm2: 4.4 }, {}],
    [{}, { catenaryMm2: 44 }],
    [{ lengthM: 1.35 }, {}],
    [{ feedCableM: 3.5 }, {}],
    [{ unbalanceA: 0.19 }, {}],
    [{ kind: 'station', lengthM: 300, speedKmh: 60, branches: [{ id: '1', atM: 90, lengthM: 0.06, end: 'open' }] }, {}],
    [{}, { overlays: [{ ...OVERLAY, shuntOhm: 150 }] }],
    [{}, { overlays: [{ ...OVERLAY, immunityMa: 50_000 }] }],
    [{}, { overlays: [{ ...OVERLAY, endToleranceM: 0.05 }] }],
    [{ railCurrentA: { permanent: 0.6 } }, {}],
    [
      {},
      { crossingGroups: [{ id: 'G', longestTrainM: 0.6, crossings: [{ id: 'a', at: '1+000', nextSignalM: 400 }] }] },
    ],
    [{}, { equipment: { test: { ...CONFIRMED, immunity: { outOfBandA: 5000, inBandA: 20, restrictiveAtA: 1 } } } }],
  ])('%j in %j is provisional until a reason is given', (circuit, fields) => {
    const project = projectOf([soundCircuit(circuit)], fields)
    expect([project, explained(project)].map((each) => verify(each).verdict)).toEqual(['provisional', 'pass'])
  })

  test('in a branch, it leaves no plain pass on what counts the branch', () => {
    const branches = [{ id: '1', atM: 90, lengthM: 0.06, end: 'open' }]
    const doubtful = verify(projectOf([soundCircuit({ branches })])).checks.filter(({ provisional }) => provisional)
    expect(doubtful.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['length.max', 'shunt.limit', 'branch.unwatched']),
    )
  })

  test('in a set that no circuit uses, it asks nothing', () => {
    expect(doubted({}, {}, { equipment: { test: CONFIRMED, spare: { ...CONFIRMED, axleOhm: 60 } } })).toEqual([])
  })
})

test('the illustrative set, marked confirmed by hand, stays provisional', () => {
  const equipment = { illustrative: { ...ILLUSTRATIVE_EQUIPMENT, confirmed: true } }
  expect(verify(projectOf([soundCircuit({ equipment: 'illustrative' })], { equipment })).verdict).toBe('provisional')
})

describe('after an edit', () => {
  const before = explained(lineOf([placed('A', '1+000', '2+000', { lengthM: 1200, substationDistanceM: 6000 })]))
  const kept = (after) => reasonsGiven(afterEdit(before, after)).map(({ field }) => field)

  test.each([
    [{ speedKmh: 100 }, ['lengthM', 'substationDistanceM']],
    [{ id: 'B' }, ['lengthM', 'substationDistanceM']],
    [{ lengthM: 1300 }, ['substationDistanceM']],
    [{ id: 'B', to: '2+100' }, ['substationDistanceM']],
    [{ substationDistanceM: undefined }, ['lengthM']],
    [{ from: '0+900' }, []],
  ])('of %o, the reasons for %j stay', (fields, expected) => expect(kept(edited(before, fields))).toEqual(expected))

  test('of a substation, the reason for the distance goes', () => {
    expect(kept({ ...before, substations: [{ at: '0+100' }] })).toEqual(['lengthM'])
  })

  test('of the pick-up, the reason for the drop-away goes', () => {
    const withSet = (project, set) => ({ ...project, equipment: { test: { ...project.equipment.test, ...set } } })
    const odd = explained(withSet(projectOf([soundCircuit()]), { dropAwayV: 23.5 }))
    expect(reasonsGiven(odd)).toMatchObject([{ subjectKind: 'equipment', subject: 'test', reason: 'Rilievo' }])
    expect(reasonsGiven(afterEdit(odd, withSet(odd, { pickUpV: 240 })))).toEqual([])
  })

  test('that outdates nothing, the project is the same object', () => {
    const after = edited(before, { speedKmh: 100 })
    expect(afterEdit(before, after)).toBe(after)
  })

  test('a length that equalled its kilometres follows them', () => {
    const equal = lineOf([placed('A', '10+000', '11+350', { lengthM: 1350 })])
    expect(withoutRedundantLength(equal.circuits[0])).not.toHaveProperty('lengthM')
    expect(verify(afterEdit(equal, edited(equal, { to: '12+450' }))).circuits[0]).toMatchObject({
      lengthM: 2450,
      verdict: 'fail',
    })
  })
})

test('fifty questions are settled in one step, and a stale one is passed over', () => {
  const project = lineOf(
    Array.from({ length: 50 }, (_, n) => placed(`${n}`, `${10 + n}+000`, `${11 + n}+000`, { lengthM: 900 })),
  )
  const questions = questionsOf(project)
  expect(questions).toHaveLength(50)
  expect(questionsOf(takeImplied(edited(project, { lengthM: 800 }), questions))).toMatchObject([
    { subject: '0', typed: 800 },
  ])
})

test('a distance that is taken with a length on its way is measured anew', () => {
  const project = lineOf([placed('A', '10+000', '11+000', { lengthM: 700 }), placed('B', '11+000', '12+030')], {
    signals: [{ id: 'S', track: '1', at: '12+000', direction: 'rising', role: 'block' }],
    crossingGroups: [{ id: 'G', longestTrainM: 300, crossings: [{ id: 'a', at: '10+000', nextSignalM: 900 }] }],
  })
  const taken = takeImplied(project, questionsOf(project))
  expect([outcome(taken), taken.crossingGroups[0].crossings[0].nextSignalM]).toEqual(['pass', 2000])
})

test('a project that a program changes in place is verified as it now stands', () => {
  const project = lineOf([placed('A', '10+000', '11+000'), placed('B', '11+000', '12+000')])
  expect(verify(project).verdict).toBe('pass')
  project.circuits[1].from = '10+500'
  expect(verify(project).verdict).toBe('fail')
})
