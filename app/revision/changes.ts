import { kmPointMm, type KmPoint } from '../../calc/project/distance'
import type { Issue, StatedCircuit, StatedPlace } from '../../calc/project/issue'
import { trackKey } from '../../calc/project/names'
import type { Project } from '../../calc/project/project'
import type { Verification } from '../../calc/verify'
import { statementOf } from './issue'

const COMPARED = [
  'track',
  'from',
  'to',
  'lengthM',
  'feedCableM',
  'receiverCableM',
  'branchEnds',
  'bond',
  'substationBond',
  'feedTapV',
  'ratios',
  'verdict',
  'otherData',
] as const satisfies (keyof StatedCircuit)[]
export type StatedField = (typeof COMPARED)[number]

/** Without `before` a thing is new, and without `after` it is gone. */
interface Changed<T> {
  before?: T
  after?: T
}

export interface CircuitChange extends Changed<StatedCircuit> {
  /** None for a circuit that is new or gone. */
  fields: StatedField[]
}

/** One whose other data changed has the same point before and after. */
export type PlaceChange = Changed<KmPoint> & Pick<StatedPlace, 'list' | 'name'>
export type JointChange = Changed<KmPoint> & { circuits: string[] }

export interface Changes {
  since: Issue
  /** By id: the present circuits in their order, then those that are gone. */
  circuits: ReadonlyMap<string, CircuitChange>
  joints: JointChange[]
  places: PlaceChange[]
  /** The project's other fields that differ. */
  parts: string[]
}

const differ = (a: unknown, b: unknown): boolean => {
  const plain = (value: unknown): unknown => (typeof value === 'object' ? Object.entries(value ?? {}).sort() : value)
  return JSON.stringify(plain(a)) !== JSON.stringify(plain(b))
}

/** Each key of either side with what it has there: those of `after` first. */
function paired<T>(before: readonly T[], after: readonly T[], keyOf: (item: T) => string): Map<string, Changed<T>> {
  const pairs = new Map<string, Changed<T>>(after.map((item) => [keyOf(item), { after: item }]))
  for (const item of before) pairs.set(keyOf(item), { ...pairs.get(keyOf(item)), before: item })
  return pairs
}

function circuitChanges(old: Issue, now: Issue): Map<string, CircuitChange> {
  const changes = new Map<string, CircuitChange>()
  for (const [id, { before, after }] of paired(old.circuits, now.circuits, (circuit) => circuit.id)) {
    const fields = before && after ? COMPARED.filter((field) => differ(before[field], after[field])) : []
    if (!before || !after || fields.length > 0) changes.set(id, { before, after, fields })
  }
  return changes
}

interface StatedJoint {
  at: KmPoint
  circuits: string[]
  /** Each names a circuit and one of its ends. */
  ends: string[]
}

function jointsIn({ circuits }: Issue): Map<string, StatedJoint> {
  const joints = new Map<string, StatedJoint>()
  for (const { id, track, from, to, branchEnds = {} } of circuits) {
    const main = [from, to].map((at, end) => ({ at, end, on: trackKey(track) }))
    // Two branches that end at one kilometre meet there, whichever tracks they leave.
    const branches = Object.entries(branchEnds).map(([end, at]) => ({ at, end, on: null }))
    for (const { at, end, on } of [...main, ...branches]) {
      if (at === undefined) continue
      const key = JSON.stringify([on, kmPointMm(at)])
      const { circuits = [], ends = [] } = joints.get(key) ?? {}
      joints.set(key, { at, circuits: [...circuits, id], ends: [...ends, JSON.stringify([id, end])] })
    }
  }
  return joints
}

/** A joint has moved when it is gone from one place, and the same end of a circuit has a new joint at another. */
function jointChanges(old: Issue, now: Issue): JointChange[] {
  const [before, after] = [jointsIn(old), jointsIn(now)]
  const gone = new Set([...before].flatMap(([key, joint]) => (after.has(key) ? [] : joint)))
  const goneByEnd = new Map([...gone].flatMap((joint) => joint.ends.map((end) => [end, joint] as const)))
  const placed = [...after].flatMap(([key, { at, circuits, ends }]): JointChange[] => {
    if (before.has(key)) return []
    const was = ends.map((end) => goneByEnd.get(end)).find((joint) => joint && gone.has(joint))
    if (was) gone.delete(was)
    // A track that was only renamed leaves its joints where they are.
    return was && kmPointMm(was.at) === kmPointMm(at) ? [] : [{ circuits, before: was?.at, after: at }]
  })
  return [...placed, ...[...gone].map(({ at, circuits }) => ({ circuits, before: at }))]
}

function placeChanges({ places: old = [] }: Issue, { places: now = [] }: Issue): PlaceChange[] {
  const keyOf = ({ list, name }: StatedPlace): string => JSON.stringify([list, name])
  const wholeOf = ({ list, name, at, otherData }: StatedPlace): string => JSON.stringify([list, name, at, otherData])
  const notIn = (others: StatedPlace[], places: StatedPlace[]): StatedPlace[] => {
    const known = new Set(others.map((place) => wholeOf(place)))
    const counts = new Map<string, number>()
    return places.flatMap((place) => {
      if (known.has(wholeOf(place))) return []
      // Two places may share a name: the second is numbered.
      const count = counts.get(keyOf(place)) ?? 0
      counts.set(keyOf(place), count + 1)
      return count === 0 ? place : { ...place, name: `${place.name} (${count + 1})` }
    })
  }
  return [...paired(notIn(now, old), notIn(old, now), keyOf).values()].map(({ before, after }) => {
    const { list, name } = (after ?? before) as StatedPlace
    return { list, name, before: before?.at, after: after?.at }
  })
}

export function changesBetween(since: Issue, now: Issue): Changes {
  const [before, after] = [since.otherData ?? {}, now.otherData ?? {}]
  return {
    since,
    circuits: circuitChanges(since, now),
    joints: jointChanges(since, now),
    places: placeChanges(since, now),
    parts: Object.keys({ ...after, ...before }).filter((key) => before[key] !== after[key]),
  }
}

export function isUnchanged({ circuits, places, parts }: Changes): boolean {
  return circuits.size + places.length + parts.length === 0
}

/**
 * The issue that a report stating `now` is compared with. A revision that is issued again keeps the one that it had.
 * Where revisions have no names, every report that states something new is a new one.
 */
export function baselineOf({ issues = [] }: Project, now: Issue): Issue | undefined {
  const [last, earlier] = [issues.at(-1), issues.at(-2)]
  if (!last || last.rev !== now.rev) return last
  if (earlier && now.rev !== undefined) return earlier
  return isUnchanged(changesBetween(last, now)) ? earlier : last
}

/** Undefined when the project remembers no earlier issue. */
export function changesSinceIssue(
  project: Project,
  verification: Pick<Verification, 'verdict' | 'circuits'>,
): Changes | undefined {
  if (!project.issues?.length) return undefined
  const now = statementOf(project, verification)
  const since = baselineOf(project, now)
  return since && changesBetween(since, now)
}

/**
 * The project as a document attaches it: with the issue that it is compared with, and not with its own. So issuing
 * leaves the fingerprint as it was.
 */
export function withBaselineOnly(project: Project, baseline: Issue | undefined): Project {
  const { issues: _issues, ...design } = project
  return baseline ? { ...design, issues: [baseline] } : design
}
