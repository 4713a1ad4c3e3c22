import * as z from 'zod/mini'
import { DIRECTIONS, SIGNAL_ROLES } from '../../../calc/project/block'
import { RANGES } from '../fields/ranges'
import { fields, flag, id, kmPoint, optional, text, within } from './values'

const frequencyHz = optional(within(RANGES.frequencyHz))

const signal = fields({
  id,
  track: optional(text),
  at: optional(kmPoint),
  direction: optional(z.enum(DIRECTIONS)),
  role: optional(z.enum(SIGNAL_ROLES)),
  flashingYellow: optional(flag),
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
  feeder: optional(fields({ voltageV: optional(within(RANGES.settingV)), centreEarthed: optional(flag) })),
}
