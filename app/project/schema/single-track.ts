import * as z from 'zod/mini'
import { RANGES } from '../../fields/ranges'
import { fields, id, kmPoint, optional, text, within } from './values'

const crossing = fields({
  id,
  at: optional(kmPoint),
  nextSignalM: optional(within(RANGES.distanceM)),
  releaseCircuit: optional(text),
})

const crossingGroup = fields({
  id,
  scheme: optional(z.enum(['V303', 'V308'])),
  authorisation: optional(text),
  longestTrainM: optional(within(RANGES.lengthM)),
  crossings: z.array(crossing),
})

export const singleTrackParts = {
  crossingGroups: optional(z.array(crossingGroup)),
}
