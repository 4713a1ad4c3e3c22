import type { CircuitRule, LineRule } from '../rule'
import { codeTiming } from './code-timing'
import { jointDetector, receiverImmunity } from './equipment'
import { signalOccupation } from './occupation'
import { signalOverlap } from './overlap'
import { overlayLimits, overlayNeighbours } from './overlays'
import { supplyAtCircuit, supplyFeeder } from './supply'

export const BLOCK_CIRCUIT_RULES: CircuitRule[] = [codeTiming, supplyAtCircuit]

export const BLOCK_LINE_RULES: LineRule[] = [
  signalOccupation,
  signalOverlap,
  jointDetector,
  receiverImmunity,
  supplyFeeder,
  overlayLimits,
  overlayNeighbours,
]

/** The interpretations of the code sequence, which is derived and so has no rule to carry them. */
export const BLOCK_INTERPRETATIONS = [
  'signBefore2700',
  'greenBeforeYellowGreen',
  'flashingYellowStated',
  'approachToJoint',
]
