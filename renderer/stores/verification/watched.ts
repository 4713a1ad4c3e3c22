import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { Survey } from '../../../calc/survey'
import { verifyCircuit, type CircuitVerification } from '../../../calc/verify'

/** Noted when a rule lists or copies the project's keys: it then depends on those that are absent too. */
export const EVERY_PART = '*'

export interface Solved {
  verifications: CircuitVerification[]
  /** The keys of the project that the rules read to find them. */
  partsRead: string[]
}

/** Verifies circuits, and notes which parts of the project the rules read. So no rule has to declare what it depends on. */
export class WatchedSurvey {
  private readonly partsRead = new Set<string>()
  private readonly line: Survey

  constructor(
    readonly project: Project,
    earlier?: WatchedSurvey,
  ) {
    const reading = (key: string | symbol): Project => {
      this.partsRead.add(String(key))
      return project
    }
    const watched = new Proxy(project, {
      get: (_, key) => Reflect.get(reading(key), key),
      has: (_, key) => Reflect.has(reading(key), key),
      getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(reading(key), key),
      ownKeys: () => Reflect.ownKeys(reading(EVERY_PART)),
    })
    this.line = new Survey(watched, earlier?.line)
  }

  solve(circuits: readonly Circuit[]): Solved {
    const verifications = circuits.map((circuit) => verifyCircuit(this.line, circuit))
    return { verifications, partsRead: [...this.partsRead] }
  }
}
