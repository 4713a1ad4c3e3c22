import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { CONFIRMED } from '../../tests/cases/checks'
import { verdictFile } from '../../tests/cases/verdict-files'
import { kmPointAt, kmPointMm } from '../project/distance'
import { afterEdit } from '../edits/settle'
import { verify } from '../verify'
import { advise } from './advise'
import { remedyMany } from './many'

const BASE = { kind: 'line', track: 'I', equipment: 'set', feedCableM: 0, receiverCableM: 0 }
const on = (id, from, to, more = {}) => ({ ...BASE, id, from, to, ...more })
const lineOf = (circuits, more = {}) => ({
  format: 1,
  catenaryMm2: 440,
  substations: [{ at: '100+000' }],
  equipment: { set: CONFIRMED },
  circuits,
  ...more,
})
const adviceOn = (project, index = 0) => advise(project, project.circuits[index])
const offered = (project, kind, index = 0) =>
  adviceOn(project, index).flatMap(({ remedies }) => remedies.filter((remedy) => remedy.kind === kind))

describe('a typed length', () => {
  it('that was right while an end was mistyped is not shortened with it', () => {
    const project = lineOf([on('1', '1+000', '2+400', { lengthM: 1350 }), on('2', '2+350', '3+000')])
    const [{ project: mended, verdict }] = offered(project, 'joint')
    expect([mended.circuits[0], verdict]).toEqual([on('1', '1+000', '2+350'), 'pass'])
  })

  it('that equals its kilometres follows them', () => {
    const project = lineOf([on('1', '1+000', '3+400', { lengthM: 2400 }), on('2', '3+400', '4+000')])
    const lengths = adviceOn(project)[0].remedies.flatMap(({ changes }) => changes[0].after.map((part) => part.lengthM))
    expect(lengths).toEqual([undefined, undefined, undefined])
  })

  it('over a break stops a split or a move, which cannot know where the break lies', () => {
    const broken = on('1', '1+000', '2+900', { lengthM: 2600, reasons: { lengthM: 'Salto' } })
    expect(adviceOn(lineOf([broken]))).toMatchObject([
      { remedies: [], obstacles: [{ kind: 'fact', fact: 'break', circuit: '1' }] },
    ])
  })
})

describe('a signal’s joint', () => {
  it('is not moved out of its 20 to 38 m', () => {
    expect(adviceOn(verdictFile('remedy-at-a-signal'), 1)).toMatchObject([
      { checks: [{ rule: 'length.min' }], remedies: [] },
    ])
  })

  it.each([
    ['2+975', 1],
    ['2+985', 0],
  ])('may move within them: signal at %s', (at, count) => {
    const signals = [{ id: 'S', track: 'I', at, direction: 'rising' }]
    const project = lineOf(
      [on('0', '0+000', '1+000', { points: 1 }), on('1', '1+000', '3+010'), on('2', '3+010', '4+000')],
      { signals },
    )
    const moves = offered(project, 'length', 1).filter(({ changes }) => changes[0].after[0].to === '3+000')
    expect(moves).toHaveLength(count)
  })
})

describe('a split', () => {
  it('gives every part the catenary, currents, speed and permanent occupation', () => {
    const facts = { catenaryMm2: 610, unbalanceA: 150, railCurrentA: { permanent: 250 }, speedKmh: 160 }
    const [{ changes }] = offered(lineOf([on('1', '1+000', '3+400', { ...facts, permanentOccupation: true })]), 'split')
    for (const part of changes[0].after) expect(part).toMatchObject({ ...facts, permanentOccupation: true })
  })

  it('keeps every part near the substation whose bond the whole circuit held', () => {
    const [{ results }] = offered(
      lineOf([on('1', '1+000', '3+400', { substationBondAtM: 200 })], { substations: [] }),
      'split',
    )
    expect(results).toMatchObject([
      { substationDistanceM: 0, bond: 'CI.500' },
      { substationDistanceM: 1000, bond: 'CI.500' },
    ])
  })

  it('lets a typed distance that only repeated the positions follow them', () => {
    const [{ changes }] = offered(lineOf([on('1', '94+000', '96+400', { substationDistanceM: 3600 })]), 'split')
    expect(changes[0].after.map((part) => part.substationDistanceM)).toEqual([undefined, undefined])
  })
})

describe('measurements', () => {
  const tapped = (measured) =>
    offered(lineOf([on('1', '1+000', '2+350', { feedTapV: 20, receiverRatio: 12, measured })]), 'taps')[0]

  it('taken on other taps are kept, and no longer vouch for the circuit', () => {
    const measured = { supplyV: 150, axleCurrentA: 5, frequencyHz: 50 }
    const { project, awaited } = tapped(measured)
    expect(project.circuits[0].measured).toEqual(measured)
    expect(awaited.map(({ rule }) => rule)).toContain('visit.current')
  })

  it('that failed keep the verdict from a pass until they are taken again', () => {
    const { project, verdict } = tapped({ supplyV: 150, limitShuntOhm: 0.1 })
    expect([project.circuits[0].measured.limitShuntOhm, verdict]).toEqual([0.1, 'incomplete'])
  })
})

it('promises the verdict of the whole project', () => {
  const project = lineOf([on('1', '1+000', '2+000', { bond: 'CI.180' }), on('2', '2+000', '4+100')])
  expect(offered(project, 'bond')).toMatchObject([{ verdict: 'fail', circuitVerdict: 'pass' }])
})

it('does not say that no setting passes, beside the setting that does', () => {
  const [{ checks, remedies, obstacles }] = adviceOn(lineOf([on('1', '1+000', '2+350', { feedTapV: 6 })]))
  expect([remedies[0].kind, obstacles]).toEqual(['taps', []])
  const all = verify(lineOf([on('1', '1+000', '2+350', { feedTapV: 6 })])).checks
  expect([...checks, ...all].flatMap(({ notes = [] }) => notes.map(({ code }) => code))).not.toContain('noPairPasses')
})

it('says once what mends two troubles', () => {
  const set = { ...CONFIRMED, bondOhmByType: { 'CI.180': { r: 0.001, x: 0.001 } } }
  const advice = adviceOn(lineOf([on('1', '1+000', '2+000', { bond: 'CI.180' })], { equipment: { set } }))
  expect(advice).toMatchObject([{ remedies: [{ kind: 'bond', verdict: 'pass' }], obstacles: [] }])
  expect(advice[0].checks.map(({ rule }) => rule)).toContain('relay.pickup')
})

describe('many circuits', () => {
  const project = lineOf([
    on('1', '1+000', '3+400', { bond: 'CI.180' }),
    on('2', '3+400', '4+400', { bond: 'CI.180' }),
    on('3', '4+400', '5+400', { unbalanceA: 900 }),
    on('4', '5+400', '6+400'),
    on('5', '6+350', '7+400'),
  ])
  const summary = ({ applied }) => applied.map(({ kind, changes }) => `${changes[0].before.id} ${kind}`)

  it('get every remedy that needs no choice, the parts of a split too', () => {
    const treatment = remedyMany(project, { ids: ['1', '2', '3', '4'] })
    expect(summary(treatment)).toEqual(['1 split', '1 bond', '1b bond', '2 bond'])
    expect(treatment.left.map(({ subject, advice }) => `${subject} ${advice.obstacles[0].kind}`)).toEqual([
      '3 noHeavierBond',
      '4 twoWays',
    ])
    expect(treatment.project.circuits.at(-1)).toBe(project.circuits.at(-1))
  })

  it('get only those of the rule that is asked for', () => {
    expect(summary(remedyMany(project, { ids: ['1', '2', '3'], rule: 'bond.type' }))).toEqual(['1 bond', '2 bond'])
  })
})

it('applying remedies, one or many, gives the whole project the verdict that was promised, and keeps its site', () => {
  const rarely = (values) =>
    fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, { arbitrary: values, weight: 1 })
  const piece = fc.record({
    metres: fc.oneof(fc.integer({ min: 30, max: 120 }), fc.integer({ min: 700, max: 2400 })),
    surplusM: rarely(fc.constantFrom(0, 1, 300)),
    explained: fc.boolean(),
    signal: rarely(fc.constantFrom('block', 'protection')),
    fields: fc.record({
      kind: fc.constantFrom('line', 'line', 'station'),
      speedKmh: fc.integer({ min: 60, max: 200 }),
      bond: rarely(fc.constant('CI.180')),
      unbalanceA: rarely(fc.integer({ min: 50, max: 210 })),
      feedTapV: rarely(fc.constantFrom(6, 14, 24)),
      feedCableM: fc.constantFrom(0, 300, 300, undefined),
      measured: rarely(fc.record({ supplyV: fc.constant(150), relayV: fc.integer({ min: 20, max: 60 }) })),
    }),
  })
  const verdicts = new Set()
  const property = fc.property(fc.array(piece, { minLength: 2, maxLength: 3 }), (pieces) => {
    let atM = -1500
    const signals = []
    const circuits = pieces.map(({ metres, surplusM, explained, signal, fields }, index) => {
      if (signal && index > 0)
        signals.push({
          id: `S${index}`,
          track: 'I',
          at: kmPointAt((atM - 30) * 1000),
          direction: 'rising',
          role: signal,
        })
      const circuit = on(`${index}`, kmPointAt(atM * 1000), kmPointAt((atM += metres) * 1000), fields)
      const reasons = surplusM > 2 && explained ? { lengthM: 'Salto' } : undefined
      return surplusM === undefined ? circuit : { ...circuit, lengthM: metres + surplusM, reasons }
    })
    const project = lineOf(circuits, { substations: [{ at: '6+000' }], signals })
    const misplaced = (line) =>
      verify(line).checks.filter(({ rule, status }) => rule === 'signal.occupation' && status !== 'pass')
    const breakM = (line) =>
      line.circuits.reduce((sum, { from, to, lengthM }) => {
        const surplusM = lengthM - (kmPointMm(to) - kmPointMm(from)) / 1000
        return surplusM > 2 ? sum + surplusM : sum
      }, 0)
    const many = remedyMany(project, { ids: circuits.map(({ id }) => id) })
    const promises = circuits.flatMap((circuit) => advise(project, circuit).flatMap(({ remedies }) => remedies))
    for (const { project: mended, verdict } of [...promises, { project: many.project, verdict: many.verdict.after }]) {
      verdicts.add(verdict)
      expect(verify(afterEdit(project, mended)).verdict).toBe(verdict)
      expect(misplaced(mended).length).toBeLessThanOrEqual(misplaced(project).length)
      expect(breakM(mended)).toBe(breakM(project))
    }
  })
  fc.assert(property, { seed: 215, numRuns: 60 })
  expect([...verdicts].sort()).toEqual(['fail', 'incomplete', 'pass', 'provisional'])
})
