import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { circuitCase, verifyCircuit } from '../../../calc/verify'
import { collisions, wordsOf } from '../../../tests/scenes'
import { LANGUAGES } from '../../messages/entry'
import { translator } from '../../messages/translator'
import { planFigures, worstShuntAt } from '../branches/figures'
import { drawChart } from './chart-scene'
import { ballastChart, shuntChart } from './charts'
import { worstCaseOf } from '../../../calc/rules/track-circuits/regulate'
import { relayVoltsWords } from './relay'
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
    for (const { points, judged } of curves) expect(points).toContainEqual({ x: judged!.x, y: judged!.y, top: null })
  })

  it('leave out the axle current of a fixed-current circuit', () => {
    const { model, taps } = solved('E1', { coding: 'fixed' })
    expect(ballastChart(model, taps, say)).toMatchObject({ curves: [{ name: 'Relay voltage' }], limit: { y: 24 } })
  })
})

describe('a branched circuit', () => {
  const network: Project = JSON.parse(readFileSync('tests/fixtures/network/network.binario', 'utf8'))
  const branched = (id: string) => {
    const found = circuitCase(
      network,
      network.circuits.find((circuit) => circuit.id === id)!,
    )!
    return { ...found, model: found.model!, taps: found.regulation! }
  }

  it('has a curve for each branch, which forks from its parent’s', () => {
    const { model, taps } = branched('N11')
    const chart = shuntChart(model, taps, say)
    const [main, a, b] = chart.curves.map(({ points }) => points)
    expect(chart.curves.map(({ name, points }) => [name, points[0]!.x, points.at(-1)!.x])).toEqual([
      ['Main run', 0, 300],
      ['Branch a', 60, 180],
      ['Branch b', 100, 150],
      ['Branch c', 220, 290],
    ])
    expect(a![0]!.y).toBeCloseTo(main!.find(({ x }) => x === 60)!.y!, 9)
    expect(b![0]!.y).toBeCloseTo(a!.find(({ x }) => x === 100)!.y!, 9)
    expect(collisions(drawChart(chart, 368, 190, say))).toEqual([])
  })

  it('shows its worst shunt on the branch that has it, and not on the main run', () => {
    const subject = branched('N8')
    const [main, a] = shuntChart(subject.model, subject.taps, say).curves
    expect([main!.judged, a!.judged]).toMatchObject([null, { x: 500, y: expect.closeTo(0.482868, 4) }])
    expect(planFigures(subject, say)).toMatchObject({
      train: { on: 'a', atM: 400 },
      broken: { on: null },
      unwatched: ['a'],
    })
    const schematic = drawSchematic(subject, { width: 384, shunt: worstShuntAt(subject.taps) }, say)
    expect(wordsOf(schematic).join()).not.toContain('Worst shunt')
    expect(worstCaseWords(say, verifyCircuit(network, subject.circuit))[0]!.situation).toMatch(/400\sm along branch a/)
  })

  it('has every receiver in its schematic', () => {
    // 300 m at 24 Ω/km is 7.2 Ω.
    expect(wordsOf(drawSchematic(branched('N11'), { width: 384 }, say))).toEqual(
      expect.arrayContaining(['1 : 11', 'Receiver of branch a: ratio 12, cable 300 m · 7.2 Ω']),
    )
  })
})

it.each(LANGUAGES)('keeps every label clear of the others in %s, even when the relay never holds', (language) => {
  const words = translator(language)
  for (const subject of [...project.circuits.map(({ id }) => solved(id)), solved('E1', { feedTapV: 0.001 })]) {
    const { model, taps } = subject
    const atM = model.substationBondAtM ?? 0
    const shunt = { on: null, atM }
    const charts = [shuntChart, ballastChart].map((chart) => drawChart(chart(model, taps, words), 250, 170, words))
    for (const scene of [drawSchematic(subject, { width: 384, shunt }, words), ...charts]) {
      expect(collisions(scene)).toEqual([])
      expect(JSON.stringify(scene)).not.toMatch(/NaN|Infinity|null/)
    }
  }
})

describe('a relay at 22.96 V against 23 V', () => {
  const { model, regulation } = solved('E7')
  const subject = {
    ...solved('E7'),
    model: { ...model, equipment: { ...model.equipment, pickUpV: 23 } },
    taps: { ...regulation, relayClearV: 22.96 },
  }
  const say = translator('en')
  const inks = ({ shapes }) => shapes.map((shape) => shape.fill ?? shape.ink)

  it('is drawn with the decimals that show it, and marked as failing', () => {
    const scene = drawSchematic(subject, { width: 384 }, say)
    expect(wordsOf(scene).join('|')).toMatch(/22\.96\sV < 23\sV/)
    expect(inks(scene)).toContain('fail')
    expect(inks(drawSchematic(solved('E7'), { width: 384 }, say))).not.toContain('fail')
    expect(ballastChart(subject.model, subject.taps, say).curves.at(-1)!.judged).toMatchObject({ fails: true })
    expect(relayVoltsWords(say, 22.996, subject.model.equipment)).toMatch(/^22\.996\sV$/)
  })
})

it('charts a band from the worst to the best within the limits, with the judged point on its lower edge', () => {
  const { model, regulation } = solved('E7')
  const within = { ...model, equipment: { ...model.equipment, tolerancePercent: { railOhmPerKm: 20, bondOhm: 20 } } }
  const worst = worstCaseOf(within).performance(regulation)
  for (const chartOf of [shuntChart, ballastChart]) {
    const [{ points, judged }] = chartOf(within, worst, translator('en')).curves
    const stated = chartOf(model, regulation, translator('en')).curves[0]!.points
    expect(points.find(({ x }) => x === judged!.x)!.y).toBeCloseTo(judged!.y, 9)
    expect(points[0]!.y).toBeLessThan(stated[0]!.y!)
    expect(points[0]!.top).toBeGreaterThan(stated[0]!.y!)
  }
})
