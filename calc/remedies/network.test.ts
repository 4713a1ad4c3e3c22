import { describe, expect, it } from 'vitest'
import { CONFIRMED } from '../../tests/cases/checks'
import { headroomOf } from '../design/headroom'
import { readingsOf } from '../field-work/measurements'
import { sensitivityOf } from '../field-work/sensitivity'
import { verify } from '../verify'
import { advise } from './advise'

const BASE = { kind: 'station', track: 'I', speedKmh: 60, equipment: 'set', feedCableM: 300, receiverCableM: 300 }
const on = (id, from, to, more = {}) => ({ ...BASE, id, from, to, ...more })
const lineOf = (circuits, more = {}, figures = {}) => ({
  format: 1,
  catenaryMm2: 440,
  substations: [{ at: '100+000' }],
  equipment: { set: { ...CONFIRMED, ...figures } },
  circuits,
  ...more,
})
/** A relay that releases sooner leaves room for a second receiver. */
const KEEN = { dropAwayV: 21 }
const adviceOn = (project, rule, index = 0) =>
  advise(project, project.circuits[index]).find(({ checks }) => checks.some((check) => check.rule === rule))
const unmet = (project) =>
  verify(project).checks.flatMap(({ status, rule, subject }) => (status === 'pass' ? [] : `${rule} ${subject}`))
const open = (id, atM, lengthM, more = {}) => ({ id, atM, lengthM, end: 'open', ...more })

describe('a receiver on a branch', () => {
  const long = on('1', '1+000', '1+300', { branches: [open('a', 100, 80)], feedTapV: 9, receiverRatio: 11 })

  it('watches a long branch, on taps that feed both relays', () => {
    const [remedy] = adviceOn(lineOf([long], {}, KEEN), 'branch.unwatched').remedies
    expect(remedy).toMatchObject({
      kind: 'receiver',
      branch: 'a',
      verdict: 'provisional',
      doubts: ['branchCableMissing'],
    })
    expect(remedy.project.circuits[0].feedTapV).toBeGreaterThan(9)
    expect(unmet(remedy.project)).toEqual([])
  })

  it('is not offered where no taps could feed it', () => {
    const advice = adviceOn(
      lineOf([{ ...long, branches: [open('a', 100, 150)] }], {}, { dropAwayV: 15.5 }),
      'branch.unwatched',
    )
    expect(advice).toMatchObject({ remedies: [], obstacles: [{ kind: 'blocked', tried: 'receiver' }] })
  })

  it('is not offered past the most that can be solved', () => {
    const receiver = { end: 'receiver', receiverCableM: 0 }
    const branches = [open('a', 50, 20, receiver), open('b', 100, 20, receiver), open('c', 200, 60)]
    const project = lineOf([on('1', '1+000', '1+300', { branches })], {}, { dropAwayV: 22.7 })
    expect(adviceOn(project, 'branch.unwatched').obstacles).toEqual([{ kind: 'noMoreReceivers' }])
  })
})

describe('a circuit with branches', () => {
  const branches = [open('a', 100, 40), open('b', 490, 30), open('c', 800, 45), open('d', 20, 20, { on: 'c' })]
  const long = on('1', '1+000', '2+000', { branches, points: 4 })

  it('is split clear of its points, and each branch stays where it was', () => {
    const [first, second] = adviceOn(lineOf([long]), 'length.max').remedies[0].changes[0].after
    // The middle is 10 m from branch b, so the joint takes the next place tried: 11/24 of the length.
    expect(first).toMatchObject({ to: '1+459', points: 1, branches: [branches[0]] })
    expect(second).toMatchObject({ points: 3, branches: [open('b', 31, 30), open('c', 341, 45), branches[3]] })
  })

  it('keeps them in place when its first end moves, which goes 30 m clear of them', () => {
    const short = on('1', '1+000', '1+030', { branches: [open('a', 10, 20)] })
    const project = lineOf([short, on('2', '1+030', '1+066'), on('0', '0+500', '1+000')])
    expect(adviceOn(project, 'length.min').remedies[0].project.circuits[0]).toMatchObject({
      from: '0+980',
      branches: [{ atM: 30 }],
    })
  })

  it('is left whole while one of its points has no branch', () => {
    expect(adviceOn(lineOf([{ ...long, points: 5 }]), 'length.max')).toMatchObject({
      remedies: [],
      obstacles: [{ kind: 'fact', fact: 'points' }],
    })
  })

  it('has its typed branch ratio changed with the other taps', () => {
    const branch = open('a', 100, 40, { end: 'receiver', receiverCableM: 300, receiverRatio: 5 })
    const [remedy] = adviceOn(
      lineOf([on('1', '1+000', '1+300', { branches: [branch], feedTapV: 8 })], {}, KEEN),
      'relay.pickup',
    ).remedies
    expect(remedy).toMatchObject({ kind: 'taps', verdict: 'pass' })
    expect(remedy.project.circuits[0].branches[0].receiverRatio).toBeGreaterThan(5)
  })

  it('is not told that no taps pick its relays up, when high ones do', () => {
    const branches = [open('a', 60, 120, { end: 'receiver', receiverCableM: 300 }), open('c', 220, 70, { end: 'bond' })]
    const project = lineOf([on('1', '1+000', '1+300', { branches, feedTapV: 24, receiverRatio: 12 })])
    expect(adviceOn(project, 'shunt.limit').obstacles[0]).toEqual({
      kind: 'tapsConflict',
      rules: ['shunt.limit', 'relay.pickup'],
    })
  })

  it('has a longest length that is that of its longest path, and at which it passes', () => {
    const circuit = on('1', '1+000', '1+300', { branches: [open('a', 100, 40), open('b', 200, 45)] })
    const project = lineOf([circuit], {}, KEEN)
    expect(headroomOf(project, circuit).length).toMatchObject({ longestM: 900, boundBy: 'length.max' })
    expect(['1+900', '1+901'].map((to) => verify({ ...project, circuits: [{ ...circuit, to }] }).verdict)).toEqual([
      'pass',
      'fail',
    ])
  })

  it('has every receiver in its sensitivity and its readings', () => {
    const branch = open('a', 100, 40, { end: 'receiver', receiverCableM: 300 })
    const circuit = on('1', '1+000', '1+300', { branches: [branch], feedTapV: 12, receiverRatio: 12 })
    const project = lineOf([circuit], {}, KEEN)
    expect(readingsOf(project, circuit)).toMatchObject({
      tapsAssumed: true,
      predicted: { branchRatios: [expect.any(Number)] },
    })
    const set = (receiverRatio, branchRatio) => ({
      ...circuit,
      receiverRatio,
      branches: [{ ...branch, receiverRatio: branchRatio }],
    })
    const { lowered } = sensitivityOf(project, set(12, 10)).figures.find(({ figure }) => figure === 'receiverRatios')
    expect(lowered.margin).toBeCloseTo(verify({ ...project, circuits: [set(10.8, 9)] }).circuits[0].margin, 9)
  })
})

describe('a broken rail that would go unseen', () => {
  const line = { kind: 'line', feedTapV: 13, receiverRatio: 12 }

  it('is seen on lower taps, where there are some that pass', () => {
    const project = lineOf([on('1', '20+000', '21+350', { ...line, feedTapV: 15 })], { crossBonds: [] })
    const [remedy] = adviceOn(project, 'rail.broken').remedies
    expect([remedy.kind, unmet(remedy.project)]).toEqual(['taps', []])
  })

  it('is seen with the cross bonds at its ends moved away, as from reference case N2 to N3', () => {
    const crossBonds = [{ name: 'A', at: '20+000' }, { at: '21+350' }, { track: 'II', at: '19+900' }]
    const [remedy] = adviceOn(lineOf([on('1', '20+000', '21+350', line)], { crossBonds }), 'rail.broken').remedies
    // Track II has no circuit, which is worth a warning of its own.
    expect([remedy.kind, remedy.verdict, unmet(remedy.project)]).toEqual([
      'crossBond',
      'pass',
      ['layout.names project'],
    ])
    expect(remedy.project.crossBonds).toMatchObject([{ name: 'A' }, {}, crossBonds[2]])
  })

  it('is moved along a line only to leave fewer circuits with it', () => {
    const ends = ['14+600', '15+950', '17+300', '18+650', '20+000', '21+350', '22+700']
    const circuits = ends.slice(1).map((to, at) => on(`${at}`, ends[at], to, line))
    const project = lineOf(circuits, { crossBonds: [{ at: '14+600' }, { at: '20+000' }, { at: '22+700' }] })
    const before = unmet(project)
    expect(before).toContain('rail.broken 4')
    const [remedy] = adviceOn(project, 'rail.broken', 4).remedies
    expect(ends).toContain(remedy.crossBonds[0].after.at)
    expect(unmet(remedy.project)).not.toContain('rail.broken 4')
    expect(unmet(remedy.project).length).toBeLessThan(before.length)
  })
})
