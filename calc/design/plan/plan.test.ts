import { describe, expect, it } from 'vitest'
import { verdictFile } from '../../../tests/cases/verdict-files'
import type { Signal } from '../../project/block'
import { ILLUSTRATIVE_EQUIPMENT } from '../../project/equipment'
import { idsFrom } from '../../project/ids'
import type { Project } from '../../project/project'
import { verify } from '../../verify'
import { planJoints, type Plan } from './plan'
import type { Stretch } from './stretch'

const LINE: Project = { format: 1, catenaryMm2: 440, substations: [{ at: '50+000' }], circuits: [] }
const line = { kind: 'line', track: '1' } as const
const station = { kind: 'station', speedKmh: 160 } as const

function planned(stretch: Stretch, more: Partial<Project> = {}): Plan {
  const { plan, obstacles } = planJoints({ ...LINE, ...more }, stretch)
  expect(obstacles).toBeUndefined()
  return plan!
}
const obstacles = (stretch: Stretch, more: Partial<Project> = {}) =>
  planJoints({ ...LINE, ...more }, stretch).obstacles!
const lengths = (plan: Plan) => plan.verification.circuits.map(({ lengthM }) => lengthM!)
const ends = (plan: Plan) => plan.circuits.map(({ to }) => to)
const signal = (id: string, at: string, direction: Signal['direction']): Signal => ({ id, at, direction, track: '1' })

describe('the joint planner', () => {
  it('uses 2000 m circuits where they fit exactly, and one more for a millimetre', () => {
    expect(lengths(planned({ from: '0+000.5', to: '4+000.5', circuit: line }))).toEqual([2000, 2000])
    expect(lengths(planned({ from: '0+000', to: '4+000.001', circuit: line }))).toHaveLength(3)
  })

  it('keeps fixed joints, and is even between them', () => {
    const plan = planned({ from: '0+000', to: '5+500', joints: ['0+500', '0+000', '0+500'], circuit: line })
    expect(lengths(plan).sort()).toEqual([1666, 1667, 1667, 500])
    expect(ends(plan)[0]).toBe('0+500')
  })

  it('runs with falling kilometres, and writes in the bond that each place needs', () => {
    const plan = planned({ from: '47+000', to: '41+000', circuit: line, firstId: 'A09' })
    expect(plan.circuits).toMatchObject([
      { id: 'A09', from: '47+000', to: '45+000', bond: 'CI.500' },
      { id: 'A10', from: '45+000', to: '43+000', bond: 'CI.500' },
      { id: 'A11', from: '43+000', to: '41+000', bond: 'CI.300' },
    ])
    expect(plan.circuits.every(({ feedTapV, receiverRatio }) => feedTapV && receiverRatio)).toBe(true)
    expect(verify(plan.project).verdict).toBe('provisional')
  })

  it('plans shorter circuits for equipment that cannot reach 2000 m', () => {
    const equipment = { weak: { ...ILLUSTRATIVE_EQUIPMENT, feedTapsV: [6, 8, 10] } }
    const plan = planned({ from: '0+000', to: '4+000', circuit: { ...line, equipment: 'weak' } }, { equipment })
    expect(plan.circuits.length).toBeGreaterThan(2)
    expect(verify(plan.project).counts).toMatchObject({ fail: 0, warn: 0, incomplete: 0 })
  })

  it('puts a joint at a substation when no circuit could hold its bond', () => {
    const plan = planned({ from: '0+000', to: '1+700', circuit: station }, { substations: [{ at: '0+830.5' }] })
    expect(ends(plan)).toEqual(['0+830.5', '1+700'])
  })

  it('never leaves two substations in one circuit', () => {
    const substations = [{ at: '0+200' }, { at: '0+300' }]
    expect(ends(planned({ from: '0+000', to: '1+000', circuit: line }, { substations }))).toEqual(['0+300', '1+000'])
  })

  it('puts a joint 20 to 38 m past each signal of its track, whichever way it faces', () => {
    const signals = [
      signal('up', '0+500', 'rising'),
      signal('down', '1+500', 'falling'),
      { ...signal('other track', '1+000', 'rising'), track: '2' },
    ]
    expect(ends(planned({ from: '0+000', to: '2+000', circuit: line }, { signals }))).toEqual([
      '0+538',
      '1+462',
      '2+000',
    ])
    expect(ends(planned({ from: '2+000', to: '0+000', circuit: line }, { signals }))).toEqual([
      '1+462',
      '0+538',
      '0+000',
    ])
  })

  it('accepts a warning only where fixed joints force it, and shows it', () => {
    const stretch = { from: '0+000', to: '1+000', joints: ['0+020'], circuit: line }
    const plan = planned(stretch, { signals: [signal('S', '0+995', 'rising')] })
    const warned = plan.verification.checks.filter(({ status }) => status === 'warn')
    expect(warned.map(({ rule }) => rule)).toEqual(['length.min', 'signal.occupation'])
    expect(lengths(plan)).toEqual([20, 980])
  })

  it('is incomplete, never a pass, without a substation or the speed of a short station circuit', () => {
    const stretch = { from: '0+000', to: '1+000' }
    expect(planned({ ...stretch, circuit: line }, { substations: [] }).verification.verdict).toBe('incomplete')
    expect(planned({ ...stretch, to: '0+200', circuit: { kind: 'station' } }).verification.verdict).toBe('incomplete')
  })

  it('replaces the circuits on the stretch, in their place, and takes no id that is in use', () => {
    const circuits: Project['circuits'] = [
      { id: '1', ...line, from: '0+000', to: '1+000' },
      { id: 'old', ...line, from: '3+500', to: '1+000' },
      { id: '3', ...line, track: '2', from: '1+000', to: '2+000' },
    ]
    const plan = planned({ from: '1+000', to: '3+500', circuit: line }, { circuits })
    expect(plan.replaced).toEqual(['old'])
    expect(plan.project.circuits.map(({ id }) => id)).toEqual(['1', '2', '4', '3'])
  })

  it('does not pass off a new circuit as the one that an overlap relied on, and shows the loss', () => {
    const circuits = [{ id: '1', ...line, from: '0+000', to: '1+000' }]
    const signals = [{ ...signal('S', '0+000', 'rising'), overlap: { releaseAt: '1+000', circuit: '1' } }]
    const plan = planned({ from: '0+000', to: '1+000', circuit: line }, { circuits, signals })
    expect(plan.circuits[0]!.id).toBe('2')
    const lost = plan.verification.checks.filter(({ rule, status }) => rule === 'signal.overlap' && status !== 'pass')
    expect(lost).toHaveLength(1)
  })
})

describe('a plan over existing circuits', () => {
  const circuit = { ...line, equipment: 'E', feedCableM: 50, receiverCableM: 50 }
  const again = (name: string) => {
    const project = verdictFile(name)
    const { from, to, kind } = project.circuits[0]!
    return planJoints(project, { from: from!, to: to!, circuit: { ...circuit, kind } })
  }
  const old = (id: string, from: string, to: string, more = {}) => ({ id, ...line, from, to, ...more })
  const over = (...circuits: Project['circuits']) =>
    planJoints({ ...LINE, circuits }, { from: '0+000', to: '6+000', circuit: line })

  it('stops at a break in the kilometres, and names its circuit', () => {
    expect(again('plan-over-a-break').obstacles).toMatchObject([{ code: 'break', subjects: ['A'] }])
  })

  it('keeps a heavier catenary and an unbalance, and so fits CI.500', () => {
    const { plan } = again('plan-over-heavy-catenary')
    expect(plan!.circuits).toMatchObject([{ catenaryMm2: 440, unbalanceA: 190, bond: 'CI.500' }])
    expect(plan!.carried).toEqual(['unbalanceA', 'catenaryMm2'])
  })

  it('keeps permanent occupation, for which 60 m is too short', () => {
    expect(again('plan-over-permanent-occupation').obstacles).toMatchObject([
      { code: 'tooShort', checks: [{ limit: 100 }], carried: expect.arrayContaining(['permanentOccupation']) },
    ])
  })

  it('gives each new circuit the facts of its own place', () => {
    const { plan } = over(
      old('a', '0+000', '1+990', { speedKmh: 100, note: 'PL', railCurrentA: { permanent: 200 } }),
      old('b', '1+990', '3+000', { speedKmh: 160, permanentOccupation: true, railCurrentA: { threeMinutes: 600 } }),
      old('c', '3+000', '6+000', { catenaryMm2: 320, reasons: { catenaryMm2: 'Galleria' } }),
    )
    const facts = plan!.circuits.map(({ id, kind, track, from, to, bond, feedTapV, receiverRatio, ...rest }) => rest)
    expect(facts).toEqual([
      { speedKmh: 160, note: 'PL', railCurrentA: { permanent: 200, threeMinutes: 600 } },
      { speedKmh: 160, permanentOccupation: true, railCurrentA: { threeMinutes: 600 } },
      { catenaryMm2: 320, reasons: { catenaryMm2: 'Galleria' } },
    ])
  })

  it('keeps a one-way circuit so, fed from the same side, with every other fact and the cabinets that stay', () => {
    const facts = { reversible: false, cableMm2: 4, installation: 'new' }
    const { plan } = over(old('a', '6+000', '0+000', { ...facts, feedCabinet: 'G6', receiverCabinet: 'G0' }))
    expect(
      plan!.circuits.map(({ from, feedCabinet, receiverCabinet }) => [from, feedCabinet, receiverCabinet]),
    ).toEqual([
      ['2+000', undefined, 'G0'],
      ['4+000', undefined, undefined],
      ['6+000', 'G6', undefined],
    ])
    expect(plan!.circuits).toMatchObject([facts, facts, facts])
  })

  it('keeps the joint where the catenary ends', () => {
    const { plan } = over(old('a', '0+000', '1+000'), old('b', '1+000', '6+000', { catenaryMm2: 0 }))
    expect(plan!.circuits.slice(0, 2).map(({ to, catenaryMm2 }) => [to, catenaryMm2])).toEqual([
      ['1+000', undefined],
      [expect.any(String), 0],
    ])
  })

  it('keeps a typed distance to a substation that the project does not list, as near as it may be', () => {
    const { plan } = over(old('a', '0+000', '1+000', { substationDistanceM: 5500 }))
    expect(plan!.circuits[0]).toMatchObject({ to: '2+000', substationDistanceM: 4500, bond: 'CI.500' })
  })

  it.each([
    ['points', { points: 1 }],
    ['points', { branches: [{ id: '1', atM: 100, lengthM: 40, end: 'open' }] }],
    ['substationBond', { substationBondAtM: 400 }],
    ['station', { kind: 'station' }],
    ['unread', { unread: { unbalanceA: '19O' } }],
  ])('stops at what it cannot keep: %s', (code, more) => {
    expect(over(old('a', '0+000', '0+800', more)).obstacles).toMatchObject([{ code, subjects: ['a'] }])
  })

  it('promises the verdict of the whole project', () => {
    expect(over(old('far', '10+000', '12+100')).plan!.verification.verdict).toBe('fail')
  })

  it('measures the 5 km from a substation across a break beyond the stretch', () => {
    // The kilometres skip 1000 m, so the substation is 4.5 km from km 44+500.
    const circuits = [old('skip', '46+000', '48+000', { lengthM: 1000 })]
    const stretch = { from: '43+500', to: '44+500', circuit: { ...line, bond: 'CI.300' as const } }
    expect(obstacles(stretch, { circuits })).toMatchObject([{ code: 'lengths', at: '43+999' }])
  })
})

it('numbers by a step, across the origin of the kilometres', () => {
  const circuits = [{ id: '103', ...line, track: '2' }]
  const plan = planned({ from: '-2+500', to: '2+000', circuit: line, firstId: '101', idStep: 2 }, { circuits })
  expect(plan.circuits.map(({ id, from }) => `${id} ${from}`)).toEqual(['101 -2+500', '105 -1+000', '107 0+500'])
})

describe('an impossible stretch', () => {
  it('names each pair of fixed joints that is too close', () => {
    const found = obstacles({ from: '0+000', to: '1+000', joints: ['0+071', '0+950'], circuit: station })
    expect(found).toMatchObject([
      { code: 'tooShort', from: '0+000', to: '0+071', checks: [{ rule: 'length.min', value: 71, limit: 72 }] },
      { code: 'tooShort', from: '0+950', to: '1+000' },
    ])
  })

  it('says when the equipment works at no length', () => {
    const equipment = { feeble: { ...ILLUSTRATIVE_EQUIPMENT, feedTapsV: [3] } }
    const [found] = obstacles({ from: '0+000', to: '1+000', circuit: { ...line, equipment: 'feeble' } }, { equipment })
    expect(found!.code).toBe('nothingWorks')
    expect(found!.checks.map(({ rule }) => rule)).toContain('axle.current')
  })

  it('says how far a given bond type can go', () => {
    const [found] = obstacles({ from: '44+000', to: '46+000', circuit: { ...line, bond: 'CI.300' } })
    expect(found).toMatchObject({ code: 'lengths', at: '44+999', checks: [{ rule: 'bond.type' }] })
  })

  it('names signals that compete for a joint', () => {
    const signals = [signal('A', '0+500', 'rising'), signal('B', '0+519', 'rising'), signal('far', '1+500', 'rising')]
    const [found] = obstacles({ from: '0+000', to: '2+000', circuit: line }, { signals })
    expect(found!.code).toBe('signals')
    expect(found!.subjects!.sort()).toEqual(['A', 'B'])
  })

  it('names a substation whose bond no circuit can hold, where no joint can go', () => {
    const equipment = { tight: { ...ILLUSTRATIVE_EQUIPMENT, dropAwayV: 14 } }
    const stretch = { from: '0+000', to: '0+300', circuit: { ...station, equipment: 'tight' } }
    expect(planned(stretch, { equipment }).circuits).toHaveLength(1)
    expect(obstacles(stretch, { equipment, substations: [{ at: '0+030' }] })).toMatchObject([
      { code: 'substation', at: '0+030' },
    ])
  })

  it('refuses a request that makes no sense', () => {
    const code = (stretch: Omit<Stretch, 'circuit'>, more?: Partial<Project>) =>
      obstacles({ ...stretch, circuit: line }, more).map((found) => found.code)
    expect(code({ from: '1+000', to: '1+000' })).toEqual(['noLength'])
    expect(code({ from: '0+000', to: '1000+001' })).toEqual(['tooLong'])
    expect(code({ from: '1+000', to: '2+000', joints: ['2+001'] })).toEqual(['jointOutside'])
    const circuits = [{ id: 'x', ...line, from: '0+500', to: '1+001' }]
    expect(code({ from: '1+000', to: '2+000' }, { circuits })).toEqual(['straddled'])
  })
})

it('counts up the last number of an id, or adds one', () => {
  const three = (first: string) => {
    const ids = idsFrom(first, new Set(['B-2']))
    return [ids.next().value, ids.next().value, ids.next().value]
  }
  expect(three('2-099a')).toEqual(['2-099a', '2-100a', '2-101a'])
  expect(three('B')).toEqual(['B', 'B-3', 'B-4'])
})

it('gives no circuit the id of an overlay, which an overlap could then mistake for it', () => {
  const project: Project = { format: 1, circuits: [], overlays: [{ id: '1' }] }
  const { plan } = planJoints(project, { from: '1+000', to: '2+000', circuit: { kind: 'line' } })
  expect(plan?.circuits.map(({ id }) => id)).toEqual(['2'])
})
