import { isAtDesignStage } from '../../../calc/project/visits-made'
import { circuitCase } from '../../../calc/verify'
import { bold, heading, provisional, smallPrint, spansOf, spare, subheading, table } from '../blocks'
import type { Block, Row, Text } from '../blocks'
import type { Chapter, ReportContext, ReportedCircuit } from '../chapter'
import { checkColumns, checkRow, checksTable } from '../checks-table'
import { circuitName } from '../circuit-name'
import { branchesTable, charts, circuitFacts, noteBlocks, receiversTable, schematic, trackPlan } from '../circuit-parts'
import { Adviser, adviceRows } from './advice'
import { changesAtAGlance } from './changes'
import { importNoteBlocks } from './import-notes'
import { briefInputs } from './inputs'
import { assumptionWords, citedSources, conditionsTable, interpretationsOf } from './method'
import { reasonsTable } from './reasons'
import { basisOf, circuitMark } from './results'
import { limitsWords, notCheckedBlocks, studiesBlocks } from './scope'
import { verdictBlocks } from './summary'

// A report on one circuit, short enough to be read before it is signed. Whatever qualifies the verdict is always
// printed. The rest is added in this order, as far as two pages hold it.
const RANK = { plan: 0, interpretations: 1, remedies: 2, conditions: 3, schematic: 4, assumptions: 5, charts: 6 }

function remedies(context: ReportContext, { checks }: ReportedCircuit): Block[] {
  const { say } = context
  const adviser = new Adviser(context)
  const rows: Row[] = (['fail', 'warn'] as const).flatMap((status) => {
    const [first, ...others] = checks.filter((check) => check.status === status)
    return first ? adviser.adviceFor([first, ...others]).flatMap((advice) => adviceRows(say, advice)) : []
  })
  return rows.length === 0 ? [] : [table([{}], rows), smallPrint(say.t('report.findings.notApplied'))]
}

function sheet(context: ReportContext, reported: ReportedCircuit): Block[] {
  const { say, project } = context
  const { circuit, result, checks } = reported
  const solved = circuitCase(project, circuit)
  const marked = (blocks: Block[]): Block[] => provisional(result.provisional, blocks)
  const rows = checks.map((check) => checkRow(say, check, basisOf(context, check)))
  return [
    ...marked([
      heading(circuitName(say, circuit.id), circuitMark(say, reported)),
      circuitFacts(say, reported, { compact: true }),
      ...branchesTable(say, circuit),
      ...receiversTable(say, solved),
      smallPrint(say.t('report.sheets.derived')),
      ...noteBlocks(say, circuit),
      table(checkColumns(say), rows),
    ]),
    spare(RANK.remedies, remedies(context, reported)),
    spare(RANK.plan, trackPlan(say, reported, solved)),
    spare(RANK.schematic, marked(schematic(say, solved))),
    spare(RANK.charts, marked(charts(say, solved))),
  ]
}

const runIn = (title: string, sentences: readonly Text[]): Block =>
  smallPrint([bold(`${title}.`), ...sentences.flatMap((sentence) => [' ', ...spansOf(sentence)])])

function basis(context: ReportContext): Block[] {
  const { say } = context
  const interpretations = [...interpretationsOf(context).keys()]
  return [
    heading(say.t('report.brief.basis')),
    spare(RANK.conditions, [conditionsTable(say)]),
    runIn(
      say.t('report.method.sources'),
      citedSources(context).map(({ citedAs, text }) => `${citedAs}: ${text}.`),
    ),
    spare(RANK.assumptions, [runIn(say.t('report.method.assumptions'), assumptionWords(context))]),
    spare(
      RANK.interpretations,
      interpretations.length ? [runIn(say.t('report.method.readings'), interpretations)] : [],
    ),
    runIn(say.t('report.scope.title'), limitsWords(context)),
    smallPrint(say.t('report.brief.rest')),
  ]
}

export const brief: Chapter = {
  id: 'brief',
  title: 'report.brief.title',
  mostPages: 2,
  *blocks(context) {
    const { say, project, circuits, checks } = context
    yield* verdictBlocks(context)
    yield* changesAtAGlance(context)
    yield* notCheckedBlocks(context)
    if (isAtDesignStage(project)) yield smallPrint(say.t('visits.designStage'))
    yield* studiesBlocks(context)
    const reasons = reasonsTable(context)
    if (reasons.length > 0) yield* [subheading(say.t('report.reasons.title')), ...reasons]
    for (const reported of circuits) yield* sheet(context, reported)
    const others = checks.filter((check) => !circuits.some((reported) => reported.checks.includes(check)))
    if (others.length > 0) yield* [subheading(say.t('report.otherChecks.title')), checksTable(say, others)]
    yield heading(say.t('report.inputs.title'))
    yield* briefInputs(context)
    yield* importNoteBlocks(say, project.importNotes)
    yield* basis(context)
  },
}
