import { modelIn, scaled, type Variation } from '../../../calc/circuit/limits/variation'
import type { CircuitModel, Taps } from '../../../calc/circuit/model'
import { statesOf, type State } from '../../../calc/circuit/states'
import { QUANTITIES, type Demand, type Quantity } from '../../../calc/circuit/worst-case/quantities'
import { demandsOn } from '../../../calc/rules/track-circuits/requirements'
import type { Translator } from '../../messages/translator'
import { elementsOf, feed, impedance, OPEN_OHM, receiver, receiversOf, SHORT_OHM, SOLVE } from './elements'
import { framed, type NetlistCircuit } from './frame'
import { Ladder, thetaPerKm } from './ladder'

/** Kept, the results of earlier solves would slow every later one. */
const FORGET = 'destroy all'
const UNSET = 1e30

/** Feed and main receiver stand at both ends, each behind a switch, and a state closes one of each. */
const wayOf = (reversed: boolean): string => (reversed ? 'reversed' : 'normal')

function relaysOf(model: CircuitModel, taps: Taps, reversed: boolean): string[] {
  return receiversOf(model, taps, reversed).map((_, index) => `relay${index === 0 ? wayOf(reversed) : index + 1}`)
}

/** Whatever changes between states starts open or at zero, and is set by the control section. */
function elements(model: CircuitModel, taps: Taps, ladder: Ladder, states: readonly State[]): string[] {
  const apparatus = (reversed: boolean): string[] => {
    const way = wayOf(reversed)
    const relays = relaysOf(model, taps, reversed)
    return [
      `* Feed and receivers, ${way}`,
      `Rfeedswitch${way} feed${way} n${ladder.end(reversed)} ${OPEN_OHM}`,
      ...feed(`feed${way}`, 'supply', [`feed${way}`, '0'], model, taps, reversed),
      `Rreceiverswitch${way} receiver${way} n${ladder.end(!reversed)} ${OPEN_OHM}`,
      ...receiversOf(model, taps, reversed).flatMap((each, index) => {
        if (reversed && index > 0) return []
        return receiver(
          `${relays[index]}`,
          [index === 0 ? `receiver${way}` : `n${ladder.nodeAt(each)}`, '0'],
          model,
          each,
        )
      }),
    ]
  }
  return [
    'Vsupply supply 0 dc 0 ac 0',
    ...(model.reversible ? [false, true] : [false]).flatMap(apparatus),
    '* Bonds, and an axle or a short at either end',
    ...ladder.bonds(states[0] as State).flatMap(({ name, node, ohm }) => impedance(name, [`n${node}`, '0'], ohm)),
    ...[false, true].map((to) => `Racross${ladder.end(to)} n${ladder.end(to)} 0 ${OPEN_OHM}`),
    '* Rails, ballast, and a probe that measures the impedance across the rails at each node',
    ...ladder.cells.flatMap(({ from, to, km }) =>
      impedance(`rail${to}`, [`n${from}`, `n${to}`], scaled(model.equipment.railOhmPerKm, km)),
    ),
    ...ladder.nodes.flatMap((n) => [`Rballast${n} n${n} 0 ${OPEN_OHM}`, `Iprobe${n} 0 n${n} dc 0 ac 0`]),
  ]
}

/** The commands that turn one list of elements into another, which differs only in values. */
function alterations(before: readonly string[], after: readonly string[]): string[] {
  return after
    .filter((line, at) => line !== before[at])
    .map((line) => line.replace(/^(\S+) .* (\S+)$/, 'alter $1 = $2'))
}

function enter(model: CircuitModel, ladder: Ladder, state: State): string[] {
  const switches = (model.reversible ? [false, true] : [false]).flatMap((reversed) =>
    ['feed', 'receiver'].map(
      (end) => `alter R${end}switch${wayOf(reversed)} = ${reversed === state.reversed ? SHORT_OHM : OPEN_OHM}`,
    ),
  )
  const bonds = ladder.bonds(state, model).flatMap(({ name, ohm }) => elementsOf(name, ohm ?? { r: OPEN_OHM, x: 0 }))
  return [...switches, ...bonds.map(([element, value]) => `alter ${element} = ${value}`)]
}

interface Trial extends Demand {
  model: CircuitModel
  ladder: Ladder
  reversed: boolean
  relays: string[]
}

const supply = (volts: number): string => `alter @Vsupply[acmag] = ${volts}`

function keep(result: string, operator: 'lt' | 'gt', formula: string): string[] {
  return [`let found = ${formula}`, `if found ${operator} ${result}`, `let ${result} = found`, 'end']
}

function withAcross(node: number, ohm: number, lines: string[]): string[] {
  return [`alter Racross${node} = ${ohm}`, SOLVE, ...lines, `alter Racross${node} = ${OPEN_OHM}`]
}

/**
 * A shunt R leaves (U R + W) / (R + Z) on a relay. A probe of 1 A at a node gives its Z, and with the clear track its W.
 * On plain rails W is 0. Each line here runs at every node in every state, so they are kept few.
 */
function limitShunt({ model, ladder, relays }: Trial): string[] {
  const drop = model.equipment.dropAwayV ** 2
  const excess = (relay: string): string => `{$clear}.excess${relay}`
  const limitFor = (relay: string): string[] => [
    `let w = z - {$clear}.n$node * ${relay} / {$clear}.${relay}`,
    `let c = mag(z)^2 - (${excess(relay)} + 1) * mag(w)^2`,
    `let b = real(z) - (${excess(relay)} + 1) * real(w)`,
    `let found = (c gt 0) * (b + sqrt(abs(b^2 + ${excess(relay)} * c))) / ${excess(relay)}`,
    'let highest = highest + (found gt highest) * (found - highest)',
  ]
  const k = excess(relays[0] as string)
  const atNode = model.branches
    ? ['let highest = 0', ...relays.flatMap(limitFor), ...keep('limitShuntOhm', 'lt', 'highest')]
    : keep('limitShuntOhm', 'lt', `(real(z) + sqrt(real(z)^2 + ${k} * mag(z)^2)) / ${k}`)
  return [
    SOLVE,
    'set clear = $curplot',
    ...relays.map((relay) => `let excess${relay} = mag(${relay})^2 / ${drop} - 1`),
    `if ${relays.map((relay) => `(excess${relay} gt 0)`).join(' and ')}`,
    supply(0),
    `foreach node ${ladder.nodes.join(' ')}`,
    'alter Iprobe$node acmag = 1',
    SOLVE,
    'let z = n$node',
    ...atNode,
    'alter Iprobe$node acmag = 0',
    'destroy $curplot',
    'end',
    'end',
  ]
}

/** The feed's load on a clear track, and with each node shorted: a probe there draws what the short would. */
function highestLoad({ ladder, supplyV, quantity }: Trial): string[] {
  return [
    SOLVE,
    'set clear = $curplot',
    'let drawn = i(Vsupply)',
    ...keep(quantity, 'gt', `${supplyV} * mag(drawn)`),
    supply(0),
    `foreach node ${ladder.nodes.join(' ')}`,
    'alter Iprobe$node acmag = 1',
    SOLVE,
    ...keep(quantity, 'gt', `${supplyV} * mag({$clear}.drawn - {$clear}.n$node * i(Vsupply) / n$node)`),
    'alter Iprobe$node acmag = 0',
    'destroy $curplot',
    'end',
  ]
}

/** How ngspice finds a figure in one state. A figure that is not here is left out of the netlist. */
const TRIALS: Partial<Record<Quantity, (trial: Trial) => string[]>> = {
  limitShuntOhm: limitShunt,
  relayClearV({ model: { equipment }, relays, quantity }) {
    const ideal = equipment.idealPhaseDeg
    const inPhase = (relay: string): string =>
      ideal === undefined ? '' : ` * cos(ph(${relay}) - (${(ideal * Math.PI) / 180}))`
    return [SOLVE, ...relays.flatMap((relay) => keep(quantity, 'lt', `mag(${relay})${inPhase(relay)}`))]
  },
  axleCurrentA({ model: { equipment }, ladder, reversed, quantity }) {
    const node = ladder.end(!reversed)
    return withAcross(node, equipment.axleOhm, keep(quantity, 'lt', `mag(n${node}) / ${equipment.axleOhm}`))
  },
  feedShortedVa: ({ ladder, reversed, supplyV, quantity }) =>
    withAcross(ladder.end(reversed), SHORT_OHM, keep(quantity, 'gt', `${supplyV} * mag(i(Vsupply))`)),
  feedHighestVa: highestLoad,
  relayHighestV: ({ relays, quantity }) => [SOLVE, ...relays.flatMap((relay) => keep(quantity, 'gt', `mag(${relay})`))],
}

/**
 * A netlist that finds the same worst cases as Binario, by another road: a ladder of lumped cells, with the shunt
 * tried at every node. Binario's worst position is made a node, so ngspice confirms that figure and that no other
 * node gives a lower one. With tolerances, each figure is solved on the values at which Binario found it worst.
 */
export function netlist(say: Translator, { id, model, regulation, doubts }: NetlistCircuit): string {
  const demands = demandsOn(model).filter(({ quantity }) => quantity in TRIALS)
  const variationOf = ({ quantity }: Demand): Variation | undefined =>
    regulation[QUANTITIES[quantity].stateKey]?.variation
  const ballastOf = (demand: Demand): number => variationOf(demand)?.conductanceSPerKm ?? demand.conductanceSPerKm
  const worst = { on: regulation.limitShuntOn ?? null, atM: regulation.limitShuntAtM ?? 0 }
  const theta = Math.max(
    ...demands.map((demand) =>
      thetaPerKm(modelIn(model, variationOf(demand)).equipment.railOhmPerKm, ballastOf(demand)),
    ),
  )
  const ladder = new Ladder(model, theta, regulation.feedHighestAt ? [worst, regulation.feedHighestAt] : [worst])
  const states = statesOf(model)
  const stated = elements(model, regulation, ladder, states)
  let standing = stated
  /** Demands that have the same ballast and the same values. */
  const together = (group: Demand[]): string[] => {
    const [first] = group as [Demand]
    const exact = modelIn(model, variationOf(first))
    const before = standing
    standing = elements(exact, regulation, ladder, states)
    const inState = (state: State): string[] => {
      const { reversed } = state
      const relays = relaysOf(model, regulation, reversed)
      const trial = (demand: Demand): string[] =>
        TRIALS[demand.quantity]?.({ ...demand, model: exact, ladder, reversed, relays }) ?? []
      return [
        ...enter(exact, ladder, state),
        ...group.flatMap((demand) => [supply(demand.supplyV), ...trial(demand), FORGET]),
      ]
    }
    return [
      `* ${group.map(({ quantity }) => quantity).join(', ')}: every state at ${ballastOf(first)} S/km`,
      ...alterations(before, standing),
      ...ladder.leakingKm().map((km, n) => `alter Rballast${n} = ${1 / (ballastOf(first) * km)}`),
      ...states.flatMap(inState),
    ]
  }
  const groups = new Map<string, Demand[]>()
  for (const demand of demands) {
    const key = JSON.stringify([ballastOf(demand), variationOf(demand)])
    groups.set(key, [...(groups.get(key) ?? []), demand])
  }
  const control = [
    ...demands.map(({ quantity, operator }) => `let ${quantity} = ${operator === '>=' ? UNSET : 0}`),
    ...[...groups.values()].flatMap(together),
    ...demands.flatMap(({ quantity }) => [
      `if ${quantity} lt ${UNSET}`,
      `print ${quantity}`,
      'else',
      `echo ${quantity.toLowerCase()} = none`,
      'end',
    ]),
  ]
  return framed(say, {
    circuits: [{ id, taps: regulation }],
    doubts,
    figures: Object.fromEntries(demands.map(({ quantity }) => [quantity, regulation[quantity]])),
    variations: Object.fromEntries(demands.map((demand) => [demand.quantity, variationOf(demand)])),
    elements: stated,
    control,
  })
}
