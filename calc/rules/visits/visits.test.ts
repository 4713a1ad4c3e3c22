import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { RESISTIVE, resistiveProject } from '../../../tests/cases/resistive-circuit'
import { planJoints } from '../../design'
import { addVisits } from '../../field-work/add-visits'
import { afterEdit, giveReason, openQuestions, takeImplied } from '../../edits/settle'
import { verify } from '../../verify'

const file = (name) =>
  JSON.parse(readFileSync(new URL(`../../../tests/fixtures/visits/${name}.binario`, import.meta.url), 'utf8'))
const LINE = file('line')
const DRY = { circuit: '103', date: '2026-07-14', supplyV: 150, relayV: 48, limitShuntOhm: 0.41, axleCurrentA: 4 }
const WET = { circuit: '103', date: '2026-11-09', supplyV: 150, relayV: 36, axleCurrentA: 3.6 }
const FAILED = { ...DRY, limitShuntOhm: 0.21 }
const LATER = '2027-07-01'

const visited = (...rows) => addVisits(LINE, rows).project
const unmet = (project) =>
  verify(project)
    .checks.filter(({ status }) => status !== 'pass')
    .map(({ rule, subject, status }) => `${subject} ${rule} ${status}`)
const byHand = (project, change) => ({
  ...project,
  circuits: project.circuits.with(1, { ...project.circuits[1], ...change }),
})
const edited = (project, change) => afterEdit(project, byHand(project, change))
const stateOf = (project) => verify(project).circuits[1].fieldState

it.each([
  ['axle-reading-betrays-wrong-tap', ['101 measured.axle incomplete']],
  ['shunt-read-on-a-wet-day', ['101 measured.shunt incomplete']],
  ['station-relay-read-under-pick-up', ['11 measured.relay fail', '11 measured.axle fail', '11 supply.quality fail']],
])('%s', (name, expected) => {
  expect(unmet(file(name))).toEqual(expected)
})

describe('a reading that fails', () => {
  it.each([
    ['is not repeated', WET, ['103 measured.shunt fail']],
    ['passes on dry ballast', { ...DRY, date: LATER }, []],
    ['passes only on wet ballast', { ...WET, limitShuntOhm: 0.35 }, ['103 measured.shunt fail']],
    ['passes on unknown ballast', { ...DRY, date: LATER, relayV: undefined }, ['103 measured.shunt incomplete']],
    ['passed earlier', { ...DRY, date: '2026-01-01' }, ['103 measured.shunt fail']],
    ['passes on the same day', DRY, ['103 measured.shunt fail']],
  ])('and then %s', (_, next, expected) => {
    expect(unmet(visited(FAILED, next))).toEqual(expected)
  })

  it('in a circuit’s undated `measured` is the earliest', () => {
    const project = byHand(LINE, { measured: { supplyV: 150, limitShuntOhm: 0.21 } })
    expect(unmet(addVisits(project, [WET]).project)).toEqual(['103 measured.shunt fail'])
    expect(unmet(addVisits(project, [DRY]).project)).toEqual([])
  })

  it('at the relay in the rain is not cleared on a dry day', () => {
    const down = { circuit: '103', date: '2026-01-10', supplyV: 150, relayV: 25 }
    expect(unmet(visited(down, DRY))).toEqual(['103 measured.relay fail'])
    expect(unmet(visited(down, DRY, WET))).toEqual([])
  })

  it.each([
    [{ frequencyHz: 46 }, { frequencyHz: 50 }, 'supply.quality'],
    [{ distortionPercent: 12 }, { distortionPercent: 3 }, 'supply.quality'],
    [{ codeOnMs: 600, codeOffMs: 200 }, { codeOnMs: 400, codeOffMs: 400 }, 'code.timing'],
  ])('at the site, %j, outlasts a change of design until it is repeated', (bad, good, rule) => {
    const project = edited(visited({ circuit: '103', date: '2026-01-10', ...bad }, WET), { feedTapV: 13 })
    expect(unmet(project)).toContain(`103 ${rule} fail`)
    expect(unmet(addVisits(project, [{ circuit: '103', date: LATER, ...good }]).project).join()).not.toContain(rule)
  })
})

describe('on 1 Ω of rails between two of 1 Ω', () => {
  const check = (rule, measured) =>
    verify(resistiveProject([{ ...RESISTIVE, measured }])).checks.find((each) => each.rule === rule)

  it('a shunt read on wet ballast is moved by the model’s ratio', () => {
    // At 1 S/km the line is matched: the relay has 82.5 / e V, and the limit shunt is 0.5 / (3.3 / e − 1) = 2.34 Ω.
    const { status, notes } = check('measured.shunt', { supplyV: 165, relayV: 82.5 / Math.E, limitShuntOhm: 0.7 })
    expect([status, notes.at(-1).code]).toEqual(['incomplete', 'measureWhenDry'])
  })

  it.each([
    // With no leakage, 15 V across 2 Ω and the axle's 0.06 Ω beside 1 Ω drives 15 / 2.18 = 6.88 A through the axle.
    [8.5, 'pass'],
    [8.7, 'warn'],
    [10.2, 'warn'],
    [10.4, 'incomplete'],
  ])('an axle current of %d A is %s', (axleCurrentA, status) => {
    expect(check('measured.axle', { supplyV: 150, axleCurrentA }).status).toBe(status)
  })
})

describe('a visit belongs to its design', () => {
  const withSet = (project) => ({ ...project, equipment: { ...project.equipment, other: project.equipment.e } })
  const CHANGES = [
    { to: '12+750' },
    { feedTapV: 13 },
    { receiverRatio: 11 },
    { equipment: 'other' },
    { branches: [{ id: '1', atM: 100, lengthM: 20, end: 'open' }] },
  ]

  it.each(CHANGES)('and is out of date after %j, in the window or by hand', (change) => {
    const { circuit, ...measured } = FAILED
    for (const after of [
      byHand(withSet(visited(FAILED)), change),
      edited(withSet({ ...LINE, visits: [FAILED] }), change),
      edited(withSet(byHand(LINE, { measured })), change),
    ]) {
      expect(unmet(after)).toContain('103 measured.shunt incomplete')
      expect(verify(after).checks.filter(({ rule, status }) => /^measured/.test(rule) && status === 'pass')).toEqual([])
      expect(stateOf(after)).toBe('outOfDate')
    }
  })

  it('warns once of passes that have lapsed, and counts them again if the change is taken back', () => {
    const moved = edited(visited(DRY), { to: '12+750' })
    expect(unmet(moved)).toEqual(['103 visit.current warn'])
    expect(stateOf(edited(moved, { to: '12+800' }))).toBe('passed')
  })

  it('is made good by a visit to the new design', () => {
    const moved = edited(visited(FAILED), { to: '12+790' })
    expect(unmet(addVisits(moved, [{ ...DRY, date: LATER }]).project)).toEqual([])
  })

  it('follows a circuit or a set that is renamed', () => {
    const project = visited(FAILED)
    expect(unmet(edited(project, { id: '105' }))).toEqual(['105 measured.shunt fail'])
    const circuits = project.circuits.map((circuit) => ({ ...circuit, equipment: 'new' }))
    const renamed = afterEdit(project, { ...project, circuits, equipment: { new: project.equipment.e } })
    expect(unmet(renamed)).toEqual(['103 measured.shunt fail'])
  })

  it('stays on its ground when circuits exchange names', () => {
    const project = visited(FAILED)
    const [first, second] = project.circuits
    const circuits = [
      { ...first, id: '103' },
      { ...second, id: '101' },
    ]
    expect(unmet(afterEdit(project, { ...project, circuits }))).toEqual(['101 measured.shunt fail'])
  })

  it('passes to the circuit that takes its feed end, with its failing supply', () => {
    const { circuit, date, ...measured } = { ...FAILED, supplyV: 160 }
    const [first, second] = LINE.circuits
    const circuits = [first, { ...second, id: 'B', from: '12+000' }, { ...second, id: 'A', to: '12+000' }]
    for (const project of [visited({ ...FAILED, supplyV: 160 }), byHand(LINE, { measured })]) {
      const found = unmet(afterEdit(project, { ...project, circuits }))
      expect(found).toEqual(expect.arrayContaining(['A measured.shunt incomplete', 'A supply.quality fail']))
    }
  })

  it.each(['101', '103', '201'])('keeps a failing supply through a plan whose first circuit is %s', (firstId) => {
    const circuit = { kind: 'line', equipment: 'e', feedCableM: 80, receiverCableM: 80 }
    const stretch = { from: '10+000', to: '12+800', track: 'dispari', firstId, idStep: 2, circuit }
    const supply = { circuit: '103', date: '2026-07-14', supplyV: 128 }
    for (const project of [visited(supply), byHand(LINE, { measured: { supplyV: 128 } })]) {
      const { plan } = planJoints(project, stretch)
      expect(unmet(plan.project).join()).toContain('supply.quality fail')
    }
  })

  it('lets a circuit’s own readings be erased', () => {
    const project = byHand(LINE, { measured: { supplyV: 128 } })
    expect(afterEdit(project, LINE)).toEqual(LINE)
  })

  it('is kept when its circuit is removed, and is never lost to a rename by hand', () => {
    const project = visited(FAILED)
    expect(unmet(afterEdit(project, { ...project, circuits: [project.circuits[0]] }))).toEqual([
      'project visit.valid warn',
    ])
    expect(unmet(byHand(project, { id: '105' }))).toEqual(['project visit.valid incomplete'])
  })
})

describe('taps found that are not the design’s', () => {
  const project = visited({ ...DRY, feedTapV: 13, receiverRatio: 12, relayV: 45 })
  const questions = openQuestions(verify(project).checks)

  it('are a question', () => {
    expect(unmet(project)).toEqual(['103 visit.taps incomplete'])
    expect(questions).toMatchObject([{ field: 'feedTapV', typed: 14, implied: 13, decisive: true }])
  })

  it('count once the design takes them, and not if it keeps its own', () => {
    expect(stateOf(afterEdit(project, takeImplied(project, questions)))).toBe('passed')
    expect(unmet(giveReason(project, questions, 'Ripristinata'))).toEqual(['103 visit.current warn'])
  })
})

describe('adding visits', () => {
  it('adds nothing twice, even after a change of design', () => {
    const project = edited(visited(DRY, WET), { feedTapV: 13 })
    expect(addVisits(project, [WET, DRY])).toMatchObject({ added: [], known: 2 })
  })

  it('completes a day, and keeps both rows where they disagree', () => {
    expect(visited(WET, { ...WET, frequencyHz: 50 }).visits).toMatchObject([{ relayV: 36, frequencyHz: 50 }])
    expect(visited(FAILED, DRY).visits).toMatchObject([{ limitShuntOhm: 0.21 }, { limitShuntOhm: 0.41 }])
  })

  it('refuses a row with no circuit or no possible date, and passes over one with no reading', () => {
    const dates = [undefined, '2026-02-30', '1926-07-14', '2062-07-14'].map((date) => ({ ...DRY, date }))
    const { project, refused } = addVisits(LINE, [{ circuit: '101' }, { ...DRY, circuit: '9' }, ...dates], '2026-12-01')
    expect(project).toBe(LINE)
    expect(refused.map(({ index, cause }) => `${index} ${cause}`)).toEqual([
      '1 noSuchCircuit',
      '2 noDate',
      '3 impossibleDate',
      '4 impossibleDate',
      '5 impossibleDate',
    ])
  })
})

it('no reading is missing at the design stage, and after a visit the rest are', () => {
  const missing = (project) => verify(project).notChecked.filter(({ missing }) => missing[0].startsWith('measured.'))
  expect(missing(LINE)).toEqual([])
  expect(missing(visited(DRY))).toContainEqual(expect.objectContaining({ rule: 'measured.shunt', subjects: ['101'] }))
})
