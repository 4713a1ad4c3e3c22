import { circuitCase } from '../../../calc/verify'
import { heading, pageBreak, paragraph, provisional, smallPrint, subheading, table, type Block } from '../blocks'
import type { Chapter, ReportContext, ReportedCircuit } from '../chapter'
import { checkColumns, checkRow, doubtsOf } from '../checks-table'
import { circuitName } from '../circuit-name'
import { branchesTable, charts, circuitFacts, noteBlocks, receiversTable, schematic, trackPlan } from '../circuit-parts'
import { workingBlocks } from '../working'
import { otherWorking, Symbols } from './calculations'
import { basisOf, circuitMark } from './results'

function sheet(context: ReportContext, symbols: Symbols, reported: ReportedCircuit): Block[] {
  const { say, project, workings } = context
  const { circuit, result, checks } = reported
  const solved = circuitCase(project, circuit)
  // The short ones first: they fill the first page, and leave the second to the electrical checks.
  const worked = workings.of(checks).sort((a, b) => Number(a.state !== undefined) - Number(b.state !== undefined))
  for (const check of worked) symbols.note(check)
  const doubts = doubtsOf(say, checks)
  const figures = [...trackPlan(say, reported, solved), ...schematic(say, solved), ...charts(say, solved)]
  return provisional(result.provisional, [
    heading(circuitName(say, circuit.id), circuitMark(say, reported)),
    ...(doubts ? [smallPrint(doubts)] : []),
    circuitFacts(say, reported),
    ...branchesTable(say, circuit),
    ...receiversTable(say, solved),
    smallPrint(say.t('report.sheets.derived')),
    ...noteBlocks(say, circuit),
    table(
      checkColumns(say),
      checks.map((check) => checkRow(say, check, check.state ? '' : basisOf(context, check))),
    ),
    ...(figures.length > 0 ? [subheading(say.t('report.sheets.figures')), ...figures] : []),
    ...worked.flatMap((check) => workingBlocks(say, check, result)),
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

/** A full report has these on each circuit's sheet. */
export const branchedCircuits: Chapter = {
  id: 'branched-circuits',
  title: 'report.branched.title',
  optional: true,
  effort: 4,
  appliesTo: ({ circuits }) => circuits.some(({ branches }) => branches?.length),
  *blocks({ say, project, circuits, counting }) {
    const branched = circuits.filter(({ circuit }) => circuit.branches?.length)
    for (const reported of counting(branched)) {
      const solved = circuitCase(project, reported.circuit)
      yield heading(circuitName(say, reported.circuit.id), circuitMark(say, reported))
      yield* [...receiversTable(say, solved), ...trackPlan(say, reported, solved)]
    }
    if (branched.length > 0) yield smallPrint(say.t('report.sheets.derived'))
  },
}
