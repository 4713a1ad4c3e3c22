import { CONDITIONS, DRY_S_PER_KM, WET_S_PER_KM } from '../../../calc/rules/track-circuits/requirements'
import { NOMINAL_FREQUENCY_HZ, cablesM, type CircuitModel } from '../../../calc/circuit/model'
import type { Regulation } from '../../../calc/circuit/regulation'
import { endBondOhm, statesOf, substationBondOhm, type State } from '../../../calc/circuit/states'
import type { Impedance } from '../../../calc/project/equipment'
import type { Doubt } from '../../../calc/rules/check'
import { doubtWords } from '../../checks/words'
import type { Translator } from '../../messages/translator'
import { quotable } from '../../project/problems/describe'
import { VERSION } from '../../version'
import { elementsOf, Ladder, OPEN_OHM, SHORT_OHM } from './ladder'

export interface NetlistCircuit {
  id: string
  model: CircuitModel
  regulation: Regulation
  doubts: Doubt[]
}

const RESULTS = ['limitShuntOhm', 'relayClearV', 'axleCurrentA', 'feedShortedVa'] as const
const SOLVE = `ac lin 1 ${NOMINAL_FREQUENCY_HZ} ${NOMINAL_FREQUENCY_HZ}`
/** Kept, the results of earlier solves would slow every later one. */
const FORGET = 'destroy all'
const UNSET = 1e30

const supply = (volts: number): string => `alter @Vsupply[acmag] = ${volts}`

function keep(result: (typeof RESULTS)[number], operator: 'lt' | 'gt', formula: string): string[] {
  return [`let found = ${formula}`, `if found ${operator} ${result}`, `let ${result} = found`, 'end']
}

function enter(model: CircuitModel, state: State): string[] {
  const set = (name: string, ohm: Impedance | null): string[] =>
    elementsOf(name, ohm ?? { r: OPEN_OHM, x: 0 }).map(([element, value]) => `alter ${element} = ${value}`)
  const cables = cablesM(model, state.reversed)
  const cableOhm = (lengthM: number): number => Math.max(SHORT_OHM, (model.equipment.cableOhmPerKm * lengthM) / 1000)
  const lines = [`alter Rfeedcable = ${cableOhm(cables.feed)}`, `alter Rreccable = ${cableOhm(cables.receiver)}`]
  if (model.bondOhm) {
    lines.push(...set('bondfeed', endBondOhm(model, state.feedBondSaturated)))
    lines.push(...set('bondrec', endBondOhm(model, state.receiverBondSaturated)))
  }
  if (state.substationBond) {
    lines.push(...set('subnormal', state.reversed ? null : substationBondOhm(state)))
    lines.push(...set('subreversed', state.reversed ? substationBondOhm(state) : null))
  }
  return lines
}

function wetSolves({ equipment, kind }: CircuitModel, ladder: Ladder): string[] {
  const { axleOhm, idealPhaseDeg } = equipment
  const inPhase = idealPhaseDeg === undefined ? '' : ` * cos(ph(v(relay)) - (${(idealPhaseDeg * Math.PI) / 180}))`
  return [
    supply(CONDITIONS[kind].lowSupplyV),
    SOLVE,
    ...keep('relayClearV', 'lt', `mag(v(relay))${inPhase}`),
    `alter Raxle = ${axleOhm}`,
    SOLVE,
    ...keep('axleCurrentA', 'lt', `mag(v(n${ladder.last})) / ${axleOhm}`),
    `alter Raxle = ${OPEN_OHM}`,
    FORGET,
  ]
}

function drySolves({ equipment, kind }: CircuitModel, ladder: Ladder): string[] {
  return [
    supply(CONDITIONS[kind].highSupplyV),
    SOLVE,
    `let excess = (mag(v(relay)) / ${equipment.dropAwayV})^2 - 1`,
    FORGET,
    supply(0),
    'if excess gt 0',
    `foreach node ${ladder.nodesMm.map((_, n) => n).join(' ')}`,
    'alter Iprobe$node acmag = 1',
    SOLVE,
    'let z = n$node',
    ...keep('limitShuntOhm', 'lt', '(real(z) + sqrt(real(z)^2 + excess * mag(z)^2)) / excess'),
    'alter Iprobe$node acmag = 0',
    FORGET,
    'end',
    'end',
  ]
}

function shortedSolve({ kind }: CircuitModel): string[] {
  const volts = CONDITIONS[kind].highSupplyV
  return [
    supply(volts),
    `alter Rshort = ${SHORT_OHM}`,
    SOLVE,
    ...keep('feedShortedVa', 'gt', `${volts} * mag(i(Vsupply))`),
    `alter Rshort = ${OPEN_OHM}`,
    FORGET,
  ]
}

function control(model: CircuitModel, ladder: Ladder): string[] {
  const states = statesOf(model)
  const directions = states.filter((state, n) => state.reversed !== states[n - 1]?.reversed)
  const onBallast = (siemensPerKm: number, solves: string[]): string[] => [
    `* Every state at ${siemensPerKm} S/km`,
    ...ladder.ballastOhm(siemensPerKm).map((ohm, n) => `alter Rballast${n} = ${ohm}`),
    ...states.flatMap((state) => [...enter(model, state), ...solves]),
  ]
  return [
    '.options noopac noacct norefvalue',
    '.control',
    'set numdgt = 9',
    'let excess = 0',
    ...RESULTS.map((result) => `let ${result} = ${result === 'feedShortedVa' ? 0 : UNSET}`),
    ...onBallast(WET_S_PER_KM, wetSolves(model, ladder)),
    ...onBallast(DRY_S_PER_KM, drySolves(model, ladder)),
    '* The rails shorted at the feed',
    ...directions.flatMap((state) => [...enter(model, state), ...shortedSolve(model)]),
    `if limitShuntOhm lt ${UNSET}`,
    'print limitShuntOhm',
    'else',
    'echo limitshuntohm = none',
    'end',
    `print ${RESULTS.slice(1).join(' ')}`,
    'quit',
    '.endc',
  ]
}

/**
 * A netlist that finds the same worst cases as Binario, by another road: a ladder of lumped cells, with the shunt
 * tried at every node. Binario's worst position is made a node, so ngspice confirms that figure and that no other
 * node gives a lower one.
 */
export function netlist(say: Translator, { id, model, regulation, doubts }: NetlistCircuit): string {
  const ladder = new Ladder(model, WET_S_PER_KM, [model.substationBondAtM ?? 0, regulation.limitShuntAtM ?? 0])
  // The user's text stands only in a comment, in quotes and on one line, where ngspice cannot take it for a command.
  const comments = [
    `${say.t('field.id')} ${JSON.stringify(quotable(id))}`,
    `feedTapV = ${regulation.feedTapV}, receiverRatio = ${regulation.receiverRatio}`,
    ...(doubts.length > 0 ? [doubtWords(say, doubts)] : []),
    `Binario: ${RESULTS.map((result) => `${result} ${regulation[result] ?? 'none'}`).join(', ')}`,
    'ngspice -b FILE.cir',
  ]
  const lines = [
    `Binario ${VERSION}`,
    ...comments.map((comment) => `* ${comment}`),
    ...ladder.elements(regulation),
    ...control(model, ladder),
    '.end',
  ]
  return `${lines.join('\n')}\n`
}
