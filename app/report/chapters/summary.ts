import { RULES } from '../../../calc/rules'
import type { Check } from '../../../calc/rules/check'
import { byUrgency, tally, verdictOf, VERDICTS } from '../../../calc/rules/verdict'
import type { Verification } from '../../../calc/verify'
import { printMargin } from '../../checks/figures'
import { ruleTitle, scopeWords } from '../../checks/rules'
import { checkWords, markOf, subjectWords, tallyWords } from '../../checks/words'
import type { Translator } from '../../messages/translator'
import {
  bold,
  callout,
  shortened,
  pageBreak,
  paragraph,
  provisional,
  smallPrint,
  spare,
  subheading,
  table,
} from '../blocks'
import type { Block, Column, Row, Span, Text } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { capitalised, doubtsOf } from '../checks-table'
import { checkMark, PROVISIONAL_SIGN, SHAPES, statusMark, verdictMark, warningSign } from '../marks'
import { reasonsOf } from './reasons'
import { notCheckedBlocks, studiesBlocks } from './scope'

const MARKS = ['fail', 'incomplete', 'warn', 'provisional', 'pass'] as const

const MOST_FINDINGS = 6
const LONGEST_NAME = 24
const LONGEST_FIGURE = 14

type Judged = Pick<Verification, 'verdict' | 'counts'> & { checks: readonly Check[] }

export interface Outcome {
  /** Whose verdict it is. */
  label: string
  mark: Span[]
  verdict: (typeof VERDICTS)[number]
  warned: boolean
  counts: string
}

function outcomeOf(say: Translator, label: string, { verdict, counts, checks }: Judged): Outcome {
  const mark = [...verdictMark(say, verdict, checks), ...warningSign(say, counts.warn)]
  return { label, mark, verdict, warned: counts.warn > 0, counts: tallyWords(say, counts) }
}

/** The project's verdict always comes first. A partial report adds that of its own circuits, named as such. */
export function outcomesOf({ say, verification, checks, partial }: ReportContext): Outcome[] {
  const whole = outcomeOf(say, say.t(partial ? 'report.verdict.whole' : 'report.verdict.overall'), verification)
  if (!partial) return [whole]
  const counts = tally(checks)
  return [whole, outcomeOf(say, say.t('report.verdict.selection'), { verdict: verdictOf(counts), counts, checks })]
}

export function partialWords({ say, circuits, project }: ReportContext): string {
  return say.t('report.partial.text', { count: circuits.length, total: project.circuits.length })
}

function ruleRow(say: Translator, id: string, clause: string, checks: Check[]): Row {
  const counts = MARKS.map((mark): Text => {
    const count = checks.filter((check) => markOf(check) === mark).length
    return count === 0 ? '' : { text: say.number(count), tone: mark, bold: mark !== 'pass' }
  })
  const tightest = checks.reduce((a, b) => ((b.margin ?? Infinity) < (a.margin ?? Infinity) ? b : a))
  const margin = printMargin(say, tightest.margin)
  return {
    cells: [ruleTitle(say, id), clause, ...counts, tightest.provisional ? [margin, PROVISIONAL_SIGN] : margin],
    provisional: checks.some((check) => check.provisional),
  }
}

function byRule({ say, checks }: ReportContext): Block[] {
  const columns: Column[] = [
    { heading: say.t('report.column.check'), share: 168 },
    { heading: say.t('report.column.clause'), share: 106 },
    ...MARKS.map((mark): Column => ({ heading: { text: SHAPES[mark], tone: mark }, share: 32, align: 'right' })),
    { heading: say.t('report.column.leastMargin'), share: 76, align: 'right' },
  ]
  const rows = RULES.flatMap(({ id, clause }) => {
    const own = checks.filter(({ rule }) => rule === id)
    return own.length === 0 ? [] : [ruleRow(say, id, clause, own)]
  })
  if (rows.length === 0) return []
  const key = MARKS.flatMap((mark) => [{ ...statusMark(say, mark), provisional: false, bold: false }, '     '])
  return [subheading(say.t('report.summary.byRule')), table(columns, rows), smallPrint(key)]
}

function firstFindings({ say, checks }: ReportContext): Block[] {
  const found = checks.filter(({ status }) => status !== 'pass').sort(byUrgency)
  if (found.length === 0) return []
  const rows = found.slice(0, MOST_FINDINGS).map((check): Row => {
    const { title, value, requirement } = checkWords(say, check)
    const subject = shortened(capitalised(subjectWords(say, check)), LONGEST_NAME)
    const figures = [value, requirement].map((text) => shortened(text, LONGEST_FIGURE))
    return { cells: [bold(subject), title, ...figures, checkMark(say, check)] }
  })
  const columns: Column[] = [
    { heading: say.t('report.column.subject'), share: 110 },
    { heading: say.t('report.column.check'), share: 160 },
    { heading: say.t('report.column.value'), share: 60, align: 'right' },
    { heading: say.t('report.column.limit'), share: 60, align: 'right' },
    { heading: say.t('field.verdict'), share: 125 },
  ]
  const count = found.length - rows.length
  const more = count > 0 ? [smallPrint(say.t('report.summary.more', { count }))] : []
  return [subheading(say.t('report.summary.first')), table(columns, rows), ...more]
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
    return count === 0 ? [] : [statusMark(say, verdict), `:\u00a0${say.number(count)}     `]
  })
  return [words, '\n', ...verdicts]
}

export function verdictBlocks(context: ReportContext): Block[] {
  const { say, verification, partial } = context
  const doubts = doubtsOf(say, verification.checks)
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

/** How much else qualifies the verdict, and where it is printed. */
function pointers(context: ReportContext): Block[] {
  const { say, project, checks } = context
  const counted = [
    ['reasons', reasonsOf(context).length, say.t('report.reasons.title')],
    ['importNotes', project.importNotes?.length ?? 0, say.t('report.inputs.title')],
    ['remarks', checks.filter(({ status, notes }) => status === 'pass' && notes?.length).length, ''],
  ] as const
  const sentences = counted.flatMap(([name, count, chapter]) =>
    count === 0 ? [] : say.t(`report.summary.${name}`, { count, chapter }),
  )
  return sentences.length === 0 ? [] : [paragraph(sentences.join(' '))]
}

/** Whatever is spare here stands whole in a later chapter. */
export const summary: Chapter = {
  id: 'summary',
  title: 'report.summary.title',
  mostPages: 1,
  blocks: (context) => [
    ...verdictBlocks(context),
    ...pointers(context),
    ...firstFindings(context),
    ...notCheckedBlocks(context),
    spare(0, studiesBlocks(context)),
    subheading(context.say.t('report.summary.circuits')),
    paragraph(extent(context)),
    spare(1, byRule(context)),
    spare(2, [subheading(context.say.t('report.scope.title')), paragraph(scopeWords(context.say).join(' '))]),
    pageBreak(),
  ],
}
