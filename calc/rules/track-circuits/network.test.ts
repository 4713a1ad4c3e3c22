import { describe, expect, test } from 'vitest'
import { checkWords } from '../../../app/checks/words'
import { translator } from '../../../app/messages/translator'
import { describeProblem } from '../../../app/project/problems/describe'
import { readProject } from '../../../app/project/read'
import { writeProject } from '../../../app/project/write'
import { checksOf, CONFIRMED, projectOf, soundCircuit, statusOf } from '../../../tests/cases/checks'
import { verify, verifyLine } from '../../verify'

const say = translator('en')
const withSet = (fields) => ({ equipment: { test: { ...CONFIRMED, ...fields } } })
const branch = (id, fields = {}) => ({ id, atM: 100, lengthM: 40, end: 'open', ...fields })
const receiver = (id, fields = {}) => branch(id, { end: 'receiver', receiverCableM: 0, ...fields })
const codes = (check) => (check.notes ?? []).map(({ code }) => code)
const unchecked = (project, rule) => verify(project).notChecked.filter((each) => each.rule === rule)

/** Reference case N1, whose worst break leaves 16.196 V with no cross bond. */
const N1 = {
  lengthM: undefined,
  track: 'pari',
  from: '20+000',
  to: '21+350',
  feedTapV: 13,
  receiverRatio: 12,
  feedCableM: 300,
  receiverCableM: 300,
}

describe('points', () => {
  const station = { kind: 'station', lengthM: 300, speedKmh: 60 }

  test('a project that uses none of this has none of its results', () => {
    const keys = Object.keys(verify(projectOf([soundCircuit()])).circuits[0])
    expect(keys.filter((key) => /branch|broken|On$/.test(key))).toEqual([])
  })

  test('a station circuit that states none says that it was solved as plain track', () => {
    expect(codes(checksOf('shunt.limit', station)[0])).toEqual(['plainTrack'])
    expect(codes(checksOf('shunt.limit', { ...station, points: 0 })[0])).toEqual([])
  })

  test.each([
    [{ points: 1 }, ['pointsWithoutBranches']],
    [{ points: 2, branches: [branch('a')] }, ['pointsWithoutBranches']],
    [{ points: 1, branches: [branch('a')] }, undefined],
    [{ branches: [receiver('a', { receiverCableM: undefined })] }, ['branchCableMissing']],
    [{ branches: [receiver('a', { receiverRatio: 11.5 })] }, ['tapNotOffered']],
    [{ branches: [branch('a', { receiverRatio: 11 })] }, ['branchReceiverUnused']],
  ])('%j is provisional for %j', (fields, doubts) => {
    expect(checksOf('relay.pickup', { ...station, ...fields })[0].provisionalBecause).toEqual(doubts)
  })

  test('overload takes the highest of the relays, and pick-up the lowest', () => {
    const figures = (receiverRatio) => {
      const circuit = soundCircuit({
        ...station,
        feedTapV: 12,
        receiverRatio: 8,
        branches: [receiver('a', { atM: 150, lengthM: 150, receiverRatio })],
        reversible: false,
      })
      return verify(projectOf([circuit], withSet({ relayMaxV: 60 }))).circuits[0]
    }
    // The two legs are alike, so at one ratio the relays are too.
    const [alike, higher] = [figures(8), figures(12)]
    expect(higher.relayHighestV / alike.relayHighestV).toBeCloseTo(1.45, 1)
    expect(higher.relayClearV / alike.relayClearV).toBeCloseTo(1, 1)
  })

  test.each([
    [[branch('a', { lengthM: 50 })], 'pass'],
    [[branch('a', { lengthM: 50.001, end: 'bond' })], 'warn'],
    [[receiver('a', { lengthM: 200 })], ''],
    [[branch('a', { lengthM: 200 }), receiver('b', { on: 'a', atM: 200 })], ''],
    [[branch('a', { lengthM: 200 }), receiver('b', { on: 'a', atM: 100 })], 'warn'],
  ])('branch.unwatched on %j: %s', (branches, status) => {
    expect(statusOf('branch.unwatched', { branches })).toBe(status)
  })

  test('an unwatched branch is named, and two short ones in a row are remarked', () => {
    const [long] = checksOf('branch.unwatched', { branches: [branch('7a', { lengthM: 80 })] })
    expect(checkWords(say, long)).toMatchObject({
      title: 'Unwatched branch: branch 7a',
      why: expect.stringContaining('Branch 7a'),
    })
    const [, second] = checksOf('branch.unwatched', { branches: [branch('a'), branch('b', { on: 'a', atM: 40 })] })
    expect(second.notes).toEqual([{ code: 'unwatchedInAll', terms: { totalM: 80 } }])
  })
})

describe('bad input', () => {
  const many = (count, make) => Array.from({ length: count }, (_, at) => make(`r${at + 1}`))
  const ratios = Array.from({ length: 64 }, (_, at) => at + 1)

  test.each([
    ['branchPastEnd', 'x', [branch('x', { atM: 1350.001 })]],
    ['branchPastParent', 'x', [branch('a'), branch('x', { on: 'a', atM: 41 })]],
    ['branchLoop', 'x', [branch('x', { on: 'x', atM: 1 })]],
    [
      'branchLoop',
      'x',
      [branch('x', { on: 'y', atM: 1 }), branch('y', { on: 'x', atM: 1 }), branch('z', { on: 'y', atM: 1 })],
    ],
    ['branchParentUnknown', 'x', [branch('x', { on: 'nowhere' })]],
    ['branchRepeated', 'x', [branch('x'), branch('x')]],
    ['branchLacks', 'x', [{ id: 'x' }]],
    ['tooManyBranches', 'r7', many(7, branch)],
    ['tooManyReceivers', 'r3', many(3, receiver)],
    ['tooManySettings', 'r1', many(2, receiver), { receiverRatios: ratios }],
  ])('%s names the circuit and branch %s, and the work is saved and opened again', (code, id, branches, set = {}) => {
    const project = projectOf([soundCircuit({ branches })], { ...withSet(set), crossBonds: [] })
    const { verdict, checks } = verify(project)
    expect([verdict, checks[0].notes[0]]).toMatchObject(['incomplete', { code, terms: { branch: id } }])
    const reopened = readProject(new TextEncoder().encode(writeProject(project)))
    expect(reopened.project.circuits).toEqual(project.circuits)
    expect(describeProblem(say, reopened.faults[0])).toMatch(new RegExp(`101.*${id}`))
  })

  test.each([
    ['branchFigure', { branches: [branch('x', { lengthM: NaN })] }, {}],
    ['branchFigure', { branches: [receiver('x', { receiverRatio: 0 })] }, {}],
    ['earthOhmAbsurd', {}, { earthOhmPerKm: { r: 0.049, x: -0.4 } }],
    ['earthOhmAbsurd', {}, { earthOhmPerKm: { r: 49, x: 404 } }],
    ['earthShareAbsurd', {}, { earthShare: 0 }],
    ['earthShareAbsurd', {}, { earthShare: 20 }],
  ])('%s: %j %j', (code, fields, set) => {
    expect(checksOf('input.valid', fields, withSet(set)).flatMap(codes)).toEqual([code])
  })

  test('the largest circuit allowed is solved', () => {
    const branches = many(6, (id) => branch(id, { end: 'bond' })).map((each, at) => (at < 2 ? receiver(each.id) : each))
    const [result] = verify(
      projectOf([soundCircuit({ ...N1, feedTapV: undefined, receiverRatio: undefined, branches })], { crossBonds: [] }),
    ).circuits
    expect([result.limitShuntOhm, result.brokenRailV].every(Number.isFinite)).toBe(true)
    expect(result.branchRatios).toHaveLength(2)
  })
})

describe('rail.broken', () => {
  const broken = (project, fields = {}) => checksOf('rail.broken', { ...N1, ...fields }, project)[0]
  const atBothEnds = (fields) => ['20+000', '21+350'].map((at) => ({ at, ...fields }))

  test('is studied only when the project lists its cross bonds, and says so otherwise', () => {
    expect(broken({})).toBeUndefined()
    expect(unchecked(projectOf([soundCircuit(N1)]), 'rail.broken')).toMatchObject([{ missing: ['crossBonds'] }])
    expect(broken({ crossBonds: [] })).toMatchObject({
      status: 'pass',
      value: expect.closeTo(16.196, 3),
      provisional: false,
    })
    expect(checksOf('rail.broken', {}, { crossBonds: [] })).toEqual([])
  })

  test('warns just above drop-away', () => {
    const under = (dropAwayV) => broken({ crossBonds: [], ...withSet({ dropAwayV }) }).status
    expect([under(16.197), under(16.195)]).toEqual(['pass', 'warn'])
  })

  // With both ends earthed this is reference case N2.
  test.each([
    ['its track, however spelt', { crossBonds: atBothEnds({ track: 'Binario Pari' }) }, {}, 28.694],
    ['every track', { crossBonds: atBothEnds() }, {}, 28.694],
    ['substations', { crossBonds: [], substations: atBothEnds() }, {}, 28.694],
    [
      'any track, when the circuit names none',
      { crossBonds: atBothEnds({ track: 'pari' }) },
      { track: undefined },
      28.694,
    ],
    ['no other track', { crossBonds: atBothEnds({ track: 'dispari' }) }, {}, 16.196],
  ])('counts the earths of %s', (_, project, fields, volts) => {
    expect(broken(project, fields).value).toBeCloseTo(volts, 3)
  })

  test('does not change when the kilometres are mirrored', () => {
    const fields = { feedCableM: 2000, reversible: false }
    const rising = broken({ crossBonds: [{ at: '19+900' }, { at: '20+300' }] }, fields)
    const falling = broken(
      { crossBonds: [{ at: '21+450' }, { at: '21+050' }] },
      { ...fields, from: N1.to, to: N1.from },
    )
    expect(falling.value).toBeCloseTo(rising.value, 9)
    expect(broken({ crossBonds: [{ at: '21+450' }, { at: '21+050' }] }, fields).value).not.toBeCloseTo(rising.value, 2)
  })

  test('names the cross bond to move', () => {
    const check = broken({
      crossBonds: [
        { name: 'near', at: '19+990' },
        { name: 'far', at: '30+000' },
      ],
    })
    expect(check.notes.at(-1)).toMatchObject({ code: 'breakMoveNamed', terms: { name: 'near' } })
  })

  test('names other taps only if they pass everything', () => {
    const { status, notes } = broken({ crossBonds: [] }, { feedTapV: 15 })
    const { feedTapV, ratio1 } = notes.at(-1).terms
    const after = verify(projectOf([soundCircuit({ ...N1, feedTapV, receiverRatio: ratio1 })], { crossBonds: [] }))
    expect([status, after.verdict, after.counts.warn]).toEqual(['warn', 'pass', 0])
  })

  test('is no plain pass beside a substation that has a distance and no position', () => {
    expect(broken({ crossBonds: [] }, { substationDistanceM: 50 }).provisionalBecause).toEqual(['substationUnplaced'])
  })
})

describe('joint.run-over', () => {
  /** Reference joint J1, which runs over at 0.724987 Ω. */
  const pair = (jointDetector, second = {}, first = {}) =>
    projectOf(
      [soundCircuit({ ...N1, ...first }), soundCircuit({ ...N1, id: '103', from: '21+350', to: '22+700', ...second })],
      withSet({ jointDetector }),
    )
  const found = (...given) => verifyLine(pair(...given)).filter(({ rule }) => rule === 'joint.run-over')
  const status = (...given) =>
    found(...given)
      .map((check) => check.status)
      .join()
  const trip = { tripOhm: 2.4 }

  test('fails just past a third of the trip resistance, and only warns beside a declared figure', () => {
    expect(status({ tripOhm: 2.175 })).toBe('pass')
    expect(status({ tripOhm: 2.1749 })).toBe('fail')
    expect(status({ tripOhm: 2.1749, runOverOhm: 0.5 })).toBe('warn')
    expect(found({})).toMatchObject([{ status: 'incomplete', missing: ['jointDetector.tripOhm'] }])
  })

  test.each([
    { kind: 'station' },
    { coding: 'fixed' },
    { track: 'dispari', from: '90+000', to: '91+000' },
    { from: '21+400' },
  ])('does not apply beside %j', (second) => expect(status(trip, second)).toBe(''))

  test('finds the joint whichever way a circuit is written, and across a rounded metre', () => {
    expect(found(trip, { from: '22+700', to: '21+350' })[0].value).toBeCloseTo(0.724987, 5)
    expect(status(trip, { from: '21+351' })).toBe('pass')
  })

  test('is 0 where two receivers always face each other', () => {
    const fixedEnds = { reversible: false }
    expect(found(trip, { ...fixedEnds, from: '22+700', to: '21+350' }, fixedEnds)).toMatchObject([{ value: 0 }])
  })

  test('follows an edit of either circuit, or of their set', () => {
    const values = [found(trip), found(trip, { feedTapV: 20 }), found(trip, {}, { receiverCableM: 9000 }), found(trip)]
    const [before, raised, cabled, again] = values.map(([{ value }]) => value)
    expect([raised > before, cabled !== before, again]).toEqual([true, true, before])
    const project = { ...pair(trip), ...withSet({ jointDetector: trip, dropAwayV: 10 }) }
    expect(verifyLine(project).find(({ rule }) => rule === 'joint.run-over').status).toBe('fail')
  })

  test('is no plain pass when the neighbour is doubtful, faulty or missing', () => {
    expect(found(trip, { feedCableM: undefined })[0].provisionalBecause).toEqual(['feedCableMissing'])
    expect(status(trip, { branches: [{ id: 'x' }] })).toBe('incomplete')
    const alone = { ...pair(trip), circuits: [soundCircuit(N1)] }
    expect(unchecked(alone, 'joint.run-over')).toMatchObject([{ missing: ['jointDetector.runOverOhm'] }])
  })
})
