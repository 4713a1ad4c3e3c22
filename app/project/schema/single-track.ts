import * as z from 'zod/mini'
import { BLOCK_KINDS, CROSSING_SCHEMES, INTERLOCKINGS } from '../../../calc/project/single-track'
import { RANGES } from '../fields/ranges'
import { fields, flag, id, kmPoint, optional, text, within } from './values'

const panelDigit = optional(within(RANGES.panelDigit))

const crossing = fields({
  id,
  at: optional(kmPoint),
  nextSignalM: optional(within(RANGES.distanceM)),
  releaseCircuit: optional(text),
})

const crossingGroup = fields({
  id,
  scheme: optional(z.enum(CROSSING_SCHEMES)),
  authorisation: optional(text),
  longestTrainM: optional(within(RANGES.lengthM)),
  systemNumber: panelDigit,
  stationPoint: panelDigit,
  crossings: z.array(crossing),
})

const singleLineStation = fields({
  id,
  interlocking: optional(z.enum(INTERLOCKINGS)),
  junction: optional(flag),
  blockKind: optional(z.enum(BLOCK_KINDS)),
  crossover: optional(flag),
})

export const singleTrackParts = {
  crossingGroups: optional(z.array(crossingGroup)),
  singleLineWorking: optional(z.array(singleLineStation)),
}
