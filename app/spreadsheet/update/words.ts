import type { Project } from '../../../calc/project/project'
import type { Visit } from '../../../calc/project/visit'
import type { Verdict } from '../../../calc/rules/verdict'
import { markWord } from '../../checks/words'
import type { Change } from '../../compare/compare'
import type { Translator } from '../../messages/translator'
import { CIRCUIT_FIELDS } from '../../project/fields/circuit-fields'
import { fieldHeading, printValue, showValue, valueAt } from '../../project/fields/field'
import { fieldLabel } from '../../project/fields/label'
import { columnHeading } from '../../project/lists/list'
import { VISITS } from '../../project/lists/visits'
import { comparisonListings } from '../../studies/design/comparison'
import type { Cell, Listing } from '../../studies/design/listing'
import type { Merged } from '../merge'
import type { ListChanges } from './changes'
import type { Absent } from './lists'

/** Enough to know a circuit by, and what it may have taken without the list saying so. */
const SHOWN_OF_ADDED = ['id', 'kind', 'track', 'station', 'from', 'to', 'lengthM', 'equipment']

function counted(say: Translator, prefix: string, counts: Record<string, number>): string {
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(
      ([change, count]) =>
        say.lookUp(`${prefix}.${change}`, { count }) ?? say.lookUp(`import.count.${change}`, { count }),
    )
    .join(', ')
}

/** Such as `1 new circuit, 2 changed; Signals: 2 changed`. */
export function countWords(
  say: Translator,
  { counts, absent, listCounts }: Pick<Merged, 'counts' | 'absent' | 'listCounts'>,
): string {
  const { removed, ...others } = counts
  const lists = listCounts.flatMap(({ list, ...own }) => {
    const words = counted(say, 'import.rows', own)
    return words && `${fieldLabel(say, list)}: ${words}`
  })
  const all = [counted(say, 'import.count', { ...others, absent: absent.length - removed, removed }), ...lists]
  return all.filter(Boolean).join('; ') || say.t('import.nothing')
}

export function absentWords(say: Translator, { list, name }: Absent): string {
  return `${name} (${fieldLabel(say, list)})`
}

export function verdictWords(say: Translator, { verdict }: ListChanges): string {
  const words = { old: markWord(say, verdict.old), new: markWord(say, verdict.new) }
  return say.t(verdict.old === verdict.new ? 'design.compare.stays' : 'design.compare.turns', words)
}

function addedListing(say: Translator, project: Project, { added, verdicts }: ListChanges): Listing {
  const ids = new Set(added)
  const circuits = project.circuits.filter(({ id }) => ids.has(id))
  const verdictOf = new Map(verdicts.filter(({ kind }) => kind === 'verdict').map((change) => [change.id, change.new]))
  const fields = CIRCUIT_FIELDS.filter(
    ({ path }) => SHOWN_OF_ADDED.includes(path) && circuits.some((circuit) => valueAt(circuit, path) !== undefined),
  )
  return {
    title: say.t('update.added'),
    columns: [...fields.map((field) => fieldHeading(say, field)), say.t('field.verdict')].map((heading) => ({
      heading,
    })),
    rows: circuits.map((circuit): Cell[] => {
      const mark = verdictOf.get(circuit.id) as Verdict
      const values = fields.map((field) => printValue(say, field, valueAt(circuit, field.path)))
      return [...values, { text: markWord(say, mark), mark }]
    }),
  }
}

const isNewVisit = ({ path, old }: Change): boolean => path.length === 2 && path[0] === VISITS.key && old === undefined

/** A row for each visit, with the columns that any of them fills. */
function visitsListing(say: Translator, changes: readonly Change[]): Listing {
  const visits = changes.map((change) => change.new as Visit)
  const fields = VISITS.fields.filter(
    ({ path }) => path !== 'design' && visits.some((visit) => valueAt(visit, path) !== undefined),
  )
  return {
    title: say.t('update.visits'),
    columns: fields.map((field) => ({ heading: columnHeading(say, VISITS, field), numeric: field.type === 'number' })),
    rows: visits.map((visit) => fields.map((field) => showValue(say, field, valueAt(visit, field.path)))),
  }
}

/** The changed inputs, the verdicts, bonds and taps that follow, and the added circuits of the updated `project`. None is empty. */
export function changeListings(say: Translator, project: Project, changes: ListChanges): Listing[] {
  const listed = (changed: ListChanges['changed'], title: string): Listing[] =>
    comparisonListings(say, { ...changes, added: [], removed: [], changed }).map((listing) => ({ ...listing, title }))
  // The project's verdict has a line of its own, and an added circuit's stands beside it.
  const verdicts = changes.verdicts.filter(
    ({ kind, id, old }) => kind === 'check' || (id !== null && old !== undefined),
  )
  // A bond that Binario selects is the one required, and one row says it.
  const selected = new Set(
    changes.results.flatMap((change) => (change.field === 'bond' ? `${change.id} ${change.new}` : [])),
  )
  const results = changes.results.filter(
    (change) => change.field !== 'requiredBond' || !selected.has(`${change.id} ${change.new}`),
  )
  const visits = changes.changed.filter(isNewVisit)
  const inputs = changes.changed.filter((change) => !isNewVisit(change))
  return [
    ...listed(inputs, say.t('update.changed')),
    ...listed(verdicts, say.t('update.verdicts')),
    ...listed(results, say.t('update.results')),
    ...(visits.length > 0 ? [visitsListing(say, visits)] : []),
    ...(changes.added.length > 0 ? [addedListing(say, project, changes)] : []),
  ]
}
