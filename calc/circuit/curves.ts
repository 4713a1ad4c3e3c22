import { CONDITIONS, demandsOn, DRY_S_PER_KM, WET_S_PER_KM } from '../rules/track-circuits/requirements'
import { branchRatio, receiverRuns, type CircuitModel, type Position, type Taps } from './model'
import { tapChoices, worstCaseOf, type FixedTaps } from './regulation'
import { statesOf, type State } from './states'
import { Settings } from './worst-case/settings'
import { railsOf, WorstCase, type Performance } from './worst-case/worst-case'

export interface ShuntPoint {
  atM: number
  limitShuntOhm: number | null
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

/** The limit shunt at each position, worst over the states. Null where no state sets one. */
export function limitShuntsAt(model: CircuitModel, taps: Taps, positions: readonly Position[]): (number | null)[] {
  const rails = railsOf(model, DRY_S_PER_KM)
  const { highSupplyV } = CONDITIONS[model.kind]
  const lowest = positions.map(() => Infinity)
  for (const state of statesOf(model)) {
    rails.set(taps, state)
    positions.forEach((position, at) => {
      lowest[at] = Math.min(lowest[at] as number, rails.limitShuntAt(highSupplyV, position))
    })
  }
  return lowest.map((ohm) => (ohm === Infinity ? null : ohm))
}

/** The limit shunt along the main run and then each branch. One of the curves passes through the worst position. */
export function shuntCurves(model: CircuitModel, taps: Taps): ShuntCurve[] {
  const { branches = [] } = model
  const { limitShuntOn = null, limitShuntAtM } = worstCaseOf(model).performance(taps)
  const marks: Position[] = [
    { on: limitShuntOn, atM: limitShuntAtM ?? 0 },
    { on: null, atM: model.substationBondAtM ?? 0 },
    ...branches,
  ]
  const runs = [{ id: null, lengthM: model.lengthM }, ...branches]
  const positions = runs.flatMap(({ id: on, lengthM }) => {
    const steps = on === null ? SHUNT_STEPS.main : SHUNT_STEPS.branch
    const even = Array.from({ length: steps }, (_, step) => (lengthM * step) / steps)
    const marked = marks.filter((mark) => mark.on === on).map(({ atM }) => atM)
    return [...new Set([...even, lengthM, ...marked])].sort((a, b) => a - b).map((atM) => ({ on, atM }))
  })
  const limits = limitShuntsAt(model, taps, positions)
  return runs.map(({ id }) => ({
    on: id,
    points: positions.flatMap(({ on, atM }, at) => (on === id ? { atM, limitShuntOhm: limits[at] ?? null } : [])),
  }))
}

/** The limit shunt along the main run. */
export function shuntCurve(model: CircuitModel, taps: Taps): ShuntPoint[] {
  return shuntCurves(model, taps)[0]?.points ?? []
}

/** Relay voltage and axle current against ballast conductance, at the lowest supply and worst over the states. */
export function ballastCurve(model: CircuitModel, taps: Taps): BallastPoint[] {
  return Array.from({ length: BALLAST_STEPS + 1 }, (_, step) => {
    const wetSPerKm = (2 * WET_S_PER_KM * step) / BALLAST_STEPS
    const demands = demandsOn(model, { wetSPerKm }).filter(
      ({ quantity }) => quantity === 'relayClearV' || quantity === 'axleCurrentA',
    )
    const { relayClearV, axleCurrentA } = new WorstCase(model, demands).performance(taps)
    return { conductanceSPerKm: wetSPerKm, relayClearV, axleCurrentA }
  })
}

/** The main receiver first. */
export function receiversOf(model: CircuitModel, taps: Taps): ReceiverResult[] {
  const { lowSupplyV, highSupplyV } = CONDITIONS[model.kind]
  const [wet, dry] = [railsOf(model, WET_S_PER_KM), railsOf(model, DRY_S_PER_KM)]
  const low = statesOf(model).map((state) => wet.set(taps, state).effectiveRelaysV(lowSupplyV))
  const high = statesOf(model).map((state) => dry.set(taps, state).relaysV(highSupplyV))
  return receiverRuns(model).map((on, relay) => ({
    on,
    receiverRatio: relay === 0 ? taps.receiverRatio : branchRatio(taps, relay - 1),
    relayClearV: Math.min(...low.map((volts) => volts[relay] ?? NaN)),
    relayHighestV: Math.max(...high.map((volts) => volts[relay] ?? NaN)),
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
  const bonded = full.states.at(-1)?.saturatedBranches?.length ?? 0
  if (bonded < 2) return mapOf(full, fixed)
  const alike = ({ saturatedBranches = [] }: State): boolean => saturatedBranches.length % bonded === 0
  const rough = mapOf(new WorstCase(model, full.demands, full.states.filter(alike)), fixed)
  return rough.map((row) => row.map((pair) => (pair.margin < 0 ? pair : full.performance(pair))))
}
