import * as z from 'zod/mini'
import { RANGES } from '../../fields/ranges'
import { fields, id, kmPoint, optional, text, within } from './values'

const frequencyHz = optional(within(RANGES.frequencyHz))

const signal = fields({
  id,
  track: optional(text),
  at: optional(kmPoint),
  direction: optional(z.enum(['rising', 'falling'])),
  role: optional(z.enum(['block', 'protection', 'departure'])),
  overlap: optional(fields({ releaseAt: optional(kmPoint), circuit: optional(text) })),
})

const overlay = fields({
  id,
  track: optional(text),
  from: optional(kmPoint),
  to: optional(kmPoint),
  carrierHz: frequencyHz,
  codeHz: frequencyHz,
  modulationHz: frequencyHz,
  shuntOhm: optional(within(RANGES.resistanceOhm)),
  immunityMa: optional(within(RANGES.currentA)),
  endToleranceM: optional(within(RANGES.distanceM)),
})

export const blockParts = {
  signals: optional(z.array(signal)),
  overlays: optional(z.array(overlay)),
}
