import { modelAgainstTrack } from '../../../calc/field-work/agreement'
import { judgesMeasurement, readingsOf, visitedCircuits } from '../../../calc/field-work/measurements'
import type { Circuit } from '../../../calc/project/circuit'
import { survey, type Survey } from '../../../calc/survey'
import { verifyCircuit } from '../../../calc/verify'
import { checkWords } from '../../checks/words'
import { printDate } from '../../project/fields/field'
import { doubtsAmong } from '../../studies/design/headroom'
import { agreementSummary } from '../../studies/field-work/agreement'
import { ballastWords, comparisonListing, conditionWords } from '../../studies/field-work/measurements'
import { visitsListing } from '../../studies/field-work/visits'
import type { Translator } from '../../messages/translator'
import type { Call, ExitStatus } from '../command'
import { openInput } from '../files'
import { DOUBT, listingLines, paragraphs } from '../listing'

function lines(say: Translator, line: Survey, circuit: Circuit): string[] {
  const measurements = readingsOf(line, circuit)
  const { id, measured, predicted, ballast, provisional, tapsAssumed } = measurements
  const title = [`${say.t('field.id')} ${id}`, measured.date && printDate(say, measured.date)]
    .filter(Boolean)
    .join(', ')
  const inferred = ballastWords(say, measurements)
  const checks = verifyCircuit(line, circuit).checks.filter(judgesMeasurement)
  const doubts = doubtsAmong(say, [measurements, ...checks])
  const { visits = [] } = measurements
  return [
    ...(visits.length > 1 ? listingLines({ ...visitsListing(say, visits), title: `${say.t('field.id')} ${id}` }) : []),
    ...(predicted
      ? [...listingLines({ ...comparisonListing(say, measurements, predicted), title }), conditionWords(say, predicted)]
      : [title]),
    inferred.title + (ballast && provisional ? DOUBT : ''),
    inferred.text,
    ...checks
      .map((check) => checkWords(say, check))
      .flatMap(({ title: rule, value, requirement, status, why, notes }) => [
        `${rule}: ${value} (${requirement}), ${status}`,
        ...[why ?? [], notes].flat().map((words) => `  ${words}`),
      ]),
    tapsAssumed ? `${DOUBT} ${say.t('fieldWork.measurements.tapsAssumed')}` : '',
    doubts ? `${DOUBT} ${doubts}` : '',
  ].filter((words) => words !== '')
}

export async function run(call: Call): Promise<ExitStatus> {
  const { options, terminal } = call
  const line = survey(await openInput(call))
  const [circuits, sets] = [visitedCircuits(line), modelAgainstTrack(line)]
  if (options.json) {
    terminal.printJson({ circuits: circuits.map((circuit) => readingsOf(line, circuit)), modelAgainstTrack: sets })
    return 0
  }
  const say = await terminal.translator()
  const summaries = sets.map((set) => (set.quantities.length > 0 ? listingLines(agreementSummary(say, set)) : []))
  const each = paragraphs(...circuits.map((circuit) => lines(say, line, circuit)), ...summaries)
  terminal.print(each.length > 0 ? each : [say.t('visits.designStage')])
  return 0
}
