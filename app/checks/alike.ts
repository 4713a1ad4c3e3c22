import type { Check } from '../../calc/rules/check'
import type { Translator } from '../messages/translator'
import { subjectWords } from './words'

// Checks that say the same thing are printed once, with all their subjects.

export type Some<T> = [T, ...T[]]

/** In the order in which each key first comes. Keys are compared as JSON. */
export function groupedBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): Some<T>[] {
  const groups = new Map<string, Some<T>>()
  for (const item of items) {
    const key = JSON.stringify(keyOf(item))
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return [...groups.values()]
}

/** The same for the checks that one requirement makes on one kind of subject, and that have one status. */
export const requirementKey = ({ status, rule, aspect, subjectKind }: Check): string =>
  JSON.stringify([status, rule, aspect, subjectKind])

export type Subject = Pick<Check, 'subject' | 'subjectKind' | 'holder'>

/** Such as `circuit 101, 103; signal B1`. `listed` may cut a long list of ids short. */
export function subjectsWords(
  say: Translator,
  subjects: readonly Subject[],
  listed = (ids: string[]): string => ids.join(', '),
): string {
  // A set has a name of its own in each language, and a crossing is known only with its group.
  const kinds = groupedBy(subjects, ({ subjectKind, subject, holder }) => [
    subjectKind,
    subjectKind === 'equipment' ? subject : holder,
  ])
  return kinds
    .map((same) => subjectWords(say, { ...same[0], subject: listed([...new Set(same.map((each) => each.subject))]) }))
    .join('; ')
}
