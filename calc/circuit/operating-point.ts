import { add, complex, divide, magnitude, multiply, phaseDeg, type Complex } from '../math'
import { breakOhm, offPoints } from './broken-rail/earth'
import { modelIn } from './limits/variation'
import { branchRatio, cablesM, furtherReceivers, NOMINAL_SUPPLY_V, receiverRuns } from './model'
import type { CircuitModel, Position, Taps } from './model'
import { endBondOhm, restingState, substationBondOhm, type State } from './states'
import { hasBond, isSaturated, pointAt, pointsOf, receiverPoints, type Point } from './tree/layout'
import { across, cascade, inputOf, rails, series, transformer, type Port, type TwoPort } from './two-port'

export interface Situation {
  supplyV: number
  conductanceSPerKm: number
  /** A resistance across the rails, which may be 0 Ω. It is on the main run unless it is `on` a branch. */
  shunt?: { ohm: number; atM: number; on?: Position['on'] }
  /** A break in one rail. */
  break?: Position
  /** Left out: `restingState`. */
  state?: State
}

export interface RelayPoint {
  /** The branch at whose end it stands, or null for the main one. */
  on: Position['on']
  relayV: number
  /** What counts towards pick-up: for a two-element relay, only the part in its ideal phase. */
  effectiveRelayV: number
  /** Against the supply. */
  relayPhaseDeg: number
  /** Across the rails at its receiver. */
  railV: number
}

/** Where there are several relays, the figures of a relay are those of the lowest, which decides. */
export interface OperatingPoint extends Omit<RelayPoint, 'on' | 'railV'> {
  relayA: number
  /** On the rail side of the feed transformer. */
  feedA: number
  shuntA: number
  feedRailV: number
  /** At the main receiver. */
  receiverRailV: number
  /** The main one first. Left out for plain track. */
  relays?: RelayPoint[]
}

/** A voltage as a phasor times a share. Past a dead short the share is 0, and the phasor still has its phase. */
interface Volts {
  phasor: Complex
  share: number
}

const ONE = complex(1)
const sizeOf = ({ phasor, share }: Volts): number => magnitude(phasor) * share
const admittanceOf = ({ volts, amperes }: Port): Complex => divide(amperes, volts)

/** Solves the two-ports of `docs/method.md` as they are written there. The worst-case search is tested against this. */
export function operatingPoint(stated: CircuitModel, taps: Taps, situation: Situation): OperatingPoint {
  const model = modelIn(stated, situation.state?.variation)
  const { equipment } = model
  const { supplyV, conductanceSPerKm, shunt, state = restingState(model) } = situation
  const train = shunt && { on: shunt.on ?? null, atM: shunt.atM }
  const gap = situation.break && offPoints(model, situation.break)
  const points = pointsOf(model, state.reversed, [...(train ? [train] : []), ...(gap ? [gap] : [])])
  const [shuntAt, breakAt] = [train, gap].map((position) => position && pointAt(points, position))
  const cables = cablesM(model, state.reversed)
  const cable = (lengthM: number): TwoPort => series((equipment.cableOhmPerKm * lengthM) / 1000)

  // What enters each receiver for 1 A in its relay.
  const relay: Port = { volts: complex(equipment.relayOhm), amperes: ONE }
  const receiver = (ratio: number, cableM: number): Port =>
    inputOf(cascade(series(equipment.receiverSeriesOhm), transformer(ratio), cable(cableM)), relay)
  const receivers = [
    receiver(taps.receiverRatio, cables.receiver),
    ...furtherReceivers(model).map(({ receiverCableM }, index) => receiver(branchRatio(taps, index), receiverCableM)),
  ]
  const receiverAt = receiverPoints(model, points)

  const leadingTo = (n: number): TwoPort => {
    if (n === 0) {
      return cascade(cable(cables.feed), transformer(taps.feedTapV / NOMINAL_SUPPLY_V), series(equipment.feedSeriesOhm))
    }
    const span = rails(equipment.railOhmPerKm, conductanceSPerKm, (points[n] as Point).lengthM)
    return gap && n === breakAt ? cascade(span, series(breakOhm(model, conductanceSPerKm, gap) ?? Infinity)) : span
  }

  // From the ends back to the supply: what each point draws at 1 V. With a shunt of R ohms it is taken at R volts, so
  // that a dead short needs no division by zero.
  const drawn: Port[] = []
  const entering: Port[] = []
  for (let n = points.length - 1; n >= 0; n--) {
    const point = points[n] as Point
    const bond = across(hasBond(model, point) ? endBondOhm(model, isSaturated(point, state)) : null)
    const bonds = cascade(bond, across(point.substation ? substationBondOhm(model, state) : null))
    const onward = [
      ...receivers.filter((_, index) => receiverAt[index] === n),
      ...entering.filter((_, next) => points[next]?.parent === n),
    ]
    const amperes = onward.map(admittanceOf).reduce(add, bonds.c)
    const port =
      shunt && n === shuntAt
        ? { volts: complex(shunt.ohm), amperes: add(multiply(amperes, shunt.ohm), 1) }
        : { volts: ONE, amperes }
    drawn[n] = port
    entering[n] = inputOf(leadingTo(n), port)
  }

  // And out again, scaling each point to the voltage that reaches it.
  const scales: Volts[] = []
  const volts: Volts[] = []
  points.forEach(({ parent }, n) => {
    const { phasor, share } = volts[parent] ?? { phasor: complex(supplyV), share: 1 }
    const scale = (scales[n] = { phasor: divide(phasor, (entering[n] as Port).volts), share })
    volts[n] = shunt && n === shuntAt ? { ...scale, share: share * shunt.ohm } : scale
  })

  const relays = receiverRuns(model).map((on, index): RelayPoint => {
    const rail = volts[receiverAt[index] as number] as Volts
    const phasor = multiply(rail.phasor, divide(relay.volts, (receivers[index] as Port).volts))
    const [relayV, relayPhaseDeg] = [magnitude(phasor) * rail.share, phaseDeg(phasor)]
    const offIdealDeg = equipment.idealPhaseDeg === undefined ? 0 : relayPhaseDeg - equipment.idealPhaseDeg
    const effectiveRelayV = relayV * Math.cos((offIdealDeg * Math.PI) / 180)
    return { on, relayV, effectiveRelayV, relayPhaseDeg, railV: sizeOf(rail) }
  })
  const { relayV, relayPhaseDeg } = relays.reduce((lowest, next) => (next.relayV < lowest.relayV ? next : lowest))
  return {
    relayV,
    relayA: relayV / magnitude(relay.volts),
    relayPhaseDeg,
    effectiveRelayV: Math.min(...relays.map(({ effectiveRelayV }) => effectiveRelayV)),
    feedA: magnitude((drawn[0] as Port).amperes) * sizeOf(scales[0] as Volts),
    shuntA: shuntAt === undefined ? 0 : sizeOf(scales[shuntAt] ?? { phasor: ONE, share: NaN }),
    feedRailV: sizeOf(volts[0] as Volts),
    receiverRailV: (relays[0] as RelayPoint).railV,
    ...(model.branches && { relays }),
  }
}
