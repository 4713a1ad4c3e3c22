import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Circuit } from '../../../calc/project/circuit'
import { kmPointAt } from '../../../calc/project/distance'
import type { Project } from '../../../calc/project/project'
import { VERDICTS } from '../../../calc/rules/verdict'
import { translator } from '../../messages/translator'
import { collisions, wordsOf } from '../../../tests/scenes'
import type { Results } from './circuits'
import { drawLine, GUTTER, type Diagram, type DiagramOptions } from './diagram'
import { layOutLine } from './layout'
import { lineSheets } from './sheets'
import { troublesIn } from './troubles'

const say = translator('en')
const km = (metres: number): string => kmPointAt(metres * 1000)
const on = (id: string, fromM: number, toM: number, track = 'I'): Circuit => ({
  id,
  kind: 'line',
  track,
  from: km(fromM),
  to: km(toM),
})
const lineOf = (circuits: Circuit[], more: Partial<Project> = {}): Project => ({ format: 1, circuits, ...more })
const passing = ({ circuits }: Project): Results => circuits.map(({ id }) => ({ id, verdict: 'pass', bond: 'CI.300' }))
/** 1000 pixels of line. */
const WIDTH = GUTTER + 1008
const draw = (project: Project, options: Partial<DiagramOptions> = {}): Diagram =>
  drawLine(layOutLine(project), { width: WIDTH, results: passing(project), ...options }, say)
const idsIn = ({ targets }: Diagram): string[][] =>
  targets.flatMap((target) => (target.kind === 'circuits' ? [target.bars.map(({ id }) => id)] : []))
const endToEnd = (count: number): Project =>
  lineOf(Array.from({ length: count }, (_, at) => on(`c${at}`, at * 900, (at + 1) * 900)))

describe('the line diagram', () => {
  it('puts a circuit at its kilometres, whichever way they were written, with its verdict in a word', () => {
    const diagram = draw(lineOf([on('a', 3000, 1000)]), { view: { lowMm: 0, highMm: 10_000_000 } })
    expect(diagram.targets[0]!.box).toMatchObject({ x: GUTTER + 100, width: 200 })
    expect(wordsOf(diagram)).toEqual(expect.arrayContaining(['a · Pass', 'CI.300', 'I', '3+000']))
  })

  it('marks the kilometres before the origin only on a line that starts there', () => {
    expect(wordsOf(draw(lineOf([on('a', -1500, 3000)]))).join(' ')).toMatch(/[-−]1\+000 .*0\+500 0\+000/)
    expect(wordsOf(draw(lineOf([on('a', 0, 3000)]), { view: { lowMm: -2e6, highMm: 3e6 } })).join()).not.toMatch(/[-−]/)
  })

  it('draws the zone 5 km each side of a substation, and names one that is out of view', () => {
    const project = lineOf([on('a', 0, 20_000)], { substations: [{ name: 'North', at: '8+000' }] })
    const zone = draw(project, { view: { lowMm: 0, highMm: 20_000_000 } }).shapes.find(
      (shape) => shape.kind === 'path' && shape.fill === 'accentTint',
    )
    expect(zone).toMatchObject({ d: expect.stringMatching(`^M${GUTTER + 150} \\d+h500v`) })
    expect(wordsOf(draw(project, { view: { lowMm: 10_000_000, highMm: 20_000_000 } }))).toContain('‹ North 8+000')
  })

  it('keeps overlapping circuits apart, on one track however its name is spelt', () => {
    const diagram = draw(
      lineOf([on('a', 0, 1000, 'Pari'), on('b', 0, 1000, 'pari '), on('c', 1000, 2000, 'Bin. PARI')]),
    )
    const [a, c, b] = diagram.targets.map(({ box }) => box)
    expect(idsIn(diagram)).toEqual([['a'], ['c'], ['b']])
    expect(diagram.rows).toHaveLength(1)
    expect(c!.y).toBe(a!.y)
    expect(b!.y).toBeGreaterThan(a!.y + a!.height)
  })

  it('shows circuits that have only a length in a row of their own, and no axis if there are no others', () => {
    const loose: Circuit[] = [
      { id: 'x', kind: 'line', lengthM: 900 },
      { id: 'y', kind: 'line' },
    ]
    expect(wordsOf(draw(lineOf([on('a', 0, 2000), ...loose])))).toEqual(
      expect.arrayContaining(['No km points', '2 circuits', 'x · Pass', 'y · Pass', 'km']),
    )
    expect(wordsOf(draw(lineOf(loose)))).not.toContain('km')
  })

  it('merges 10,000 circuits into few shapes without hiding a failure, and draws only those in view', () => {
    const project = endToEnd(10_000)
    const results = passing(project).with(4321, { id: 'c4321', verdict: 'fail', bond: null })
    const whole = draw(project, { results })
    expect(whole.shapes.length).toBeLessThan(300)
    expect(idsIn(whole).flat()).toHaveLength(10_000)
    expect(wordsOf(whole).filter((words) => /^1\/\d+$/.test(words))).toHaveLength(1)
    expect(idsIn(draw(project, { view: { lowMm: 900_000, highMm: 2_700_000 } }))).toEqual([['c1'], ['c2']])
  })

  it('draws only the tracks that have scrolled into view', () => {
    const project = lineOf(Array.from({ length: 2000 }, (_, at) => on(`c${at}`, 0, 900, `T${at}`)))
    const { rows } = draw(project, { port: { height: 200, scrollTop: 5000 } })
    expect(rows.length).toBeLessThan(8)
    expect(rows[0]!.track.strands[0]!.name).not.toBe('T0')
  })

  it('gives no verdict that is awaited or belongs to another circuit', () => {
    const words = wordsOf(
      draw(lineOf([on('a', 0, 900), on('b', 900, 1800)]), { results: [{ id: 'b', verdict: 'pass', bond: null }] }),
    )
    expect(words).toEqual(expect.arrayContaining(['a', 'b']))
    expect(words.join()).not.toContain('Pass')
  })

  it('shows signals, overlays, crossings and annotations', () => {
    const project = lineOf([on('a', 0, 2000)], {
      signals: [{ id: 'P1', track: 'I', at: '0+500' }],
      overlays: [{ id: 'AF', track: 'I', from: '0+200', to: '0+900' }],
      crossingGroups: [{ id: 'G', crossings: [{ id: 'PL 7', at: '1+000' }] }],
    })
    const layout = layOutLine(project, [
      { kind: 'aspect', signal: 'P1', lamps: ['yellow'], label: 'Yellow' },
      { kind: 'span', track: 'I', lowMm: 0, highMm: 2_000_000, label: 'reach', lane: 1 },
      { kind: 'span', track: 'I', lowMm: 0, highMm: 1_000_000, label: '270' },
      { kind: 'joint', track: 'new', atMm: 1_000_000, label: 'G1' },
    ])
    expect(layout.tracks[0]!.spans.map(([span]) => span!.label)).toEqual(['270', 'reach'])
    expect(wordsOf(drawLine(layout, { width: WIDTH, results: [] }, say))).toEqual(
      expect.arrayContaining(['P1', 'AF', 'PL 7', 'Yellow', '270', 'new', 'G1']),
    )
  })

  it('shows points where they stand, counted from the circuit’s own start, and cross bonds on their tracks', () => {
    const branches = [
      { id: '7', atM: 500 },
      { id: '8', on: '7', atM: 20 },
    ]
    const project = lineOf([{ ...on('a', 3000, 1000), branches, points: 3 }, on('b', 0, 5000, 'II')], {
      crossBonds: [
        { name: 'All', at: '4+000' },
        { name: 'Own', at: '5+000', track: 'ii ' },
      ],
    })
    const diagram = draw(project, { view: { lowMm: 0, highMm: 10_000_000 } })
    const found = diagram.targets.flatMap((each) =>
      each.kind === 'fitting' ? `${each.fitting.name} ${each.fitting.atMm / 1000}` : [],
    )
    expect(found).toEqual(['×1 2000', '7 2500', 'All 4000', 'Own 5000'])
    expect(wordsOf(diagram)).toEqual(expect.arrayContaining(['7', 'All', 'Own']))
    const legend = (shown: Project) => wordsOf(lineSheets(shown, [], { width: 510, maxHeight: 600 }, say).legend)
    expect(legend(project)).toEqual(expect.arrayContaining(['Points', 'Points with no branch', 'Cross bond']))
    expect(legend(endToEnd(2)).join()).not.toMatch(/Points|Cross bond/)
  })

  it('accounts for every circuit, and lets no label touch another or leave the drawing', () => {
    const name = fc.oneof(fc.stringMatching(/^[A-Za-z0-9]{1,12}$/), fc.constant('W'.repeat(6000)))
    const metres = fc.integer({ min: 0, max: 12_000 })
    const track = fc.constantFrom('I', 'a track with a very long name', undefined)
    const places = fc.array(fc.record({ name, at: metres.map(km) }), { maxLength: 8 })
    const circuit = fc.record({
      id: name,
      kind: fc.constant('line' as const),
      track,
      from: fc.option(metres.map(km), { nil: undefined }),
      to: metres.map(km),
      branches: fc.array(fc.record({ id: name, atM: fc.nat(3000) }), { maxLength: 2 }),
    })
    const signal = fc.record({ id: name, track, at: metres.map(km), direction: fc.constantFrom('rising', 'falling') })
    const projects = fc.record({
      format: fc.constant(1 as const),
      circuits: fc.array(circuit, { maxLength: 40, size: 'max' }),
      signals: fc.array(signal, { maxLength: 20, size: 'max' }),
      stations: places,
      substations: places,
      crossBonds: places,
    })
    const property = fc.property(projects, fc.integer({ min: 400, max: 1400 }), (project, width) => {
      const results = project.circuits.map(
        ({ id }, at) => ({ id, verdict: VERDICTS[at % 4]!, bond: at % 3 ? 'CI.300' : 'CI.500' }) as const,
      )
      const aspects = project.signals.map(({ id }) => ({
        kind: 'aspect' as const,
        signal: id,
        lamps: [],
        label: 'Green',
      }))
      const diagram = drawLine(layOutLine(project, aspects), { width, results }, translator('it'))
      expect(idsIn(diagram).flat()).toHaveLength(project.circuits.length)
      expect(collisions(diagram)).toEqual([])
      expect(JSON.stringify(diagram.shapes)).not.toMatch(/NaN|Infinity|null/)
    })
    fc.assert(property, { seed: 1982, numRuns: 100 })
  })
})

describe('the layout in the line diagram', () => {
  const inStation = (id: string, fromM: number, toM: number, track: string, more = {}) => ({
    ...on(id, fromM, toM, track),
    kind: 'station',
    ...more,
  })
  const branch = (id: string, atM: number, leadsTo: string) => ({
    branches: [{ id, atM, lengthM: 60, end: 'open', leadsTo }],
  })
  const station = (n: number, m: number) => [
    on(`line${n}`, m, m + 3000, 'dispari'),
    inStation(`in${n}`, m + 3000, m + 3100, 'II', branch('1', 40, `loop${n}`)),
    inStation(`main${n}`, m + 3100, m + 3700, 'II'),
    inStation(`out${n}`, m + 3700, m + 3800, 'II', branch('2', 60, `loop${n}`)),
    inStation(`loop${n}`, m + 3100, m + 3700, 'I'),
  ]
  const idsByRow = (project) => layOutLine(project).tracks.map(({ circuits }) => circuits.flat().map(({ id }) => id))

  it('runs a line straight through its stations, and joins each loop to it at both ends', () => {
    const project = lineOf([...station(1, 0), ...station(2, 3800)])
    expect(idsByRow(project)).toEqual([
      ['loop1', 'loop2'],
      ['line1', 'in1', 'main1', 'out1', 'line2', 'in2', 'main2', 'out2'],
    ])
    expect(layOutLine(project).links.map(({ toeMm, endMm }) => [toeMm / 1000, endMm / 1000])).toEqual([
      [3040, 3100],
      [3760, 3700],
      [6840, 6900],
      [7560, 7500],
    ])
  })

  it('draws a crossover once, from toe to toe', () => {
    const project = lineOf([
      inStation('a', 0, 300, 'I', branch('1a', 40, 'b')),
      inStation('b', 0, 300, 'II', branch('1b', 160, 'a')),
    ])
    expect(layOutLine(project).links).toMatchObject([{ toeMm: 40_000, endMm: 160_000, across: true }])
  })

  it('marks a gap with its length, and a connection that is only a guess', () => {
    expect(wordsOf(draw(lineOf([on('a', 0, 1000), on('b', 1600, 2600)])))).toContain('600 m with no circuit')
    const doubtful = lineOf([
      on('a', 0, 1000, 'dispari'),
      inStation('b', 1000, 1600, 'I'),
      inStation('c', 1000, 1600, 'II'),
    ])
    expect(draw(doubtful).targets.filter(({ kind }) => kind === 'guess')).toMatchObject([
      { guess: { atMm: 1_000_000, continues: 'dispari' } },
    ])
  })

  it('marks a failing signal, even in a crowd, and a failing overlay', () => {
    const project = lineOf([on('a', 0, 20_000)], {
      signals: ['0+500', '0+510'].map((at, n) => ({ id: `S${n}`, track: 'I', at })),
      overlays: [{ id: 'AF', track: 'I', from: '5+000', to: '6+000' }],
    })
    const troubles = troublesIn([
      { subjectKind: 'signal', subject: 'S0', status: 'warn' },
      { subjectKind: 'signal', subject: 'S1', status: 'fail' },
      { subjectKind: 'signal', subject: 'S1', status: 'incomplete' },
      { subjectKind: 'overlay', subject: 'AF', status: 'fail' },
    ])
    const { targets, shapes } = draw(project, { troubles })
    expect(targets.filter(({ kind }) => kind === 'signal')).toMatchObject([{ signal: { id: 'S1' }, verdict: 'fail' }])
    expect(shapes.filter(({ fill }) => fill === 'fail')).toHaveLength(2)
  })
})

describe('the line diagram on paper', () => {
  it('cuts a long line into stretches that name every circuit', () => {
    const project = endToEnd(30)
    const { stretches } = lineSheets(project, passing(project), { width: 510, maxHeight: 600 }, say)
    expect(stretches.length).toBeGreaterThan(1)
    expect(stretches.flatMap(wordsOf)).toEqual(expect.arrayContaining(project.circuits.map(({ id }) => id)))
  })

  it('carries tracks that do not fit on to a further sheet', () => {
    const project = lineOf(Array.from({ length: 50 }, (_, at) => on(`c${at}`, 0, 900, `T${at}`)))
    const { stretches } = lineSheets(project, passing(project), { width: 510, maxHeight: 600 }, say)
    expect(Math.max(...stretches.map(({ height }) => height))).toBeLessThanOrEqual(600)
    expect(stretches.flatMap(wordsOf).filter((words) => /^T\d+$/.test(words))).toHaveLength(50)
  })
})
