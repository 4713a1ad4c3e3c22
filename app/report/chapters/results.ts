import { QUANTITIES } from '../../../calc/circuit/worst-case/quantities'
import { isCoded } from '../../../calc/project/circuit'
import { rulesJudging } from '../../../calc/rules'
import type { Check } from '../../../calc/rules/check'
import { siteOf } from '../../../calc/rules/site'
import { listedRequirements, type Requirement } from '../../../calc/rules/track-circuits/requirements'
import { checkFigures, printMargin, NOTHING } from '../../checks/figures'
import { remarksOf } from '../../checks/qualifications'
import { stateWords } from '../../checks/words'
import type { MessageKey, Translator } from '../../messages/translator'
import {
  bold,
  foreword,
  heading,
  PAUSE,
  table,
  type Block,
  type Column,
  type Row,
  type Span,
  type Text,
} from '../blocks'
import type { Chapter, ReportContext, ReportedCircuit } from '../chapter'
import { checkColumns, checkRow, checksTable, subjectRow } from '../checks-table'
import { markedIf, PROVISIONAL_SIGN, verdictMark, warningSign } from '../marks'
import { subjectsText } from '../subjects'
import { shuntPlace } from '../working'

/** A circuit's verdict, with the count of its warnings. */
export function circuitMark(say: Translator, { result, checks }: ReportedCircuit): Span[] {
  return [...verdictMark(say, result.verdict, checks), ...warningSign(say, result.warnings)]
}

/** A figure with the digits of its own check, which is where its verdict comes from. */
function checked(say: Translator, checks: readonly Check[], path: string): Text {
  const rules = rulesJudging(path)
  const own = checks.filter(({ rule }) => rules.includes(rule))
  const check = own.find(({ status }) => status !== 'pass') ?? own[0]
  if (!check) return NOTHING
  const text = checkFigures(say, check).bareValue
  return check.status === 'pass' ? text : { text, tone: check.status, bold: true }
}

function resultRow(say: Translator, reported: ReportedCircuit, listed: Requirement[]): Row {
  const { circuit, result, checks } = reported
  const plain = (value: number | null): string => (value === null ? NOTHING : say.number(value))
  const margin = printMargin(say, result.margin)
  return {
    cells: [
      bold(result.id),
      checked(say, checks, 'lengthM'),
      checked(say, checks, 'bond'),
      plain(result.feedTapV),
      [result.receiverRatio, ...(result.branchRatios ?? [])].map(plain).join('; '),
      ...listed.map(({ quantity }) => checked(say, checks, quantity)),
      result.axleCurrentAtPickUpA === null || !isCoded(circuit) ? NOTHING : say.number(result.axleCurrentAtPickUpA, 2),
      result.provisional ? [margin, PROVISIONAL_SIGN] : margin,
      circuitMark(say, reported),
    ],
    provisional: result.provisional,
  }
}

function remarkBlocks(context: ReportContext): Block[] {
  const { say } = context
  const rows = remarksOf(say, context.checks).map(({ title, checks, text }) => [
    title,
    subjectsText(context, checks),
    text,
  ])
  const columns = [
    { heading: say.t('report.column.check'), share: 3 },
    { heading: say.t('report.column.subject'), share: 5 },
    { heading: say.t('field.note'), share: 6 },
  ]
  return rows.length === 0 ? [] : [heading(say.t('remarks.title')), table(columns, rows)]
}

export const results: Chapter = {
  id: 'results',
  title: 'report.results.title',
  effort: 2,
  *blocks(context) {
    const { say, circuits, changes, counting } = context
    if (circuits.length === 0) return
    const column = (key: MessageKey, unit?: string): Column => ({
      heading: unit ? `${say.t(key)} (${unit})` : say.t(key),
      align: 'right',
    })
    const listed = listedRequirements(
      circuits.map(({ result }) => result),
      'summary',
    )
    const columns = [
      say.t('field.id'),
      column('field.lengthM', 'm'),
      say.t('report.column.bond'),
      column('report.column.tap', 'V'),
      column('report.column.ratio'),
      ...listed.map(({ quantity }) => column(`field.${quantity}`, QUANTITIES[quantity].unit)),
      column('report.column.axleAtPickUp', 'A'),
      column('report.column.electricalMargin'),
      say.t('field.verdict'),
    ]
    const rows: Row[] = []
    for (const reported of counting(circuits)) {
      rows.push(markedIf(changes?.circuits.has(reported.circuit.id), resultRow(say, reported, listed)))
      yield PAUSE
    }
    yield foreword(say.t('report.results.about'))
    yield table(columns, rows)
    yield* remarkBlocks(context)
  },
}

/** What a checker needs beside the inputs to repeat a check: the figures that Binario derived, and the worst state. */
export function basisOf({ say, project, circuitsById }: ReportContext, check: Check): string {
  const reported = check.subjectKind === 'circuit' ? circuitsById.get(check.subject) : undefined
  if (!reported) return check.state ? stateWords(say, check.state) : ''
  const { circuit, result } = reported
  if (rulesJudging('bond').includes(check.rule)) {
    const { catenaryMm2 } = siteOf(project, circuit)
    const distanceM = result.substationDistanceM
    return catenaryMm2 === null || distanceM === null
      ? ''
      : say.t('report.checks.bondBasis', { catenaryMm2, distanceM })
  }
  if (!check.state) return ''
  const atM = check.state.substationBond ? siteOf(project, circuit).model?.substationBondAtM : undefined
  const bond = typeof atM === 'number' ? ` ${say.t('report.checks.substationBondAt', { atM })}` : ''
  return stateWords(say, check.state) + bond + shuntPlace(say, check, result)
}

function otherCheckBlocks({ say, checks }: ReportContext): Block[] {
  const others = checks.filter(({ subjectKind }) => subjectKind !== 'circuit')
  return others.length === 0 ? [] : [checksTable(say, others)]
}

/** Of signals, crossings and whatever else a rule looks at. In a full report those of a circuit are on its sheet. */
export const otherChecks: Chapter = { id: 'other-checks', title: 'report.otherChecks.title', blocks: otherCheckBlocks }

export const everyCheck: Chapter = {
  id: 'checks',
  title: 'report.checks.title',
  optional: true,
  effort: 8,
  *blocks(context) {
    const { say, circuits, counting } = context
    const rows: Row[] = []
    for (const reported of counting(circuits)) {
      const { circuit, checks } = reported
      rows.push(subjectRow(say, { subject: circuit.id, subjectKind: 'circuit' }, checks, circuitMark(say, reported)))
      for (const check of checks) rows.push(checkRow(say, check, basisOf(context, check)))
      yield PAUSE
    }
    if (rows.length > 0) yield* [foreword(say.t('report.checks.about')), table(checkColumns(say), rows)]
    const others = otherCheckBlocks(context)
    if (others.length > 0) yield* [heading(say.t('report.otherChecks.title')), ...others]
  },
}
