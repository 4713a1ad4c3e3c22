import type { Project } from './project/project'

type Solutions = Map<unknown, Map<string, unknown>>

/**
 * A project, with what has been worked out from it so far. A survey lives for one verification or one call of a library
 * function, or as long as the window shows that project. Nothing outlives it, so a program may change its project in place
 * between two calls.
 */
export class Survey {
  readonly #derived = new Map<unknown, unknown>()
  readonly #solutions: Solutions = new Map()
  readonly #inherited: Solutions | undefined

  /** `earlier` is the survey of the project before an edit, and hands on what it `solved`. */
  constructor(
    readonly project: Project,
    earlier?: Survey,
  ) {
    this.#inherited = earlier && earlier.#solutions
  }

  /** What `derive` gives for this project, computed once. The function is the key, so it must be a named one. */
  derived<T>(derive: (line: Survey) => T): T {
    if (!this.#derived.has(derive)) this.#derived.set(derive, derive(this))
    return this.#derived.get(derive) as T
  }

  /**
   * `solve(...inputs)`, computed once for equal inputs, and carried over an edit. It is for a slow calculation that reads
   * nothing but its inputs, which must be plain JSON data.
   */
  solved<Inputs extends unknown[], T>(solve: (...inputs: Inputs) => T, ...inputs: Inputs): T {
    const key = JSON.stringify(inputs)
    const known = this.#solutions.get(solve) ?? new Map<string, unknown>()
    this.#solutions.set(solve, known)
    if (!known.has(key)) {
      const inherited = this.#inherited?.get(solve)
      known.set(key, inherited?.has(key) ? inherited.get(key) : solve(...inputs))
    }
    return known.get(key) as T
  }

  /** What these have `solved` so far, for a survey on another thread to `learn`. */
  solutionsOf(solvers: readonly unknown[]): Map<string, unknown>[] {
    return solvers.map((solve) => this.#solutions.get(solve) ?? new Map())
  }

  learn(solvers: readonly unknown[], solutions: Map<string, unknown>[]): void {
    solutions.forEach((known, at) => this.#solutions.set(solvers[at], known))
  }
}

/** A new survey of a project, or the one that the caller already has. */
export function survey(of: Project | Survey): Survey {
  return of instanceof Survey ? of : new Survey(of)
}
