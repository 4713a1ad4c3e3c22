import type { Advice } from '../../../calc/remedies/remedy'
import type { Check } from '../../../calc/rules/check'
import { byUrgency, tally } from '../../../calc/rules/verdict'
import { groupedBy, requirementKey, type Some } from '../../checks/alike'
import { adviceWords, besideAdvice } from '../../checks/remedies/words'
import { checkTitle, checkWords, tallyWords } from '../../checks/words'
import { bold, heading, muted, paragraph, PAUSE, smallPrint, spansOf, table } from '../blocks'
import type { Block, Row, Span } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { bySubject, checkColumns, doubtsOf, figureCells, jointOf } from '../checks-table'
import { checkMark } from '../marks'
import { subjectsText } from '../subjects'
import { Adviser, adviceRows } from './advice'
import { basisOf } from './results'

const SHARES = [250, 70, 70, 50, 115]

/** What is no pass, a group for each requirement. Failures come first, and in each group the worst case. */
export function findingGroups(checks: readonly Check[]): Some<Check>[] {
  const found = checks.filter(({ status }) => status !== 'pass').sort(byUrgency)
  return groupedBy(found, requirementKey).map((group) => group.sort((a, b) => (a.margin ?? 0) - (b.margin ?? 0)))
}

interface Said {
  check: Check
  span: Span
}

/** Why each check is no pass, its notes and its worst state. A reason that differs only in the figures is given once. */
function saidOf(context: ReportContext, group: readonly Check[], advice: ReadonlyMap<Check, Advice[]>): Said[] {
  const reasons = new Map<string, string>()
  return group.flatMap((check) => {
    const { why, notes, value, limit } = checkWords(context.say, besideAdvice(check, advice.get(check) ?? []))
    const pattern = why?.replace(value, '').replace(limit, '') ?? ''
    if (why && !reasons.has(pattern)) reasons.set(pattern, why)
    const reason: Span[] = why && reasons.get(pattern) === why ? [{ text: why, tone: check.status }] : []
    const remarks = [...notes, basisOf(context, check)].filter(Boolean).map(muted)
    return [...reason, ...remarks].map((span) => ({ check, span }))
  })
}

/** A row across the table. Unless it holds for the whole group, it names its subjects. */
function sharedRow(context: ReportContext, group: readonly Check[], own: readonly Check[], row: Row): Row {
  const isAll = new Set(own.map(({ subject }) => subject)).size === new Set(group.map(({ subject }) => subject)).size
  return isAll ? row : { ...row, cells: [[bold(`${subjectsText(context, own)}. `), ...spansOf(row.cells[0] ?? '')]] }
}

const sentences = (said: readonly Said[]): (string | Span)[] => said.flatMap(({ span }) => [span, ' '])

/** A row for each set of figures. What is said of one row stands under it, and what is said of several follows them. */
function groupRows(context: ReportContext, group: Some<Check>, advice: ReadonlyMap<Check, Advice[]>): Row[] {
  const { say } = context
  const alike = groupedBy(group, (check) => [figureCells(say, check), check.provisional, jointOf(check)])
  const rowOf = new Map(alike.flatMap((same) => same.map((check) => [check, same] as const)))
  const notes = new Map<Check[] | undefined, Said[]>()
  const shared = groupedBy(saidOf(context, group, advice), ({ span }) => span.text).filter((said) => {
    const row = rowOf.get(said[0].check)
    const isOfOneRow = said.length === row?.length && said.every(({ check }) => rowOf.get(check) === row)
    if (isOfOneRow) notes.set(row, [...(notes.get(row) ?? []), said[0]])
    return !isOfOneRow
  })
  const rows = alike.map((same): Row => ({
    cells: [subjectsText(context, same) + jointOf(same[0]), ...figureCells(say, same[0]), checkMark(say, same[0])],
    note: sentences(notes.get(same) ?? []),
    provisional: same[0].provisional,
  }))
  const below = groupedBy(shared, (said) => said.map(({ check }) => check.subject)).map((same) => {
    const own = same[0].map(({ check }) => check)
    return sharedRow(context, group, own, { cells: [sentences(same.map(([first]) => first))] })
  })
  const title = [checkTitle(say, group[0]), { ...muted(`   ${group[0].clause}`), bold: false }]
  return [{ cells: [title], group: true }, ...rows, ...below]
}

/** Each piece of advice once, with the subjects that it is for. */
function remedyRows(context: ReportContext, group: readonly Check[], led: ReadonlyMap<Check, Advice[]>): Row[] {
  const pieces = group.flatMap((check) =>
    (led.get(check) ?? []).flatMap((advice) => {
      const { remedies, obstacles } = adviceWords(context.say, advice)
      if (remedies.length > 0) return { check, rows: adviceRows(context.say, advice) }
      return obstacles.map((text) => ({ check, rows: [{ cells: [muted(text)] }] }))
    }),
  )
  return groupedBy(pieces, ({ rows }) => rows).flatMap((same) => {
    const own = same.map(({ check }) => check)
    return same[0].rows.map((row, index) => (index === 0 ? sharedRow(context, group, own, row) : row))
  })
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
}

export const findings: Chapter = {
  id: 'findings',
  title: 'report.findings.title',
  effort: 3,
  blocks: (context) =>
    context.checks.some(({ status }) => status !== 'pass') ? findingBlocks(context, context.checks) : [],
}
