import fc from 'fast-check'
import { expect, it } from 'vitest'
import type { Circuit } from '../../project/circuit'
import { kmPointAt } from '../../project/distance'
import { ILLUSTRATIVE_EQUIPMENT } from '../../project/equipment'
import type { Project } from '../../project/project'
import { survey } from '../../survey'
import { verifyCircuit, verifyLine } from '../../verify'
import { planJoints } from './plan'
import type { CircuitTemplate } from './stretch'
import { Trials } from './trials'

const point = (metres: number) => kmPointAt((10_000 + metres) * 1000)
const squares = (lengths: number[]) => lengths.reduce((sum, length) => sum + length ** 2, 0)

/** Every way to cut the stretch at whole metres, fewest circuits first, judged by the rules alone. */
function bruteForce(project: Project, template: CircuitTemplate, lengthM: number, fixedM: number[]): number[] | null {
  const between = (a: number, b: number): Circuit => ({ ...template, id: `${a}`, from: point(a), to: point(b) })
  const nextJoints = new Map<number, number[]>()
  const after = (a: number): number[] => {
    if (!nextJoints.has(a)) {
      const furthest = Math.min(lengthM, ...fixedM.filter((m) => m > a))
      const all = Array.from({ length: furthest - a }, (_, step) => a + step + 1)
      // No station circuit under 36 m passes, which spares solving them.
      const passes = (b: number) => b - a >= 36 && verifyCircuit(project, between(a, b)).result.verdict !== 'fail'
      nextJoints.set(a, all.filter(passes))
    }
    return nextJoints.get(a)!
  }
  const lengthsOf = (joints: number[]) => joints.slice(1).map((b, index) => b - joints[index]!)
  const signalsPass = (joints: number[]) => {
    const circuits = joints.slice(1).map((b, index) => between(joints[index]!, b))
    return verifyLine({ ...project, circuits }).every(({ status }) => status === 'pass')
  }
  for (let cuts = [[0]]; cuts.length > 0;) {
    cuts = cuts.flatMap((joints) => after(joints.at(-1)!).map((b) => [...joints, b]))
    const whole = cuts.filter((joints) => joints.at(-1) === lengthM)
    const best = whole.sort((a, b) => squares(lengthsOf(a)) - squares(lengthsOf(b))).find(signalsPass)
    if (best) return lengthsOf(best)
  }
  return null
}

it('finds as few circuits as brute force, and as even', () => {
  const outcomes = new Set<string>()
  // Rails of many times the real impedance bring the reach of a circuit down to a length that brute force can cover.
  const small = fc.record({
    railFactor: fc.integer({ min: 14, max: 45 }),
    lengthM: fc.integer({ min: 130, max: 230 }),
    substationM: fc.integer({ min: 20, max: 125 }),
    fixedM: fc.array(fc.integer({ min: 36, max: 64 }), { maxLength: 1 }),
    signalM: fc.option(fc.integer({ min: 85, max: 99 })),
    reversible: fc.boolean(),
  })
  const property = fc.property(small, ({ railFactor, lengthM, substationM, fixedM, signalM, reversible }) => {
    const railOhmPerKm = { r: 0.25 * railFactor, x: 0.54 * railFactor }
    const project: Project = {
      format: 1,
      catenaryMm2: 440,
      substations: [{ at: point(substationM) }],
      equipment: { short: { ...ILLUSTRATIVE_EQUIPMENT, railOhmPerKm, reasons: { railOhmPerKm: 'A test' } } },
      signals: signalM === null ? [] : [{ id: 'S', track: '1', at: point(signalM), direction: 'falling' }],
      circuits: [],
    }
    const circuit = { kind: 'station', track: '1', speedKmh: 60, equipment: 'short', reversible } as const
    const expected = bruteForce(project, circuit, lengthM, fixedM)
    const { plan } = planJoints(project, { from: point(0), to: point(lengthM), joints: fixedM.map(point), circuit })
    const lengths = plan?.verification.circuits.map((result) => result.lengthM!)
    expect(lengths?.length).toBe(expected?.length)
    expect(lengths && squares(lengths)).toBe(expected ? squares(expected) : undefined)
    outcomes.add(String(expected?.length ?? 'none'))
  })
  fc.assert(property, { seed: 1982, numRuns: 20, unbiased: true })
  expect([...outcomes]).toEqual(expect.arrayContaining(['2', '3', 'none']))
})

it.each([
  { kind: 'station', fromM: 480, toM: 640, cableM: 0 },
  { kind: 'line', fromM: 1880, toM: 2000, cableM: 1500 },
] as const)('skips no $kind circuit round a substation wrongly, near its limit', ({ kind, fromM, toM, cableM }) => {
  const project: Project = { format: 1, catenaryMm2: 440, substations: [{ at: point(0) }], circuits: [] }
  const template = { kind, speedKmh: 100, feedCableM: cableM, receiverCableM: cableM }
  const trials = new Trials(survey(project), template)
  const outcomes: boolean[] = []
  const places = fc.tuple(fc.integer({ min: fromM, max: toM }), fc.integer({ min: 1, max: fromM - 1 }))
  const property = fc.property(places, ([lengthM, beforeM]) => {
    const circuit = { ...template, id: '1', from: point(-beforeM), to: point(lengthM - beforeM) }
    const passes = verifyCircuit(project, circuit).result.verdict !== 'fail'
    outcomes.push(passes)
    return trials.passesAround(beforeM * 1000, (lengthM - beforeM) * 1000) === passes
  })
  fc.assert(property, { seed: 1975, numRuns: 1500 })
  expect(new Set(outcomes).size).toBe(2)
})
