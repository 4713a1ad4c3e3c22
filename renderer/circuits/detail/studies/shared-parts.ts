import type { Project } from '../../../../calc/project/project'

// What a worker sends back is a copy. A remedy's project must keep the very circuits that it has not changed, or the
// window would solve them all again, so the project's own parts travel as numbers and are put back on arrival.

const MARK = '\u0000part'

/** In the same order for a project and for its copy. */
function partsOf(project: Project): object[] {
  return [
    project,
    ...Object.values(project).filter((part) => typeof part === 'object' && part !== null),
    ...project.circuits,
  ]
}

function replacing(value: unknown, standIn: (part: object) => unknown, done = new Map<object, unknown>()): unknown {
  if (typeof value !== 'object' || value === null) return value
  const known = standIn(value) ?? done.get(value)
  if (known) return known
  const each = (inner: unknown): unknown => replacing(inner, standIn, done)
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value
  const copy = Array.isArray(value)
    ? value.map(each)
    : Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, each(inner)]))
  done.set(value, copy)
  return copy
}

export function withoutParts(project: Project, answer: unknown): unknown {
  const marks = new Map(partsOf(project).map((part, at) => [part, { [MARK]: at }]))
  return replacing(answer, (part) => marks.get(part))
}

export function withParts(project: Project, answer: unknown): unknown {
  const parts = partsOf(project)
  return replacing(answer, (part) => (MARK in part ? parts[part[MARK] as number] : undefined))
}
