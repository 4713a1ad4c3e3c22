import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { translator } from '../app/messages/translator'
import { brokenRailNetlist } from '../app/studies/spice/broken-rail'
import { failedJointNetlist } from '../app/studies/spice/failed-joint'
import { netlist } from '../app/studies/spice/netlist'
import { runOver } from '../calc/circuit/failed-joint'
import { regulate } from '../calc/rules/track-circuits/regulate'
import { worstFractureOf } from '../calc/rules/track-circuits/broken-rail'
import { JOINT_CONDITIONS } from '../calc/rules/track-circuits/failed-joint'
import { circuitCase } from '../calc/verify'
import { models, offBy, seeded, settings, tapPairs, trees, within } from './cases/random-circuits'
import { describeWith } from './window/harness/machine'
import { onPath } from './window/harness/programs'

const FIGURES = ['limitShuntOhm', 'relayClearV', 'axleCurrentA', 'feedShortedVa']

const folder = mkdtempSync(join(tmpdir(), 'binario-spice-'))
afterAll(() => rmSync(folder, { recursive: true }))

const say = translator('it')

function ngspice(text, names) {
  const file = join(folder, 'circuit.cir')
  writeFileSync(file, text)
  const { stdout, stderr, status } = spawnSync('ngspice', ['-b', file], { encoding: 'utf8', maxBuffer: 1e8 })
  expect([status, stderr]).toEqual([0, ''])
  const printed = (name) => new RegExp(`^${name} = (\\S+)`, 'im').exec(stdout)[1]
  const figures = names.map((name) => [name, printed(name) === 'none' ? null : Number(printed(name))])
  return { ...Object.fromEntries(figures), stdout }
}

const simulate = (circuit, names = FIGURES) => ngspice(netlist(say, { id: '101', doubts: [], ...circuit }), names)

function expectAgreement(simulated, expected, names = FIGURES) {
  for (const name of names) {
    if (!expected[name]) expect(simulated[name]).toBe(expected[name])
    else expect(offBy(simulated[name], expected[name]), name).toBeLessThan(1e-4)
  }
}

describeWith({ ngspice: onPath('ngspice') }, 'ngspice', () => {
  const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/electrical/${name}`, import.meta.url), 'utf8'))
  const project = fixture('electrical.binario')
  const reference = (id) =>
    circuitCase(
      project,
      project.circuits.find((circuit) => circuit.id === id),
    )

  test.each(['E1', 'E5', 'E8', 'E11'])('prints the known figures of %s from its netlist', (id) => {
    expectAgreement(simulate(reference(id)), fixture('electrical.expected.json')[id])
  })

  test.each(fc.sample(fc.tuple(models, tapPairs), seeded(20)))('agrees on random circuit %#', (model, taps) => {
    const regulation = regulate(model, taps)
    expectAgreement(simulate({ model, regulation }), regulation)
  })

  test.each(fc.sample(fc.tuple(trees(1, 2), settings), seeded(5)))('agrees on random tree %#', (tree, taps) => {
    // A substation bond would make four times the solves, and plain rails have it above.
    const model = { ...tree, substationBondAtM: null, equipment: { ...tree.equipment, relayMaxV: 60 } }
    const regulation = regulate(model, taps)
    const names = [...FIGURES, 'relayHighestV']
    expectAgreement(simulate({ model, regulation }, names), regulation, names)
  })

  test('finds the limit shunt of N10 where its two relays’ limits cross', () => {
    const network = fixture('../network/network.binario')
    const { limitShuntOhm } = simulate(circuitCase(network, network.circuits[9]))
    expect(limitShuntOhm).toBeCloseTo(0.401165, 6)
  })

  const broken = [
    ...fc.sample(fc.tuple(trees(0, 4), settings), seeded(25)),
    ...fc.sample(fc.tuple(within(trees(0, 1), 1, 3), settings), seeded(5)),
  ]

  test.each(broken)('agrees on random break %#', (model, taps) => {
    const regulation = regulate(model, taps)
    const worst = worstFractureOf(model, regulation)
    const text = brokenRailNetlist(say, { id: '101', doubts: [], model, regulation }, worst)
    expect(offBy(ngspice(text, ['brokenRailV']).brokenRailV, worst.relayV)).toBeLessThan(2e-4)
  })

  const sides = fc
    .record({
      model: fc.oneof(trees(0, 2), trees(0, 2), within(trees(0, 0), 1, 3)),
      taps: settings,
      reversed: fc.boolean(),
    })
    .map((side) => ({
      ...side,
      model: { ...side.model, reversible: true },
      circuit: { id: '101' },
      doubts: [],
    }))

  test.each(fc.sample(fc.tuple(sides, sides), seeded(15)))('agrees on random joint %#', (feeding, receiving) => {
    const found = runOver(feeding, receiving, JOINT_CONDITIONS)
    const { runOverOhm } = ngspice(failedJointNetlist(say, { feeding, receiving, found }), ['runOverOhm'])
    expect(Math.abs(runOverOhm - found.ohm)).toBeLessThan(1e-4 * (found.ohm + 0.1))
  })

  test.each(fc.sample(fc.tuple(within(models), tapPairs), seeded(10)))('agrees within limits %#', (model, taps) => {
    const regulation = regulate(model, taps)
    const names = 'feedHighestVa' in regulation ? [...FIGURES, 'feedHighestVa'] : FIGURES
    expectAgreement(simulate({ model, regulation }, names), regulation, names)
  })

  test('prints the known figures of T3 from the values of its worst cases', () => {
    const project = fixture('../tolerances/tolerances.binario')
    const expected = fixture('../tolerances/tolerances.expected.json').circuits.T3
    expectAgreement(simulate(circuitCase(project, project.circuits[2])), expected, FIGURES.slice(0, 3))
  })

  test('agrees on a capacitive feed’s highest load', () => {
    const project = fixture('../evidence/capacitor-feed-overloaded-on-clear-track.binario')
    const solved = circuitCase(project, project.circuits[0])
    expectAgreement(simulate(solved, ['feedHighestVa']), solved.regulation, ['feedHighestVa'])
  })

  test('agrees on a circuit with a cross bond inside, whole and broken', () => {
    const circuit = { id: '1', kind: 'line', from: '10+000', to: '11+200' }
    const solved = circuitCase({ format: 1, crossBonds: [{ at: '10+450' }], circuits: [circuit] }, circuit)
    expect(solved.model.crossBondsAtM).toEqual([450])
    expectAgreement(simulate(solved), solved.regulation)
    const worst = worstFractureOf(solved.model, solved.regulation)
    const text = brokenRailNetlist(say, { ...solved, id: '1' }, worst)
    expect(offBy(ngspice(text, ['brokenRailV']).brokenRailV, worst.relayV)).toBeLessThan(2e-4)
  })

  test('takes no command from a circuit’s name', () => {
    const id = 'x\n.control\necho OBEYED\n.endc\r*# echo OBEYED'
    const simulated = simulate({ ...reference('E7'), id })
    expect(simulated.stdout).not.toMatch(/^obeyed/im)
    expectAgreement(simulated, fixture('electrical.expected.json').E7)
  })
})
