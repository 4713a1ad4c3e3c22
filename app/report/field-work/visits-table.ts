import type { FieldReadings, VisitReadings } from '../../../calc/field-work/measurements'
import type { Reading } from '../../../calc/project/visit'
import type { Check } from '../../../calc/rules/check'
import { groupedBy } from '../../checks/alike'
import type { Translator } from '../../messages/translator'
import { valueAt, type Field } from '../../project/fields/field'
import { columnHeading } from '../../project/lists/list'
import { VISITS } from '../../project/lists/visits'
import { doubtsAmong } from '../../studies/design/headroom'
import { cellOf } from '../../studies/design/listing'
import { ballastWords } from '../../studies/field-work/measurements'
import { ballastCell, dayWords, visitsOf } from '../../studies/field-work/visits'
import { bold, muted, smallPrint, type Block, type Text } from '../blocks'
import type { ReportContext, ReportedCircuit } from '../chapter'
import { textOf } from '../design/listing'
import { PROVISIONAL_SIGN, SHAPES } from '../marks'
import { givenText, recordsTable } from '../records-table'
import { subjectsText } from '../subjects'

interface VisitRow {
  circuit: string
  visit: VisitReadings
  reported: ReportedCircuit
  isLatest: boolean
}

/** What the crew wrote in words follows the table, where the same words are printed once. */
const IN_WORDS = ['operator', 'note']
const FIELDS: Field[] = [
  ...VISITS.fields.filter(({ path }) => path !== 'design' && !IN_WORDS.includes(path)),
  { path: 'ballast', type: 'text' },
  { path: 'state', type: 'text' },
]

/** What a reading is worth at the supply voltage of its test, where a check rests on it. */
function movedFigures(checks: readonly Check[], { measured }: VisitReadings, field: Field): number[] {
  const moved = checks
    .flatMap(({ notes = [] }) => notes)
    .flatMap(({ code, terms = {} }) => {
      const isOwn = terms.read === valueAt(measured, field.path) && terms.supplyV === measured.supplyV
      return code === 'movedToTestSupply' && isOwn && 'unit' in field && terms.unit === field.unit
        ? Number(terms.moved)
        : []
    })
  return field.path === 'supplyV' ? [] : [...new Set(moved)]
}

function hasOddBallast(say: Translator, visit: VisitReadings): boolean {
  const { tone, title } = ballastWords(say, visit)
  return tone === 'warn' && title !== ''
}

function visitCell(say: Translator, { visit, reported, isLatest }: VisitRow, field: Field): Text {
  if (field.path === 'ballast') {
    return textOf({ ...cellOf(ballastCell(say, visit)), mark: hasOddBallast(say, visit) ? 'warn' : undefined })
  }
  if (field.path === 'state') {
    if (isLatest) return say.t(`fieldState.${reported.result.fieldState ?? 'notMeasured'}`).replaceAll(' ', '\u00a0')
    return visit.changed ? muted(say.t('fieldState.outOfDate')) : ''
  }
  const read = givenText(say, visit.measured, field)
  if (read === '' || typeof read !== 'string') return read
  const mark = visit.unmet?.[field.path as Reading]
  const moved = movedFigures(reported.checks, visit, field).map((figure) => say.number(figure))
  return [
    mark ? { text: `${SHAPES[mark]}\u00a0${read}`, tone: mark, bold: true } : read,
    moved.length > 0 ? muted(`\u00a0(${moved.join(';\u00a0')})`) : '',
  ]
}

function remarks(context: ReportContext, rows: readonly VisitRow[]): Block[] {
  const { say } = context
  const said = rows.flatMap(({ circuit, visit }) => {
    const { date, operator, note } = visit.measured
    const texts = [operator && `${columnHeading(say, VISITS, { path: 'operator', type: 'text' })}: ${operator}`, note]
    return texts.flatMap((words) => (words ? { subject: circuit, subjectKind: 'circuit' as const, date, words } : []))
  })
  return groupedBy(said, ({ date, words }) => [date, words]).map((same) =>
    smallPrint([bold(`${subjectsText(context, same)}, ${dayWords(say, same[0].date)}. `), same[0].words]),
  )
}

/** A row for each visit. A reading that was no pass on its day is marked, whatever came of it later. */
export function visitsTable(context: ReportContext, visited: readonly [ReportedCircuit, FieldReadings][]): Block[] {
  const { say } = context
  const rows = visited.flatMap(([reported, found]) =>
    visitsOf(found).map((visit, at, all): VisitRow => ({
      circuit: reported.circuit.id,
      visit,
      reported,
      isLatest: at === all.length - 1,
    })),
  )
  const visits = rows.map(({ visit }) => visit)
  const tapsAssumed = visits.some((visit) => visit.tapsAssumed) && say.t('fieldWork.measurements.tapsAssumed')
  const doubts = [doubtsAmong(say, visits), tapsAssumed].filter(Boolean).join(' ')
  const heading = (field: Field): string =>
    field.path === 'ballast'
      ? say.t('visits.ballast')
      : field.path === 'state'
        ? say.t('field.verdict')
        : columnHeading(say, VISITS, field)
  return [
    ...recordsTable(say, FIELDS, rows, { heading, leading: 2, cell: (row, field) => visitCell(say, row, field) }),
    smallPrint([
      say.t('report.visits.key'),
      visits.some((visit) => hasOddBallast(say, visit))
        ? ` ${say.t('report.visits.oddBallast', { sign: SHAPES.warn })}`
        : '',
    ]),
    ...(doubts ? [smallPrint([PROVISIONAL_SIGN, ` ${doubts}`])] : []),
    ...remarks(context, rows),
  ]
}
