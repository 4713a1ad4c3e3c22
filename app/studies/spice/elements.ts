import {
  branchRatio,
  cablesM,
  furtherReceivers,
  NOMINAL_FREQUENCY_HZ,
  NOMINAL_SUPPLY_V,
} from '../../../calc/circuit/model'
import type { CircuitModel, Position, Taps } from '../../../calc/circuit/model'
import type { Impedance } from '../../../calc/project/equipment'

const OMEGA = 2 * Math.PI * NOMINAL_FREQUENCY_HZ

/** Stands for an element that is not there. */
export const OPEN_OHM = 1e12
/** ngspice turns a resistor of 0 Ω into 1 mΩ, which would show in the results. */
export const SHORT_OHM = 1e-9

export const SOLVE = `ac lin 1 ${NOMINAL_FREQUENCY_HZ} ${NOMINAL_FREQUENCY_HZ}`

/** The two nodes that something stands across. */
export type Pair = readonly [string, string]

/** An impedance's two elements and their values: a resistor, and an inductor or a capacitor. */
export function elementsOf(name: string, { r, x }: Impedance): [string, number][] {
  return [[`R${name}`, Math.max(r, SHORT_OHM)], x >= 0 ? [`L${name}`, x / OMEGA] : [`C${name}`, -1 / (x * OMEGA)]]
}

export function impedance(name: string, [from, to]: Pair, ohm: Impedance | null): string[] {
  const nodes = [from, `m${name}`, to]
  const elements = elementsOf(name, ohm ?? { r: OPEN_OHM, x: 0 })
  return elements.map(([element, value], n) => `${element} ${nodes[n]} ${nodes[n + 1]} ${value}`)
}

/** Ideal: the secondary is the primary's voltage times the ratio, and the primary draws that many times its current. */
function transformer(name: string, primary: Pair, [high, low]: Pair, ratio: number): string[] {
  return [
    `E${name} e${name} ${low} ${primary.join(' ')} ${ratio}`,
    `V${name} e${name} ${high} 0`,
    `F${name} ${primary.join(' ')} V${name} ${ratio}`,
  ]
}

/** The centre of a bond: half way between the rails in voltage, and its current shared equally between them. */
export function centreTap(name: string, [one, other]: Pair, centre: string): string[] {
  return [
    `V${name} ${centre} e${name} 0`,
    `E${name} e${name} ${other} ${one} ${other} 0.5`,
    `F${name} ${other} ${one} V${name} 0.5`,
  ]
}

function cable(name: string, nodes: Pair, { equipment }: CircuitModel, lengthM: number): string {
  return `R${name}cable ${nodes.join(' ')} ${Math.max(SHORT_OHM, (equipment.cableOhmPerKm * lengthM) / 1000)}`
}

/** From the node `supply`, through a cable, a transformer and the limiter, to the rails. */
export function feed(
  name: string,
  supply: string,
  rails: Pair,
  model: CircuitModel,
  taps: Taps,
  reversed: boolean,
): string[] {
  return [
    cable(name, [supply, `${name}primary`], model, cablesM(model, reversed).feed),
    ...transformer(name, [`${name}primary`, '0'], [`${name}secondary`, rails[1]], taps.feedTapV / NOMINAL_SUPPLY_V),
    ...impedance(`${name}limiter`, [`${name}secondary`, rails[0]], model.equipment.feedSeriesOhm),
  ]
}

/** One of a circuit's receivers, in one direction of working. */
export interface PlacedReceiver extends Position {
  ratio: number
  cableM: number
}

/** The main one first. */
export function receiversOf(model: CircuitModel, taps: Taps, reversed: boolean): PlacedReceiver[] {
  return [
    {
      on: null,
      atM: reversed ? 0 : model.lengthM,
      ratio: taps.receiverRatio,
      cableM: cablesM(model, reversed).receiver,
    },
    ...furtherReceivers(model).map(({ id, lengthM, receiverCableM }, index) => ({
      on: id,
      atM: lengthM,
      ratio: branchRatio(taps, index),
      cableM: receiverCableM,
    })),
  ]
}

/** From the rails, through the leads, a transformer and a cable, to a relay at the node `name`. */
export function receiver(name: string, rails: Pair, model: CircuitModel, { ratio, cableM }: PlacedReceiver): string[] {
  return [
    ...impedance(`${name}leads`, [rails[0], `${name}primary`], model.equipment.receiverSeriesOhm),
    ...transformer(name, [`${name}primary`, rails[1]], [`${name}secondary`, '0'], ratio),
    cable(name, [`${name}secondary`, name], model, cableM),
    ...impedance(`${name}coil`, [name, '0'], model.equipment.relayOhm),
  ]
}
