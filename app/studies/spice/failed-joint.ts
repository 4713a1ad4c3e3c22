import { modelIn, scaled } from '../../../calc/circuit/limits/variation'
import type { State } from '../../../calc/circuit/states'
import { JOINT_CONDITIONS, type Direction } from '../../../calc/rules/track-circuits/failed-joint'
import type { Translator } from '../../messages/translator'
import { centreTap, feed, impedance, receiver, receiversOf, SOLVE, type Pair } from './elements'
import { framed } from './frame'
import { Ladder, thetaPerKm } from './ladder'

/** The two resistances of the joint that are solved. Any two will do. */
const TRIED_OHM = [1, 2] as const

/** One circuit, with all its rails' impedance in one of the two: only what is seen across them counts here. */
function circuitOf(
  name: string,
  side: Direction['feeding'],
  state: State,
  supply: string,
  otherRail: string,
): { lines: string[]; feed: Pair; receiver: Pair } {
  const { taps, reversed } = side
  const model = modelIn(side.model, state.variation)
  const { conductanceSPerKm } = JOINT_CONDITIONS
  const ladder = new Ladder(model, thetaPerKm(model.equipment.railOhmPerKm, conductanceSPerKm))
  const rails = (n: number): Pair => [`${name}n${n}`, otherRail]
  const lines = [
    ...feed(`${name}feed`, supply, rails(ladder.end(reversed)), model, taps, reversed),
    ...receiversOf(model, taps, reversed).flatMap((each, index) =>
      receiver(`${name}relay${index + 1}`, rails(ladder.nodeAt(each)), model, each),
    ),
    ...ladder.bonds(state).flatMap((bond) => impedance(name + bond.name, rails(bond.node), bond.ohm)),
    ...ladder.cells.flatMap(({ from, to, km }) =>
      impedance(`${name}rail${to}`, [rails(from)[0], rails(to)[0]], scaled(model.equipment.railOhmPerKm, km)),
    ),
    ...ladder.leakingKm().map((km, n) => `R${name}ballast${n} ${rails(n).join(' ')} ${1 / (conductanceSPerKm * km)}`),
  ]
  return { lines, feed: rails(ladder.end(reversed)), receiver: rails(ladder.end(!reversed)) }
}

/**
 * Two circuits in Binario's worst state, with their bonds' centres linked and a resistor across one insulated joint.
 * The inverse of the relay's voltage is linear in that resistor, so two solves give the run-over resistance.
 */
export function failedJointNetlist(say: Translator, { feeding, receiving, found }: Direction): string {
  const one = circuitOf('one', feeding, found.feedingState, 'supply', '0')
  const two = circuitOf('two', receiving, found.receivingState, '0', 'tworeturn')
  const { axleOhm, dropAwayV } = modelIn(receiving.model, found.receivingState.variation).equipment
  const [low, high] = TRIED_OHM
  return framed(say, {
    circuits: [feeding, receiving].map(({ circuit: { id }, taps }) => ({ id, taps })),
    doubts: [...new Set([...feeding.doubts, ...receiving.doubts])],
    variations: { feeding: found.feedingState.variation, receiving: found.receivingState.variation },
    figures: { runOverOhm: found.ohm },
    elements: [
      '* The circuit that feeds',
      `Vsupply supply 0 dc 0 ac ${JOINT_CONDITIONS.supplyV}`,
      ...one.lines,
      '* The circuit that receives, with its own source at 0 V',
      ...two.lines,
      ...(found.axle ? [`Raxle ${two.feed.join(' ')} ${axleOhm}`] : []),
      '* The linked centres, and the failed joint',
      ...centreTap('onecentre', one.feed, 'centres'),
      ...centreTap('twocentre', two.receiver, 'centres'),
      `Rjoint ${one.feed[0]} ${two.receiver[0]} ${low}`,
    ],
    control: [
      SOLVE,
      `alter Rjoint = ${high}`,
      SOLVE,
      `let slope = (1 / tworelay1 - 1 / ac1.tworelay1) / ${high - low}`,
      `let offset = 1 / (tworelay1 * slope) - ${high}`,
      `let reach = 1 / (${dropAwayV} * mag(slope))^2 - imag(offset)^2`,
      'let runOverOhm = 0',
      'if reach gt real(offset)^2',
      'let runOverOhm = sqrt(reach) - real(offset)',
      'end',
      'print runOverOhm',
    ],
  })
}
