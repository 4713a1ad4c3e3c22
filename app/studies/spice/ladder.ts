import { NOMINAL_FREQUENCY_HZ, NOMINAL_SUPPLY_V, type CircuitModel, type Taps } from '../../../calc/circuit/model'
import { toMm } from '../../../calc/project/distance'
import type { Impedance } from '../../../calc/project/equipment'

const CELLS = 40
/** The ladder's error grows with the square of each cell's propagation, θ. This keeps it well under 0.01 %. */
const MAX_CELL_THETA = 0.03
const MAX_CELLS = 2000
const OMEGA = 2 * Math.PI * NOMINAL_FREQUENCY_HZ

/** Stands for an element that is not there. */
export const OPEN_OHM = 1e12
/** ngspice turns a resistor of 0 Ω into 1 mΩ, which would show in the results. */
export const SHORT_OHM = 1e-9

/** An impedance's two elements and their values: a resistor, and an inductor or a capacitor. */
export function elementsOf(name: string, { r, x }: Impedance): [string, number][] {
  return [[`R${name}`, Math.max(r, SHORT_OHM)], x >= 0 ? [`L${name}`, x / OMEGA] : [`C${name}`, -1 / (x * OMEGA)]]
}

function impedance(name: string, from: string, to: string, ohm: Impedance): string[] {
  const nodes = [from, `m${name}`, to]
  return elementsOf(name, ohm).map(([element, value], n) => `${element} ${nodes[n]} ${nodes[n + 1]} ${value}`)
}

/** Ideal: the secondary is the primary's voltage times the ratio, and the primary draws that many times its current. */
function transformer(name: string, primary: string, secondary: string, ratio: number): string[] {
  return [
    `E${name} e${name} 0 ${primary} 0 ${ratio}`,
    `V${name} e${name} ${secondary} 0`,
    `F${name} ${primary} 0 V${name} ${ratio}`,
  ]
}

/** A circuit as lumped elements. Node `n0` is at the feed, and the last at the receiver. */
export class Ladder {
  /** Symmetrical about the middle, so that reversing the feed only moves the cables and the substation bond. */
  readonly nodesMm: number[]
  private readonly lengthMm: number

  /** `marksM` are positions that must fall on a node. */
  constructor(
    private readonly model: CircuitModel,
    highestSPerKm: number,
    marksM: number[],
  ) {
    const { r, x } = model.equipment.railOhmPerKm
    const theta = (Math.sqrt(Math.hypot(r, x) * highestSPerKm) * model.lengthM) / 1000
    const cells = Math.min(MAX_CELLS, Math.max(CELLS, Math.ceil(theta / MAX_CELL_THETA)))
    const lengthMm = (this.lengthMm = toMm(model.lengthM))
    const half = Array.from({ length: Math.floor(cells / 2) + 1 }, (_, n) => (lengthMm * n) / cells)
    const points = [...half, ...marksM.map(toMm)].flatMap((mm) => [mm, lengthMm - mm])
    this.nodesMm = points.sort((a, b) => a - b).filter((mm, n, all) => n === 0 || mm - (all[n - 1] as number) > 1e-3)
  }

  get last(): number {
    return this.nodesMm.length - 1
  }

  /** The node at a position from the circuit's `from` end. */
  nodeAt(atM: number, reversed: boolean): number {
    const mm = reversed ? this.lengthMm - toMm(atM) : toMm(atM)
    return this.nodesMm.findIndex((node) => Math.abs(node - mm) <= 1e-3)
  }

  /** Each node leaks for the half cell on either side of it. */
  ballastOhm(siemensPerKm: number): number[] {
    return this.nodesMm.map((mm, n, all) => 2e6 / (siemensPerKm * ((all[n + 1] ?? mm) - (all[n - 1] ?? mm))))
  }

  /** Whatever changes between states starts open or at zero, and is set by the control section. */
  elements({ feedTapV, receiverRatio }: Taps): string[] {
    const { equipment, bondOhm, substationBondAtM } = this.model
    const { last, nodesMm } = this
    const z = equipment.railOhmPerKm
    const substation = (name: string, reversed: boolean): string[] =>
      substationBondAtM === null
        ? []
        : impedance(name, `n${this.nodeAt(substationBondAtM, reversed)}`, '0', { r: OPEN_OHM, x: 0 })
    return [
      '* Feed',
      'Vsupply supply 0 dc 0 ac 0',
      `Rfeedcable supply feedprimary ${SHORT_OHM}`,
      ...transformer('feed', 'feedprimary', 'feedsecondary', feedTapV / NOMINAL_SUPPLY_V),
      ...impedance('limiter', 'feedsecondary', 'n0', equipment.feedSeriesOhm),
      `Rshort n0 0 ${OPEN_OHM}`,
      '* Bonds',
      ...(bondOhm
        ? [...impedance('bondfeed', 'n0', '0', bondOhm), ...impedance('bondrec', `n${last}`, '0', bondOhm)]
        : []),
      ...substation('subnormal', false),
      ...substation('subreversed', true),
      '* Rails, ballast, and a probe that measures the impedance across the rails at each node',
      ...nodesMm.flatMap((mm, n) => {
        const km = (mm - (nodesMm[n - 1] ?? mm)) / 1e6
        const rail = n === 0 ? [] : impedance(`rail${n}`, `n${n - 1}`, `n${n}`, { r: z.r * km, x: z.x * km })
        return [...rail, `Rballast${n} n${n} 0 ${OPEN_OHM}`, `Iprobe${n} 0 n${n} dc 0 ac 0`]
      }),
      '* Receiver',
      `Raxle n${last} 0 ${OPEN_OHM}`,
      ...impedance('leads', `n${last}`, 'recprimary', equipment.receiverSeriesOhm),
      ...transformer('rec', 'recprimary', 'recsecondary', receiverRatio),
      `Rreccable recsecondary relay ${SHORT_OHM}`,
      ...impedance('relay', 'relay', '0', equipment.relayOhm),
    ]
  }
}
