import { Limits } from '../limits/search'
import { axesOf, CLEAR_TRACK_FIGURES, hasCapacitance, modelIn } from '../limits/variation'
import type { CircuitModel, Position, Taps } from '../model'
import { BALANCED, statesOf, type State } from '../states'
import { along, railsAt } from '../tree/layout'
import { narrow, type Lowest } from '../tree/narrow'
import { Phasor } from '../tree/phasor'
import { Tree, type Knot, type Relay } from '../tree/tree'
import { Span } from '../worst-case/span'
import { FractureOhm, clearanceM, EarthLine, earthMarks } from './earth'

/** A break, and the situation in which it is studied. */
export interface Fracture extends Position {
  conductanceSPerKm: number
  state: State
}

export interface WorstFracture extends Fracture {
  /** On the lowest relay. */
  relayV: number
}

export interface FractureConditions {
  supplyV: number
  drySPerKm: number
  wetSPerKm: number
}

/** The grid that is searched first: even steps along the rails, and steps of one ratio in conductance. */
const STEP_M = 200
const STEPS = { least: 3, most: 60 }
const BALLAST_STEPS = 4
/** A peak of the grid is climbed if it is within this of the highest found. */
const RISE = 1.06
/** In another state, the same peak rises by what it rose in the first, to within this. */
const SAME_RISE = 1.004
const NARROWINGS = { place: 17, ballast: 11 }
const NUDGE = 1e-3

const [towards, away, loop, echo, left] = [new Phasor(), new Phasor(), new Phasor(), new Phasor(), new Phasor()]
const probe = new Span()
const probeOhm = new FractureOhm()

/** A circuit on its taps and in one direction of working, with a break that can be put anywhere. */
class BrokenCircuit {
  readonly tree: Tree
  private readonly earth: EarthLine
  private siemensPerKm = NaN

  constructor(model: CircuitModel, reversed: boolean) {
    this.tree = new Tree(model, reversed, earthMarks(model))
    this.earth = new EarthLine(model, this.tree.points)
  }

  onBallast(siemensPerKm: number): this {
    if (siemensPerKm === this.siemensPerKm) return this
    this.siemensPerKm = siemensPerKm
    this.tree.onBallast(siemensPerKm)
    this.earth.onBallast(siemensPerKm)
    return this
  }

  inState(state: State): this {
    this.tree.solve(state).lookBack()
    return this
  }

  /** What a break at one place is, in every state. */
  prepare(index: number, offsetM: number, span: Span, ohm: FractureOhm): void {
    span.set(this.tree.model.equipment.railOhmPerKm, this.siemensPerKm, offsetM)
    this.earth.breakAt(index, offsetM, ohm)
  }

  /** The square of the lowest relay's voltage, for each volt of the supply. */
  left(index: number, span: Span, { over, under }: FractureOhm): number {
    const { knots, relays } = this.tree
    const { parent, behind, into, feeds } = knots[index] as Knot
    const start = parent as Knot
    // The currents, each way, of the waves that have 1 V at the start of these rails.
    towards.amperesOver(span, behind, 1)
    echo.product(over, start.across).by(away.amperesOver(span, into, -1))
    loop.product(echo, towards).add(under)
    let lowest = Infinity
    for (let relay = 0; relay < relays.length; relay++) {
      // A relay past the break keeps a share of its voltage. Any other gains what the rails past it no longer draw.
      const share = start.shares[relay] as Phasor
      const kept = feeds[relay] ? under : left.product(echo, away).by(share).add(loop)
      lowest = Math.min(lowest, kept.squared() * (relays[relay] as Relay).volts.squared())
    }
    return lowest / loop.squared()
  }

  leftAt(index: number, offsetM: number): number {
    this.prepare(index, offsetM, probe, probeOhm)
    return this.left(index, probe, probeOhm)
  }
}

/** One place of the grid: a step along the rails that lead to a point. */
interface Sample {
  index: number
  step: number
  count: number
  offsetOf(step: number): number
  span: Span
  ohm: FractureOhm
}

interface Peak {
  value: number
  circuit: BrokenCircuit
  state: State
  sample: Sample
  ballastStep: number
}

function samplesOf({ knots }: Tree): Sample[] {
  const samples: Sample[] = []
  knots.forEach(({ point, feeds }, index) => {
    // A break counts between the feed and a receiver. Elsewhere no relay can notice it.
    if (index === 0 || !feeds.includes(true)) return
    const count = Math.min(STEPS.most, Math.max(STEPS.least, Math.ceil(point.lengthM / STEP_M)))
    const marginM = clearanceM(point)
    const offsetOf = (step: number): number => marginM + ((point.lengthM - 2 * marginM) * step) / count
    for (let step = 0; step <= count; step++) {
      samples.push({ index, step, count, offsetOf, span: new Span(), ohm: new FractureOhm() })
    }
  })
  return samples
}

/** The points of the grid that are no lower than their neighbours, and near enough to the highest. Null after a NaN. */
function peaksOf(circuit: BrokenCircuit, states: State[], ballastOf: (step: number) => number): Peak[] | null {
  const samples = samplesOf(circuit.tree)
  const perBallast = states.length * samples.length
  const grid = new Float64Array((BALLAST_STEPS + 1) * perBallast)
  let highest = 0
  let cell = 0
  for (let step = 0; step <= BALLAST_STEPS; step++) {
    circuit.onBallast(ballastOf(step))
    for (const sample of samples) circuit.prepare(sample.index, sample.offsetOf(sample.step), sample.span, sample.ohm)
    for (const state of states) {
      circuit.inState(state)
      for (const { index, span, ohm } of samples)
        highest = Math.max(highest, (grid[cell++] = circuit.left(index, span, ohm)))
    }
  }
  if (!Number.isFinite(highest)) return null
  const peaks: Peak[] = []
  for (cell = 0; cell < grid.length; cell++) {
    const value = grid[cell] as number
    if (value * RISE * RISE < highest) continue
    const sample = samples[cell % samples.length] as Sample
    const ballastStep = Math.floor(cell / perBallast)
    if (sample.step > 0 && (grid[cell - 1] as number) > value) continue
    if (sample.step < sample.count && (grid[cell + 1] as number) > value) continue
    if (ballastStep > 0 && (grid[cell - perBallast] as number) > value) continue
    if (ballastStep < BALLAST_STEPS && (grid[cell + perBallast] as number) > value) continue
    const state = states[Math.floor((cell % perBallast) / samples.length)] as State
    peaks.push({ value, circuit, state, sample, ballastStep })
  }
  return peaks
}

/** The lowest of a function within some steps of one of the steps 0 to `last`. It is often at one of those two. */
function lowestNear(
  valueAt: (step: number) => number,
  step: number,
  reach: number,
  last: number,
  rounds: number,
): Lowest {
  const [from, to] = [Math.max(0, step - reach), Math.min(last, step + reach)]
  const end = from === 0 && step <= last - step ? 0 : to === last ? last : null
  const atEnd = end === null ? Infinity : valueAt(end)
  if (end === step && valueAt(end === 0 ? NUDGE : last - NUDGE) >= atEnd) return { at: end, value: atEnd }
  const inside = narrow(valueAt, from, to, rounds)
  return end !== null && atEnd <= inside.value ? { at: end, value: atEnd } : inside
}

function climb(peak: Peak, ballastOf: (step: number) => number): WorstFracture {
  const { circuit, state, sample } = peak
  const { index, step, count, offsetOf } = sample
  const onBallast = (ballastStep: number): Lowest => {
    circuit.onBallast(ballastOf(ballastStep)).inState(state)
    return lowestNear((at) => -circuit.leftAt(index, offsetOf(at)), step, 1.5, count, NARROWINGS.place)
  }
  const ballast = lowestNear((at) => onBallast(at).value, peak.ballastStep, 1, BALLAST_STEPS, NARROWINGS.ballast)
  const { at, value } = onBallast(ballast.at)
  const { on, atM } = along((circuit.tree.knots[index] as Knot).point, offsetOf(at))
  return { relayV: Math.sqrt(-value), on, atM, conductanceSPerKm: ballastOf(ballast.at), state }
}

/**
 * The break that leaves the most on the lowest relay, over every state, ballast and place, and within the equipment's
 * limits. Null when none is finite.
 */
export function worstFracture(model: CircuitModel, taps: Taps, conditions: FractureConditions): WorstFracture | null {
  const limits = new Limits(axesOf(model, CLEAR_TRACK_FIGURES), hasCapacitance(model))
  const { worst, state } = limits.lowest(statesOf(model), (variation, states) => {
    const worst = worstInStates(modelIn(model, variation), taps, states, conditions)
    return { worst, value: -(worst?.relayV ?? NaN), state: worst?.state ?? BALANCED }
  })
  return worst && { ...worst, state }
}

function worstInStates(
  model: CircuitModel,
  taps: Taps,
  among: readonly State[],
  conditions: FractureConditions,
): WorstFracture | null {
  const { supplyV, drySPerKm, wetSPerKm } = conditions
  const ballastOf = (step: number): number =>
    step === BALLAST_STEPS ? wetSPerKm : drySPerKm * (wetSPerKm / drySPerKm) ** (step / BALLAST_STEPS)
  const peaks: Peak[] = []
  for (const reversed of [false, true]) {
    const states = among.filter((state) => state.reversed === reversed)
    if (states.length === 0) continue
    const circuit = new BrokenCircuit(model, reversed)
    circuit.tree.onTaps(taps)
    const found = peaksOf(circuit, states, ballastOf)
    if (!found) return null
    for (const peak of found) peaks.push(peak)
  }
  let worst: WorstFracture | null = null
  const rises = new Map<Sample, number[]>()
  for (const peak of peaks.sort((a, b) => b.value - a.value)) {
    const relayV = Math.sqrt(peak.value)
    const known = rises.get(peak.sample) ?? []
    if (worst && relayV * (known[peak.ballastStep] ?? RISE) <= worst.relayV) continue
    const top = climb(peak, ballastOf)
    known[peak.ballastStep] ??= (SAME_RISE * top.relayV) / relayV
    rises.set(peak.sample, known)
    // A symmetrical circuit has its worst case twice over. Rounding must not choose which of the two is shown.
    const tie = worst !== null && Math.abs(top.relayV / worst.relayV - 1) < 1e-7
    if (!worst || (tie ? worst.state.reversed && !top.state.reversed : top.relayV > worst.relayV)) worst = top
  }
  return worst && { ...worst, relayV: supplyV * worst.relayV }
}

/** The lowest relay's voltage with one given break, on any taps. */
export function withFracture(model: CircuitModel, given: Fracture, supplyV: number): (taps: Taps) => number {
  const circuit = new BrokenCircuit(modelIn(model, given.state.variation), given.state.reversed).onBallast(
    given.conductanceSPerKm,
  )
  const { tree } = circuit
  const index = railsAt(tree.points, given)
  const offsetM = Math.abs(given.atM - (tree.points[index]?.startM ?? NaN))
  return (taps) => {
    tree.onTaps(taps)
    return supplyV * Math.sqrt(circuit.inState(given.state).leftAt(index, offsetM))
  }
}
