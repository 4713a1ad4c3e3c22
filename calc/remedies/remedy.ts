import type { FeederRun } from '../project/power'
import type { LighterTraffic } from '../rules/power/lighter-traffic'
import type { Circuit } from '../project/circuit'
import type { CrossBond, Project } from '../project/project'
import type { Check, Doubt } from '../rules/check'
import type { Verdict } from '../rules/verdict'
import type { Ways } from '../studies/narrowing'
import type { CircuitResult } from '../verify'

export type RemedyKind =
  | 'bond'
  | 'taps'
  | 'jointTaps'
  | 'split'
  | 'length'
  | 'joint'
  | 'signalJoint'
  | 'receiver'
  | 'crossBond'
  | 'newCrossBond'
  | 'feeder'

/** One circuit, and what takes its place: itself changed, or its parts. */
export interface Change {
  before: Circuit
  after: Circuit[]
}

export interface CrossBondMove {
  /** Left out for a new one. */
  before?: CrossBond
  after: CrossBond
}

/** A change that has yet to be verified. */
export interface Proposal {
  kind: RemedyKind
  /** The circuit that it is about, and then its neighbours. Empty for a change to the feeder. */
  changes: Change[]
  /** The branch that gets a receiver. */
  branch?: string
  crossBonds?: CrossBondMove[]
  /** A run of the feeder, as it would be. */
  feederRun?: FeederRun
}

/** A proposal that was verified: it mends its checks, and makes no other fail. */
export interface Verified extends Proposal {
  /** Of each changed circuit, in the order of `changes`. */
  results: CircuitResult[]
  /** Of the whole project, with the remedy applied. */
  verdict: Verdict
  /** Of the circuit that was ailing, or the worst of its parts. With no such circuit, the project's. */
  circuitVerdict: Verdict
  /** Why the recomputed electrical results are provisional. */
  doubts: Doubt[]
  /** Warnings that it brings. */
  warnings: Check[]
  /** The checks that will wait for new readings, or for the cabinet of a new joint. */
  awaited: Check[]
}

export interface Remedy extends Verified {
  /** With the remedy applied. Circuits that it does not touch are the same objects. */
  project: Project
}

export type Fact = 'break' | 'points' | 'branch' | 'nearPoints' | 'branchJoint' | 'crossBond' | 'station'

/** Why a kind of remedy is not offered. */
export type Obstacle =
  /** The fewest electrical rules that no pair of taps meets together. */
  | { kind: 'tapsConflict'; rules: string[] }
  /** Taps would pass within narrower limits. */
  | { kind: 'limitsTooWide'; ways: Ways }
  /** The nearest proposal leaves or makes these checks unmet. */
  | { kind: 'blocked'; tried: RemedyKind; checks: Check[] }
  /** A fact of this circuit's site that keeps its joints from changing so. */
  | { kind: 'fact'; fact: Fact; circuit: string }
  /** With the traffic that the heaviest bond would bear, where the currents are Binario's own. */
  | { kind: 'noHeavierBond'; lighter?: LighterTraffic }
  | { kind: 'noSplitWorks' | 'noLengthWorks' | 'noRoom' | 'contained' | 'measurement' | 'twoWays' }
  | { kind: 'noMoreReceivers' | 'noMoveWorks' | 'uncovers' | 'noJointTaps' | 'noSteadyTaps' | 'noSection' }

export interface Outcome {
  remedies: Remedy[]
  obstacles: Obstacle[]
}

export const NOTHING: Outcome = { remedies: [], obstacles: [] }

export const stoppedBy = (obstacle: Obstacle): Outcome => ({ remedies: [], obstacles: [obstacle] })

/** What can be done about checks that have one cause. Each remedy mends them all. */
export interface Advice extends Outcome {
  checks: Check[]
}
