import { ILLUSTRATIVE_KEY } from '../../../calc/project/equipment'
import { isAtDesignStage } from '../../../calc/project/visits-made'
import type { Check } from '../../../calc/rules/check'
import { tally, verdictOf, VERDICTS } from '../../../calc/rules/verdict'
import type { Verification } from '../../../calc/verify'
import { groupedBy } from '../../checks/alike'
import { remarksOf } from '../../checks/qualifications'
import { checkTitle, tallyWords } from '../../checks/words'
import type { Translator } from '../../messages/translator'
import { figureLabel, setLabel } from '../../project/equipment/fields'
import { assumedFields } from '../../project/equipment/origin'
import { callout, muted, pageBreak, paragraph, provisional, shortened, smallPrint, spare } from '../blocks'
import { subheading, table, type Block, type Column, type Row, type Span, type Text } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { capitalised, doubtsOf, figureCells } from '../checks-table'
import { PROVISIONAL_SIGN, SHAPES, statusMark, verdictMark, warningSign } from '../marks'
import { subjectsText } from '../subjects'
import { changesAtAGlance } from './changes'
import { figureText, setTitle, sourceOf } from './equipment'
import { findingGroups, worstOf } from './findings'
import { notesWorthPrinting } from './import-notes'
import { setsOf } from './inputs'
import { reasonsOf } from './reasons'
import { notCheckedBlocks } from './scope'

const MOST_FINDINGS = 8
const MOST_SETS = 4
const LONGEST_NAMES = 130
const LONGEST_FIGURE = 16

type Judged = Pick<Verification, 'verdict' | 'counts'> & { checks: readonly Check[] }

export interface Conclusion {
  /** Whose verdict it is. */
  label: string
  mark: Span[]
  verdict: (typeof VERDICTS)[number]
  warned: boolean
  counts: string
}

function outcomeOf(say: Translator, label: string, { verdict, counts, checks }: Judged): Conclusion {
  const mark = [...verdictMark(say, verdict, checks), ...warningSign(say, counts.warn)]
  return { label, mark, verdict, warned: counts.warn > 0, counts: tallyWords(say, counts) }
}

/** The project's verdict always comes first. A partial report adds that of its own circuits, named as such. */
export function outcomesOf({ say, verification, checks, partial }: ReportContext): Conclusion[] {
  const whole = outcomeOf(say, say.t(partial ? 'report.verdict.whole' : 'report.verdict.overall'), verification)
  if (!partial) return [whole]
  const counts = tally(checks)
  return [whole, outcomeOf(say, say.t('report.verdict.selection'), { verdict: verdictOf(counts), counts, checks })]
}

export function partialWords({ say, circuits, project }: ReportContext): string {
  return say.t('report.partial.text', { count: circuits.length, total: project.circuits.length })
}

function taskRow(say: Translator, mark: 'fail' | 'incomplete' | 'warn' | 'provisional', cells: Text[]): Row {
  const task: Span = { text: `${SHAPES[mark]}\u00a0${say.t(`report.summary.task.${mark}`)}`, bold: true, tone: mark }
  return { cells: [task, ...cells], provisional: mark === 'provisional' }
}

/** A row for each requirement that is not met, with its worst case, and one for each doubt. */
function toDo(context: ReportContext): Block[] {
  const { say, checks, partial } = context
  const names = (own: readonly Check[]): string => shortened(subjectsText(context, own, true), LONGEST_NAMES)
  const groups = findingGroups(checks)
  const findings = groups.slice(0, MOST_FINDINGS).map((group) => {
    const worst = worstOf(group)
    const [value = '', limit = ''] = figureCells(say, worst).map((text) => shortened(text, LONGEST_FIGURE))
    const cells = [names(group), checkTitle(say, worst), [value, worst.provisional ? PROVISIONAL_SIGN : ''], limit]
    return taskRow(say, worst.status === 'pass' ? 'provisional' : worst.status, cells)
  })
  const doubted = checks.flatMap((check) => (check.provisionalBecause ?? []).map((doubt) => ({ check, doubt })))
  const doubts = groupedBy(doubted, ({ doubt }) => doubt).map((same) =>
    taskRow(say, 'provisional', [names(same.map(({ check }) => check)), capitalised(say.t(`doubt.${same[0].doubt}`))]),
  )
  const title = subheading(say.t('report.summary.toDo'))
  if (findings.length + doubts.length === 0) {
    const none = partial ? 'report.findings.noneInSelection' : 'report.findings.none'
    return [title, paragraph(say.t(checks.length === 0 ? 'report.findings.nothingChecked' : none))]
  }
  const columns: Column[] = [
    { share: 75 },
    { heading: say.t('report.column.subject'), share: 160 },
    { heading: say.t('report.column.check'), share: 160 },
    { heading: say.t('report.column.worst'), share: 62, align: 'right' },
    { heading: say.t('report.column.limit'), share: 58, align: 'right' },
  ]
  const count = groups.length - findings.length
  const chapter = say.t('report.findings.title')
  const more = say.t(count > 0 ? 'report.summary.more' : 'report.summary.whole', { count, chapter })
  return [title, table(columns, [...findings, ...doubts]), ...(groups.length > 0 ? [smallPrint(more)] : [])]
}

function extent({ say, circuits }: ReportContext): Text {
  const lengthM = circuits.reduce((sum, { result }) => sum + (result.lengthM ?? 0), 0)
  const line = circuits.filter(({ circuit }) => circuit.kind === 'line').length
  const words = say.t('report.summary.extent', {
    count: circuits.length,
    line,
    station: circuits.length - line,
    length: say.quantity(lengthM / 1000, 'km', 3),
  })
  const verdicts = VERDICTS.flatMap((verdict) => {
    const count = circuits.filter(({ result }) => result.verdict === verdict).length
    return count === 0 ? [] : [statusMark(say, verdict), `:\u00a0${say.number(count)}    `]
  })
  return [words, '\n', ...verdicts]
}

export function verdictBlocks(context: ReportContext, withDoubts = true): Block[] {
  const { say, verification, partial } = context
  const doubts = withDoubts && doubtsOf(say, verification.checks)
  return [
    ...(partial ? [callout('warn', say.t('report.partial.title'), partialWords(context))] : []),
    ...outcomesOf(context).map(({ label, mark, verdict, warned, counts }) =>
      callout(
        verdict,
        [`${label}:  `, ...mark],
        `${say.t(verdict === 'pass' && warned ? 'report.summary.warned' : `verdict.${verdict}`)}\n${counts}.`,
      ),
    ),
    ...(doubts ? provisional(true, [paragraph(doubts)]) : []),
  ]
}

/** The sets that the circuits use, each with its source and its assumed figures. */
function equipment(context: ReportContext): [string, Text][] {
  const { say, circuits } = context
  const sets = setsOf({ ...context, partial: true })
  const rows = sets.slice(0, MOST_SETS).flatMap(([name, set]): [string, Text][] => {
    const count = circuits.filter(({ circuit }) => (circuit.equipment ?? ILLUSTRATIVE_KEY) === name).length
    const source = shortened(sourceOf(say, set), LONGEST_NAMES)
    const title = setTitle(say, shortened(setLabel(say, name), LONGEST_NAMES), set)
    const assumed = assumedFields(set).map((field) => `${figureLabel(say, field)} ${figureText(say, set, field)}`)
    const own: [string, Text] = [
      say.t('field.equipment'),
      [...title, '\n', say.t('report.summary.set', { count, source })],
    ]
    return assumed.length > 0 ? [own, [say.t('report.summary.assumed'), assumed.join('; ')]] : [own]
  })
  const count = sets.length - MOST_SETS
  return count > 0 ? [...rows, ['', say.t('window.andMore', { count })]] : rows
}

function fieldWork({ say, project, circuits }: ReportContext): string {
  if (isAtDesignStage(project)) return say.t('visits.designStage')
  return groupedBy(circuits, ({ result }) => result.fieldState ?? 'notMeasured')
    .map(
      (same) => `${say.t(`fieldState.${same[0].result.fieldState ?? 'notMeasured'}`)}:\u00a0${say.number(same.length)}`,
    )
    .join('; ')
}

/** How much else qualifies the verdict, and where it is printed. */
function pointers(context: ReportContext): string {
  const { say, project, checks } = context
  const counted = [
    ['reasons', reasonsOf(context).length, say.t('report.reasons.title')],
    ['remarks', remarksOf(say, checks).length, say.t('report.results.title')],
    ['importNotes', notesWorthPrinting(project.importNotes).length, say.t('report.inputs.title')],
  ] as const
  return counted
    .flatMap(([name, count, chapter]) => (count === 0 ? [] : say.t(`report.summary.${name}`, { count, chapter })))
    .join('\n')
}

function restsOn(context: ReportContext): Block[] {
  const { say, circuits } = context
  if (circuits.length === 0) return []
  const rows: [string, Text][] = [
    [say.t('report.inputs.circuits'), extent(context)],
    ...equipment(context),
    [say.t('fieldWork.measurements.title'), capitalised(fieldWork(context))],
    [say.t('report.summary.notes'), pointers(context)],
  ]
  const given = rows.flatMap(([label, text]) => (text === '' ? [] : [[muted(label), text]]))
  return [subheading(say.t('report.summary.restsOn')), table([{ share: 1 }, { share: 5 }], given)]
}

export const summary: Chapter = {
  id: 'summary',
  title: 'report.summary.title',
  mostPages: 1,
  blocks: (context) => [
    // The doubts of the whole project are among the things to do, unless the report covers only a part of it.
    ...verdictBlocks(context, context.partial),
    ...changesAtAGlance(context),
    ...toDo(context),
    ...restsOn(context),
    ...notCheckedBlocks(context),
    spare(0, context.detail === 'summary' ? [smallPrint(context.say.t('report.summary.onRequest'))] : []),
    pageBreak(),
  ],
}
