import { isCoded } from '../../../calc/project/circuit'
import { subjectWords } from '../../checks/words'
import { CIRCUIT_FIELDS } from '../../project/fields/circuit-fields'
import { fieldHeading } from '../../project/fields/field'
import type { Translator } from '../../messages/translator'
import { facts, heading, pageBreak, paragraph, provisional, smallPrint, table } from '../blocks'
import type { Block, Text } from '../blocks'
import type { Chapter, ReportContext, ReportedCircuit } from '../chapter'
import { capitalised, checkColumns, checkRow, doubtsOf } from '../checks-table'
import { circuitFigures } from '../circuit-figures'
import { givenText } from '../records-table'
import { hasWorkingToShow, workingBlocks } from '../working'
import { otherWorking, Symbols, withWorking } from './calculations'
import { basisOf, circuitMark } from './results'

/** What was given, then what Binario derived or chose. */
function circuitFacts(say: Translator, { circuit, result }: ReportedCircuit): Block {
  const pairs = CIRCUIT_FIELDS.slice(1)
    .map((field): [string, Text] => [fieldHeading(say, field), givenText(say, circuit, field)])
    .filter(([, value]) => value !== '')
  const derived = (label: string, value: number | string | null, decimals?: number): void => {
    if (value !== null) pairs.push([label, `${typeof value === 'number' ? say.number(value, decimals) : value} *`])
  }
  for (const field of CIRCUIT_FIELDS) {
    const path = (['lengthM', 'substationDistanceM', 'bond', 'feedTapV', 'receiverRatio'] as const).find(
      (name) => name === field.path,
    )
    if (path && circuit[path] === undefined) derived(fieldHeading(say, field), result[path])
  }
  derived(`${say.t('field.feedShortedVa')} (VA)`, result.feedShortedVa, 1)
  if (isCoded(circuit)) derived(`${say.t('report.column.axleAtPickUp')} (A)`, result.axleCurrentAtPickUpA, 2)
  return facts(pairs, 3)
}

function sheet(context: ReportContext, symbols: Symbols, reported: ReportedCircuit): Block[] {
  const { say, project } = context
  const { circuit, result } = reported
  const checks = withWorking(project, reported, reported.checks)
  // The short ones first: they fill the first page, and leave the second to the electrical checks.
  const worked = checks
    .filter(hasWorkingToShow)
    .sort((a, b) => Number(a.state !== undefined) - Number(b.state !== undefined))
  for (const check of worked) symbols.note(check)
  const doubts = doubtsOf(say, checks)
  const name = capitalised(subjectWords(say, { subject: circuit.id, subjectKind: 'circuit' }))
  return provisional(result.provisional, [
    heading(name, circuitMark(say, reported)),
    ...(doubts ? [smallPrint(doubts)] : []),
    circuitFacts(say, reported),
    smallPrint(say.t('report.sheets.derived')),
    table(
      checkColumns(say),
      checks.map((check) => checkRow(say, check, check.state ? '' : basisOf(context, reported, check))),
    ),
    ...circuitFigures(say, project, circuit),
    ...worked.flatMap((check) => workingBlocks(say, check, result.limitShuntAtM)),
  ])
}

export const circuitSheets: Chapter = {
  id: 'circuit-sheets',
  title: 'report.sheets.title',
  effort: 60,
  *blocks(context) {
    const { say, circuits } = context
    if (context.checks.length === 0) return
    const symbols = new Symbols()
    yield paragraph(say.t('report.sheets.about'))
    yield paragraph(say.t('report.calculations.how'))
    for (const reported of context.counting(circuits)) {
      yield pageBreak()
      yield* sheet(context, symbols, reported)
    }
    yield pageBreak()
    yield* otherWorking(context, symbols)
    yield* symbols.legend(context)
  },
}
