import fc from 'fast-check'
import { expect, it } from 'vitest'
import { openSheets } from '../app/spreadsheet/formats/open'
import { mergeBook } from '../app/spreadsheet/merge'
import { readAsBefore } from '../app/spreadsheet/update/recall'
import { moveJoint } from '../calc/design/move-joint'
import { planJoints } from '../calc/design/plan/plan'
import { kmPointAt, kmPointMm } from '../calc/project/distance'
import { adviseOn } from '../calc/remedies/advise'
import { Standing } from '../calc/remedies/standing'
import { CONFIRMED } from './cases/checks'

// What stands on the ground is read here from the circuits' own figures, and not through the layout.

const km = (metres) => kmPointAt(metres * 1000)
const metres = (point) => kmPointMm(point) / 1000
const spanOf = ({ from, to }) => [metres(from), metres(to)].sort((a, b) => a - b)
const groundM = ({ from, to }, atM) => metres(from) + Math.sign(metres(to) - metres(from)) * atM
const jointsOf = ({ circuits }) => [...new Set(circuits.flatMap(spanOf))].sort((a, b) => a - b)
const pointsOf = ({ circuits }) =>
  circuits.flatMap((each) => (each.branches ?? []).map(({ atM }) => groundM(each, atM)))

function placesOf(project) {
  const bonds = project.circuits.flatMap((each) =>
    each.substationBondAtM == null ? [] : groundM(each, each.substationBondAtM),
  )
  return {
    points: pointsOf(project).sort(),
    bonds: bonds.sort(),
    signals: project.signals,
    crossBonds: project.crossBonds,
  }
}

function expectGroundKept(before, after) {
  const spans = after.circuits.map(spanOf).sort(([a], [b]) => a - b)
  expect(spans.slice(1).map(([start]) => start)).toEqual(spans.slice(0, -1).map(([, end]) => end))
  expect(spans[0][0]).toBeLessThanOrEqual(jointsOf(before)[0])
  expect(spans.at(-1)[1]).toBeGreaterThanOrEqual(jointsOf(before).at(-1))
  expect(placesOf(after)).toEqual(placesOf(before))
  for (const circuit of after.circuits) {
    const [start, end] = spanOf(circuit)
    for (const { atM } of circuit.branches ?? []) expect(atM >= 0 && atM <= end - start).toBe(true)
  }
}

function expectJointsWellChosen(before, after) {
  const [old, joints] = [jointsOf(before), jointsOf(after)]
  for (const joint of joints.filter((each) => !old.includes(each))) {
    for (const points of pointsOf(after)) expect(Math.abs(joint - points)).toBeGreaterThanOrEqual(30)
  }
  for (const { at } of before.crossBonds ?? []) expect(joints).toContain(metres(at))
  for (const station of before.circuits.filter(({ kind }) => kind === 'station').map(spanOf)) {
    const over = after.circuits.filter((each) => spanOf(each)[0] < station[1] && spanOf(each)[1] > station[0])
    expect(over.map(({ kind }) => kind)).not.toContain('line')
  }
}

const rarely = (values) => fc.option(values, { nil: undefined, freq: 2 })
const common = { falling: fc.boolean(), tied: fc.nat(5), signalM: rarely(fc.constantFrom(10, 30, 70)) }
const piece = fc.oneof(
  fc.record({ ...common, lengthM: fc.integer({ min: 600, max: 2300 }), bondShare: rarely(fc.constant(0.05)) }),
  fc.record({
    ...common,
    station: fc.constant(true),
    lengthM: fc.oneof(fc.integer({ min: 40, max: 70 }), fc.integer({ min: 150, max: 1000 })),
    pointsShare: rarely(fc.constantFrom(0.05, 0.2, 0.5, 0.9)),
  }),
)

/** One running line, which goes through its stations as track II. */
const lines = fc.array(piece, { minLength: 2, maxLength: 4 }).map((pieces) => {
  const project = {
    format: 1,
    catenaryMm2: 440,
    substations: [{ at: '60+000' }],
    equipment: { set: CONFIRMED },
    signals: [],
    circuits: [],
  }
  let atM = 10_000
  pieces.forEach(({ lengthM, station, falling, tied, signalM, bondShare, pointsShare }, index) => {
    const [id, track] = [`${11 + index}`, station ? 'II' : 'dispari']
    const [from, to] = (falling ? [atM + lengthM, atM] : [atM, atM + lengthM]).map(km)
    if (tied === 0 && index > 0) project.crossBonds = [{ at: km(atM) }]
    atM += lengthM
    if (signalM < lengthM - 10)
      project.signals.push({ id: `S${id}`, track, at: km(atM - signalM), direction: 'rising', role: 'block' })
    project.circuits.push({
      ...{
        id,
        kind: station ? 'station' : 'line',
        track,
        from,
        to,
        speedKmh: 140,
        equipment: 'set',
        feedCableM: 0,
        receiverCableM: 0,
      },
      ...(pointsShare && { branches: [{ id, atM: Math.round(pointsShare * lengthM), lengthM: 30, end: 'open' }] }),
      ...(bondShare &&
        index === 0 && {
          substationBondAtM: Math.round(bondShare * lengthM),
          reasons: { substationDistanceM: 'Altra SSE' },
        }),
    })
  })
  return project
})

it('no remedy opens a gap, moves a place on the ground, or leaves a joint near points', () => {
  const kinds = new Set()
  const property = fc.property(lines, (project) => {
    const standing = new Standing(project)
    const subjects = [
      ...project.circuits.map(({ id }) => ({ subject: id, subjectKind: 'circuit' })),
      ...project.signals.map(({ id }) => ({ subject: id, subjectKind: 'signal' })),
    ]
    const advice = subjects.flatMap((about) => adviseOn(standing, about, ({ rule }) => rule !== 'rail.broken'))
    for (const { kind, project: mended } of advice.flatMap(({ remedies }) => remedies)) {
      kinds.add(kind)
      expectGroundKept(project, mended)
      expectJointsWellChosen(project, mended)
    }
  })
  fc.assert(property, { seed: 1982, numRuns: 40 })
  expect([...kinds]).toEqual(expect.arrayContaining(['split', 'length', 'signalJoint']))
})

it('nor does a plan', () => {
  let plans = 0
  const property = fc.property(lines, fc.nat(), fc.boolean(), (project, place, isLong) => {
    const joints = jointsOf(project)
    const first = place % project.circuits.length
    const [from, to] = [joints[first], (isLong && joints[first + 2]) || joints[first + 1]].map(km)
    const { plan } = planJoints(project, {
      from,
      to,
      circuit: { kind: project.circuits[first].kind, track: project.circuits[first].track },
    })
    if (!plan) return
    plans++
    expectGroundKept(project, plan.project)
    expectJointsWellChosen(project, plan.project)
  })
  fc.assert(property, { seed: 215, numRuns: 20 })
  expect(plans).toBeGreaterThan(4)
})

it('an update, or a joint moved by hand, leaves every place on the ground, in the circuit that holds it', async () => {
  let passed = 0
  const property = fc.asyncProperty(
    lines,
    fc.nat(),
    fc.integer({ min: 2, max: 98 }),
    async (project, place, percent) => {
      const joints = jointsOf(project)
      const at = 1 + (place % (joints.length - 2))
      const [old, moved] = [
        joints[at],
        Math.round(joints[at - 1] + ((joints[at + 1] - joints[at - 1]) * percent) / 100),
      ].map(km)
      const rows = project.circuits.map(({ id, kind, from, to }) => [
        id,
        kind,
        ...[from, to].map((end) => (end === old ? moved : end)),
      ])
      const sheets = await openSheets(
        new TextEncoder().encode(['CdB;Tipo;Da km;A km', ...rows.map((row) => row.join(';'))].join('\n')),
      )
      const updated = mergeBook(
        project,
        readAsBefore(sheets, {}, {}, { project, name: 'b.csv' }).book,
        'update',
      ).project
      const { id, from } = project.circuits[at]
      for (const after of [updated, moveJoint(project, { circuit: id, end: from === old ? 'from' : 'to' }, moved)]) {
        expect(jointsOf(after)).toContain(metres(moved))
        expectGroundKept(project, after)
      }
      if (updated.circuits.some(({ branches }, index) => branches?.length !== project.circuits[index].branches?.length))
        passed++
    },
  )
  await fc.assert(property, { seed: 351, numRuns: 150 })
  expect(passed).toBeGreaterThan(5)
})
