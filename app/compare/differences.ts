import { valueAt } from '../project/fields/field'
import { listNamed } from '../project/lists'
import { OWNER } from '../project/lists/list'

/** One value that differs. A side that lacks it is undefined. */
export interface Difference {
  /** Field names, with the identity or place (from 1) of a list's member after the list's. */
  path: string[]
  old: unknown
  new: unknown
}

type Group = Record<string, unknown>

export function isGroup(value: unknown): value is Group {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isImpedance(value: unknown): value is { r: number; x: number } {
  return isGroup(value) && Object.keys(value).length === 2 && typeof value.r === 'number' && typeof value.x === 'number'
}

/** What tells apart the members of a list that has no declaration, or whose rows lack their identity. */
const OTHER_IDENTITIES = [['id'], ['rev'], ['at']]

const labelBy = (identity: readonly string[], member: Group): string =>
  identity
    .map((path) => valueAt(member, path))
    .filter((value) => typeof value === 'string')
    .join(' ')

/**
 * The first identity that every member of both lists has, and no two of one list share. A name comes before the declared
 * one: what is declared by its place has moved, if it keeps its name. Of the declared one, no more is taken than
 * is needed, so that a cross bond given a track is still the same one.
 */
function identityAmong(lists: Group[][], key: string | undefined): readonly string[] | undefined {
  const declared = listNamed(key)?.identity.filter((path) => path !== OWNER) ?? []
  const leading = declared.map((_, last) => declared.slice(0, last + 1))
  return [['name'], ...leading, ...OTHER_IDENTITIES].find((identity) =>
    lists.every(
      (list) => new Set(list.map((member) => labelBy(identity, member)).filter(Boolean)).size === list.length,
    ),
  )
}

/** A member that only one list has is one difference, not one for each of its fields. */
function betweenLists(old: Group[], next: Group[], path: string[]): Difference[] {
  const identity = identityAmong([old, next], path.at(-1))
  const named = (list: Group[]): Map<string, Group> =>
    new Map(list.map((member, index) => [identity ? labelBy(identity, member) : String(index + 1), member]))
  const [before, after] = [named(old), named(next)]
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const pair = { path: [...path, name], old: before.get(name), new: after.get(name) }
    return pair.old && pair.new ? differences(pair.old, pair.new, pair.path) : [pair]
  })
}

function betweenGroups(old: Group, next: Group, path: string[]): Difference[] {
  const own = (group: Group, key: string): unknown => (Object.hasOwn(group, key) ? group[key] : undefined)
  return [...new Set([...Object.keys(old), ...Object.keys(next)])].flatMap((key) =>
    differences(own(old, key), own(next, key), [...path, key]),
  )
}

/**
 * Every difference between two pieces of a project. It knows no field by name, so a new one is never missed. The order
 * of fields, and of a list's named members, is no difference. An impedance and a list of numbers are one value each.
 */
export function differences(old: unknown, next: unknown, path: string[] = []): Difference[] {
  if (old === next) return []
  const present = [old, next].filter((side) => side !== undefined)
  const whole = [{ path, old, new: next }]
  if (present.every((side) => Array.isArray(side) && side.every(isGroup))) {
    return betweenLists((old ?? []) as Group[], (next ?? []) as Group[], path)
  }
  if (present.every(isImpedance)) {
    return isImpedance(old) && isImpedance(next) && old.r === next.r && old.x === next.x ? [] : whole
  }
  if (present.every(isGroup)) {
    const inside = betweenGroups((old ?? {}) as Group, (next ?? {}) as Group, path)
    // An empty group can mean something by being there, as a signal's `overlap` does.
    return inside.length === 0 && present.length === 1 ? whole : inside
  }
  return JSON.stringify(old) === JSON.stringify(next) ? [] : whole
}
