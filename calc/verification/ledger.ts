import type { Circuit } from '../project/circuit'
import type { Project } from '../project/project'
import { Survey } from '../survey'
import { verifyCircuit, type CircuitVerification } from './circuit'

/** Noted when a rule lists or copies the project's keys: it then depends on those that are absent too. */
const EVERY_PART = '*'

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

/** The same project, which adds to `partsRead` each key that is read from it. */
function watched(project: Project, partsRead: Set<string>): Project {
  const reading = (key: string | symbol): Project => {
    partsRead.add(String(key))
    return project
  }
  return new Proxy(project, {
    get: (_, key) => Reflect.get(reading(key), key),
    has: (_, key) => Reflect.has(reading(key), key),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(reading(key), key),
    ownKeys: () => Reflect.ownKeys(reading(EVERY_PART)),
  })
}

/** What one ledger hands to another of an equal project, as a worker does to the window. */
export interface Solved {
  verifications: CircuitVerification[]
  /** The keys of the project that the rules read to find them. */
  partsRead: string[]
}

/**
 * The circuits of a project that are verified so far. It notes which parts of the project their rules read, so no rule
 * declares what it depends on. After an edit, a new ledger takes over the earlier one's entries unless one of those
 * parts has changed. An edited circuit is a new object, and has no entry. The earlier ledger stays valid.
 */
export class Ledger {
  /** For the line's checks and for views. What is read through it is not noted. */
  readonly line: Survey
  private readonly watchedLine: Survey
  private readonly partsRead = new Set<string>()
  private readonly entries = new Map<Circuit, CircuitVerification>()

  constructor(project: Project, earlier?: Ledger) {
    this.line = new Survey(project, earlier?.line)
    this.watchedLine = new Survey(watched(project, this.partsRead), earlier?.watchedLine)
    if (!earlier || [...earlier.partsRead].some((part) => hasChanged(part, earlier.line.project, project))) return
    for (const part of earlier.partsRead) this.partsRead.add(part)
    for (const circuit of project.circuits) {
      const entry = earlier.get(circuit)
      if (entry) this.entries.set(circuit, entry)
    }
  }

  get(circuit: Circuit): CircuitVerification | undefined {
    return this.entries.get(circuit)
  }

  /** Verifies the circuit, unless it has an entry. */
  of(circuit: Circuit): CircuitVerification {
    const entry = this.get(circuit) ?? verifyCircuit(this.watchedLine, circuit)
    this.entries.set(circuit, entry)
    return entry
  }

  solve(circuits: readonly Circuit[]): Solved {
    return { verifications: circuits.map((circuit) => this.of(circuit)), partsRead: [...this.partsRead] }
  }

  enter(circuits: readonly Circuit[], { verifications, partsRead }: Solved): void {
    for (const part of partsRead) this.partsRead.add(part)
    verifications.forEach((verification, at) => this.entries.set(circuits[at] as Circuit, verification))
  }
}
