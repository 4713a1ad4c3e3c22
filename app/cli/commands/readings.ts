import { hasMeasurements, judgesMeasurement, readingsOf } from '../../../calc/field-work/measurements'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { verifyCircuit } from '../../../calc/verify'
import { checkWords } from '../../checks/words'
import { doubtsAmong } from '../../studies/design/headroom'
import { ballastWords, comparisonListing, conditionWords } from '../../studies/field-work/measurements'
import type { Translator } from '../../messages/translator'
import type { Call, ExitStatus } from '../command'
import { openInput } from '../files'
import { DOUBT, listingLines, paragraphs } from '../listing'

function lines(say: Translator, project: Project, circuit: Circuit): string[] {
  const measurements = readingsOf(project, circuit)
  const { id, measured, predicted, ballast, provisional, tapsAssumed } = measurements
  const title = [`${say.t('field.id')} ${id}`, measured.date].filter(Boolean).join(', ')
  const inferred = ballastWords(say, measurements)
  const checks = verifyCircuit(project, circuit).checks.filter(judgesMeasurement)
  const doubts = doubtsAmong(say, [measurements, ...checks])
  return [
    ...(predicted
      ? [...listingLines({ ...comparisonListing(say, measurements, predicted), title }), conditionWords(say, predicted)]
      : [title]),
    inferred.title + (ballast && provisional ? DOUBT : ''),
    inferred.text,
    ...checks
      .map((check) => checkWords(say, check))
      .flatMap(({ title: rule, value, requirement, status, why, notes }) => [
        `${rule}: ${value} (${requirement}), ${status}`,
        ...[why ?? [], notes].flat().map((line) => `  ${line}`),
      ]),
    tapsAssumed ? `${DOUBT} ${say.t('fieldWork.measurements.tapsAssumed')}` : '',
    doubts ? `${DOUBT} ${doubts}` : '',
  ].filter((line) => line !== '')
}

export async function run(call: Call): Promise<ExitStatus> {
  const { options, terminal } = call
  const project = await openInput(call)
  const circuits = project.circuits.filter(hasMeasurements)
  if (options.json) {
    terminal.printJson({ circuits: circuits.map((circuit) => readingsOf(project, circuit)) })
    return 0
  }
  const say = await terminal.translator()
  const each = circuits.flatMap((circuit) => ['', ...paragraphs(lines(say, project, circuit))])
  terminal.print(each.length > 0 ? each.slice(1) : [say.t('fieldWork.measurements.none')])
  return 0
}
