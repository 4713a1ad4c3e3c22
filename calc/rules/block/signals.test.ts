import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { explainLine } from '../../explain'
import type { Overlay, Signal } from '../../project/block'
import type { Circuit } from '../../project/circuit'
import { kmPointAt } from '../../project/distance'
import type { Check } from '../check'

const line = (id: string, from: string, to: string, more: Partial<Circuit> = {}): Circuit => ({
  id,
  kind: 'line',
  track: 'pari',
  from,
  to,
  ...more,
})
const CIRCUITS = [line('A', '9+000', '10+000'), line('B', '11+000', '10+000')]

function checks(rule: string, signal: Partial<Signal>, circuits = CIRCUITS, overlays?: Overlay[]): Check[] {
  const signals = [{ id: 'S', track: 'pari', direction: 'rising' as const, ...signal }]
  return explainLine({ format: 1, circuits, signals, overlays }).filter((check) => check.rule === rule)
}

describe('signal.occupation', () => {
  const occupation = (signal: Partial<Signal>, circuits?: Circuit[]) =>
    checks('signal.occupation', signal, circuits)[0]!

  it.each([
    ['rising', '9+980', 20, 'pass'],
    ['rising', '9+980.001', 19.999, 'warn'],
    ['rising', '9+962', 38, 'pass'],
    ['rising', '9+961.999', 38.001, 'warn'],
    ['rising', '10+000', 0, 'warn'],
    ['rising', '10+025', 975, 'warn'],
    ['falling', '10+020', 20, 'pass'],
    ['falling', '10+019.999', 19.999, 'warn'],
    ['falling', '10+038', 38, 'pass'],
    ['falling', '10+038.001', 38.001, 'warn'],
    ['falling', '10+000', 0, 'warn'],
    ['falling', '9+975', 975, 'warn'],
  ] as const)('%s at %s has its joint %d m on: %s', (direction, at, value, status) => {
    const check = occupation({ direction, at })
    expect(check).toMatchObject({ subject: 'S', subjectKind: 'signal', value, status, provisional: false })
    expect(check.working!.at(-1)!.value).toBeCloseTo(value, 6)
  })

  it('takes the first joint, even when a second one is in range', () => {
    const circuits = [line('A', '9+000', '10+000'), line('B', '10+000', '10+020'), line('C', '10+020', '11+000')]
    expect(occupation({ at: '9+990' }, circuits)).toMatchObject({ value: 10, status: 'warn' })
  })

  it('matches a track whatever its case and spaces, and no other track', () => {
    expect(occupation({ at: '9+975', track: ' PARI ' }).status).toBe('pass')
    expect(occupation({ at: '9+975', track: 'dispari' })).toMatchObject({
      status: 'incomplete',
      notes: [{ code: 'noJoint' }],
    })
  })

  it('is incomplete without a track, a position or a direction', () => {
    expect(occupation({ track: undefined, direction: undefined })).toMatchObject({
      status: 'incomplete',
      missing: ['track', 'at', 'direction'],
    })
  })

  it.each([
    ['rising', '10+005', -5],
    ['rising', '10+005.001', 994.999],
    ['falling', '9+995', -5],
    ['rising', '8+800', 200],
    ['rising', '8+799.999', undefined],
    ['rising', '11+005.001', undefined],
    ['falling', '8+994', undefined],
  ] as const)('%s at %s has its joint %d m on, or is outside the project', (direction, at, value) => {
    expect(occupation({ direction, at })?.value).toBe(value)
  })

  it('does not pass over a circuit whose position is unread', () => {
    const circuits = [line('A', '9+000', '10+000', { unread: { to: '9+98o' } }), line('B', '10+000', '11+000')]
    expect(occupation({ at: '9+975' }, circuits)).toMatchObject({
      status: 'incomplete',
      notes: [{ code: 'jointMayBeHidden' }],
    })
  })

  it('notes a break in the kilometres under the signal', () => {
    const { notes } = occupation({ at: '9+975' }, [line('A', '9+000', '10+000', { lengthM: 940 })])
    expect(notes).toContainEqual({ code: 'signalNearBreak', terms: { circuit: 'A', byKilometresM: 25 } })
  })

  it('finds the joint that a plain search finds', () => {
    const point = fc.integer({ min: 0, max: 200 })
    const property = fc.property(fc.uniqueArray(point, { minLength: 2 }), point, fc.boolean(), (joints, at, rising) => {
      const circuits = joints.slice(1).map((to, n) => line(`${n}`, kmPointAt(joints[n]! * 1000), kmPointAt(to * 1000)))
      const ahead = joints.map((joint) => (rising ? joint - at : at - joint)).filter((metres) => metres >= -5)
      const check = occupation({ at: kmPointAt(at * 1000), direction: rising ? 'rising' : 'falling' }, circuits)
      expect(check?.value).toBe(ahead.length > 0 ? Math.min(...ahead) : undefined)
    })
    fc.assert(property, { seed: 1982, numRuns: 150 })
  })
})

describe('signal.overlap', () => {
  const overlap = (signal: Partial<Signal>, circuits?: Circuit[], overlays?: Overlay[]) => {
    const [point, circuit] = checks('signal.overlap', { at: '9+975', ...signal }, circuits, overlays)
    return { point: point!, circuit: circuit! }
  }

  it('makes no check where no overlap is required', () => {
    expect(checks('signal.overlap', { at: '9+975', role: 'protection' })).toEqual([])
  })

  it.each([
    ['rising', '9+975', '10+075', 'B', 100, 'pass'],
    ['rising', '9+975', '10+074.999', 'B', 99.999, 'fail'],
    ['rising', '9+975', '9+775', 'B', -200, 'fail'],
    ['falling', '10+025', '9+925', 'A', 100, 'pass'],
    ['falling', '10+025', '9+925.001', 'A', 99.999, 'fail'],
    ['falling', '10+025', '10+225', 'A', -200, 'fail'],
  ] as const)('%s at %s, released at %s by %s, is %d m: %s', (direction, at, releaseAt, id, value, status) => {
    const { point, circuit } = overlap({ direction, at, overlap: { releaseAt, circuit: id } })
    expect(point).toMatchObject({ value, status })
    expect(point.working!.at(-1)!.value).toBeCloseTo(value, 6)
    expect(circuit).toMatchObject({ value: 1025, status: 'pass' })
  })

  it('is incomplete without its release point or its circuit', () => {
    const { point, circuit } = overlap({ overlap: {} })
    expect(point).toMatchObject({ status: 'incomplete', missing: ['overlap.releaseAt'] })
    expect(circuit).toMatchObject({ status: 'incomplete', missing: ['overlap.circuit'] })
    expect(overlap({ overlap: { releaseAt: '10+100', circuit: 'Z' } }).circuit.status).toBe('incomplete')
  })

  it.each([
    ['ends 100 m past the signal', line('R', '10+000', '10+075'), 'pass'],
    ['ends 1 mm short of that', line('R', '10+000', '10+074.999'), 'fail'],
    ['lies before the signal', line('R', '9+000', '9+900'), 'fail'],
    ['starts at the release point', line('R', '10+075', '10+300'), 'fail'],
    ['is on another track', line('R', '10+000', '10+300', { track: 'dispari' }), 'fail'],
    ['has only a length', { id: 'R', kind: 'station', lengthM: 120 } as Circuit, 'incomplete'],
  ])('with a circuit that %s', (_, release, status) => {
    expect(overlap({ overlap: { releaseAt: '10+075', circuit: 'R' } }, [release]).circuit.status).toBe(status)
  })

  it.each([
    ['rising', '9+975', '10+200', '10+000', 75, 100, 'pass'],
    ['rising', '9+975', '10+200', '10+000', 74.999, 99.999, 'fail'],
    ['falling', '10+225', '10+000', '10+200', 74.999, 99.999, 'fail'],
  ] as const)(
    '%s from %s to %s counts a circuit from %s for its typed %d m',
    (direction, at, to, from, lengthM, value, status) => {
      const found = overlap({ direction, at, overlap: { releaseAt: to, circuit: 'R' } }, [
        line('R', from, to, { lengthM, reasons: { lengthM: 'Salto' } }),
      ])
      expect(found).toMatchObject({ point: { value, status }, circuit: { value, status } })
    },
  )

  it.each([
    [975, undefined, 100, 'pass'],
    [974.999, undefined, 99.999, 'incomplete'],
    [974.999, { lengthM: 'Salto' }, 99.999, 'fail'],
    [1100, undefined, 125, 'pass'],
  ])(
    'of 125 m, that ends inside 1 km of circuit which is %d m long, with reasons %j, may be %d m: %s',
    (lengthM, reasons, value, status) => {
      const circuits = [line('R', '10+000', '11+000', { lengthM, reasons })]
      expect(overlap({ overlap: { releaseAt: '10+100', circuit: 'R' } }, circuits).point).toMatchObject({
        value,
        status,
      })
    },
  )

  it.each([
    [25, 'pass', 125],
    [25.001, 'fail', 99.999],
    [undefined, 'incomplete', null],
  ])('takes an overlay that ends 125 m on, with a tolerance of %d m: %s', (endToleranceM, status, value) => {
    const overlays = [{ id: 'AF', track: 'pari', from: '9+990', to: '10+100', endToleranceM }]
    const { circuit } = overlap({ overlap: { releaseAt: '10+100', circuit: 'AF' } }, CIRCUITS, overlays)
    expect(circuit).toMatchObject({ value, status })
  })

  it.each([
    ['10+020', 20, 'pass'],
    ['10+020.001', 20, 'fail'],
    ['10+000.001', 0, 'fail'],
  ])(
    'takes an overlay from %s, past a joint at 10+000, with a tolerance of %d m: %s',
    (from, endToleranceM, status) => {
      const overlays = [{ id: 'AF', track: 'pari', from, to: '10+300', endToleranceM }]
      expect(overlap({ overlap: { releaseAt: '10+300', circuit: 'AF' } }, CIRCUITS, overlays).circuit.status).toBe(
        status,
      )
    },
  )

  it('fails the second circuit past the signal, which is clear with an axle on the first', () => {
    const circuits = [line('A', '9+000', '10+000'), line('B', '10+000', '10+040'), line('C', '10+040', '10+300')]
    const { circuit } = overlap({ overlap: { releaseAt: '10+300', circuit: 'C' } }, circuits)
    expect(circuit).toMatchObject({ status: 'fail', value: 40, limit: 0 })
  })
})
