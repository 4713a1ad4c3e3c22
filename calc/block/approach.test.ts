import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { along, blockLine } from '../../tests/fixtures/block/line'
import { DIRECTIONS } from '../project/block'
import type { Project } from '../project/project'
import { blockFindings } from './findings'
import { runsOf } from './runs'
import { codeSequence } from './sequence'

const approach = (project: Project) => blockFindings(project)!.approaches[0]!

it('finds nothing in a project with no signals', () => {
  expect(blockFindings({ format: 1, circuits: [] })).toBeUndefined()
  expect(blockFindings({ format: 1, circuits: [], signals: [] })).toBeUndefined()
})

describe.each(DIRECTIONS)('the approach circuit, km %s', (direction) => {
  it('covers the sections at 180 and 75', () => {
    const found = approach(blockLine(direction, [1350, 1350, 1350, 1350, 600]))
    expect(found).toMatchObject({
      signal: 'S5',
      from: along(direction, 2700),
      to: along(direction, 5400),
      lengthM: 2700,
      reachesBack: true,
      circuits: ['C3', 'C4'],
    })
    expect(found.sequence.map(({ code }) => code)).toEqual([270, 180, 75, null])
  })

  it('takes one more section when those two are 1 mm shorter', () => {
    expect(approach(blockLine(direction, [1350, 1350, 1350, 1349.999, 600]))).toMatchObject({
      lengthM: 4049.999,
      circuits: ['C2', 'C3', 'C4'],
    })
  })

  it.each([
    [[1350, 1350, 600], 2700, true],
    [[1350, 1349.999, 600], 2699.999, false],
    [[3000, 600], 3000, false],
    [[600], 0, false],
  ])('with only the sections %j reaches %d m, and far enough back: %s', (lengthsM, lengthM, reachesBack) => {
    expect(approach(blockLine(direction, lengthsM))).toMatchObject({ lengthM, reachesBack })
  })

  it('names the signals that could not be placed, or that have no role', () => {
    const findings = blockFindings(
      blockLine(direction, [1350, 1350, 1350, 600], { S2: { at: undefined }, S1: { role: undefined } }),
    )!
    expect(findings).toMatchObject({ unplacedSignals: ['S2'], signalsWithoutRole: ['S1'] })
    expect(findings.approaches[0]!.unplacedSignals).toEqual(['S2'])
  })

  it('starts where the whole line’s sequence first carries less than 270', () => {
    const lengths = fc.array(fc.integer({ min: 200, max: 3000 }), { minLength: 2, maxLength: 9 })
    const property = fc.property(lengths, (lengthsM) => {
      const project = blockLine(direction, lengthsM)
      const whole = codeSequence(runsOf(project)[0]!, {
        settings: [{ signal: `S${lengthsM.length}`, setting: 'danger' }],
      })
      expect(approach(project).from).toBe(whole.find(({ code }) => code !== 270)!.from)
      if (whole[0]!.code === 270) expect(approach(project).reachesBack).toBe(true)
    })
    fc.assert(property, { seed: 1982, numRuns: 100 })
  })
})
