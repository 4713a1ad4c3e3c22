import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { verify } from '../../../calc/verify'
import { AWKWARD, branch, inStation, km, onLine, projectOf } from '../../../tests/cases/awkward-layouts'
import { collisions, wordsOf } from '../../../tests/scenes'
import { translator } from '../../messages/translator'
import { A3, shapesOf } from './figures'
import { drawPlan } from './plan'

const example = (name) =>
  JSON.parse(readFileSync(new URL(`../../../assets/examples/${name}.binario`, import.meta.url), 'utf8'))
const UNSOLVED = { verdict: 'incomplete', circuits: [], checks: [] }
const sheetsOf = (project, { verification = verify(project), changed, language = 'en' } = {}) =>
  drawPlan(project, verification, { date: new Date(0), changed }, translator(language)).sheets
const sceneOf = (figures) => ({ ...A3, shapes: figures.flatMap(shapesOf) })
const wordsOn = (sheets, layer) => wordsOf(sceneOf(sheets.flat().filter((figure) => figure.layer === layer)))
const symbolsIn = (sheets, name) => sheets.flat().filter((figure) => figure.name === name && figure.layer !== 'legend')
const textIn = (sheets, words) => sheets.flat().find(({ text }) => text === words)

/** Ends of rails that meet neither other rails, nor a joint, nor the edge of their strip. */
function looseRails(sheet) {
  const rails = sheet.filter(({ layer, kind }) => layer === 'rails' && kind === 'line')
  const joints = symbolsIn([sheet], 'joint')
  const liesOn = ([x, y], { points }) =>
    points.slice(1).some(([x2, y2], at) => {
      const [x1, y1] = points[at]
      return Math.hypot(x - x1, y - y1) + Math.hypot(x2 - x, y2 - y) - Math.hypot(x2 - x1, y2 - y1) < 1e-4
    })
  return rails.flatMap((rail) =>
    [rail.points[0], rail.points.at(-1)].filter(
      ([x, y]) =>
        x > 53 &&
        x < A3.width - 31 &&
        !joints.some((joint) => Math.hypot(joint.x - x, joint.y - y) < 7) &&
        !rails.some((other) => other !== rail && liesOn([x, y], other)),
    ),
  )
}

describe('the plan', () => {
  it('has the station example’s 17 joints, each circuit’s feed and receiver, and the bonds of its branches', () => {
    const sheets = sheetsOf(example('station'))
    const count = (name) => symbolsIn(sheets, name).length
    expect(['joint', 'feed', 'receiver', 'bond', 'crossBond', 'reversible'].map(count)).toEqual([17, 12, 13, 26, 4, 12])
    expect(wordsOn(sheets, 'joints').filter((words) => words === '30+330')).toHaveLength(3)
    expect(wordsOn(sheets, 'joints')).toContain('30+080')
    expect(wordsOn(sheets, 'circuits')).toEqual(expect.arrayContaining(['III', '· 570 m', 'track precedenza']))
    expect(wordsOn(sheets, 'bonds')).toEqual(Array(26).fill('CI.300'))
  })

  it.each(['junction', 'terminus', 'irregular'])('leaves no rail of the %s in mid air', (name) => {
    expect(sheetsOf(AWKWARD[name]).flatMap(looseRails)).toEqual([])
  })

  it('puts the feed at the `from` end, whichever way the kilometres run', () => {
    const feedIsLeft = (circuit) => {
      const sheets = sheetsOf(projectOf([circuit]))
      return symbolsIn(sheets, 'feed')[0].x < symbolsIn(sheets, 'receiver')[0].x
    }
    expect([onLine('a', '1', 0, 900), onLine('a', '1', 900, 0)].map(feedIsLeft)).toEqual([true, false])
  })

  it('lays a terminus out in the order of its tracks, with no bond on a single-rail circuit', () => {
    const sheets = sheetsOf(AWKWARD.terminus)
    const heights = ['I', 'II', 'III', 'IV', 'V'].map((id) => textIn(sheets, id).y)
    expect(heights).toEqual(heights.toSorted((a, b) => a - b))
    expect(textIn(sheets, '101').y).toBe(heights[1])
    expect(symbolsIn(sheets, 'bond').filter(({ y }) => Math.abs(y - heights[4]) < 10)).toEqual([])
  })

  it('follows the track through kilometres that repeat', () => {
    const circuits = [
      onLine('a', '1', 10_000, 11_000),
      onLine('b', '1', 11_000, 10_900, { lengthM: 400 }),
      onLine('c', '1', 10_900, 12_000),
    ]
    const sheets = sheetsOf(projectOf(circuits))
    const joints = sheets[0].filter(({ layer, text }) => layer === 'joints' && text).sort((a, b) => a.x - b.x)
    expect(joints.map(({ text }) => text)).toEqual(['10+000', '11+000', '10+900', '12+000'])
    expect(wordsOn(sheets, 'circuits')).toContain('· 400 m*')
  })

  it('says what is missing, doubtful or failing, and what it could not draw', () => {
    const sheets = sheetsOf(AWKWARD.irregular)
    expect(wordsOn(sheets, 'findings')).toEqual(
      expect.arrayContaining([
        '600 m with no circuit',
        expect.stringMatching(/^Does “I+” continue “unico”\?$/),
        'Circuits with no kilometric points',
        'Not drawn, for want of a position or a direction (1): S9',
        'Fail',
      ]),
    )
    expect(wordsOn(sheets, 'circuits')).toContain('· 600 m · 1 set of points not drawn')
    const tooLong = textIn(sheets, 'Forlì 8')
    expect(symbolsIn(sheets, 'fail').some(({ x, y }) => Math.hypot(x - tooLong.x, y - tooLong.y) < 50)).toBe(true)
  })

  it('marks what changed since the last issue, and nothing else', () => {
    const changed = {
      since: { rev: 'A' },
      circuits: new Set(['103']),
      joints: [{ circuits: ['11', '103'], after: '1+500' }],
      places: [{ list: 'signals', after: '1+175' }],
    }
    const sheets = sheetsOf(AWKWARD.junction, { changed })
    // The joint where the branch line starts is circuit 11's too. That of the other track is not.
    expect(wordsOn(sheets, 'changes').sort()).toEqual(['∆ 1+500', '∆ 1+500', '∆ 103', '∆ P1'])
    expect(wordsOn(sheets, 'legend')).toContain('Changed since rev. A')
  })

  it('runs a long line over numbered sheets, and draws each joint once', () => {
    const circuits = Array.from({ length: 200 }, (_, at) =>
      onLine(`c${at}`, `${at % 2}`, (at >> 1) * 900, (at >> 1) * 900 + 900),
    )
    const sheets = sheetsOf(projectOf(circuits), { verification: UNSOLVED })
    expect(sheets.length).toBeGreaterThan(2)
    sheets.forEach((sheet, at) => expect(wordsOn([sheet], 'frame')).toContain(`${at + 1} of ${sheets.length}`))
    expect(symbolsIn(sheets, 'joint')).toHaveLength(202)
  })

  it('lets no text touch another or leave its sheet, and names every circuit', () => {
    const name = fc.oneof(
      { weight: 9, arbitrary: fc.stringMatching(/^[A-Za-z0-9]{1,10}$/) },
      fc.constant('W'.repeat(90)),
    )
    const metres = fc.integer({ min: 0, max: 40 }).map((n) => n * 100)
    const at = metres.map(km)
    const track = fc.constantFrom('I', 'II', 'III', 'a track with a very long name', undefined)
    const places = fc.array(fc.record({ name, id: name, at, track }), { maxLength: 5 })
    const leadsTo = fc.option(
      fc.nat(12).map((n) => `c${n}`),
      { nil: undefined },
    )
    const branches = fc.array(fc.tuple(fc.nat(300), fc.integer({ min: 20, max: 200 }), leadsTo, fc.boolean()), {
      maxLength: 3,
    })
    const circuit = fc.tuple(fc.boolean(), track, metres, fc.integer({ min: -4, max: 9 }), branches, name, fc.nat(9))
    const projects = fc.record({
      circuits: fc.array(circuit, { maxLength: 24, size: 'max' }),
      signals: fc.array(fc.record({ id: name, track, at, direction: fc.constantFrom('rising', 'falling') }), {
        maxLength: 10,
      }),
      overlays: fc.array(fc.record({ id: name, track, from: at, to: at }), { maxLength: 3 }),
      crossingGroups: places.map((crossings) => [{ id: 'G', crossings }]),
      ...{ stations: places, substations: places, crossBonds: places, cabinets: places },
      title: name,
    })
    const property = fc.property(projects, ({ circuits: rows, ...more }) => {
      const circuits = rows.map(([isLine, on, fromM, hundreds, forks, feedCabinet, lot], index) =>
        (isLine ? onLine : inStation)(`c${index}`, on, fromM + 400, fromM + 400 + hundreds * 100, {
          feedCabinet,
          branches: forks.map(([atM, lengthM, to, nested], n) =>
            branch(`${n}`, atM, lengthM, to, nested && n > 0 ? { on: `${n - 1}` } : {}),
          ),
          ...(lot === 0 && { from: undefined }),
          ...(lot === 1 && { lengthM: 777 }),
        }),
      )
      const sheets = sheetsOf(projectOf(circuits, more), { verification: UNSOLVED, language: 'it' })
      expect(sheets.flatMap((sheet) => collisions(sceneOf(sheet)))).toEqual([])
      expect(wordsOn(sheets, 'circuits')).toEqual(expect.arrayContaining(circuits.map(({ id }) => id)))
      expect(JSON.stringify(sheets.map(sceneOf))).not.toMatch(/NaN|Infinity|:null/)
    })
    fc.assert(property, { seed: 1982, numRuns: 80, endOnFailure: true })
  })

  it.each(Object.keys(AWKWARD))('keeps the text of the %s apart', (name) => {
    expect(sheetsOf(AWKWARD[name]).flatMap((sheet) => collisions(sceneOf(sheet)))).toEqual([])
  })
})
