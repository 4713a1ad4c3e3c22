import type { Circuit } from '../project/circuit'
import type { CrossBond, Project } from '../project/project'
import type { Check, Doubt } from '../rules/check'
import type { Tally, Verdict } from '../rules/verdict'
import type { Ways } from '../studies/narrowing'
import type { CircuitResult } from '../verify'

export type RemedyKind = 'bond' | 'taps' | 'split' | 'length' | 'joint' | 'receiver' | 'crossBond'

/** One circuit, and what takes its place: itself changed, or its parts. */
export interface Change {
  before: Circuit
  after: Circuit[]
}

export interface CrossBondMove {
  before: CrossBond
  after: CrossBond
}

/** A change that has yet to be verified. The first is the circuit that it is about, and the others its neighbours. */
export interface Proposal {
  kind: RemedyKind
  changes: [Change, ...Change[]]
  /** The branch that gets a receiver. */
  branch?: string
  crossBonds?: CrossBondMove[]
}

/** What a trial needs of a project's verification, so as not to solve again the circuits that it leaves alone. */
export interface Standing {
  lineChecks: readonly Check[]
  /** Of all its checks. */
  counts: Tally
}

/** A proposal that was verified: it mends its checks, and makes no other fail. */
export interface Verified extends Proposal {
  /** Of each changed circuit, in the order of `changes`. */
  results: CircuitResult[]
  /** Of the whole project, with the remedy applied. */
  verdict: Verdict
  /** Of the circuit that was ailing, or the worst of its parts. It may still have other failures. */
  circuitVerdict: Verdict
  /** Why the recomputed electrical results are provisional. */
  doubts: Doubt[]
  /** Warnings that it brings. */
  warnings: Check[]
}

export interface Remedy extends Verified {
  /** With the remedy applied. Circuits that it does not touch are the same objects. */
  project: Project
}

/** Why a kind of remedy is not offered. */
export type Obstacle =
  /** The fewest electrical rules that no pair of taps meets together. */
  | { kind: 'tapsConflict'; rules: string[] }
  /** Taps would pass within narrower limits. */
  | { kind: 'limitsTooWide'; ways: Ways }
  /** The nearest proposal leaves or makes these checks unmet. */
  | { kind: 'blocked'; tried: RemedyKind; checks: Check[] }
  /** A fact of this circuit's site that would be lost if its joints changed. */
  | { kind: 'fact'; fact: 'break' | 'points' | 'branch'; circuit: string }
  | { kind: 'noHeavierBond' | 'noSplitWorks' | 'noLengthWorks' | 'noRoom' | 'contained' | 'measurement' | 'twoWays' }
  | { kind: 'noMoreReceivers' | 'noMoveWorks' }

export interface Outcome {
  remedies: Remedy[]
  obstacles: Obstacle[]
}

export const stoppedBy = (obstacle: Obstacle): Outcome => ({ remedies: [], obstacles: [obstacle] })

/** What can be done about checks that have one cause. Each remedy mends them all. */
export interface Advice extends Outcome {
  checks: Check[]
}
