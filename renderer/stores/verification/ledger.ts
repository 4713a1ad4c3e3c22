import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import type { CircuitVerification } from '../../../calc/verify'
import { EVERY_PART, type Solved } from './watched'

/** A circuit's fields that no other circuit's own checks read. Any field that is not here, a new one too, may be read. */
export const PRIVATE_FIELDS: readonly string[] = [
  'feedTapV',
  'receiverRatio',
  'feedCableM',
  'receiverCableM',
  'cableMm2',
  'note',
] satisfies (keyof Circuit)[]

function differOnlyPrivately(one: Circuit, other: Circuit | undefined): boolean {
  if (one === other || !other) return one === other
  const fields = Object.keys({ ...one, ...other }) as (keyof Circuit)[]
  return fields.every((field) => one[field] === other[field] || PRIVATE_FIELDS.includes(field))
}

function hasChanged(part: string, before: Project, after: Project): boolean {
  if (part !== 'circuits') return part === EVERY_PART || Reflect.get(before, part) !== Reflect.get(after, part)
  return (
    before.circuits.length !== after.circuits.length ||
    !before.circuits.every((circuit, place) => differOnlyPrivately(circuit, after.circuits[place]))
  )
}

/**
 * The circuits solved so far. Projects are immutable, so an edited circuit is a new object and has no entry. All entries
 * are dropped when an edit changes a part of the project that was read to solve any of them.
 */
export class Ledger {
  private project: Project | undefined
  private entries = new WeakMap<Circuit, CircuitVerification>()
  private readonly partsRead = new Set<string>()

  /** From now on, entries are read and written for this project. */
  turnTo(project: Project): void {
    const before = this.project
    this.project = project
    if (!before || before === project || ![...this.partsRead].some((part) => hasChanged(part, before, project))) return
    this.entries = new WeakMap()
    this.partsRead.clear()
  }

  get(circuit: Circuit): CircuitVerification | undefined {
    return this.entries.get(circuit)
  }

  enter(circuits: readonly Circuit[], { verifications, partsRead }: Solved): void {
    for (const part of partsRead) this.partsRead.add(part)
    verifications.forEach((verification, at) => this.entries.set(circuits[at] as Circuit, verification))
  }
}
