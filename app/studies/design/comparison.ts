import type { Change, Comparison } from '../../compare/compare'
import type { Status } from '../../../calc/rules/check'
import type { Verdict } from '../../../calc/rules/verdict'
import { NOTHING } from '../../checks/figures'
import { ruleTitle } from '../../checks/rules'
import { markOf, markWord, statusWords, subjectWords } from '../../checks/words'
import type { MessageKey, Translator } from '../../messages/translator'
import { isStamp, placeWords, printInput, printResults } from './changed-values'
import { type Cell, type Listing } from './listing'

const SIDES = ['old', 'new'] as const

function ownerOf(say: Translator, { id }: Change, part = ''): string {
  return id === null ? part || say.t('subject.project') : subjectWords(say, { subject: id, subjectKind: 'circuit' })
}

function verdictRow(say: Translator, change: Change): Cell[] {
  const sides = SIDES.map((side): Cell => {
    const mark = change[side] as Verdict
    return { text: markWord(say, mark), mark }
  })
  return [ownerOf(say, change), say.t('field.verdict'), ...sides]
}

function checkRow(say: Translator, change: Change): Cell[] {
  const { check, field: rule, provisional } = change
  const aspect = check?.aspect && say.lookUp(`aspect.${rule}.${check.aspect}`)
  const title = [ruleTitle(say, rule), aspect].filter(Boolean).join(': ') + (check?.other ? ` (${check.other})` : '')
  const sides = SIDES.map((side): Cell => {
    if (change[side] === undefined) return NOTHING
    const then = { status: change[side] as Status, provisional: provisional?.[side] ?? false }
    return { text: statusWords(say, then), mark: markOf(then) }
  })
  return [check ? subjectWords(say, check) : ownerOf(say, change), title, ...sides]
}

function valueRow(say: Translator, change: Change): Cell[] {
  const { owner, field } = placeWords(say, change.path)
  const sides =
    change.kind === 'input'
      ? SIDES.map((side) => printInput(say, change[side], change.path))
      : printResults(say, change).map((text, index) => ({
          text,
          provisional: text !== NOTHING && isElectrical(change) && change.provisional?.[index === 0 ? 'old' : 'new'],
        }))
  const name = change.id !== null && owner !== '' ? `${owner} › ${field}` : field
  return [ownerOf(say, change, owner), name, ...sides]
}

/** These results follow from the layout alone, so no doubt about the equipment touches them. */
const FROM_LAYOUT = ['kind', 'lengthM', 'substationDistanceM', 'requiredBond', 'bond', 'warnings', 'provisional']

function isElectrical({ field }: Change): boolean {
  return !FROM_LAYOUT.includes(field) && !field.startsWith('tractionA')
}

const IDS_PER_ROW = 10

function inRows(ids: string[]): string[] {
  return Array.from({ length: Math.ceil(ids.length / IDS_PER_ROW) }, (_, row) =>
    ids.slice(row * IDS_PER_ROW, (row + 1) * IDS_PER_ROW).join(', '),
  )
}

/** A table for each kind of change that there is. None when the revisions are the same. */
export function comparisonListings(say: Translator, { added, removed, changed }: Comparison): Listing[] {
  const listing = (title: MessageKey, what: MessageKey, rows: Cell[][]): Listing => ({
    title: say.t(title),
    columns: (['design.compare.subject', what, 'design.compare.before', 'design.compare.after'] as const).map(
      (key) => ({ heading: say.t(key) }),
    ),
    rows,
  })
  const rowsOf = (kind: Change['kind'], row: typeof valueRow): Cell[][] =>
    changed.filter((change) => change.kind === kind && !isStamp(change.path)).map((change) => row(say, change))
  const circuits: Listing = {
    title: say.t('design.compare.circuits'),
    columns: [{ heading: say.t('field.id') }, { heading: say.t('design.compare.change') }],
    rows: [
      ...inRows(added).map((ids) => [ids, say.t('design.compare.added')]),
      ...inRows(removed).map((ids) => [ids, say.t('design.compare.removed')]),
    ],
  }
  const verdicts = [...rowsOf('verdict', verdictRow), ...rowsOf('check', checkRow)]
  return [
    listing('design.compare.verdicts', 'design.compare.check', verdicts),
    circuits,
    listing('design.compare.inputs', 'design.compare.input', rowsOf('input', valueRow)),
    listing('design.compare.results', 'design.compare.result', rowsOf('result', valueRow)),
  ].filter(({ rows }) => rows.length > 0)
}

/** The overall verdict before and after, and how much changed. */
export function comparisonSummary(say: Translator, { verdict, added, removed, changed }: Comparison): string {
  const words = { old: markWord(say, verdict.old), new: markWord(say, verdict.new) }
  const overall = say.t(verdict.old === verdict.new ? 'design.compare.stays' : 'design.compare.turns', words)
  if (added.length + removed.length + changed.length === 0) return `${say.t('design.compare.same')} ${overall}`
  const altered = new Set(changed.flatMap(({ id }) => id ?? []))
  for (const id of [...added, ...removed]) altered.delete(id)
  const counts = { added: added.length, removed: removed.length, altered: altered.size }
  return `${overall} ${say.t('design.compare.counts', counts)}`
}

/** It names its field, and a side that lacks the value has null. */
export function changeJson({ id, field, old, new: next, ...more }: Change): object {
  const absent = old === undefined ? 'old' : next === undefined ? 'new' : undefined
  return { id, field, old: old ?? null, new: next ?? null, absent, ...more }
}

export function comparisonJson({ changed, ...rest }: Comparison): object {
  return { ...rest, changed: changed.map(changeJson) }
}
