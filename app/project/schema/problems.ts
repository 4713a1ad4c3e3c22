import { closest, distance } from 'fastest-levenshtein'
import type * as z from 'zod/mini'
import type { MessageKey } from '../../messages/translator'
import type { Location, Problem } from '../problems/problem'
import { listNamed } from '../lists'

type Issue = z.core.$ZodIssue

function dig(data: unknown, path: PropertyKey[]): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | null | undefined)?.[key], data)
}

/** Items of a list are counted from 1, as their author would. */
function printPath(path: PropertyKey[]): string | undefined {
  const parts = path.map((key, index) =>
    typeof key === 'number' ? `[${key + 1}]` : `${index ? '.' : ''}${String(key)}`,
  )
  return parts.join('') || undefined
}

/** Its id, or else its place in its list. */
function nameOfItem(data: unknown, path: PropertyKey[]): string {
  const id = dig(data, [...path, 'id'])
  const named = (typeof id === 'string' && id.trim() !== '') || typeof id === 'number'
  return named ? String(id) : `#${Number(path.at(-1)) + 1}`
}

function locate(path: PropertyKey[], data: unknown): Location {
  const [list, item, ...rest] = path
  if (list === 'equipment' && typeof item === 'string') {
    return { subjectKind: 'equipment', subject: item, field: printPath(rest) }
  }
  const subjectKind = listNamed(list)?.subjectKind
  if (!subjectKind || typeof item !== 'number') return { field: printPath(path) }
  const subject = nameOfItem(data, path.slice(0, 2))
  if (rest[0] !== 'branches' || typeof rest[1] !== 'number') return { subjectKind, subject, field: printPath(rest) }
  return { subjectKind, subject, branch: nameOfItem(data, path.slice(0, 4)), field: printPath(rest.slice(2)) }
}

const REMARKS = /^(remarks?|notes?|comments?|nota|annotazion[ei]|comment[oi])$/i

/** A guess is offered only where it is close: a far one sends the user to the wrong field. */
function unknownField(unknown: string, known: string[]): Pick<Problem, 'cause' | 'terms'> {
  if (REMARKS.test(unknown)) return { cause: 'value.remarksField' }
  const lower = known.map((name) => name.toLowerCase())
  const typed = unknown.slice(0, 64).toLowerCase()
  // `speed` is nearer in letters to other names than to `speedKmh`, but a dropped unit is the likelier slip.
  const completed = typed.length > 2 ? lower.find((name) => name.startsWith(typed)) : undefined
  const nearest = completed ?? closest(typed, lower)
  return completed !== undefined || distance(typed, nearest) <= Math.max(2, typed.length / 3)
    ? { cause: 'value.unknownField', terms: { nearest: known[lower.indexOf(nearest)] ?? '' } }
    : { cause: 'value.noSuchField', terms: { known: known.join(', ') } }
}

const EXPECTED: Record<string, MessageKey> = {
  number: 'value.notANumber',
  string: 'value.notText',
  boolean: 'value.notAFlag',
  array: 'value.notAList',
}

function causeOf(issue: Issue, value: unknown): Pick<Problem, 'cause' | 'terms'> {
  if (value === undefined) return { cause: 'value.missing' }
  const text = typeof value === 'number' ? String(value) : JSON.stringify(value)
  if (issue.message.startsWith('value.')) return { cause: issue.message as MessageKey, terms: { text } }
  switch (issue.code) {
    case 'invalid_type':
      return { cause: EXPECTED[issue.expected] ?? 'value.notAnObject', terms: { text } }
    case 'invalid_value':
      return { cause: 'value.notAChoice', terms: { text, choices: issue.values.join(', ') } }
    case 'too_small':
      if (issue.origin === 'array') return { cause: 'value.emptyList' }
      return { cause: 'value.tooSmall', terms: { text, limit: Number(issue.minimum) } }
    case 'too_big':
      if (issue.origin === 'array') return { cause: 'value.longList', terms: { limit: Number(issue.maximum) } }
      return { cause: 'value.tooBig', terms: { text, limit: Number(issue.maximum) } }
    default:
      return { cause: 'value.unread', terms: { text } }
  }
}

/** zod's issues about `data`, each as a problem that names its subject, field and cause. */
export function schemaProblems(issues: readonly Issue[], data: unknown): Problem[] {
  return issues.flatMap((issue): Problem[] => {
    if (issue.code !== 'unrecognized_keys') {
      return [{ ...causeOf(issue, dig(data, issue.path)), at: locate(issue.path, data) }]
    }
    const known = issue.message.split(' ')
    return issue.keys.map((key) => ({ ...unknownField(key, known), at: locate([...issue.path, key], data) }))
  })
}
