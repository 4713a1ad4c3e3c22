import * as z from 'zod/mini'
import { MOST_PROBLEMS } from '../consistency'
import type { Group, Member } from '../fields/shape'
import type { Problem } from '../problems/problem'
import { schemaProblems } from './problems'
import { schemaOf } from './schema'

type Issue = z.core.$ZodIssue

/** The most values that zod gets at once. */
const PIECE_VALUES = 2000

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** What is left of an allowance after a value and all that it holds. Counting stops once it is spent. */
function leftAfter(value: unknown, allowance: number): number {
  let left = allowance - 1
  if (Array.isArray(value)) {
    for (const item of value) if ((left = leftAfter(item, left)) < 0) break
  } else if (isObject(value)) {
    for (const key in value) if ((left = leftAfter(value[key], left)) < 0) break
  }
  return left
}

/** Compiling a schema pays for itself on a long list. The page's content policy forbids it. */
function forItems(shape: Member, count: number): z.ZodMiniType {
  return import.meta.env.SSR && count > 1000 ? z.compile(schemaOf(shape)) : schemaOf(shape)
}

/**
 * Checks data against a declared shape. `data` is there when `problems` is empty. zod gathers every issue before it
 * returns, and overflows the stack on a hundred thousand, so it gets a large value piece by piece, and only until
 * there are more than `MOST_PROBLEMS`.
 */
export function parseAs<T>(root: Group<T>, input: unknown): { data?: T; problems: Problem[] } {
  const issues: Issue[] = []
  let found = 0

  function add(issue: Issue): void {
    const room = MOST_PROBLEMS + 1 - found
    const kept = issue.code === 'unrecognized_keys' ? { ...issue, keys: issue.keys.slice(0, room) } : issue
    if (room <= 0) return
    issues.push(kept)
    found += kept.code === 'unrecognized_keys' ? kept.keys.length : 1
  }

  function parse(shape: Member, value: unknown, path: PropertyKey[], schema = schemaOf(shape)): unknown {
    if (found > MOST_PROBLEMS) return undefined
    const large = leftAfter(value, PIECE_VALUES) < 0
    if (large && shape.type === 'items' && Array.isArray(value)) {
      const item = forItems(shape.of, value.length)
      return value.map((each, index) => parse(shape.of, each, [...path, index], item))
    }
    if (large && shape.type === 'named' && isObject(value)) {
      return Object.fromEntries(Object.keys(value).map((key) => [key, parse(shape.of, value[key], [...path, key])]))
    }
    if (large && shape.type === 'group' && isObject(value)) {
      const members = Object.entries(shape.members)
        .filter(([key, { required }]) => required || value[key] !== undefined)
        .map(([key, member]) => [key, parse(member, value[key], [...path, key])])
      const keys = Object.keys(value).filter((key) => !Object.hasOwn(shape.members, key))
      if (keys.length > 0) add({ code: 'unrecognized_keys', keys, path, message: Object.keys(shape.members).join(' ') })
      return Object.fromEntries(members)
    }
    // A list of taps this long is refused for its length, whatever it holds.
    const piece = large && shape.type === 'list' && Array.isArray(value) ? value.slice(0, PIECE_VALUES) : value
    const { data, error } = z.safeParse(schema, piece)
    for (const issue of error?.issues ?? []) add({ ...issue, path: [...path, ...issue.path] })
    return data
  }

  const data = parse(root as Member, input, []) as T
  return issues.length === 0 ? { data, problems: [] } : { problems: schemaProblems(issues, input) }
}
