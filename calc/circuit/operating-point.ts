import { add, complex, divide, magnitude, multiply, phaseDeg } from '../math'
import { NOMINAL_SUPPLY_V, cablesM, fromFeedM, type CircuitModel, type Taps } from './model'
import { endBondOhm, restingState, substationBondOhm, type State } from './states'
import { across, cascade, inputOf, rails, series, transformer, type Port, type TwoPort } from './two-port'

export interface Situation {
  supplyV: number
  conductanceSPerKm: number
  /** A resistance across the rails, which may be 0 Ω. */
  shunt?: { ohm: number; atM: number }
  /** Left out: `restingState`. */
  state?: State
}

export interface OperatingPoint {
  relayV: number
  relayA: number
  /** Against the supply. */
  relayPhaseDeg: number
  /** What counts towards pick-up: for a two-element relay, only the part in its ideal phase. */
  effectiveRelayV: number
  /** On the rail side of the feed transformer. */
  feedA: number
  shuntA: number
  feedRailV: number
  receiverRailV: number
}

function scaled({ volts, amperes }: Port, factor: number): Port {
  return { volts: multiply(volts, factor), amperes: multiply(amperes, factor) }
}

/** The rails on the feed side and on the receiver side of a cut, with the substation bond on the side that has it. */
function railsAround(model: CircuitModel, state: State, conductance: number, cutM: number): [TwoPort, TwoPort] {
  const span = (lengthM: number): TwoPort => rails(model.equipment.railOhmPerKm, conductance, lengthM)
  const bond = across(substationBondOhm(state))
  const bondM = fromFeedM(model, state.reversed, model.substationBondAtM ?? 0)
  return bondM <= cutM
    ? [cascade(span(bondM), bond, span(cutM - bondM)), span(model.lengthM - cutM)]
    : [span(cutM), cascade(span(bondM - cutM), bond, span(model.lengthM - bondM))]
}

/** Solves the chain of `docs/method.md` as it is written there. The worst-case search is tested against this. */
export function operatingPoint(model: CircuitModel, taps: Taps, situation: Situation): OperatingPoint {
  const { equipment } = model
  const { supplyV, conductanceSPerKm, shunt, state = restingState(model) } = situation
  const cables = cablesM(model, state.reversed)
  const cable = (lengthM: number): TwoPort => series((equipment.cableOhmPerKm * lengthM) / 1000)
  const cutM = shunt ? fromFeedM(model, state.reversed, shunt.atM) : 0
  const [beforeShunt, afterShunt] = railsAround(model, state, conductanceSPerKm, cutM)

  // Work back from 1 A in the relay, then scale everything to the real supply.
  const relay: Port = { volts: complex(equipment.relayOhm), amperes: complex(1) }
  const receiverEnd = inputOf(
    cascade(
      across(endBondOhm(model, state.receiverBondSaturated)),
      series(equipment.receiverSeriesOhm),
      transformer(taps.receiverRatio),
      cable(cables.receiver),
    ),
    relay,
  )
  const pastShunt = inputOf(afterShunt, receiverEnd)
  // Past a shunt of R ohms all is taken R times, so that a dead short needs no division by zero.
  const relayShare = shunt?.ohm ?? 1
  const atShunt = scaled(pastShunt, relayShare)
  const shuntAmperes = shunt ? pastShunt.volts : complex(0)
  const intoShunt = { volts: atShunt.volts, amperes: add(atShunt.amperes, shuntAmperes) }
  const feedEnd = inputOf(cascade(across(endBondOhm(model, state.feedBondSaturated)), beforeShunt), intoShunt)
  const supply = inputOf(
    cascade(cable(cables.feed), transformer(taps.feedTapV / NOMINAL_SUPPLY_V), series(equipment.feedSeriesOhm)),
    feedEnd,
  )

  const scale = divide(supplyV, supply.volts)
  const size = magnitude(scale)
  const relayV = magnitude(relay.volts) * size * relayShare
  const relayPhaseDeg = phaseDeg(multiply(relay.volts, scale))
  const offIdealDeg = equipment.idealPhaseDeg === undefined ? 0 : relayPhaseDeg - equipment.idealPhaseDeg
  return {
    relayV,
    relayA: size * relayShare,
    relayPhaseDeg,
    effectiveRelayV: relayV * Math.cos((offIdealDeg * Math.PI) / 180),
    feedA: magnitude(feedEnd.amperes) * size,
    shuntA: magnitude(shuntAmperes) * size,
    feedRailV: magnitude(feedEnd.volts) * size,
    receiverRailV: magnitude(receiverEnd.volts) * size * relayShare,
  }
}
