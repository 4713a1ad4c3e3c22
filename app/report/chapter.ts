import type { Circuit } from '../../calc/project/circuit'
import type { Project } from '../../calc/project/project'
import type { Check } from '../../calc/rules/check'
import type { CircuitResult, ProjectVerification } from '../../calc/verify'
import type { MessageKey, Translator } from '../messages/translator'
import type { List } from '../project/lists/list'
import type { Changes } from '../revision/changes'
import type { Block } from './blocks'
import type { Workings } from './workings'

/** `brief`: one circuit in three pages. `summary`: a row for each circuit, and whatever is no pass. `full`: also a sheet for each circuit. */
export const DETAILS = ['brief', 'summary', 'full'] as const
export type Detail = (typeof DETAILS)[number]

export interface ReportedCircuit {
  circuit: Circuit
  result: CircuitResult
  /** Its own, and those that it shares with a neighbour. They have no working. */
  checks: Check[]
}

/** What a chapter is written from. */
export interface ReportContext {
  say: Translator
  project: Project
  /** Of the whole project, made for this report. */
  verification: ProjectVerification
  /** Those that the report covers, in the project's order. */
  circuits: readonly ReportedCircuit[]
  /** The same, by id. */
  circuitsById: ReadonlyMap<string, ReportedCircuit>
  /** The checks that it covers: those of `circuits`, and unless it is partial, all the others. */
  checks: readonly Check[]
  /** It leaves out some of the project's circuits. */
  partial: boolean
  detail: Detail
  /** A subject's chapter gives all that it has: in a full report, and when it is printed alone. */
  inFull: boolean
  /** The revision to compare with. A chapter that `needsEarlier` always has it. */
  earlier?: Project
  /** Against `earlier`, or else the last issue that the project remembers. A partial report has none. */
  changes?: Changes
  workings: Workings
  /** Loop over `context.counting(items)` where each item takes time, and the progress bar follows. */
  counting<T>(items: readonly T[]): Iterable<T>
}

/** A numbered part of the report, with its line in the contents and its bookmark. */
export interface Chapter {
  /** Names the chapter on the command line, so it is kept for ever: `bill-of-materials`. */
  id: string
  title: MessageKey
  /** In the report only when asked for. Optional or not, a subject's chapter can be a document of its own. */
  optional?: boolean
  /** The declared lists that it prints. Any other has its table among the inputs. */
  lists?: readonly List[]
  /** Picks the checks on its subject. Printed alone, it opens with those that are no pass. */
  judges?: (check: Check) => boolean
  /** It compares the project with `context.earlier`. */
  needsEarlier?: boolean
  /** How long it takes to write, against 1 for most chapters. Only the progress bar uses it. */
  effort?: number
  /** It starts a page, and its `spare` blocks are left out as far as it takes to keep it to so many. */
  mostPages?: number
  /** False when the project has nothing for it: it is then neither offered nor printed. */
  appliesTo?(project: Project): boolean
  /**
   * What stands under its title. A chapter with no block is left out. Write a slow one as a generator: the report can
   * then show progress, and be cancelled, between two blocks.
   */
  blocks(context: ReportContext): Iterable<Block>
}
