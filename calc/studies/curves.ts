import {
  CONDITIONS,
  demandOf,
  demandsOn,
  DRY_S_PER_KM,
  REQUIREMENTS,
  WET_S_PER_KM,
  type Requirement,
} from '../rules/track-circuits/requirements'
import { branchRatio, receiverRuns, type CircuitModel, type Position, type Taps } from '../circuit/model'
import { axesOf, CLEAR_TRACK_FIGURES, cornersOf, modelIn } from '../circuit/limits/variation'
import { tapChoices, type FixedTaps } from '../circuit/regulation'
import { worstCaseOf } from '../rules/track-circuits/regulate'
import { leadingStates, statesOf, type State } from '../circuit/states'
import { Settings } from '../circuit/worst-case/settings'
import { limitsOn, railsOf, WorstCase, type Performance } from '../circuit/worst-case/worst-case'

export interface ShuntPoint {
  atM: number
  limitShuntOhm: number | null
  /** With tolerances, the figure is the lowest within the limits, and this the highest. */
  bestOhm?: number
}

export interface ShuntCurve {
  /** The branch's id, or null for the main run. Positions run from its root. */
  on: Position['on']
  points: ShuntPoint[]
}

export interface BallastPoint {
  conductanceSPerKm: number
  relayClearV: number
  axleCurrentA: number
  /** With tolerances, the figures are the lowest within the limits, and these the highest. */
  best?: { relayClearV: number; axleCurrentA: number }
}

/** One receiver's share of a regulation. Each voltage is its own worst over the states. */
export interface ReceiverResult {
  /** The branch at whose end it stands, or null for the main one. */
  on: Position['on']
  receiverRatio: number
  relayClearV: number
  relayHighestV: number
}

const SHUNT_STEPS = { main: 60, branch: 16 }
/** In steps of the dry conductance, to twice the wet one, so that both are points of the curve. */
const BALLAST_STEPS = Math.round((2 * WET_S_PER_KM) / DRY_S_PER_KM)

/** The limit shunt at each position, worst over the states, on the figures as they stand. Null where no state sets one. */
export function limitShuntsAt(
  model: CircuitModel,
  taps: Taps,
  positions: readonly Position[],
  states = statesOf(model),
): (number | null)[] {
  const rails = railsOf(model, DRY_S_PER_KM)
  const { highSupplyV } = CONDITIONS[model.kind]
  const lowest = positions.map(() => Infinity)
  for (const state of states) {
    rails.set(taps, state)
    positions.forEach((position, at) => {
      lowest[at] = Math.min(lowest[at] as number, rails.limitShuntAt(highSupplyV, position))
    })
  }
  return lowest.map((ohm) => (ohm === Infinity ? null : ohm))
}

/** Within the limits: at each position the lowest limit shunt, and the highest that any corner's worst state gives. */
function shuntBand(
  model: CircuitModel,
  taps: Taps,
  positions: readonly Position[],
  worst: State,
): Omit<ShuntPoint, 'atM'>[] {
  const limits = limitShuntsAt(modelIn(model, worst.variation), taps, positions)
  const corners = cornersOf(model, CLEAR_TRACK_FIGURES)
  if (corners.length === 1) return limits.map((limitShuntOhm) => ({ limitShuntOhm }))
  const leading = leadingStates(statesOf(model))
  const all = [limits, ...corners.map((corner) => limitShuntsAt(corner, taps, positions, leading))]
  return positions.map((_, at) => {
    const known = all.flatMap((curve) => curve[at] ?? [])
    return known.length > 0
      ? { limitShuntOhm: Math.min(...known), bestOhm: Math.max(...known) }
      : { limitShuntOhm: null }
  })
}

/** The limit shunt along the main run and then each branch. One of the curves passes through the worst position. */
export function shuntCurves(model: CircuitModel, taps: Taps): ShuntCurve[] {
  const { branches = [] } = model
  const { limitShuntOn = null, limitShuntAtM, shuntState } = worstCaseOf(model).performance(taps)
  const marks: Position[] = [
    { on: limitShuntOn, atM: limitShuntAtM ?? 0 },
    { on: null, atM: model.substationBondAtM ?? 0 },
    ...(model.crossBondsAtM ?? []).map((atM) => ({ on: null, atM })),
    ...branches,
  ]
  const runs = [{ id: null, lengthM: model.lengthM }, ...branches]
  const positions = runs.flatMap(({ id: on, lengthM }) => {
    const steps = on === null ? SHUNT_STEPS.main : SHUNT_STEPS.branch
    const even = Array.from({ length: steps }, (_, step) => (lengthM * step) / steps)
    const marked = marks.filter((mark) => mark.on === on).map(({ atM }) => atM)
    return [...new Set([...even, lengthM, ...marked])].sort((a, b) => a - b).map((atM) => ({ on, atM }))
  })
  const band = shuntBand(model, taps, positions, shuntState)
  return runs.map(({ id }) => ({
    on: id,
    points: positions.flatMap(({ on, atM }, at) => (on === id ? { atM, limitShuntOhm: null, ...band[at] } : [])),
  }))
}

/** The limit shunt along the main run. */
export function shuntCurve(model: CircuitModel, taps: Taps): ShuntPoint[] {
  return shuntCurves(model, taps)[0]?.points ?? []
}

/** Relay voltage and axle current against ballast conductance, at the lowest supply and worst over the states. */
export function ballastCurve(model: CircuitModel, taps: Taps): BallastPoint[] {
  const corners = axesOf(model).length > 0 ? cornersOf(model) : []
  const leading = leadingStates(statesOf(model))
  return Array.from({ length: BALLAST_STEPS + 1 }, (_, step) => {
    const conductanceSPerKm = (2 * WET_S_PER_KM * step) / BALLAST_STEPS
    const demands = demandsOn(model, { drySPerKm: conductanceSPerKm, wetSPerKm: conductanceSPerKm }).filter(
      ({ quantity }) => quantity === 'relayClearV' || quantity === 'axleCurrentA',
    )
    const { relayClearV, axleCurrentA } = new WorstCase(model, demands).performance(taps)
    if (corners.length === 0) return { conductanceSPerKm, relayClearV, axleCurrentA }
    const found = corners.map((corner) => new WorstCase(corner, demands, leading).performance(taps))
    const highest = (figure: 'relayClearV' | 'axleCurrentA'): number => Math.max(...found.map((each) => each[figure]))
    const best = { relayClearV: highest('relayClearV'), axleCurrentA: highest('axleCurrentA') }
    return { conductanceSPerKm, relayClearV, axleCurrentA, best }
  })
}

/** The main receiver first. */
export function receiversOf(model: CircuitModel, taps: Taps): ReceiverResult[] {
  const states = statesOf(model)
  const worst = (id: string, relay: number): number => {
    const demand = demandOf(REQUIREMENTS.find((each) => each.id === id) as Requirement, model)
    const sign = demand.operator === '>=' ? 1 : -1
    const { value } = limitsOn(model, demand).lowest(states, (variation, among) => {
      const rails = railsOf(modelIn(model, variation), variation?.conductanceSPerKm ?? demand.conductanceSPerKm)
      const lows = among.map((state) => {
        const volts = rails.set(taps, state)[sign > 0 ? 'effectiveRelaysV' : 'relaysV'](demand.supplyV)
        return { value: sign * (volts[relay] ?? NaN), state }
      })
      return lows.reduce((lowest, next) => (next.value < lowest.value ? next : lowest))
    })
    return sign * value
  }
  return receiverRuns(model).map((on, relay) => ({
    on,
    receiverRatio: relay === 0 ? taps.receiverRatio : branchRatio(taps, relay - 1),
    relayClearV: worst('relay.pickup', relay),
    relayHighestV: worst('relay.overload', relay),
  }))
}

function mapOf(circuit: WorstCase, fixed: FixedTaps): Performance[][] {
  const choices = tapChoices(circuit.model, fixed)
  const { feedTaps, receivers } = choices
  const settings = new Settings(circuit, choices)
  const mainRatios = [...new Set(receivers.map(({ receiverRatio }) => receiverRatio))]
  const perCell = receivers.length / mainRatios.length
  return feedTaps.map((_, row) =>
    mainRatios.map((_, column) => {
      const first = row * receivers.length + column * perCell
      return settings.best(first, first + perCell, -Infinity) as Performance
    }),
  )
}

/**
 * Every pair of feed tap and main ratio that is not ruled out by `fixed`, solved in full: a row for each feed tap.
 * Further receivers take their best ratios for that pair.
 */
export function tapMap(model: CircuitModel, fixed: FixedTaps = {}): Performance[][] {
  return mapOf(worstCaseOf(model), fixed)
}

/**
 * As `tapMap`, and quick however many bonds there are. A pair that already fails with the branches' bonds all balanced
 * or all saturated is not solved in the states between, so it may fail by a little more than is shown.
 */
export function tapSurvey(model: CircuitModel, fixed: FixedTaps = {}): Performance[][] {
  const full = worstCaseOf(model)
  const leading = leadingStates(full.states)
  if (leading.length === full.states.length) return mapOf(full, fixed)
  const rough = mapOf(new WorstCase(model, full.demands, leading), fixed)
  return rough.map((row) => row.map((pair) => (pair.margin < 0 ? pair : full.performance(pair))))
}
