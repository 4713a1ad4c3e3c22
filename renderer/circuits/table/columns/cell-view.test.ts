import { expect, it } from 'vitest'
import { translator } from '../../../../app/messages/translator'
import type { Circuit } from '../../../../calc/project/circuit'
import type { Project } from '../../../../calc/project/project'
import { checksByCircuit, verify } from '../../../../calc/verify'
import { cellRemarks, cellView, type Row } from './cell-view'
import { COLUMNS } from './columns'

const say = translator('en')
const column = (key: string) => COLUMNS.find((each) => each.key === key)!
const line: Circuit = { id: '101', kind: 'line', track: 'up', from: '1+000', to: '2+350', substationDistanceM: 9000 }

function rowOf(circuit: Circuit, ...others: Circuit[]): Row {
  const project: Project = { format: 1, catenaryMm2: 440, circuits: [circuit, ...others] }
  const { circuits, checks } = verify(project)
  return { project, circuit, result: circuits[0], checks: checksByCircuit(checks).get(circuit.id) ?? [] }
}

it('tells a computed length from a typed one', () => {
  expect(cellView(say, rowOf(line), column('lengthM'))).toMatchObject({ text: '1350', origin: 'automatic' })
  const typed = rowOf({ ...line, lengthM: 2000.001, reasons: { lengthM: 'A break' } })
  expect(cellView(say, typed, column('lengthM'))).toMatchObject({ text: '2000.001', origin: 'typed', mark: 'fail' })
  expect(cellRemarks(say, typed, column('lengthM')).join(' ')).toMatch(/Overrides the computed 1350\sm/)
})

it('marks chosen taps and results as provisional, and says why', () => {
  const row = rowOf({ ...line, receiverRatio: 12 })
  const provisional = COLUMNS.filter((each) => cellView(say, row, each).provisional).map(({ key }) => key)
  expect(provisional).toEqual(expect.arrayContaining(['feedTapV', 'limitShuntOhm', 'axleCurrentA', 'margin']))
  expect(provisional).not.toContain('receiverRatio')
  expect(cellRemarks(say, row, column('axleCurrentA')).join(' ')).toContain('illustrative')
})

it('shows no result for a circuit that is not solved yet', () => {
  const row = { ...rowOf(line), result: undefined, checks: [] }
  const texts = ['verdict', 'bond', 'feedTapV', 'margin'].map((key) => cellView(say, row, column(key)).text)
  expect(texts).toEqual(['Not solved yet', '', '', ''])
})

it('never rounds a failing figure up to its limit', () => {
  const row = rowOf(line)
  const check = { ...row.checks.find(({ rule }) => rule === 'axle.current')!, value: 2.6996, status: 'fail' as const }
  const close = { ...row, result: { ...row.result!, axleCurrentA: 2.6996 }, checks: [check] }
  expect(cellView(say, close, column('axleCurrentA'))).toMatchObject({ text: '2.6996', mark: 'fail' })
})

it('marks the end that overlaps, and the cell that is missing', () => {
  const row = rowOf({ ...line, kind: 'station', from: '2+150' }, { ...line, id: '103', from: '2+300', to: '3+000' })
  const marks = ['from', 'to', 'speedKmh'].map((key) => cellView(say, row, column(key)).mark)
  expect(marks).toEqual([undefined, 'fail', 'incomplete'])
})
