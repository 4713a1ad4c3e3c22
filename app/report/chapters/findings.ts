import type { Advice } from '../../../calc/remedies/remedy'
import type { Check } from '../../../calc/rules/check'
import { byUrgency, tally } from '../../../calc/rules/verdict'
import { groupedBy, requirementKey, type Some } from '../../checks/alike'
import { adviceWords, besideAdvice } from '../../checks/remedies/words'
import { checkTitle, checkWords, noteWords, tallyWords } from '../../checks/words'
import type { Translator } from '../../messages/translator'
import { bold, heading, muted, pageBreak, paragraph, PAUSE, smallPrint, spansOf, table } from '../blocks'
import type { Block, Row, Span } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { bySubject, checkColumns, doubtsOf, figureCells, jointOf } from '../checks-table'
import { checkMark } from '../marks'
import { subjectsText } from '../subjects'
import { Adviser, adviceRows } from './advice'
import { basisOf } from './results'

const SHARES = [250, 70, 70, 50, 115]

/** A sentence that holds for so many rows is printed once, after them. */
const SHARED_BY = 3

/** What is no pass, a group for each requirement, the failures first. */
export function findingGroups(checks: readonly Check[]): Some<Check>[] {
  return groupedBy(checks.filter(({ status }) => status !== 'pass').sort(byUrgency), requirementKey)
}

export const worstOf = (group: Some<Check>): Check =>
  group.reduce((a, b) => ((b.margin ?? 0) < (a.margin ?? 0) ? b : a))

/** Why each check is no pass, and its notes. Reasons that differ only in their figures are given for the worst case. */
function sentencesOf(say: Translator, group: Some<Check>, advice: ReadonlyMap<Check, Advice[]>): Map<Check, Span[]> {
  const reasons = new Map<string, string>()
  return new Map(
    [worstOf(group), ...group].map((check): [Check, Span[]] => {
      const { why, notes, value, limit } = checkWords(say, besideAdvice(check, advice.get(check) ?? []))
      // With no field to name and no question to put, the notes are why a check is incomplete.
      const isNoted = check.status === 'incomplete' && !check.missing?.length && !check.questions
      if (isNoted) return [check, (check.notes ?? []).map((note) => muted(noteWords(say, note)))]
      const pattern = (check.questions ? why : why?.replace(value, '').replace(limit, '')) ?? ''
      if (why && !reasons.has(pattern)) reasons.set(pattern, why)
      const reason: Span[] = why && reasons.get(pattern) === why ? [{ text: why, tone: check.status }] : []
      return [check, [...reason, ...notes.map(muted)]]
    }),
  )
}

/** To stand before what is said of some of a group's checks. What holds for all of them needs no names. */
function namesOf(context: ReportContext, group: readonly Check[], own: readonly Check[]): Span[] {
  const count = (checks: readonly Check[]): number => new Set(checks.map(({ subject }) => subject)).size
  return count(own) === count(group) ? [] : [bold(`${subjectsText(context, own)}. `)]
}

/** Each sentence once, in a row across the table with the others that hold for the same checks. */
function sharedRows(context: ReportContext, group: readonly Check[], said: readonly [Check, Span][]): Row[] {
  const sentences = groupedBy(said, ([, { text }]) => text).map((same) => {
    const [[{ subject }, span]] = same
    const namesItself = same.length === 1 && span.text.includes(` ${subject} `)
    return {
      span,
      names: namesItself
        ? []
        : namesOf(
            context,
            group,
            same.map(([check]) => check),
          ),
      namesItself,
    }
  })
  return groupedBy(sentences, ({ names, namesItself }) => [names, namesItself]).map((same) => ({
    cells: [[...same[0].names, ...same.flatMap(({ span }) => [span, ' '])]],
  }))
}

/** A row for the checks that say the same, the worst first and with its state. */
function groupRows(context: ReportContext, group: Some<Check>, advice: ReadonlyMap<Check, Advice[]>): Row[] {
  const { say } = context
  const sentences = sentencesOf(say, group, advice)
  const of = (check: Check): Span[] => sentences.get(check) ?? []
  const alike = groupedBy(group, (check) => [figureCells(say, check), check.provisional, jointOf(check), of(check)])
  alike.sort(([a], [b]) => (a.margin ?? 0) - (b.margin ?? 0))
  const rowsSaying = new Map(
    groupedBy(
      alike.flatMap(([check]) => of(check)),
      ({ text }) => text,
    ).map((same) => [same[0].text, same.length]),
  )
  const isShared = ({ text }: Span): boolean =>
    (rowsSaying.get(text) ?? 0) >= Math.max(2, Math.min(SHARED_BY, alike.length))
  const rows = alike.map((same, index): Row => {
    const [check] = same
    const basis = index === 0 ? basisOf(context, check) : ''
    const whose = same.length > 1 ? ` (${check.subject})` : ''
    const state =
      basis && check.state ? `${say.t('report.column.worst')}${whose}: ${basis}` : same.length > 1 ? '' : basis
    return {
      cells: [subjectsText(context, same) + jointOf(check), ...figureCells(say, check), checkMark(say, check)],
      note: [...of(check).flatMap((span) => (isShared(span) ? [] : [span, ' '])), state],
      provisional: check.provisional,
    }
  })
  const shared = group.flatMap((check) =>
    of(check)
      .filter(isShared)
      .map((span): [Check, Span] => [check, span]),
  )
  const title = [checkTitle(say, group[0]), { ...muted(`   ${group[0].clause}`), bold: false }]
  return [{ cells: [title], group: true }, ...rows, ...sharedRows(context, group, shared)]
}

/** Each piece of advice once, with the subjects that it is for. */
function remedyRows(context: ReportContext, group: readonly Check[], led: ReadonlyMap<Check, Advice[]>): Row[] {
  const { say } = context
  const given = group.flatMap((check) => (led.get(check) ?? []).map((advice) => ({ check, advice })))
  const obstacles = given.flatMap(({ check, advice }) =>
    advice.remedies.length > 0
      ? []
      : adviceWords(say, advice).obstacles.map((text): [Check, Span] => [check, muted(text)]),
  )
  const remedies = given.flatMap(({ check, advice }) =>
    advice.remedies.length > 0
      ? { check, ofRun: Boolean(advice.remedies[0]?.feederRun), rows: adviceRows(say, advice, check.subject) }
      : [],
  )
  const mended = groupedBy(remedies, ({ rows }) => rows).flatMap((same) => {
    // A thicker feeder names its run, and serves every cabinet on it.
    const names = same[0].ofRun
      ? []
      : namesOf(
          context,
          group,
          same.map(({ check }) => check),
        )
    return same[0].rows.map((row, index) =>
      index === 0 ? { ...row, cells: [[...names, ...spansOf(row.cells[0] ?? '')]] } : row,
    )
  })
  return [...sharedRows(context, group, obstacles), ...mended]
}

/** Whatever is no pass among these checks, whole, with what would mend it. */
function* findingBlocks(context: ReportContext, checks: readonly Check[]): Iterable<Block> {
  const { say } = context
  const adviser = new Adviser(context)
  /** For each check, the advice on its subject, and the advice that is printed with it. */
  const [advice, led] = [new Map<Check, Advice[]>(), new Map<Check, Advice[]>()]
  const found = checks.filter(({ status }) => status !== 'pass').sort(byUrgency)
  for (const own of context.counting(groupedBy(found, ({ status }) => status).flatMap(bySubject))) {
    const given = adviser.adviceFor(own)
    for (const check of own) advice.set(check, given)
    for (const each of given) {
      const keys = each.checks.map(requirementKey)
      const last = own.findLast((check) => keys.includes(requirementKey(check)))
      if (last) led.set(last, [...(led.get(last) ?? []), each])
    }
    yield PAUSE
  }
  const columns = [{ heading: say.t('report.column.subject') }, ...checkColumns(say).slice(2)]
  const rows = findingGroups(found).flatMap((group) => [
    ...groupRows(context, group, advice),
    ...remedyRows(context, group, led),
  ])
  yield table(
    columns.map((column, index) => ({ ...column, share: SHARES[index] })),
    rows,
  )
  const doubts = doubtsOf(say, found)
  if (doubts) yield smallPrint(doubts)
  const advised = [...led.values()].flat().some(({ remedies }) => remedies.length > 0)
  if (advised) yield smallPrint(say.t('report.findings.notApplied'))
  if (adviser.exhausted) yield smallPrint(say.t('report.findings.firstOnly', { most: adviser.most }))
}

/** Opens a chapter that is printed alone, and so has no summary before it. */
export function* ownFindings(context: ReportContext, { judges }: Chapter): Iterable<Block> {
  const { say } = context
  const own = judges ? context.checks.filter(judges) : []
  if (own.length === 0) return
  yield paragraph(say.t('report.findings.ofChapter', { counts: tallyWords(say, tally(own)) }))
  if (own.every(({ status }) => status === 'pass')) return
  yield heading(say.t('report.findings.title'))
  yield* findingBlocks(context, own)
  yield pageBreak()
}

export const findings: Chapter = {
  id: 'findings',
  title: 'report.findings.title',
  effort: 3,
  blocks: (context) =>
    context.checks.some(({ status }) => status !== 'pass') ? findingBlocks(context, context.checks) : [],
}
