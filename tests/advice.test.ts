import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { adviceWords } from '../app/checks/remedies/words'
import { compareProjects } from '../app/compare/compare'
import { translator } from '../app/messages/translator'
import { readProject } from '../app/project/read'
import { headroomOf } from '../calc/design/headroom'
import { billOfMaterials } from '../calc/design/materials'
import { moveJoint } from '../calc/design/move-joint'
import { planJoints } from '../calc/design/plan/plan'
import { advise, adviseOn } from '../calc/remedies/advise'
import { remedyMany } from '../calc/remedies/many'
import { Standing } from '../calc/remedies/standing'
import { verify } from '../calc/verify'

const read = (path) => readProject(readFileSync(new URL(path, import.meta.url))).project
const fixture = (name) => read(`fixtures/${name}.binario`)
const adviceOn = (project, id, rule) =>
  advise(project, { id }).find(({ checks }) => checks.some((check) => check.rule === rule))
const unmet = (project) =>
  verify(project).checks.flatMap(({ status, rule, subject }) => (status === 'pass' ? [] : `${rule} ${subject}`))
const words = (advice) => JSON.stringify(adviceWords(translator('en'), advice)).replaceAll('\u00a0', ' ')
const ends = ({ circuits }) => circuits.map(({ from, to }) => `${from} ${to}`)

const PLAIN = fixture('changes/plan-strands-a-cross-bond')
const NEW = { kind: 'line', track: 'dispari', equipment: 'e', feedCableM: 80, receiverCableM: 80 }
const on = (id, from, to, more = {}) => ({ ...NEW, id, from, to, ...more })
const lineOf = (circuits, more = {}) => ({ ...PLAIN, crossBonds: undefined, circuits, ...more })
const STATION = { kind: 'station', speedKmh: 120 }

describe('a remedy', () => {
  it('does not shorten a circuit away from its neighbours, whatever their track is called', () => {
    const { remedies } = adviceOn(fixture('changes/remedy-shortens-and-leaves-600m-undetected'), '101', 'length.max')
    expect(ends(remedies[0].project)).toEqual(['9+700 10+000', '10+000 11+300', '11+300 12+600', '12+600 12+900'])
    for (const { project } of remedies) {
      expect(project.circuits.slice(1).map(({ from }) => from)).toEqual(
        project.circuits.slice(0, -1).map(({ to }) => to),
      )
    }
  })

  it('does not shorten the last circuit of a track either', () => {
    expect(adviceOn(lineOf([on('1', '10+000', '12+600')]), '1', 'length.max').remedies).toMatchObject([
      { kind: 'split' },
    ])
  })

  it('does not stretch a line circuit over a station, and says so', () => {
    const project = fixture('changes/remedy-stretches-line-circuit-over-station')
    for (const id of ['101', '103']) expect(advise(project, { id }).flatMap(({ remedies }) => remedies)).toEqual([])
    expect(words(adviceOn(project, '103', 'layout.continuity'))).toContain('would run into a station')
    expect(adviceOn({ ...project, stations: [] }, '103', 'layout.continuity').remedies).toHaveLength(2)
  })

  it.each([
    ['a cross bond is tied to it', {}, { crossBonds: [{ at: '10+050' }] }],
    ['within 30 m of a set of points', { branches: [{ id: '1', atM: 32, lengthM: 40, end: 'open' }] }, {}],
  ])('leaves a joint where it is, and says why: %s', (why, neighbour, more) => {
    const circuits = [
      on('1', '10+000', '10+050', STATION),
      on('2', '10+050', '10+300', { ...STATION, ...neighbour }),
      on('0', '9+946', '10+000', STATION),
    ]
    const advice = adviceOn(lineOf(circuits, more), '1', 'length.min')
    expect(advice.remedies).toEqual([])
    expect(words(advice)).toContain(why)
  })

  it('gives a failed run-over other taps for both circuits', () => {
    const project = fixture('changes/chosen-taps-fail-run-over')
    expect(verify(project).verdict).toBe('fail')
    const advice = adviceOn(project, '103', 'joint.run-over')
    expect(verify(advice.remedies[0].project).verdict).toBe('pass')
    expect(words(advice)).toMatch(/Set circuit 103 to the \d+ V tap and ratio \d+ .*; circuit 101 to the \d+ V tap/)
    const hopeless = { ...project, equipment: { e: { ...project.equipment.e, jointDetector: { tripOhm: 0.6 } } } }
    expect(adviceOn(hopeless, '101', 'joint.run-over')).toMatchObject({
      remedies: [],
      obstacles: [{ kind: 'noJointTaps' }],
    })
  })

  it.each([
    [[['10+900', 'rising']], '10+930'],
    [[['10+995', 'rising']], '11+025'],
    [[['11+100', 'falling']], '11+070'],
    [
      [
        ['10+940', 'rising'],
        ['10+998', 'falling'],
      ],
      '10+970',
    ],
  ])('brings a joint to its signal: %j', (places, joint) => {
    const signals = places.map(([at, direction], n) => ({
      id: `S${n}`,
      track: 'dispari',
      role: 'block',
      at,
      direction,
    }))
    const project = lineOf([on('1', '10+000', '11+000'), on('2', '11+000', '12+000')], { signals })
    const [{ remedies }] = adviseOn(new Standing(project), { subject: 'S0', subjectKind: 'signal' })
    expect(ends(remedies[0].project)).toEqual([`10+000 ${joint}`, `${joint} 12+000`])
    expect([remedies[0].project.signals, unmet(remedies[0].project)]).toEqual([signals, []])
  })
})

describe('a signal whose joint', () => {
  const mended = (circuits, at, role) => {
    const project = lineOf(circuits, { signals: [{ id: 'S', track: 'dispari', direction: 'rising', at, role }] })
    return ends(adviseOn(new Standing(project), { subject: 'S', subjectKind: 'signal' })[0].remedies[0].project)
  }

  it('cannot come so far gets a new one', () => {
    const circuits = [on('1', '10+000', '11+800'), on('2', '11+800', '13+600')]
    expect(mended(circuits, '10+800', 'block')).toEqual(['10+000 10+830', '10+830 11+800', '11+800 13+600'])
  })

  it('is the border of its station takes that border with it', () => {
    const circuits = [on('1', '10+000', '11+000'), on('2', '11+000', '11+400', STATION)]
    expect(mended(circuits, '11+002', 'protection')).toEqual(['10+000 11+032', '11+032 11+400'])
  })
})

describe('a branch that leads to a circuit', () => {
  const points = (id, atM, leadsTo) => ({ ...STATION, branches: [{ id, atM, lengthM: 50, end: 'bond', leadsTo }] })

  it('leads to the part of it that keeps that end, once it is split', () => {
    const project = lineOf([
      on('1', '10+000', '10+200', points('1', 100, 'L')),
      on('2', '11+200', '11+400', points('2', 100, 'L')),
      on('L', '10+150', '11+250', { ...STATION, track: 'I' }),
    ])
    const [one, other] = adviceOn(project, 'L', 'length.max').remedies[0].project.circuits
    expect([one.branches[0].leadsTo, other.branches[0].leadsTo]).toEqual(['L', 'Lb'])
  })

  it('follows the other half of its crossover to another circuit', () => {
    const project = lineOf([
      on('1', '10+000', '10+200', points('1', 50, '2')),
      on('3', '9+700', '10+000', STATION),
      on('2', '10+000', '10+300', { ...points('2', 150, '1'), track: 'pari' }),
    ])
    const { circuits } = moveJoint(project, { circuit: '1', end: 'from' }, '10+100')
    expect(circuits.map(({ branches }) => branches?.[0].leadsTo)).toEqual([undefined, '2', '3'])
  })

  it('grows when the joint at its end is moved away', () => {
    const project = lineOf([
      on('1', '10+000', '10+200', points('1', 100, 'L')),
      on('L', '10+150', '10+700', { ...STATION, track: 'I' }),
    ])
    expect(moveJoint(project, { circuit: 'L', end: 'from' }, '10+170').circuits[0].branches[0].lengthM).toBe(70)
  })
})

describe('a plan', () => {
  const plan = (project, from, to, circuit = NEW) => planJoints(project, { from, to, circuit })

  it('keeps the joint under a cross bond, and puts one under a cross bond that has none', () => {
    const expected = ['10+000 11+000', '11+000 13+000']
    expect(ends(plan(PLAIN, '10+000', '13+000').plan)).toEqual(expected)
    expect(ends(plan({ ...PLAIN, circuits: [] }, '10+000', '13+000').plan)).toEqual(expected)
  })

  it('of the line stops at a station, whether its place or its signals show it', () => {
    const project = fixture('changes/plan-lays-line-circuit-through-station')
    expect(plan(project, '10+000', '13+800').obstacles).toMatchObject([{ code: 'station', at: '11+900' }])
    for (const left of ['stations', 'signals']) {
      expect(plan({ ...project, [left]: undefined }, '10+000', '13+800').obstacles).toMatchObject([{ code: 'station' }])
    }
    expect(plan(project, '10+000', '11+400').obstacles).toBeUndefined()
    expect(plan(project, '11+400', '12+400', { ...NEW, ...STATION }).obstacles).toBeUndefined()
  })

  it('sees the circuits of its running line under another name', () => {
    const project = fixture('changes/remedy-shortens-and-leaves-600m-undetected')
    expect(plan(project, '10+000', '12+900').obstacles).toMatchObject([{ code: 'station', subjects: ['21'] }])
  })

  it('may pass a halt that line circuits pass already', () => {
    const project = lineOf([on('1', '10+000', '12+500')], { stations: [{ name: 'Fermata', at: '11+000' }] })
    expect(plan(project, '10+000', '12+500').plan.circuits).toHaveLength(2)
  })
})

describe('visits', () => {
  const visits = [{ circuit: '1', date: '2026-05-04', supplyV: 150, limitShuntOhm: 0.1 }]
  const project = lineOf([on('1', '10+000', '12+600', { measured: { date: '2026-06-01', supplyV: 120 } })], { visits })

  it.each([
    ['a split', () => adviceOn(project, '1', 'length.max').remedies[0].project],
    ['a plan', () => planJoints(project, { from: '10+000', to: '12+600', circuit: NEW }).plan.project],
    [
      'a plan with other names',
      () => planJoints(project, { from: '12+600', to: '10+000', circuit: NEW, firstId: '7' }).plan.project,
    ],
  ])('outlive %s, and a failing supply still fails', (_, change) => {
    const changed = change()
    expect(changed.visits).toMatchObject([{ limitShuntOhm: 0.1 }])
    const { checks } = verify(changed)
    expect(checks.filter(({ status }) => status === 'fail').map(({ value }) => value)).toEqual([120])
    expect(checks.find(({ rule }) => rule === 'measured.shunt').status).toBe('incomplete')
  })
})

describe('the limits of the equipment', () => {
  const within = (tolerancePercent, circuits) =>
    lineOf(circuits, { equipment: { e: { ...PLAIN.equipment.e, tolerancePercent } } })
  const LIMITS = { railOhmPerKm: 20, bondOhm: 20 }

  it('are met by other taps, where those that pass on the stated values do not', () => {
    const project = fixture('tolerances/tolerances')
    const { remedies } = advise(project, { id: 'T2' })[0]
    expect(remedies).toMatchObject([{ kind: 'taps' }])
    expect(verify(remedies[0].project).circuits[1].margin).toBeGreaterThanOrEqual(0)
  })

  it('narrow the headroom, and the circuit passes at the longest length that is given and no further', () => {
    const circuit = on('1', '10+000', '11+000')
    const wide = { ...LIMITS, relayOhm: 20, feedSeriesOhm: 10 }
    const [exact, limited] = [undefined, wide].map((limits) => headroomOf(within(limits, [circuit]), circuit))
    const { longestM } = limited.length
    expect(longestM).toBeLessThan(exact.length.longestM)
    const verdictAt = (lengthM) =>
      verify(within(wide, [{ ...NEW, id: '1', lengthM, substationDistanceM: 9000 }])).verdict
    expect([verdictAt(longestM), verdictAt(longestM + 1)]).toEqual(['pass', 'fail'])
  })

  it('give a plan shorter circuits, which pass within them', () => {
    const stretch = { from: '10+000', to: '14+000', circuit: NEW }
    const wide = { ...LIMITS, relayOhm: 20, feedSeriesOhm: 10 }
    expect(planJoints(within(undefined, []), stretch).plan.circuits).toHaveLength(2)
    const { project } = planJoints(within(wide, []), stretch).plan
    expect(project.circuits.length).toBeGreaterThan(2)
    expect(verify(project).verdict).toBe('pass')
  })

  it('of frequency get taps that hold from 47.5 to 51 Hz', () => {
    const project = fixture('evidence/fails-at-47.5-hz')
    const [remedy] = adviceOn(project, '11', 'regulation.frequency').remedies
    expect(remedy.kind).toBe('taps')
    expect(unmet(remedy.project)).not.toContain('regulation.frequency 11')
  })
})

describe('traction currents', () => {
  const DOUBLE = fixture('power/double-track')
  const SINGLE = fixture('power/single-track')
  const withBond = (project, id, bond) => ({
    ...project,
    circuits: project.circuits.map((each) => (each.id === id ? { ...each, bond } : each)),
  })
  const withTrains = (project, trains) => ({
    ...project,
    traffic: project.traffic.map((row) => ({ ...row, ...trains })),
  })

  // The single track's first bond carries 463 A for 3 minutes: half of the 926.02 A in Yoo's table 6.
  it('get the lightest bond that bears them', () => {
    const project = withBond(withTrains(SINGLE, { peakA: 2000 }), '101', 'CI.300')
    expect(adviceOn(project, '101', 'bond.duty').remedies).toMatchObject([
      { kind: 'bond', results: [{ bond: 'CI.500' }] },
    ])
  })

  it('that no bond bears are given the highest current that passes', () => {
    const advice = adviceOn(withTrains(SINGLE, { peakA: 3000 }), '101', 'bond.duty')
    expect(advice.remedies).toEqual([])
    expect(words(advice)).toContain(`${Math.floor(1300 / 0.46301)}`)
  })

  it('are shared by a new cross bond, whose effect on broken rails is told', () => {
    const [odd, even] = DOUBLE.traffic
    const project = {
      ...DOUBLE,
      crossBonds: undefined,
      traffic: [
        { ...odd, meanA: 1300, headwayMin: 4 },
        { ...even, peakA: 700, meanA: 300 },
      ],
    }
    const { subject } = verify(project).checks.find(
      ({ rule, status }) => rule === 'bond.unbalance' && status === 'fail',
    )
    const advice = adviceOn(project, subject, 'bond.unbalance')
    const [{ kind, project: tied }] = advice.remedies
    expect(kind).toBe('newCrossBond')
    expect(tied.circuits.map(({ from }) => from)).toContain(tied.crossBonds[0].at)
    expect(unmet(tied)).not.toContain(`bond.unbalance ${subject}`)
    expect(words(advice)).toMatch(/broken rail/)
  })

  it('decide the bonds of a plan, of the bill and of a comparison', () => {
    const heavy = withTrains(SINGLE, { peakA: 2000 })
    const stretch = { from: '0+000', to: '2+000', circuit: { ...NEW, track: '1' } }
    const bondOf = (project) => planJoints(project, stretch).plan.circuits[0].bond
    expect([bondOf(SINGLE), bondOf(heavy)]).toEqual(['CI.300', 'CI.500'])
    expect(planJoints(withTrains(SINGLE, { peakA: 3000 }), stretch).obstacles).toMatchObject([{ code: 'traction' }])
    expect(billOfMaterials(heavy).total['CI.500']).toBeGreaterThan(billOfMaterials(SINGLE).total['CI.500'])
    expect(
      compareProjects(SINGLE, heavy)
        .changed.filter(({ id }) => id === '101')
        .map(({ field }) => field),
    ).toEqual(expect.arrayContaining(['bond', 'tractionA.threeMinutes']))
  })

  it('have a headroom: 800 A of a CI.300 over 463 A', () => {
    const project = withTrains(SINGLE, { meanA: 300 })
    expect(headroomOf(project, project.circuits[0]).traction).toEqual({
      bond: 'CI.300',
      highestPercent: 172,
      boundBy: 'threeMinutes',
      provisional: false,
    })
  })

  it('leave a feeder that fails to the least standard section that passes', () => {
    const others = verify(DOUBLE).checks.filter(({ rule, status }) => rule === 'feeder.drop' && status === 'fail')
    const { applied, left, project } = remedyMany(DOUBLE, { ids: [], others })
    expect([applied.length, left]).toEqual([1, []])
    const fails = (sectionMm2) =>
      unmet({ ...project, feederRuns: project.feederRuns.with(0, { ...project.feederRuns[0], sectionMm2 }) }).some(
        (each) => each.startsWith('feeder.drop'),
      )
    const sections = [6, 10, 16, 25, 35]
    expect(project.feederRuns[0].sectionMm2).toBe(sections.find((mm2) => !fails(mm2)))
  })
})

describe('the bill', () => {
  it('counts 17 pairs of joints in the station example', () => {
    expect(billOfMaterials(read('../assets/examples/station.binario')).total.joints).toBe(17)
  })

  it('counts a joint once where a track changes its name', () => {
    expect(billOfMaterials(fixture('changes/remedy-shortens-and-leaves-600m-undetected')).total.joints).toBe(4)
  })

  it('counts a bond for a cross bond away from any joint, and none for one at a joint', () => {
    const bonds = (at) => billOfMaterials({ ...PLAIN, crossBonds: [{ at }] }).total
    expect([bonds('11+000'), bonds('11+400')]).toMatchObject([
      { 'CI.300': 6, railBraids: 24 },
      { 'CI.300': 7, railBraids: 28 },
    ])
  })

  it.each([{ bond: 'none', kind: 'station', secondary: true }, { catenaryMm2: 0 }])(
    'counts no bond or braid, and misses none, for %j',
    (more) => {
      expect(billOfMaterials(lineOf([on('1', '10+000', '10+300', more)]))).toMatchObject({
        total: { 'CI.180': 0, 'CI.300': 0, bondsOfUnknownType: 0, railBraids: 0, centreBraids: 0, joints: 2 },
        omissions: [],
      })
    },
  )
})
