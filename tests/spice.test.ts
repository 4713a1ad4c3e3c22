import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { translator } from '../app/messages/translator'
import { netlist } from '../app/studies/spice/netlist'
import { regulate } from '../calc/circuit/regulation'
import { circuitCase } from '../calc/verify'
import { models, offBy, seeded, tapPairs } from './cases/random-circuits'
import { describeWith } from './window/harness/machine'
import { onPath } from './window/harness/programs'

const FIGURES = ['limitShuntOhm', 'relayClearV', 'axleCurrentA', 'feedShortedVa']

const folder = mkdtempSync(join(tmpdir(), 'binario-spice-'))
afterAll(() => rmSync(folder, { recursive: true }))

function simulate(circuit) {
  const file = join(folder, 'circuit.cir')
  writeFileSync(file, netlist(translator('it'), { id: '101', doubts: [], ...circuit }))
  const { stdout, stderr, status } = spawnSync('ngspice', ['-b', file], { encoding: 'utf8', maxBuffer: 1e8 })
  expect([status, stderr]).toEqual([0, ''])
  const printed = (name) => new RegExp(`^${name} = (\\S+)`, 'im').exec(stdout)[1]
  const figures = FIGURES.map((name) => [name, printed(name) === 'none' ? null : Number(printed(name))])
  return { ...Object.fromEntries(figures), stdout }
}

function expectAgreement(simulated, expected) {
  for (const name of FIGURES) {
    if (expected[name] === null) expect(simulated[name]).toBeNull()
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

  test('takes no command from a circuit’s name', () => {
    const id = 'x\n.control\necho OBEYED\n.endc\r*# echo OBEYED'
    const simulated = simulate({ ...reference('E7'), id })
    expect(simulated.stdout).not.toMatch(/^obeyed/im)
    expectAgreement(simulated, fixture('electrical.expected.json').E7)
  })
})
