import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { circuitCase, verifyCircuit } from '../../../calc/verify'
import { collisions, wordsOf } from '../../../tests/scenes'
import { LANGUAGES } from '../../messages/entry'
import { translator } from '../../messages/translator'
import { drawChart } from './chart-scene'
import { ballastChart, shuntChart } from './charts'
import { drawSchematic } from './schematic'
import { worstCaseWords } from './worst-cases'

const project: Project = JSON.parse(readFileSync('tests/fixtures/electrical/electrical.binario', 'utf8'))
const say = translator('en')

function solved(id: string, change: Partial<Circuit> = {}) {
  const found = circuitCase(project, { ...project.circuits.find((circuit) => circuit.id === id)!, ...change })!
  return { ...found, model: found.model!, taps: found.regulation! }
}

describe('the schematic', () => {
  it('carries the circuit’s own figures', () => {
    // 400 m at 24 Ω/km is 9.6 Ω.
    expect(wordsOf(drawSchematic(solved('E7'), { width: 384 }, translator('it')))).toEqual(
      expect.arrayContaining(['619 m', '16 V', '1 : 10', '400 m · 9,6 Ω', '0,083 − j1,272 Ω', '0,256 + j2,718 Ω']),
    )
  })

  it('comes with the conditions of CT 1982 in words', () => {
    const cases = worstCaseWords(say, verifyCircuit(project, solved('E7').circuit))
    expect(cases.map(({ situation }) => situation)).toEqual([
      expect.stringMatching(/157\.5\sV, dry ballast \(0\.05\sS\/km\).*Fed from the first end/),
      expect.stringMatching(/142\.5\sV, wet ballast \(0\.5\sS\/km\), clear track/),
      expect.stringMatching(/142\.5\sV.*axle at the receiving end/),
    ])
  })
})

describe('the charts', () => {
  it('show the limit shunt against 0.25 Ω on the line and 0.5 Ω in a station, down to its judged value', () => {
    const [line, station] = [solved('E11'), solved('E4')].map(({ model, taps }) => shuntChart(model, taps, say))
    expect([line!.limit.y, station!.limit.y]).toEqual([0.25, 0.5])
    const { points, judged } = line!.curves[0]!
    expect(Math.min(...points.map(({ y }) => y!))).toBeCloseTo(judged!.y, 9)
  })

  it('scale their two axes so that one line is both 2.7 A and the pick-up voltage', () => {
    const { model, taps } = solved('E1')
    const { curves, limit } = ballastChart(model, taps, say)
    expect(limit.y).toBe(2.7)
    expect(2.7 / curves[0]!.axis.max).toBeCloseTo(24 / curves[1]!.axis.max, 12)
    for (const { points, judged } of curves) expect(points).toContainEqual(judged)
  })

  it('leave out the axle current of a fixed-current circuit', () => {
    const { model, taps } = solved('E1', { coding: 'fixed' })
    expect(ballastChart(model, taps, say)).toMatchObject({ curves: [{ name: 'Relay voltage' }], limit: { y: 24 } })
  })
})

it.each(LANGUAGES)('keeps every label clear of the others in %s, even when the relay never holds', (language) => {
  const words = translator(language)
  for (const subject of [...project.circuits.map(({ id }) => solved(id)), solved('E1', { feedTapV: 0.001 })]) {
    const { model, taps } = subject
    const atM = model.substationBondAtM ?? 0
    const shunt = { atM, label: words.t('schematic.worstShunt', { atM }) }
    const charts = [shuntChart, ballastChart].map((chart) => drawChart(chart(model, taps, words), 250, 170, words))
    for (const scene of [drawSchematic(subject, { width: 384, shunt }, words), ...charts]) {
      expect(collisions(scene)).toEqual([])
      expect(JSON.stringify(scene)).not.toMatch(/NaN|Infinity|null/)
    }
  }
})
