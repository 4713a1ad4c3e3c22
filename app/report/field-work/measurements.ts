import { hasMeasurements, judgesMeasurement, readingsOf } from '../../../calc/field-work/measurements'
import { doubtsAmong } from '../../studies/design/headroom'
import { MEASUREMENT_FIELDS } from '../../studies/field-work/quantities'
import { ballastWords, comparisonListing, conditionWords } from '../../studies/field-work/measurements'
import { fieldHeading } from '../../project/fields/field'
import { bold, callout, facts, heading, paragraph, provisional, smallPrint, table } from '../blocks'
import type { Block, Text } from '../blocks'
import type { Chapter, ReportContext, ReportedCircuit } from '../chapter'
import { checkColumns, checkRow } from '../checks-table'
import { listingTable } from '../design/listing'
import { PROVISIONAL_SIGN } from '../marks'
import { givenText } from '../records-table'
import { circuitName } from '../circuit-name'

function circuitBlocks({ say, project }: ReportContext, { circuit, checks }: ReportedCircuit): Block[] {
  const found = readingsOf(project, circuit)
  const { predicted, ballast } = found
  const given = MEASUREMENT_FIELDS.map((field): [string, Text] => [
    fieldHeading(say, field),
    givenText(say, circuit, field),
  ])
  const { tone, title, text } = ballastWords(say, found)
  const marked = found.provisional && ballast ? [bold(title), PROVISIONAL_SIGN] : bold(title)
  const doubts = [doubtsAmong(say, [found]), found.tapsAssumed && say.t('fieldWork.measurements.tapsAssumed')]
  const judged = checks.filter(judgesMeasurement).map((check) => checkRow(say, check))
  return provisional(found.provisional, [
    heading(circuitName(say, circuit.id)),
    facts(
      given.filter(([, value]) => value !== ''),
      2,
    ),
    ...(predicted
      ? [listingTable(comparisonListing(say, found, predicted)), smallPrint(conditionWords(say, predicted))]
      : []),
    title ? callout(tone === 'plain' ? 'muted' : tone, marked, text) : paragraph(text),
    ...(found.provisional ? [smallPrint([PROVISIONAL_SIGN, ` ${doubts.filter(Boolean).join(' ')}`])] : []),
    ...(judged.length > 0 ? [table(checkColumns(say), judged)] : []),
  ])
}

export const measurements: Chapter = {
  id: 'field-readings',
  title: 'fieldWork.measurements.title',
  appliesTo: ({ circuits }) => circuits.some(hasMeasurements),
  *blocks(context) {
    const read = context.circuits.filter(({ circuit }) => hasMeasurements(circuit))
    if (read.length > 0) yield paragraph(context.say.t('fieldWork.measurements.intro'))
    for (const reported of context.counting(read)) yield* circuitBlocks(context, reported)
  },
}
