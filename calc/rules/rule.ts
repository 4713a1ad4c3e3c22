import type { Regulation } from '../circuit/regulation'
import type { Project } from '../project/project'
import type { Finding, SubjectKind } from './check'
import type { Site } from './site'

/** The words of a rule are the messages `rule.<id>.title`, `rule.<id>.text` and `reading.<name>`. */
export interface RuleHeading {
  id: string
  /** The circular and its point, or `OURS`. */
  clause: string
  /** Names of the Readings that it rests on: choices between two meanings of the text. */
  readings?: string[]
  /** Its limits and conditions, as the terms of its text and of its interpretations. No message types them again. */
  terms?: Record<string, number | string>
  /** The fields and results whose values it judges, by path. A view marks them with its status. */
  judges?: readonly string[]
}

/** The clause of a rule that no circular states. `Binario` alone would read as "track". */
export const OURS = 'Software Binario'

export interface CircuitCase extends Site {
  /** Null when the circuit cannot be solved: `unsolvable` says why. */
  regulation: Regulation | null
}

/** Looks at one circuit alone, so its findings stand until that circuit or the project's common data change. */
export interface CircuitRule extends RuleHeading {
  /** SBA2 1972 has no limits of its own: on a fixed-current circuit this rule's failure is a warning. */
  borrowedForFixed?: boolean
  /** Null when the rule does not apply. */
  examine(circuitCase: CircuitCase): Finding | Finding[] | null
}

export interface LineFinding extends Finding {
  subject: string
  subjectKind: SubjectKind
}

/** Looks at the project as a whole, and solves no circuit. */
export interface LineRule extends RuleHeading {
  examine(project: Project): LineFinding[]
}
