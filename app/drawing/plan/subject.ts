import type { Circuit } from '../../../calc/project/circuit'
import { kmPointAt, kmPointMm, type KmPoint } from '../../../calc/project/distance'
import type { Survey } from '../../../calc/survey'
import type { CircuitResult } from '../../../calc/verify'
import type { Translator } from '../../messages/translator'
import type { Troubles } from '../line/troubles'

/** What differs from the last issued revision, as `changesSinceIssue` gives it. */
export interface Changed {
  since: { rev?: string }
  circuits: { has(id: string): boolean }
  joints: readonly { circuits: string[]; after?: KmPoint }[]
  places: readonly { list: string; after?: KmPoint }[]
}

/** The project that a plan shows, with what is known of it. */
export class Subject {
  readonly #results: Map<Circuit, CircuitResult | undefined>
  readonly #moved = new Set<string>()

  constructor(
    readonly line: Survey,
    results: readonly CircuitResult[],
    readonly troubles: Troubles,
    readonly changed: Changed | undefined,
    readonly say: Translator,
  ) {
    this.#results = new Map(line.project.circuits.map((circuit, at) => [circuit, results[at]]))
    for (const { list, after = '' } of changed?.places ?? []) this.#moved.add(`${kmPointMm(after)} ${list}`)
    for (const { circuits, after = '' } of changed?.joints ?? []) {
      for (const id of circuits) this.#moved.add(`${kmPointMm(after)} joint ${id}`)
    }
  }

  resultOf(circuit: Circuit): CircuitResult | undefined {
    return this.#results.get(circuit)
  }

  /** The type of its bonds. Undefined if it has none. */
  bondOf(circuit: Circuit): string | undefined {
    const hasNone = circuit.bond === 'none' || (circuit.catenaryMm2 ?? this.line.project.catenaryMm2) === 0
    return this.resultOf(circuit)?.bond ?? (hasNone ? undefined : 'CI.?')
  }

  /** Whether a row of a list is new at its position. */
  placeChanged(list: string, mm: number): boolean {
    return this.#moved.has(`${mm} ${list}`)
  }

  jointChanged({ id }: Circuit, mm: number): boolean {
    return !Number.isNaN(mm) && this.#moved.has(`${mm} joint ${id}`)
  }

  /** Empty where no kilometres place it. */
  km(mm: number): string {
    return Number.isNaN(mm) ? '' : this.say.km(kmPointAt(mm))
  }
}

export const joined = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' · ')
