import { earthFigures, earthMarks } from '../../../calc/circuit/broken-rail/earth'
import type { WorstFracture } from '../../../calc/circuit/broken-rail/worst-fracture'
import { modelIn, scaled } from '../../../calc/circuit/limits/variation'
import type { Impedance } from '../../../calc/project/equipment'
import { CONDITIONS } from '../../../calc/rules/track-circuits/requirements'
import type { Translator } from '../../messages/translator'
import { centreTap, feed, impedance, receiver, receiversOf, SOLVE, type Pair } from './elements'
import { framed, type NetlistCircuit } from './frame'
import { cellsFor, Ladder, thetaPerKm } from './ladder'

/** A line of this much propagation is as good as endless. */
const ENDLESS_THETA = 8

/** The rails past an end of the circuit, as one conductor from the bond's centre to where it is earthed. */
function lineBeyond(
  name: string,
  [centre, earth]: Pair,
  lengthM: number,
  ohmPerKm: Impedance,
  siemensPerKm: number,
): string[] {
  const theta = thetaPerKm(ohmPerKm, siemensPerKm)
  const drawnM = Math.min(lengthM, (1000 * ENDLESS_THETA) / theta)
  const count = cellsFor(drawnM, theta, 1)
  const km = drawnM / 1000 / count
  const node = (n: number): string => (n === 0 ? centre : n === count ? earth : `${name}${n}`)
  return Array.from({ length: count }, (_, n) => [
    `R${name}leak${n} ${node(n)} ${earth} ${(n === 0 ? 2 : 1) / (siemensPerKm * km)}`,
    ...impedance(`${name}${n}`, [node(n), node(n + 1)], scaled(ohmPerKm, km)),
  ]).flat()
}

/**
 * Binario's worst break, with nothing of its method: two rails `a` and `b`, the earth `e` as a third conductor, bonds
 * with real centres, and rail `a` cut. ngspice prints the voltage on the lowest relay.
 */
export function brokenRailNetlist(say: Translator, circuit: NetlistCircuit, worst: WorstFracture): string {
  const { id, regulation, doubts } = circuit
  const { state, conductanceSPerKm } = worst
  const model = modelIn(circuit.model, state.variation)
  const z = model.equipment.railOhmPerKm
  const { earthOhmPerKm, earthShare } = earthFigures(model.equipment)
  const commonOhm = { r: z.r / 4 + earthOhmPerKm.r, x: z.x / 4 + earthOhmPerKm.x }
  const commonS = 4 * earthShare * conductanceSPerKm
  const theta = Math.max(thetaPerKm(z, conductanceSPerKm), thetaPerKm(commonOhm, commonS))
  const ladder = new Ladder(model, theta, [worst, ...earthMarks(model)])
  const cut = ladder.nodeAt(worst)
  const rails = (n: number): Pair => [`a${n}`, `b${n}`]
  const earth = (n: number): string => (n === 0 ? '0' : `e${n}`)

  const leak = (name: string, a: string, n: number, km: number): string[] => {
    const [toEarth, between] = [2 * earthShare, 1 - earthShare].map((share) => 1 / (share * conductanceSPerKm * km))
    const lines = [`Ra${name} ${a} ${earth(n)} ${toEarth}`, `Rb${name} b${n} ${earth(n)} ${toEarth}`]
    return earthShare < 1 ? [...lines, `Rab${name} ${a} b${n} ${between}`] : lines
  }
  const cells = ladder.cells.flatMap(({ from, to, km }) => {
    const start = from === cut ? 'pastbreak' : `a${from}`
    return [
      ...impedance(`raila${to}`, [start, `a${to}`], scaled(z, km / 2)),
      ...impedance(`railb${to}`, [`b${from}`, `b${to}`], scaled(z, km / 2)),
      ...impedance(`earth${to}`, [earth(from), earth(to)], scaled(earthOhmPerKm, km)),
      ...leak(`start${to}`, start, from, km / 2),
      ...leak(`end${to}`, `a${to}`, to, km / 2),
    ]
  })

  // How far each centre is from earth: at the ends of the main run as the project says, and elsewhere at no distance.
  const bonds = ladder.bonds(state)
  const beyondM: Record<string, number | null | undefined> = {
    bondfrom: model.earthing?.beforeFromM,
    bondto: model.earthing?.pastToM,
  }
  const centres = new Map(bonds.map(({ name, node }) => [node, name in beyondM ? (beyondM[name] ?? Infinity) : 0]))
  for (const mark of earthMarks(model)) centres.set(ladder.nodeAt(mark), 0)
  const earthing = [...centres].flatMap(([n, distanceM]) =>
    distanceM === 0
      ? centreTap(`centre${n}`, rails(n), earth(n))
      : [
          ...centreTap(`centre${n}`, rails(n), `centre${n}`),
          ...lineBeyond(`beyond${n}x`, [`centre${n}`, earth(n)], distanceM, commonOhm, commonS),
        ],
  )

  const receivers = receiversOf(model, regulation, state.reversed)
  return framed(say, {
    circuits: [{ id, taps: regulation }],
    doubts,
    variations: { brokenRailV: state.variation },
    figures: { brokenRailV: worst.relayV, brokenRailAtM: worst.atM, brokenRailSPerKm: conductanceSPerKm },
    elements: [
      '* Feed and receivers',
      `Vsupply supply 0 dc 0 ac ${CONDITIONS[model.kind].highSupplyV}`,
      ...feed('feed', 'supply', rails(ladder.end(state.reversed)), model, regulation, state.reversed),
      ...receivers.flatMap((each, index) => receiver(`relay${index + 1}`, rails(ladder.nodeAt(each)), model, each)),
      '* Bonds, and their centres',
      ...bonds.flatMap(({ name, node, ohm }) => impedance(name, rails(node), ohm)),
      ...earthing,
      `* Rails, earth and ballast. Rail a is broken between a${cut} and pastbreak`,
      ...cells,
    ],
    control: [
      SOLVE,
      'let brokenRailV = mag(relay1)',
      ...receivers
        .slice(1)
        .flatMap((_, index) => [
          `if mag(relay${index + 2}) lt brokenRailV`,
          `let brokenRailV = mag(relay${index + 2})`,
          'end',
        ]),
      'print brokenRailV',
    ],
  })
}
