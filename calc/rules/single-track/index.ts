import type { CircuitRule, LineRule } from '../rule'
import { crossingAgreement, crossingGroup, crossingRelease } from './crossings'
import { singleTrackReceivers, singleTrackSupply } from './fixed-current'

export const SINGLE_TRACK_CIRCUIT_RULES: CircuitRule[] = [singleTrackReceivers]

export const SINGLE_TRACK_LINE_RULES: LineRule[] = [
  singleTrackSupply,
  crossingGroup,
  crossingRelease,
  crossingAgreement,
]

/** The interpretations of the block's reversal, which is derived and so has no rule to carry them. */
export const SINGLE_TRACK_INTERPRETATIONS = ['combinatorsChangeOver', 'requestNeedsYa']
