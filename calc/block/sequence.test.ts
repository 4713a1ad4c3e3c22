import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { along, blockLine } from '../../tests/fixtures/block/line'
import { DIRECTIONS } from '../project/block'
import type { Project } from '../project/project'
import { runsOf } from './runs'
import { codeSequence, type Scenario } from './sequence'

const states = (project: Project, scenario?: Scenario) => codeSequence(runsOf(project)[0]!, scenario)
const shown = (project: Project, scenario?: Scenario) =>
  states(project, scenario).map(({ aspect, code }) => `${aspect} ${code}`)
const danger = (signal: string): Scenario => ({ settings: [{ signal, setting: 'danger' }] })

describe.each(DIRECTIONS)('the code sequence, km %s', (direction) => {
  const usual = blockLine(direction, [1350, 1350, 1350, 1350, 1350])
  const train = (metres: number, lengthM?: number): Scenario => ({
    trains: [{ at: along(direction, metres), lengthM }],
  })
  const reds = (project: Project, scenario: Scenario) =>
    states(project, scenario).flatMap(({ aspect, signal }) => (aspect === 'red' ? [signal] : []))

  it('is green at 270 on a clear line, and says that the line beyond is assumed clear', () => {
    expect(shown(usual)).toEqual(Array(5).fill('green 270'))
    expect(states(usual).at(-1)!.reason).toBe('clearAssumed')
  })

  it('carries 270, 180 and 75 before a red, with 1350 m sections', () => {
    expect(shown(usual, danger('S5'))).toEqual(['green 270', 'green 270', 'green 180', 'yellow 75', 'red null'])
  })

  it('carries 180 when the next signal is 1 mm under 2700 m before the red', () => {
    const short = blockLine(direction, [1350, 1350, 1350, 1349.999, 1350])
    expect(shown(short, danger('S5'))).toEqual(['green 270', 'green 180', 'green 180', 'yellow 75', 'red null'])
  })

  it('carries 180 before a yellow however long the section', () => {
    expect(shown(blockLine(direction, [3000, 3000, 3000, 500]), danger('S4'))).toEqual([
      'green 270',
      'green 180',
      'yellow 75',
      'red null',
    ])
  })

  it('measures across a break in the kilometres by the typed length', () => {
    const circuits = usual.circuits.with(3, { ...usual.circuits[3]!, lengthM: 1300 })
    expect(states({ ...usual, circuits }, danger('S5')).slice(1, 4)).toMatchObject([
      { code: 180 },
      { code: 180 },
      { lengthM: 1300 },
    ])
  })

  it.each(['diverging30', 'diverging60', 'diverging100'] as const)('carries 120, after 180, before %s', (setting) => {
    const scenario = { settings: [{ signal: 'S5', setting }] }
    expect(shown(usual, scenario)).toEqual(['green 270', 'green 270', 'green 180', 'yellowGreen 120', 'diverging null'])
    expect(states(blockLine(direction, [1350, 1350, 1350, 1349.999, 1350]), scenario)[1]!.code).toBe(180)
  })

  it('shows flashing yellow only before a yellow, and only where the designer says', () => {
    const flashing = blockLine(direction, [1350, 1350, 1350, 1350], { S2: { flashingYellow: true } })
    expect(shown(flashing, danger('S4'))).toEqual(['green 270', 'flashingYellow 180', 'yellow 75', 'red null'])
    expect(shown(flashing)).toEqual(Array(4).fill('green 270'))
  })

  it('turns 270 into 180 at a slow-down, and nothing else', () => {
    const scenario = { ...danger('S5'), slowDowns: ['S2', 'S4'] }
    expect(shown(usual, scenario)).toEqual(['green 270', 'green 180', 'green 180', 'yellow 75', 'red null'])
  })

  it('puts a signal to red when the first axle reaches its joint, not the signal', () => {
    expect(reds(usual, train(2699.999))).toEqual(['S2'])
    expect(reds(usual, train(2700))).toEqual(['S3'])
    expect(reds(usual, train(-0.001))).toEqual([])
    expect(reds(usual, train(9000))).toEqual(['S5'])
  })

  it('frees a section when the last axle leaves it', () => {
    expect(reds(usual, train(2999.999, 300))).toEqual(['S2', 'S3'])
    expect(reds(usual, train(3000, 300))).toEqual(['S3'])
  })

  it('holds a section until the last axle has covered the next signal’s overlap', () => {
    const overlapped = blockLine(direction, [1350, 1350], { S2: { overlap: { releaseAt: along(direction, 1425) } } })
    expect(reds(overlapped, train(1424.999))).toEqual(['S1', 'S2'])
    expect(reds(overlapped, train(1425))).toEqual(['S2'])
  })

  it('gives the train the code that is fed against it', () => {
    const scenario = { ...danger('S4'), ...train(2800, 300) }
    expect(states(usual, scenario).map(({ trainCode }) => trainCode)).toEqual([null, null, 75, null, null])
    expect(states(usual, train(6000)).at(-1)).toMatchObject({ aspect: 'red', trainCode: null })
  })

  it('does not depend on the order of the signals in the project', () => {
    expect(shown({ ...usual, signals: usual.signals!.toReversed() }, danger('S5'))).toEqual(shown(usual, danger('S5')))
  })

  it('keeps the two directions of one track apart', () => {
    const against = {
      id: 'X',
      track: 'PARI',
      at: along(direction, 1375),
      direction: DIRECTIONS.find((other) => other !== direction),
    }
    const runs = runsOf({ ...usual, signals: [...usual.signals!, against] })
    expect(runs.map(({ sections }) => sections.length).sort()).toEqual([1, 5])
  })

  it('gives no code to a fixed current, and no sequence to a track that has nothing else', () => {
    const fixed = usual.circuits.map((circuit) => ({ ...circuit, coding: 'fixed' as const }))
    expect(runsOf({ ...usual, circuits: fixed })).toEqual([])
    expect(states({ ...usual, circuits: usual.circuits.with(0, fixed[0]!) })[0]).toMatchObject({
      coded: false,
      code: null,
    })
  })

  it('never sends 270 into a section that ends less than 2700 m before a red', () => {
    const lengths = fc.array(fc.integer({ min: 200, max: 3000 }), { minLength: 2, maxLength: 9 })
    const property = fc.property(lengths, fc.array(fc.nat(12_000), { maxLength: 3 }), (lengthsM, trainsM) => {
      const all = states(blockLine(direction, lengthsM), {
        trains: trainsM.map((at) => ({ at: along(direction, at) })),
      })
      all.forEach(({ code }, n) => {
        const red = all.findIndex(({ aspect }, m) => m > n && aspect === 'red')
        if (code === 270 && red >= 0)
          expect(lengthsM.slice(n + 1, red).reduce((a, b) => a + b, 0)).toBeGreaterThanOrEqual(2700)
        if (code !== null) expect(code === 75).toBe(red === n + 1)
      })
    })
    fc.assert(property, { seed: 1982, numRuns: 100 })
  })
})
