import type { EquipmentSet } from '../project/equipment'
import { worstFractureOf } from '../rules/track-circuits/broken-rail'
import { CONDITIONS, DRY_S_PER_KM, WET_S_PER_KM } from '../rules/track-circuits/requirements'
import { fromFeedM, type CircuitModel } from '../circuit/model'
import type { OperatingPoint, Situation } from '../circuit/operating-point'
import type { Regulation } from '../circuit/regulation'

/** Between its two thresholds a relay stays as it was. */
export type RelayCondition = 'up' | 'between' | 'down'

/** As in the checks, pick-up counts the voltage in the relay's phase, and drop-away all of it. */
export function relayCondition({ pickUpV, dropAwayV }: EquipmentSet, point: OperatingPoint): RelayCondition {
  if (point.effectiveRelayV >= pickUpV) return 'up'
  return point.relayV <= dropAwayV ? 'down' : 'between'
}

/** The situations in which the electrical checks were judged, as starting points for a study. */
export function judgedSituations(
  model: CircuitModel,
  regulation: Regulation,
): Record<'shunt' | 'relay' | 'axle', Situation> & { broken?: Situation } {
  const { highSupplyV, lowSupplyV, minShuntOhm } = CONDITIONS[model.kind]
  const { limitShuntAtM, limitShuntOn: on, shuntState, relayState, axleState } = regulation
  const wet = { supplyV: lowSupplyV, conductanceSPerKm: WET_S_PER_KM }
  const receiverM = fromFeedM(model, axleState.reversed, model.lengthM)
  const { lengthM } = model.branches?.find(({ id }) => id === on) ?? model
  const worst = worstFractureOf(model, regulation)
  return {
    shunt: {
      supplyV: highSupplyV,
      conductanceSPerKm: DRY_S_PER_KM,
      shunt: { ohm: minShuntOhm, atM: Math.min(lengthM, Math.round(limitShuntAtM ?? 0)), ...(on && { on }) },
      state: shuntState,
    },
    relay: { ...wet, conductanceSPerKm: relayState.variation?.conductanceSPerKm ?? WET_S_PER_KM, state: relayState },
    axle: {
      ...wet,
      shunt: { ohm: model.equipment.axleOhm * (axleState.variation?.axleOhm ?? 1), atM: receiverM },
      state: axleState,
    },
    ...(worst && {
      broken: {
        supplyV: highSupplyV,
        conductanceSPerKm: worst.conductanceSPerKm,
        break: { on: worst.on, atM: worst.atM },
        state: worst.state,
      },
    }),
  }
}
