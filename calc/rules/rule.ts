import type { CircuitModel } from '../circuit/model'
import type { Performance } from '../circuit/worst-case/worst-case'
import type { CircuitTraction } from '../power/traction/currents'
import type { Distance } from '../layout/along'
import type { BondType, Circuit } from '../project/circuit'
import type { Extent } from '../project/distance'
import type { EquipmentSet } from '../project/equipment'
import type { Project } from '../project/project'
import type { Question } from '../questions/question'
import type { Survey } from '../survey'
import type { Doubt, Finding, SubjectKind } from './check'
import type { Unchecked } from './unchecked'

/** The words of a rule are the messages `rule.<id>.title`, `rule.<id>.text` and `interpretation.<name>`. */
export interface RuleHeading {
  id: string
  /** The circular and its point, or `OURS`. */
  clause: string
  /** The interpretations that it rests on: choices between two meanings of the text. */
  interpretations?: string[]
  /** Its limits and conditions, as the terms of its text and of its interpretations. No message types them again. */
  terms?: Record<string, number | string>
  /** The fields and results whose values it judges, by path. A view marks them with its status. */
  judges?: readonly string[]
  /** For a rule that is silent without some figure: where it applies and that figure is missing. */
  unchecked?(line: Survey): Unchecked[]
}

/** The clause of a rule that no circular states. `Binario` alone would read as "track". */
export const OURS = 'Software Binario'

/** A circuit in its place on the line: what follows from its own fields and the project's, before any rule. */
export interface Site {
  line: Survey
  project: Project
  circuit: Circuit
  extent: Extent | null
  lengthMm: number | null
  catenaryMm2: number | null
  substationDistanceMm: number | null
  /** By the project's substations, whatever distance is typed. */
  nearestSubstation: Distance | null
  nearestSubstationMm: number | null
  requiredBond: BondType | null
  /** The installed bond, else the lightest that meets every bond rule. Null if it is unknown, or `bondless`. */
  bond: BondType | null
  /** It has no bonds: it is a single-rail circuit, or names none on a track that is not electrified. */
  bondless: boolean
  /** The currents that the project's traffic puts through its bonds. */
  traction: CircuitTraction | null
  equipment: EquipmentSet
  /** Its figures that disagree with the rest of the project. */
  disagreements: Question[]
  /** Its own figures that are outside their plausible range. */
  implausible: Question[]
  /** The paths of all such figures that have no reason yet: its own, its set's and the project's. */
  doubted: readonly string[]
  /** Why its electrical results are provisional. Empty when they are not. */
  doubts: Doubt[]
  model: CircuitModel | null
  /** Why `model` is null. */
  unsolvable: Pick<Finding, 'missing' | 'notes'>
}

export interface CircuitCase extends Site {
  /** Null when the circuit cannot be solved: `unsolvable` says why. */
  regulation: Performance | null
}

/** Looks at one circuit alone, so its findings stand until that circuit or the project's common data change. */
export interface CircuitRule extends RuleHeading {
  /**
   * SBA2 1972 has no limits of its own: on a fixed-current line circuit this rule's failure is a warning. A station's
   * circuits are normally on fixed current (CT 1982 II-4-02), and II-7-03 binds them all the same.
   */
  borrowedForFixed?: boolean
  /** The fields that its findings rest on, besides those that it judges. One that is doubted makes them provisional. */
  restsOn?: readonly string[]
  /** Null when the rule does not apply. */
  examine(circuitCase: CircuitCase): Finding | Finding[] | null
}

export interface LineFinding extends Finding {
  subject: string
  subjectKind: SubjectKind
}

/** Looks at the project as a whole. */
export interface LineRule extends RuleHeading {
  examine(line: Survey): LineFinding[]
}
