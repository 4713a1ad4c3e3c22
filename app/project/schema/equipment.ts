import * as z from 'zod/mini'
import type { EquipmentSet } from '../../../calc/project/equipment'
import type { Range } from '../fields/field'
import { RANGES } from '../fields/ranges'
import { LIMITS } from '../problems/limits'
import { fields, flag, optional, text, within } from './values'

const resistanceOhm = within(RANGES.resistanceOhm)
const currentA = optional(within(RANGES.currentA))
const impedance = fields({ r: resistanceOhm, x: within(RANGES.reactanceOhm) })
const nonZeroImpedance = impedance.check(z.refine(({ r, x }) => r !== 0 || x !== 0, { error: 'value.zeroImpedance' }))

function taps(range: Range): z.ZodMiniArray<z.ZodMiniNumber<number>> {
  return z.array(within(range)).check(z.minLength(1), z.maxLength(LIMITS.taps))
}

export const equipmentSchema = fields({
  source: optional(text),
  sources: optional(z.record(text, text)),
  confirmed: optional(flag),
  railOhmPerKm: nonZeroImpedance,
  bondOhm: z.nullable(nonZeroImpedance),
  bondOhmByType: optional(
    fields({
      'CI.180': optional(nonZeroImpedance),
      'CI.300': optional(nonZeroImpedance),
      'CI.500': optional(nonZeroImpedance),
    }),
  ),
  bondUnbalanceFactor: within(RANGES.unbalanceFactor),
  cableOhmPerKm: within(RANGES.ohmPerKm),
  feedTapsV: taps(RANGES.settingV),
  feedSeriesOhm: nonZeroImpedance,
  feedRatingVa: optional(within(RANGES.powerVa)),
  receiverSeriesOhm: impedance,
  receiverRatios: taps(RANGES.ratio),
  relayOhm: nonZeroImpedance,
  pickUpV: within(RANGES.settingV),
  dropAwayV: within(RANGES.settingV),
  idealPhaseDeg: optional(within(RANGES.phaseDeg)),
  axleOhm: within(RANGES.axleOhm),
  jointDetector: optional(fields({ runOverOhm: optional(resistanceOhm), tripOhm: optional(resistanceOhm) })),
  immunity: optional(fields({ outOfBandA: currentA, inBandA: currentA, restrictiveAtA: currentA })),
}) satisfies z.ZodMiniType<EquipmentSet>
