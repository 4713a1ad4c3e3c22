import { describe, expect, it } from 'vitest'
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

  it('is incomplete, never a pass, without a substation or a station’s speed', () => {
    const stretch = { from: '0+000', to: '1+000' }
    expect(planned({ ...stretch, circuit: line }, { substations: [] }).verification.verdict).toBe('incomplete')
    expect(planned({ ...stretch, circuit: { kind: 'station' } }).verification.verdict).toBe('incomplete')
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
