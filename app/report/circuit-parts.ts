import { receiversOf } from '../../calc/studies/curves'
import { isCoded, type Circuit } from '../../calc/project/circuit'
import type { CircuitCase } from '../../calc/rules/rule'
import { tellingDecimals } from '../checks/figures'
import { planFigures, worstShuntAt } from '../drawing/branches/figures'
import { drawTrackPlan } from '../drawing/branches/plan'
import { drawChart } from '../drawing/circuit/chart-scene'
import { ballastChart, shuntChart } from '../drawing/circuit/charts'
import { drawSchematic } from '../drawing/circuit/schematic'
import type { Translator } from '../messages/translator'
import { CIRCUIT_FIELDS } from '../project/fields/circuit-fields'
import { fieldHeading } from '../project/fields/field'
import { BRANCHES } from '../project/lists/circuits'
import { bold, facts, figure, FIGURE_WIDTH, muted, paragraph, provisional, sideBySide, table } from './blocks'
import type { Block, Column, TableStyle, Text } from './blocks'
import type { ReportedCircuit } from './chapter'
import { listTable } from './list-table'
import { PROVISIONAL_SIGN } from './marks'
import { givenText } from './records-table'

// What a circuit's sheet is made of, in a brief report and in a detailed one.

const CHART = { width: FIGURE_WIDTH / 2 - 12, height: 190 }
const PLAN_WIDTH = 640
const CHOSEN = ['lengthM', 'substationDistanceM', 'bond', 'feedTapV', 'receiverRatio'] as const

/** A note is too long for a column, and is printed apart. */
export const TABULAR_FIELDS = CIRCUIT_FIELDS.filter(({ path }) => path !== 'note')

/** What was given, then with a star what Binario derived or chose. */
export function circuitFacts(say: Translator, { circuit, result }: ReportedCircuit, style?: TableStyle): Block {
  const pairs = TABULAR_FIELDS.slice(1)
    .map((field): [string, Text] => [fieldHeading(say, field), givenText(say, circuit, field)])
    .filter(([, value]) => value !== '')
  const derived = (label: string, value: number | string | null, decimals?: number): void => {
    if (value !== null) pairs.push([label, `${typeof value === 'number' ? say.number(value, decimals) : value} *`])
  }
  for (const field of TABULAR_FIELDS) {
    const path = CHOSEN.find((name) => name === field.path)
    if (path && circuit[path] === undefined) derived(fieldHeading(say, field), result[path])
  }
  derived(`${say.t('field.feedShortedVa')} (VA)`, result.feedShortedVa, 1)
  if (isCoded(circuit)) derived(`${say.t('report.column.axleAtPickUp')} (A)`, result.axleCurrentAtPickUpA, 2)
  return facts(pairs, 3, style)
}

export function noteBlocks(say: Translator, { note }: Circuit): Block[] {
  return note?.trim() ? [paragraph([muted(`${say.t('field.note')}: `), note])] : []
}

export function branchesTable(say: Translator, { branches = [] }: Circuit): Block[] {
  return listTable(say, BRANCHES, branches)
}

export function receiverName(say: Translator, on: string | null): string {
  return on === null ? say.t('report.receivers.main') : say.t('report.receivers.onBranch', { branch: on })
}

/** A row for each receiver of a circuit over points. None for plain track, or for a circuit that was not solved. */
export function receiversTable(say: Translator, solved: CircuitCase | null): Block[] {
  if (!solved?.model?.branches || !solved.regulation || !Number.isFinite(solved.regulation.relayClearV)) return []
  const { circuit, model, regulation, doubts } = solved
  const volts = (value: number): Text => [say.number(value, 2), doubts.length > 0 ? PROVISIONAL_SIGN : '']
  const lowest = (value: number): Text => {
    const { pickUpV } = solved.equipment
    if (value >= pickUpV) return volts(value)
    const [decimals] = tellingDecimals(value, '>=', pickUpV)
    const text = `${say.number(value, Math.max(2, decimals))} < ${say.number(pickUpV)}`
    return [{ text, tone: 'fail', bold: true }, doubts.length > 0 ? PROVISIONAL_SIGN : '']
  }
  const rows = receiversOf(model, regulation).map(({ on, receiverRatio, relayClearV, relayHighestV }) => {
    const given = on === null ? circuit : circuit.branches?.find(({ id }) => id === on)
    const ratio = say.number(receiverRatio) + (given?.receiverRatio === undefined ? ' *' : '')
    return [receiverName(say, on), ratio, lowest(relayClearV), volts(relayHighestV)]
  })
  const figures = [say.t('field.receiverRatio'), say.t('report.receivers.lowest'), say.t('report.receivers.highest')]
  const columns = figures.map((heading): Column => ({ heading, align: 'right' }))
  return [table([say.t('report.receivers.receiver'), ...columns], rows)]
}

/** The drawing of a circuit over points, solved or not. None for plain track. */
export function trackPlan(say: Translator, { circuit, result }: ReportedCircuit, solved: CircuitCase | null): Block[] {
  if (!circuit.branches?.length) return []
  const figures = solved ? planFigures(solved, say) : { lengthM: result.lengthM }
  return provisional(result.provisional, [figure(drawTrackPlan(circuit, figures, { width: PLAN_WIDTH }, say))])
}

export function schematic(say: Translator, solved: CircuitCase | null): Block[] {
  if (!solved?.model || !solved.regulation) return []
  const { circuit, model, regulation, bond } = solved
  const layout = { width: FIGURE_WIDTH, shunt: worstShuntAt(regulation) }
  return [figure(drawSchematic({ circuit, bond, model, taps: regulation }, layout, say))]
}

export function charts(say: Translator, solved: CircuitCase | null): Block[] {
  if (!solved?.model || !solved.regulation) return []
  const { model, regulation } = solved
  const drawings = [shuntChart(model, regulation, say), ballastChart(model, regulation, say)].map((chart) => ({
    scene: drawChart(chart, CHART.width, CHART.height, say),
    caption: [bold(chart.title), '\n', chart.conditions],
  }))
  return [sideBySide(drawings)]
}
