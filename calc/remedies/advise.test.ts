import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { BOND_TYPES, type Circuit } from '../project/circuit'
import { extentOf, kmPointAt } from '../project/distance'
import { ILLUSTRATIVE_EQUIPMENT } from '../project/equipment'
import type { Project } from '../project/project'
import type { Check } from '../rules/check'
import { verify } from '../verify'
import { advise, hasRemedies } from './advise'
import type { Advice, Remedy, RemedyKind } from './remedy'

const BASE = { kind: 'line', equipment: 'set', feedCableM: 0, receiverCableM: 0 } as const
const SET = { ...ILLUSTRATIVE_EQUIPMENT, confirmed: true }

const on = (id: string, from: string, to: string, more: Partial<Circuit> = {}): Circuit => ({
  ...BASE,
  id,
  track: 'I',
  from,
  to,
  ...more,
})
const lineOf = (circuits: Circuit[], more: Partial<Project> = {}): Project => ({
  format: 1,
  catenaryMm2: 440,
  substations: [{ at: '100+000' }],
  equipment: { set: SET },
  circuits,
  ...more,
})
const adviceOn = (project: Project, index = 0): Advice[] => advise(project, project.circuits[index]!)
const offered = (project: Project, kind: RemedyKind, index = 0): Remedy[] =>
  adviceOn(project, index).flatMap(({ remedies }) => remedies.filter((remedy) => remedy.kind === kind))
const ends = ({ project }: Remedy): string[] => project.circuits.map(({ id, from, to }) => `${id} ${from} ${to}`)

it('has nothing to say about a circuit that passes', () => {
  expect(adviceOn(lineOf([on('1', '1+000', '2+350')]))).toEqual([])
})

describe('a heavier bond', () => {
  it('is the lightest that meets every bond check', () => {
    const typeOnly = lineOf([on('1', '1+000', '2+000', { bond: 'CI.180' })])
    expect(offered(typeOnly, 'bond')[0]!.project.circuits[0]!.bond).toBe('CI.300')
    // CI.300 takes 175 A on the line.
    const [remedy] = offered(lineOf([on('1', '1+000', '2+000', { bond: 'CI.180', unbalanceA: 176 })]), 'bond')
    expect(remedy).toMatchObject({ verdict: 'pass', doubts: [], project: { circuits: [{ bond: 'CI.500' }] } })
  })

  it('mends what it can, and says that no bond takes over 200 A of unbalance', () => {
    const [type, unbalance] = adviceOn(lineOf([on('1', '1+000', '2+000', { bond: 'CI.180', unbalanceA: 201 })]))
    expect(type).toMatchObject({ checks: [{ rule: 'bond.type' }], remedies: [{ kind: 'bond', verdict: 'fail' }] })
    expect(unbalance).toMatchObject({ remedies: [], obstacles: [{ kind: 'noHeavierBond' }] })
  })

  it('is not offered when its impedance would starve the relay', () => {
    const short = { r: 0.001, x: 0.001 }
    const set = { ...SET, bondOhmByType: { 'CI.300': short, 'CI.500': short } }
    const [advice] = adviceOn(lineOf([on('1', '1+000', '2+000', { bond: 'CI.180' })], { equipment: { set } }))
    expect(advice).toMatchObject({ remedies: [], obstacles: [{ kind: 'blocked', tried: 'bond' }] })
  })
})

describe('other taps', () => {
  it('are all that is offered when they will do', () => {
    const advice = adviceOn(lineOf([on('1', '1+000', '2+350', { feedTapV: 6, receiverRatio: 5 })]))
    expect(advice).toMatchObject([{ remedies: [{ kind: 'taps', verdict: 'pass' }], obstacles: [] }])
    expect(advice[0]!.checks.map(({ rule }) => rule)).toEqual(['relay.pickup', 'axle.current'])
  })

  it('carry the doubts of the equipment', () => {
    const [remedy] = offered(lineOf([on('1', '1+000', '2+350', { feedTapV: 6, equipment: undefined })]), 'taps')
    expect(remedy).toMatchObject({ verdict: 'provisional', doubts: ['equipmentNotNamed'] })
    expect(remedy!.project.circuits[0]).not.toHaveProperty('receiverRatio')
  })

  it('give way to a split when shunt and pick-up conflict, as in reference case E6', () => {
    const e6 = on('1', '1+000', '1+900', { kind: 'station', speedKmh: 100, substationBondAtM: 450 })
    const [advice] = adviceOn(lineOf([e6]))
    expect(advice!.obstacles).toEqual([{ kind: 'tapsConflict', rules: ['shunt.limit', 'relay.pickup'] }])
    expect(advice!.remedies[0]!.changes[0].after.map((part) => part.substationBondAtM)).toEqual([450, null])
  })

  it('name the one rule that nothing can meet', () => {
    const set = { ...SET, feedRatingVa: 0.01 }
    expect(adviceOn(lineOf([on('1', '1+000', '2+000')], { equipment: { set } }))).toMatchObject([
      {
        remedies: [],
        obstacles: [
          { kind: 'tapsConflict', rules: ['feed.rating'] },
          { kind: 'noSplitWorks' },
          { kind: 'noLengthWorks' },
        ],
      },
    ])
  })
})

describe('a split', () => {
  it.each([
    ['5+000', ['1 1+000 3+000', '1b 3+000 5+000']],
    ['5+000.001', ['1 1+000 2+334', '1b 2+334 3+667', '1c 3+667 5+000.001']],
  ])('takes the fewest parts to %s', (to, expected) => {
    expect(ends(offered(lineOf([on('1', '1+000', to)]), 'split')[0]!)).toEqual(expected)
  })

  it('follows falling kilometres, and passes over names that are taken', () => {
    const project = lineOf([on('7', '4+000', '1+000'), on('7B', '1+000', '0+500')], { overlays: [{ id: '7c' }] })
    expect(ends(offered(project, 'split')[0]!)).toEqual(['7 4+000 2+500', '7d 2+500 1+000', '7B 1+000 0+500'])
  })

  it('copies no tap or cable to where it does not belong, and keeps a reading as out of date', () => {
    const more = { feedTapV: 12, feedCableM: 30, receiverCableM: 40, measured: { limitShuntOhm: 0.4 } }
    const [remedy] = offered(lineOf([on('1', '1+000', '3+400', more)]), 'split')
    const common = { kind: 'line', equipment: 'set', track: 'I' }
    expect(remedy!.project.circuits).toStrictEqual([
      {
        ...common,
        id: '1',
        from: '1+000',
        to: '2+200',
        feedCableM: 30,
        measured: more.measured,
        measuredOn: expect.any(String),
      },
      { ...common, id: '1b', from: '2+200', to: '3+400', receiverCableM: 40 },
    ])
    expect(remedy!.verdict).toBe('provisional')
  })

  it('makes two uneven parts rather than three even ones, when a long cable burdens one end', () => {
    const whole = on('1', '1+000', '4+000', { feedCableM: 4500 })
    const half = { ...whole, to: '2+500' }
    expect(verify(lineOf([half])).verdict).toBe('fail')
    const [first, second, ...more] = offered(lineOf([whole]), 'split')[0]!.results
    expect(more).toEqual([])
    expect(first!.lengthM).toBeLessThan(second!.lengthM!)
  })

  it('divides a typed length', () => {
    const [remedy] = offered(lineOf([{ ...BASE, id: '1', lengthM: 2500, substationDistanceM: 9000 }]), 'split')
    expect(remedy!.project.circuits.map(({ lengthM, from }) => [lengthM, from])).toEqual([
      [1250, undefined],
      [1250, undefined],
    ])
  })

  it('leaves the name with the part that releases a signal’s overlap', () => {
    const signal = {
      id: 'S',
      track: 'I',
      at: '3+000',
      direction: 'rising',
      overlap: { circuit: '1', releaseAt: '3+400' },
    } as const
    const [remedy] = offered(lineOf([on('1', '1+000', '3+400')], { signals: [signal] }), 'split')
    expect(ends(remedy!)).toEqual(['1b 1+000 2+200', '1 2+200 3+400'])
  })
})

describe('the length needed', () => {
  const station = { kind: 'station', speedKmh: 140 } as const

  it('moves the shared joint to reach 0.45 × 140 = 63 m', () => {
    const project = lineOf([on('1', '1+000', '1+060', station), on('2', '1+060', '2+000'), on('3', '2+000', '3+000')])
    const [remedy] = offered(project, 'length')
    expect(ends(remedy!)).toEqual(['1 1+000 1+063', '2 1+063 2+000', '3 2+000 3+000'])
    expect(remedy!.project.circuits[2]).toBe(project.circuits[2])
  })

  it('takes the other joint when one neighbour has nothing to spare', () => {
    const project = lineOf([
      on('1', '1+000', '1+060', station),
      on('2', '1+060', '1+123', station),
      on('0', '1+000', '0+500'),
    ])
    expect(ends(offered(project, 'length')[0]!)).toEqual(['1 0+997 1+060', '2 1+060 1+123', '0 0+997 0+500'])
  })

  it('names the neighbour’s check when neither has', () => {
    const project = lineOf([
      on('1', '1+000', '1+060', station),
      on('2', '1+060', '1+123', station),
      on('0', '0+937', '1+000', station),
    ])
    expect(adviceOn(project)).toMatchObject([
      { remedies: [], obstacles: [{ kind: 'blocked', checks: [{ rule: 'length.min', subject: '2', value: 60 }] }] },
    ])
  })

  it('is not offered while the speed that sets it is missing', () => {
    expect(adviceOn(lineOf([on('1', '1+000', '1+030', { kind: 'station' })]))).toMatchObject([
      { remedies: [], obstacles: [{ kind: 'blocked', checks: [{ missing: ['speedKmh'] }] }] },
    ])
  })

  it('gives the excess over 2000 m to the neighbour, and keeps its substation bond in place', () => {
    const project = lineOf([on('1', '1+000', '3+000.5'), on('2', '3+000.5', '4+000', { substationBondAtM: 100 })])
    const [remedy] = offered(project, 'length')
    expect(ends(remedy!)).toEqual(['1 1+000 3+000', '2 3+000 4+000'])
    expect(remedy!.project.circuits[1]!.substationBondAtM).toBe(100.5)
  })

  it('does not grow a circuit that a typed distance puts just outside the 5 km', () => {
    const project = lineOf([on('1', '1+000', '1+060', { ...station, substationDistanceM: 5002 })])
    expect(adviceOn(project)[0]).toMatchObject({ remedies: [], obstacles: [{ kind: 'noRoom' }] })
  })
})

describe('an overlap', () => {
  it('is closed from either side', () => {
    expect(offered(lineOf([on('1', '1+000', '2+050'), on('2', '3+000', '2+000')]), 'joint').map(ends)).toEqual([
      ['1 1+000 2+000', '2 3+000 2+000'],
      ['1 1+000 2+050', '2 3+000 2+050'],
    ])
  })

  it('has no remedy when one circuit lies within the other', () => {
    expect(adviceOn(lineOf([on('1', '1+000', '2+500'), on('2', '1+500', '2+000')]))).toMatchObject([
      { remedies: [], obstacles: [{ kind: 'contained' }] },
    ])
  })
})

it('offers nothing for a field reading', () => {
  expect(adviceOn(lineOf([on('1', '1+000', '2+000', { measured: { axleCurrentA: 2 } })]))).toMatchObject([
    { checks: [{ rule: 'measured.axle' }], remedies: [], obstacles: [{ kind: 'measurement' }] },
  ])
})

it('offers only remedies that pass a fresh verification of the whole line, and break nothing', () => {
  const rarely = <T>(values: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> =>
    fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary: values, weight: 1 })
  const piece = fc.record({
    metres: fc.oneof(fc.integer({ min: 25, max: 120 }), fc.integer({ min: 700, max: 2600 })),
    slip: rarely(fc.integer({ min: -60, max: 30 })),
    falling: fc.boolean(),
    fields: fc.record({
      kind: fc.constantFrom('line', 'station'),
      speedKmh: fc.integer({ min: 60, max: 200 }),
      bond: rarely(fc.constantFrom(...BOND_TYPES)),
      unbalanceA: rarely(fc.integer({ min: 50, max: 220 })),
      feedTapV: rarely(fc.constantFrom(...SET.feedTapsV)),
      receiverRatio: rarely(fc.constantFrom(...SET.receiverRatios)),
      feedCableM: fc.constantFrom(0, 300, 2000),
    }),
  })
  const kinds = new Set<RemedyKind>()
  const property = fc.property(
    fc.array(piece, { minLength: 1, maxLength: 3 }),
    fc.integer({ min: 9000, max: 19_000 }),
    (pieces, substationM) => {
      let atM = 10_000
      const circuits = pieces.map(({ metres, slip = 0, falling, fields }, index) => {
        const points = [kmPointAt((atM + slip) * 1000), kmPointAt((atM += slip + metres) * 1000)]
        if (falling) points.reverse()
        return on(`${index}`, points[0]!, points[1]!, fields)
      })
      const project = lineOf(circuits, { substations: [{ at: kmPointAt(substationM * 1000) }] })
      // A part's name is its circuit's digit and a letter.
      const name = ({ rule, aspect, subject, other }: Check): string =>
        `${rule} ${aspect} ${[subject[0], other?.[0]].sort()}`
      const having = (line: Project, ...statuses: string[]): string[] =>
        verify(line)
          .checks.filter(({ status }) => statuses.includes(status))
          .map(name)
      const before = having(project, 'fail', 'incomplete')
      for (const circuit of circuits) {
        for (const { checks, remedies, obstacles } of advise(project, circuit)) {
          expect(remedies.length + obstacles.length > 0).toBe(hasRemedies(checks[0]!))
          for (const remedy of remedies) {
            kinds.add(remedy.kind)
            const mended = remedy.project
            expect(remedy.verdict).toBe(verify(mended).verdict)
            const unmet = having(mended, 'fail', 'incomplete', 'warn')
            for (const check of checks) expect(unmet).not.toContain(name(check))
            for (const failure of having(mended, 'fail', 'incomplete')) expect(before).toContain(failure)
            expect(new Set(mended.circuits.map(({ id }) => id)).size).toBe(mended.circuits.length)
            if (remedy.kind !== 'split') continue
            const lengths = remedy.changes[0].after
              .map((part) => extentOf(part)!)
              .map((part) => part.highMm - part.lowMm)
            expect(lengths.reduce((sum, mm) => sum + mm)).toBe(pieces[Number(circuit.id)]!.metres * 1000)
          }
        }
      }
    },
  )
  fc.assert(property, { seed: 1982, numRuns: 80 })
  expect([...kinds].sort()).toEqual(['bond', 'joint', 'length', 'split', 'taps'])
})
