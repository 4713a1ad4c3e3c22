import { modelAgainstTrack, type SetAgreement } from '../../../calc/field-work/agreement'
import { judgesMeasurement, readingsOf, type FieldReadings } from '../../../calc/field-work/measurements'
import { isAtDesignStage, visitsTo } from '../../../calc/project/visits-made'
import { survey } from '../../../calc/survey'
import type { Translator } from '../../messages/translator'
import { VISITS } from '../../project/lists/visits'
import { doubtsAmong } from '../../studies/design/headroom'
import { agreementChart, agreementIntro, agreementSummary } from '../../studies/field-work/agreement'
import { agreementTitle, deviationsListing } from '../../studies/field-work/agreement'
import { ballastWords } from '../../studies/field-work/measurements'
import { visitsListing, visitsOf } from '../../studies/field-work/visits'
import { bold, callout, heading, introduction, provisional, sideBySide, smallPrint } from '../blocks'
import { PAUSE, subheading, table, type Block } from '../blocks'
import type { Chapter, ReportedCircuit } from '../chapter'
import { checkColumns, checkRow } from '../checks-table'
import { circuitName } from '../circuit-name'
import { listingTable } from '../design/listing'
import { listTable } from '../list-table'
import { PROVISIONAL_SIGN } from '../marks'
import { visitsTable } from './visits-table'

const VISITS_ACROSS = 6
/** Up to so many circuits, each has a section of its own even in a summary report. */
const FEW_VISITED = 4

function circuitBlocks(say: Translator, { circuit, checks, result }: ReportedCircuit, found: FieldReadings): Block[] {
  const visits = visitsOf(found)
  const tables = Array.from({ length: Math.ceil(visits.length / VISITS_ACROSS) }, (_, at) =>
    listingTable(visitsListing(say, visits.slice(at * VISITS_ACROSS, (at + 1) * VISITS_ACROSS))),
  )
  const { tone, title, text } = ballastWords(say, found)
  const marked = found.provisional ? [bold(title), PROVISIONAL_SIGN] : bold(title)
  const isProvisional = visits.some((visit) => visit.provisional)
  const tapsAssumed = visits.some((visit) => visit.tapsAssumed) && say.t('fieldWork.measurements.tapsAssumed')
  const doubts = [doubtsAmong(say, visits), tapsAssumed].filter(Boolean).join(' ')
  const judged = checks.filter(judgesMeasurement).map((check) => checkRow(say, check))
  return provisional(isProvisional, [
    heading(circuitName(say, circuit.id), say.t(`fieldState.${result.fieldState ?? 'notMeasured'}`)),
    ...tables,
    ...(title && tone === 'warn' ? [callout(tone, marked, text)] : []),
    ...(isProvisional ? [smallPrint([PROVISIONAL_SIGN, ` ${doubts}`])] : []),
    ...(judged.length > 0 ? [table(checkColumns(say), judged)] : []),
  ])
}

function setBlocks(say: Translator, set: SetAgreement, inFull: boolean): Block[] {
  const compared = [
    listingTable(agreementSummary(say, set)),
    sideBySide(set.quantities.map((each) => ({ scene: agreementChart(say, each) }))),
    ...(inFull ? [listingTable(deviationsListing(say, set))] : []),
  ]
  return provisional(set.provisional, [
    subheading(agreementTitle(say, set)),
    ...(set.quantities.length > 0 ? compared : []),
    ...(set.leftOut > 0 ? [smallPrint(say.t('agreement.leftOut', { count: set.leftOut }))] : []),
  ])
}

export const measurements: Chapter = {
  id: 'field-readings',
  title: 'fieldWork.measurements.title',
  lists: [VISITS],
  judges: judgesMeasurement,
  appliesTo: (project) => !isAtDesignStage(project),
  *blocks(context) {
    const { say, project, partial } = context
    const line = survey(project)
    const visited = context.circuits.filter(({ circuit }) => visitsTo(line, circuit).length > 0)
    const inFull = context.inFull || visited.length <= FEW_VISITED
    if (visited.length > 0) yield introduction(say.t('fieldWork.measurements.intro'))
    const found: [ReportedCircuit, FieldReadings][] = []
    for (const reported of context.counting(visited)) {
      found.push([reported, readingsOf(line, reported.circuit)])
      yield PAUSE
    }
    if (inFull) for (const [reported, readings] of found) yield* circuitBlocks(say, reported, readings)
    else yield* visitsTable(context, found)

    const ids = new Set(project.circuits.map(({ id }) => id))
    const strays = partial ? [] : (project.visits ?? []).filter(({ circuit }) => !ids.has(circuit))
    if (strays.length > 0) yield* [heading(say.t('visits.ofNoCircuit')), ...listTable(say, VISITS, strays)]

    const sets = modelAgainstTrack(
      line,
      visited.map(({ circuit }) => circuit),
    )
    if (!sets.some(({ quantities }) => quantities.length > 0)) return
    yield* [heading(say.t('agreement.title')), introduction(agreementIntro(say))]
    for (const set of sets) yield* setBlocks(say, set, inFull)
  },
}
