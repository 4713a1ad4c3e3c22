import { spawnSync } from 'node:child_process'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { translator } from '../app/messages/translator'
import { tractionNetlist } from '../app/studies/power/netlist'
import { circuitCase } from '../calc/verify'
import { km, powerCase } from './cases/power'
import { seeded } from './cases/random-circuits'
import { describeWith } from './window/harness/machine'
import { onPath } from './window/harness/programs'

function simulate(project, circuit) {
  const { traction } = circuitCase(project, circuit)
  const input = tractionNetlist(translator('it'), circuit.id, traction)
  const { stdout, stderr, status } = spawnSync('ngspice', ['-b'], { input, encoding: 'utf8' })
  expect([status, stderr]).toEqual([0, ''])
  const printed = (name) => Number(new RegExp(`^${name} = (\\S+)`, 'im').exec(stdout)[1])
  return { ours: traction.currents, threeMinutes: printed('threeMinutes'), unbalanceA: printed('unbalanceA') }
}

const between = (min, max) => fc.integer({ min, max })
const JOINTS = 30

/** One to three tracks of unequal catenaries and lengths, with ties at joints and between them. */
const lines = fc
  .record({
    traffic: fc.array(
      fc.record({ peakA: between(900, 3000), speedKmh: between(60, 200), headwayMin: between(2, 30) }),
      { minLength: 1, maxLength: 3 },
    ),
    sections: fc.array(fc.constantFrom(320, 440, 610), { minLength: 7, maxLength: 7 }),
    substations: fc.array(between(0, 100), { minLength: 1, maxLength: 6 }),
    crossBonds: fc.array(fc.tuple(between(0, 100), fc.subarray(['A', 'B', 'C'])), { maxLength: 12 }),
    substationMilliohm: fc.constantFrom(0, 80, 150, 1500),
    chosen: between(0, 3 * JOINTS),
  })
  .map(({ traffic, sections, substations, crossBonds, substationMilliohm, chosen }) => {
    const circuits = traffic.flatMap((_, line) =>
      Array.from({ length: JOINTS }, (_, at) => ({
        id: `${line}-${at}`,
        kind: 'line',
        track: 'ABC'[line],
        from: km(2000 + 1500 * at),
        to: km(3500 + 1500 * at),
        lengthM: at === 11 ? 1500 + 200 * line : undefined,
        catenaryMm2: sections[(at * (line + 1)) % 7],
      })),
    )
    const project = {
      format: 1,
      catenaryMm2: 440,
      substations: substations.map((at) => ({ at: km(500 * at) })),
      crossBonds: crossBonds.flatMap(([at, tracks]) => tracks.map((track) => ({ at: km(500 * at), track }))),
      traction: { substationOhm: substationMilliohm / 1000, railOhmPerKm: 0.03, unbalancePercent: 8 },
      traffic: traffic.map((row, line) => ({ ...row, meanA: 800, track: 'ABC'[line] })),
      circuits,
    }
    return [project, circuits[chosen % circuits.length]]
  })

describeWith({ ngspice: onPath('ngspice') }, 'ngspice on the traction network', () => {
  test.each(['101', '108', '121'])('prints the known currents of %s', (id) => {
    const { project, expected } = powerCase('double-track')
    const { threeMinutes, unbalanceA } = expected.traction[id]
    expect(
      simulate(
        project,
        project.circuits.find((each) => each.id === id),
      ),
    ).toMatchObject({
      threeMinutes: expect.closeTo(threeMinutes, 0),
      unbalanceA: expect.closeTo(unbalanceA, 0),
    })
  })

  test.each(fc.sample(lines, seeded(40)))('agrees on random line %#', (project, circuit) => {
    const { ours, threeMinutes, unbalanceA } = simulate(project, circuit)
    expect(threeMinutes / ours.threeMinutes).toBeCloseTo(1, 4)
    expect(unbalanceA / ours.unbalanceA).toBeCloseTo(1, 4)
  })
})
