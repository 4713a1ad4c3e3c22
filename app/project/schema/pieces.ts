import * as z from 'zod/mini'
import { MOST_PROBLEMS } from '../consistency'

type Schema = z.core.$ZodType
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
function forItems(schema: Schema, count: number): Schema {
  return import.meta.env.SSR && count > 1000 ? z.compile(schema) : schema
}

/**
 * Like `z.safeParse`, which gathers every issue before it returns and overflows the stack on a hundred thousand. This
 * gives it a large value piece by piece, and stops looking past `MOST_PROBLEMS`. `data` is there when `issues` is empty.
 */
export function parseInPieces<Root extends Schema>(
  root: Root,
  input: unknown,
): { data?: z.output<Root>; issues: Issue[] } {
  const issues: Issue[] = []
  let problems = 0

  function add(issue: Issue): void {
    const room = MOST_PROBLEMS + 1 - problems
    const kept = issue.code === 'unrecognized_keys' ? { ...issue, keys: issue.keys.slice(0, room) } : issue
    if (room <= 0) return
    issues.push(kept)
    problems += kept.code === 'unrecognized_keys' ? kept.keys.length : 1
  }

  function whole(schema: Schema, value: unknown, path: PropertyKey[]): unknown {
    const { data, error } = z.safeParse(schema, value)
    for (const issue of error?.issues ?? []) add({ ...issue, path: [...path, ...issue.path] })
    return data
  }

  function parse(schema: Schema, value: unknown, path: PropertyKey[]): unknown {
    if (problems > MOST_PROBLEMS) return undefined
    if (leftAfter(value, PIECE_VALUES) >= 0) return whole(schema, value, path)
    const { def } = (schema as z.core.$ZodTypes)._zod
    if (def.type === 'optional') return parse(def.innerType, value, path)
    if (def.type === 'array' && Array.isArray(value)) {
      const [before, element] = [problems, forItems(def.element, value.length)]
      const items = value.map((item, index) => parse(element, item, [...path, index]))
      return def.checks?.length && problems === before ? whole(schema, value, path) : items
    }
    if (def.type === 'record' && isObject(value)) {
      return Object.fromEntries(
        Object.keys(value).map((key) => [key, parse(def.valueType, value[key], [...path, key])]),
      )
    }
    if (def.type !== 'object' || !isObject(value)) return whole(schema, value, path)
    const members = Object.entries(def.shape).map(([key, member]) => [key, parse(member, value[key], [...path, key])])
    const keys = Object.keys(value).filter((key) => !Object.hasOwn(def.shape, key))
    if (keys.length > 0) add({ code: 'unrecognized_keys', keys, path, message: Object.keys(def.shape).join(' ') })
    return Object.fromEntries(members.filter(([, member]) => member !== undefined))
  }

  const data = parse(root, input, []) as z.output<Root>
  return issues.length === 0 ? { data, issues } : { issues }
}
