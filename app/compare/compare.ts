import { ILLUSTRATIVE_EQUIPMENT, ILLUSTRATIVE_KEY } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'
import type { Check, SubjectKind } from '../../calc/rules/check'
import { byUrgency, type Verdict } from '../../calc/rules/verdict'
import { verify, type CircuitResult, type Verification } from '../../calc/verify'
import { differences, type Difference } from './differences'
import { renamedSets } from './renamed-sets'

export interface Change extends Difference {
  /** The circuit. Null for anything else: the project's own data, equipment, signals and so on. */
  id: string | null
  /** `path` joined by dots. For a check, its rule. */
  field: string
  /** `check` is a change in the status of one check. */
  kind: 'verdict' | 'check' | 'input' | 'result'
  check?: { subject: string; subjectKind: SubjectKind; aspect?: string; other?: string }
  /** For a result, check or verdict: whether each side is provisional. */
  provisional?: { old: boolean; new: boolean }
}

export interface Comparison {
  verdict: { old: Verdict; new: Verdict }
  /** Ids of circuits. */
  added: string[]
  removed: string[]
  /** Verdicts first, then checks, inputs and results, each in the order of the newer project. */
  changed: Change[]
}

/** A project and its results, for a caller that has them already. */
export interface Verified {
  project: Project
  verification: Verification
}

function changeOf(id: string | null, kind: Change['kind'], difference: Difference): Change {
  return { id, field: difference.path.join('.'), ...difference, kind }
}

/** Saving writes the built-in set into the file, which changes nothing. Nor does the list that it was read from. */
function commonData({
  circuits: _circuits,
  source: _source,
  importNotes: _notes,
  issues: _issues,
  equipment,
  ...rest
}: Project): object {
  return { ...rest, equipment: { [ILLUSTRATIVE_KEY]: ILLUSTRATIVE_EQUIPMENT, ...equipment } }
}

function commonDifferences(old: Project, next: Project): Difference[] {
  const found = differences(commonData(old), commonData(next))
  // An empty list of cross bonds says that there is none, and asks for the study of a broken rail.
  const [before, after] = [old.crossBonds, next.crossBonds]
  const declared = !before !== !after && (before ?? after)?.length === 0
  return declared ? [...found, { path: ['crossBonds'], old: before, new: after }] : found
}

const ROUNDING = 1e-9

function isRounding({ old, new: next }: Difference): boolean {
  return typeof old === 'number' && typeof next === 'number' && Math.abs(old - next) <= ROUNDING * Math.abs(old)
}

/** A result that only repeats an input, such as a typed length, is left to the input. */
function resultChanges(old: CircuitResult, next: CircuitResult, inputs: Change[]): Change[] {
  const provisional = { old: old.provisional, new: next.provisional }
  return differences(old, next)
    .filter((difference) => !isRounding(difference) && (difference.old ?? difference.new ?? null) !== null)
    .map((found) => ({ ...changeOf(next.id, found.path[0] === 'verdict' ? 'verdict' : 'result', found), provisional }))
    .filter(
      (result) => !inputs.some((input) => (['field', 'old', 'new'] as const).every((k) => input[k] === result[k])),
    )
}

function worstByKey(checks: Check[]): Map<string, Check> {
  const worst = new Map<string, Check>()
  for (const check of checks) {
    const key = JSON.stringify([check.rule, check.subjectKind, check.subject, check.aspect, check.other])
    const known = worst.get(key)
    if (!known || byUrgency(check, known) < 0) worst.set(key, check)
  }
  return worst
}

/** A passing check that comes or goes with its subject is no news. */
function checkChanges(old: Check[], next: Check[]): Change[] {
  const [before, after] = [worstByKey(old), worstByKey(next)]
  return [...new Map([...after, ...before])].flatMap(([key, { rule, subject, subjectKind, aspect, other }]) => {
    const [was, is] = [before.get(key), after.get(key)]
    if ((was?.status ?? 'pass') === (is?.status ?? 'pass')) return []
    const difference = { path: [rule], old: was?.status, new: is?.status }
    return {
      ...changeOf(subjectKind === 'circuit' ? subject : null, 'check', difference),
      check: { subject, subjectKind, aspect, other },
      provisional: { old: was?.provisional ?? false, new: is?.provisional ?? false },
    }
  })
}

function byId<T extends { id: string }>(items: T[]): Map<string, T> {
  return new Map(items.map((item) => [item.id, item]))
}

/** The earlier revision with its sets under their later names, so that a new name is not a change in every circuit. */
function withSetsRenamed(old: Verified, renamed: ReadonlyMap<string, string>): Verified {
  if (renamed.size === 0) return old
  const { project, verification } = old
  const now = (name: string): string => renamed.get(name) ?? name
  const equipment = Object.fromEntries(Object.entries(project.equipment ?? {}).map(([name, set]) => [now(name), set]))
  const circuits = project.circuits.map((each) => (each.equipment ? { ...each, equipment: now(each.equipment) } : each))
  const checks = verification.checks.map((each) =>
    each.subjectKind === 'equipment' ? { ...each, subject: now(each.subject) } : each,
  )
  return { project: { ...project, equipment, circuits }, verification: { ...verification, checks } }
}

export function compareVerified(earlier: Verified, next: Verified): Comparison {
  const renamed = renamedSets(earlier.project, next.project)
  const old = withSetsRenamed(earlier, renamed)
  const [oldCircuits, newCircuits] = [byId(old.project.circuits), byId(next.project.circuits)]
  const [oldResults, newResults] = [byId(old.verification.circuits), byId(next.verification.circuits)]
  const verdict = { old: old.verification.verdict, new: next.verification.verdict }
  const changes = [
    ...differences(verdict.old, verdict.new, ['verdict']).map((found) => changeOf(null, 'verdict', found)),
    ...checkChanges(old.verification.checks, next.verification.checks),
    ...[...renamed].map(([was, is]) => changeOf(null, 'input', { path: ['equipment', is, 'name'], old: was, new: is })),
    ...commonDifferences(old.project, next.project).map((found) => changeOf(null, 'input', found)),
    ...[...newCircuits].flatMap(([id, circuit]) => {
      const [before, was, is] = [oldCircuits.get(id), oldResults.get(id), newResults.get(id)]
      if (!before || !was || !is) return []
      const inputs = differences(before, circuit).map((found) => changeOf(id, 'input', found))
      return [...inputs, ...resultChanges(was, is, inputs)]
    }),
  ]
  return {
    verdict,
    added: [...newCircuits.keys()].filter((id) => !oldCircuits.has(id)),
    removed: [...oldCircuits.keys()].filter((id) => !newCircuits.has(id)),
    changed: (['verdict', 'check', 'input', 'result'] as const).flatMap((kind) =>
      changes.filter((change) => change.kind === kind),
    ),
  }
}

/** What changed from one revision to the next. Both are verified now, by this version of the engine. */
export function compareProjects(old: Project, next: Project): Comparison {
  return compareVerified({ project: old, verification: verify(old) }, { project: next, verification: verify(next) })
}
