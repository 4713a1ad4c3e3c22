import { describe, expect, it } from 'vitest'
import { resultJson } from '../app/checks/json'
import { verificationLines } from '../app/cli/verification'
import { worstCaseWords } from '../app/drawing/circuit/worst-cases'
import { translator } from '../app/messages/translator'
import { writeReport } from '../app/report/write'
import { resultColumns } from '../app/spreadsheet/export/tables'
import { operatingPoint } from '../calc/circuit/operating-point'
import { statesOf } from '../calc/circuit/states'
import { headroomOf } from '../calc/design/headroom'
import { sensitivityOf } from '../calc/field-work/sensitivity'
import { advise } from '../calc/remedies/advise'
import { tapPairs } from '../calc/remedies/taps'
import { circuitCase, verify } from '../calc/verify'
import { cellView } from '../renderer/circuits/table/columns/cell-view'
import { COLUMNS } from '../renderer/circuits/table/columns/columns'
import { CONFIRMED, projectOf, soundCircuit } from './cases/checks'
import { describePdf, textOf } from './report/pdf'

// No view names this requirement: each gets it from the table of requirements.

const say = translator('en')
const limitedTo = (relayMaxV, circuit, set = {}) =>
  projectOf([circuit], { equipment: { test: { ...CONFIRMED, relayMaxV, ...set } } })

/** By the two-port form, which shares no arithmetic with the search. */
function highestV(project) {
  const { model, regulation } = circuitCase(project, project.circuits[0])!
  const volts = (state) => operatingPoint(model!, regulation!, { supplyV: 165, conductanceSPerKm: 0.05, state }).relayV
  return Math.max(...statesOf(model!).map(volts))
}

const circuit = soundCircuit({ feedTapV: 14, receiverRatio: 12 })
const project = limitedTo(52, circuit)
const verification = verify(project)
const expectedV = highestV(project)
const statusUnder = (...limit) =>
  verify(limitedTo(...limit)).checks.find(({ rule }) => rule === 'relay.overload')?.status

describe('receiver overload', () => {
  it('fails just past the stated voltage, and is not checked without one', () => {
    expect(statusUnder(expectedV + 1e-6, circuit)).toBe('pass')
    expect(statusUnder(expectedV - 1e-6, circuit)).toBe('fail')
    expect(statusUnder(undefined, circuit)).toBeUndefined()
    expect(verify(limitedTo(undefined, circuit)).circuits[0]).not.toHaveProperty('relayHighestV')
  })

  it('counts the whole voltage of a two-element relay, whatever its phase', () => {
    expect(statusUnder(expectedV - 1e-6, circuit, { idealPhaseDeg: 60 })).toBe('fail')
  })

  it('is not verified against a maximum at or under pick-up', () => {
    expect(verify(limitedTo(24, circuit)).checks).toMatchObject([{ notes: [{ code: 'relayMaxTooLow' }] }])
  })

  it('steers the choice of taps', () => {
    const [free, limited] = [limitedTo(undefined, soundCircuit()), limitedTo(47, soundCircuit())]
    expect(highestV(free)).toBeGreaterThan(47)
    expect(highestV(limited)).toBeLessThanOrEqual(47)
    expect(verify(limited).verdict).toBe('pass')
  })

  it('reaches the table and the detail pane', () => {
    const { checks, circuits } = verification
    const column = COLUMNS.find(({ key }) => key === 'relayHighestV')!
    expect(cellView(say, { project, circuit, result: circuits[0], checks }, column)).toMatchObject({
      text: expectedV.toFixed(1),
      mark: 'fail',
    })
    expect([project, projectOf([circuit])].map(column.isCalledFor!)).toEqual([true, false])
    expect(worstCaseWords(say, { result: circuits[0]!, checks }).map(({ title }) => title)).toContain(
      'Receiver overload',
    )
    const pair = tapPairs(circuitCase(project, circuit)!)
      .flat()
      .find(({ feedTapV, receiverRatio }) => feedTapV === 14 && receiverRatio === 12)
    expect(pair!.unmet).toEqual(['relay.overload'])
  })

  it('reaches remedies, headroom and sensitivity', () => {
    const [{ checks, remedies }] = advise(project, circuit)
    expect([checks.map(({ rule }) => rule), remedies[0].kind]).toEqual([['relay.overload'], 'taps'])
    expect(highestV(remedies[0].project)).toBeLessThanOrEqual(52)
    expect(headroomOf(project, circuit).ballast!.boundBy).toBe('relay.overload')
    const { raised } = sensitivityOf(project, circuit)!.figures.find(({ figure }) => figure === 'relayMaxV')!
    expect(raised.margin).toBeCloseTo((1.1 * 52) / expectedV - 1, 9)
  })

  it('reaches the spreadsheet, the terminal and the JSON', () => {
    const column = resultColumns(verification, say).find(({ title }) => title === 'Highest relay voltage (V)')
    expect(column!.entries).toMatchObject([{ value: expect.closeTo(expectedV, 9) }])
    expect(verificationLines(say, project, verification).join('\n')).toContain('Max relay (V)')
    const json = JSON.parse(Buffer.concat(resultJson(project).pieces).toString())
    expect(json.circuits[0].relayHighestV).toBeCloseTo(expectedV, 9)
    expect(json.checks).toContainEqual(expect.objectContaining({ rule: 'relay.overload', status: 'fail', limit: 52 }))
  })
})

describePdf('receiver overload in print', () => {
  const printed = async (options) => textOf((await writeReport(project, { language: 'en', ...options })).bytes)

  it('reaches the adjustment sheet', async () => {
    expect(await printed({ only: 'adjustment-sheets' })).toMatch(/Receiver overload \D*[\d.]+ V ≤ 52/)
  })

  it('reaches the report, with its working', async () => {
    const text = await printed({ detail: 'full' })
    expect(text).toContain('Receiver overload')
    expect(text).toContain(`= ${expectedV.toPrecision(5)} V`)
  })
})
