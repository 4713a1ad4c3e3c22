import type { EquipmentSet } from '../project/equipment'
import { CONDITIONS, DRY_S_PER_KM, WET_S_PER_KM } from '../rules/track-circuits/requirements'
import { fromFeedM, type CircuitModel } from './model'
import type { OperatingPoint, Situation } from './operating-point'
import type { Regulation } from './regulation'

/** Between its two thresholds a relay stays as it was. */
export type RelayCondition = 'up' | 'between' | 'down'

/** As in the checks, pick-up counts the voltage in the relay's phase, and drop-away all of it. */
export function relayCondition({ pickUpV, dropAwayV }: EquipmentSet, point: OperatingPoint): RelayCondition {
  if (point.effectiveRelayV >= pickUpV) return 'up'
  return point.relayV <= dropAwayV ? 'down' : 'between'
}

/** The situations in which the three checks of CT 1982 II-7-03 were judged, as starting points for a study. */
export function judgedSituations(
  model: CircuitModel,
  regulation: Regulation,
): Record<'shunt' | 'relay' | 'axle', Situation> {
  const { highSupplyV, lowSupplyV, minShuntOhm } = CONDITIONS[model.kind]
  const { limitShuntAtM, shuntState, relayState, axleState } = regulation
  const wet = { supplyV: lowSupplyV, conductanceSPerKm: WET_S_PER_KM }
  const receiverM = fromFeedM(model, axleState.reversed, model.lengthM)
  return {
    shunt: {
      supplyV: highSupplyV,
      conductanceSPerKm: DRY_S_PER_KM,
      shunt: { ohm: minShuntOhm, atM: Math.min(model.lengthM, Math.round(limitShuntAtM ?? 0)) },
      state: shuntState,
    },
    relay: { ...wet, state: relayState },
    axle: { ...wet, shunt: { ohm: model.equipment.axleOhm, atM: receiverM }, state: axleState },
  }
}
