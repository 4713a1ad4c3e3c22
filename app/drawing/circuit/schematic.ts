import { DRY_S_PER_KM, WET_S_PER_KM } from '../../../calc/rules/track-circuits/requirements'
import {
  NOMINAL_FREQUENCY_HZ,
  NOMINAL_SUPPLY_V,
  cablesM,
  furtherReceivers,
  type CircuitModel,
  type Position,
  type Taps,
} from '../../../calc/circuit/model'
import type { Site } from '../../../calc/rules/rule'
import type { Translator } from '../../messages/translator'
import { receiverSymbol } from '../branches/symbols'
import { drawKey } from '../key'
import { fitted, LabelRow, textWidth } from '../labels'
import { line, text, type Lettering, type Paint, type Scene, type Shape } from '../scene'
import { verdictMark } from '../verdict-mark'
import { relayVoltsWords } from './relay'
import { impedance, junction, relay, source, transformer, TRANSFORMER_REACH, winding, WIRE } from './parts'

const NAME: Lettering = { size: 9.5, ink: 'muted' }
const VALUE: Lettering = { size: 10.5 }

// Heights, from the top.
const RAILS = [50, 78] as const
const BOND = 98
const SERIES = 127
const TRANSFORMER = 158
const CABLE = 189
const END = 220
const HEIGHT = 252
// Distances from the nearer edge.
const JOINT = 8
const LEADS = [17, 45] as const
const END_BOND = 58

export interface SchematicOptions {
  /** At least 360. */
  width: number
  /** Where the worst shunt is. One down a branch is left to the track plan. */
  shunt?: Position | null
}

type Subject = Pick<Site, 'circuit' | 'bond'> & { model: CircuitModel; taps: Taps & { relayClearV?: number } }
type Label = [y: number, name: string, ...values: string[]]

function cableWords({ equipment }: CircuitModel, cableM: number, say: Translator): string {
  const cableOhm = Number(((equipment.cableOhmPerKm * cableM) / 1000).toPrecision(4))
  return `${say.quantity(cableM, 'm')} · ${say.quantity(cableOhm, 'Ω')}`
}

function labelsOf(end: 'feed' | 'receiver', { model, taps, bond }: Subject, say: Translator): Label[] {
  const { equipment, bondOhm } = model
  const ohms = (z: { r: number; x: number }): string => `${say.impedance(z)} Ω`
  const shared: Label[] = [
    [BOND, bond ?? say.t('schematic.bond'), bondOhm ? ohms(bondOhm) : say.t('choice.none')],
    [SERIES, say.t('schematic.series'), ohms(end === 'feed' ? equipment.feedSeriesOhm : equipment.receiverSeriesOhm)],
    [CABLE, say.t('schematic.cable'), cableWords(model, cablesM(model, false)[end], say)],
  ]
  if (end === 'feed') {
    const supply = `${say.quantity(NOMINAL_SUPPLY_V, 'V')} · ${say.quantity(NOMINAL_FREQUENCY_HZ, 'Hz')}`
    return [
      ...shared,
      [TRANSFORMER, say.t('field.feedTapV'), say.quantity(taps.feedTapV, 'V')],
      [END, say.t('schematic.supply'), supply],
    ]
  }
  const levels = say.t('schematic.levels', { pickUpV: equipment.pickUpV, dropAwayV: equipment.dropAwayV })
  return [
    ...shared,
    [TRANSFORMER, say.t('field.receiverRatio'), `1 : ${say.number(taps.receiverRatio)}`],
    [END, say.t('schematic.relay'), ohms(equipment.relayOhm), levels],
  ]
}

function bondAt(x: number): Shape[] {
  return [winding(x, RAILS[0], 0, RAILS[1] - RAILS[0], 1), ...RAILS.map((y) => junction(x, y))]
}

/** The equipment of one end, hanging from the rails. The feed is on the left. */
function drawEnd(end: 'feed' | 'receiver', subject: Subject, width: number, say: Translator): Shape[] {
  const xOf = (inset: number): number => (end === 'feed' ? inset : width - inset)
  const [outer, inner] = [xOf(LEADS[0]), xOf(LEADS[1])]
  const wires = [outer, inner].flatMap((x, at) => [
    junction(x, RAILS[at] ?? 0),
    line(x, RAILS[at] ?? 0, x, TRANSFORMER - TRANSFORMER_REACH, WIRE),
    line(x, TRANSFORMER + TRANSFORMER_REACH, x, END, WIRE),
  ])
  const anchor = end === 'feed' ? 'start' : 'end'
  const room = width / 2 - END_BOND
  const labels = labelsOf(end, subject, say).flatMap(([y, name, ...values]) => [
    text(xOf(END_BOND - 2), y - 3, fitted(name, room, NAME), { ...NAME, anchor }),
    ...values.map((value, at) => {
      // A figure is never cut short: it is set smaller.
      const size = VALUE.size * Math.min(1, room / textWidth(value, VALUE))
      return text(xOf(END_BOND - 2), y + 9 + 13 * at, value, { size, anchor })
    }),
  ])
  return [
    ...wires,
    line(outer, END, inner, END, WIRE),
    ...(subject.model.bondOhm ? bondAt(xOf(END_BOND)) : []),
    impedance(inner, SERIES),
    ...transformer(Math.min(outer, inner), Math.max(outer, inner), TRANSFORMER),
    impedance(inner, CABLE),
    ...(end === 'feed' ? source : relay)((outer + inner) / 2, END),
    ...labels,
  ]
}

/** Beside a relay that does not pick up, its voltage against the threshold. */
function drawRelayFailure({ model: { equipment }, taps }: Subject, width: number, say: Translator): Shape[] {
  const { relayClearV = Infinity } = taps
  if (!(relayClearV < equipment.pickUpV)) return []
  const words = `${relayVoltsWords(say, relayClearV, equipment)} < ${say.quantity(equipment.pickUpV, 'V')}`
  const right = width - END_BOND - 6 - textWidth(say.t('schematic.relay'), NAME)
  return [
    ...verdictMark('fail', width - (LEADS[0] + LEADS[1]) / 2, END + 18),
    text(right, END - 3, words, { ...NAME, ink: 'fail', bold: true, anchor: 'end' }),
  ]
}

function drawRails({ circuit, model }: Subject, width: number, say: Translator): Shape[] {
  const rails = RAILS.flatMap((y) => [
    line(JOINT + 3, y, width - JOINT - 3, y, { stroke: 'ink', width: 2.5 }),
    ...[JOINT - 3, width - JOINT + 3].map((x) => line(x, y - 5, x, y + 5, { stroke: 'ink', width: 1.6 })),
  ])
  const z = `z = ${say.impedance(model.equipment.railOhmPerKm)} Ω/km`
  const g = `g = ${say.number(DRY_S_PER_KM)}–${say.number(WET_S_PER_KM)} S/km`
  const km = (point?: string): string => (point === undefined ? '' : `km ${say.km(point)}`)
  return [
    ...rails,
    text(2, 11, km(circuit.from), NAME),
    text(width - 2, 11, km(circuit.to), { ...NAME, anchor: 'end' }),
    text(width / 2, 11, say.quantity(model.lengthM, 'm'), { ...VALUE, bold: true, anchor: 'middle' }),
    text(width / 2, 25, `${z} · ${g}`, { ...NAME, anchor: 'middle' }),
  ]
}

/** A pair of rails that leaves the main run at each set of points. The track plan shows where they lead. */
function drawBranches({ branches = [] }: CircuitModel, xOf: (atM: number) => number): Shape[] {
  const paint: Paint = { stroke: 'muted', width: 1.5 }
  return branches.flatMap(({ on, atM }) =>
    on ? [] : RAILS.flatMap((y) => [line(xOf(atM), y, xOf(atM) + 14, y + 9, paint), junction(xOf(atM), y)]),
  )
}

/** Each is built as the main one is, so a line gives what differs: its ratio and its cable. */
function drawFurtherReceivers({ model, taps }: Subject, width: number, say: Translator): Scene {
  const entries = furtherReceivers(model).map(({ id, receiverCableM }, at) => ({
    symbol: receiverSymbol,
    words: say.t('schematic.further', {
      id: fitted(id, 60, VALUE),
      ratio: taps.branchRatios?.[at] ?? NaN,
      cable: cableWords(model, receiverCableM, say),
    }),
  }))
  return entries.length > 0 ? drawKey(entries, width, HEIGHT) : { width, height: HEIGHT, shapes: [] }
}

/** A track circuit fed from its `from` end, with the figures that its results rest on. */
export function drawSchematic(subject: Subject, { width, shunt }: SchematicOptions, say: Translator): Scene {
  const { lengthM, substationBondAtM } = subject.model
  const inset = END_BOND + 16
  const xOf = (atM: number): number => inset + (atM / lengthM) * (width - 2 * inset)
  const shapes = [
    ...drawRails(subject, width, say),
    ...drawEnd('feed', subject, width, say),
    ...drawEnd('receiver', subject, width, say),
    ...drawRelayFailure(subject, width, say),
  ]
  const row = new LabelRow(0, width)
  const label = (x: number, words: string, lettering: Lettering): void => {
    const needed = textWidth(words, lettering)
    for (let shift = 0; shift < width; shift = shift > 0 ? -shift : 8 - shift) {
      const left = row.claimAround(x + shift, needed)
      if (left !== null)
        return void shapes.push(text(left + needed / 2, RAILS[0] - 8, words, { ...lettering, anchor: 'middle' }))
    }
  }
  if (substationBondAtM !== null) {
    shapes.push(...bondAt(xOf(substationBondAtM)))
    label(xOf(substationBondAtM), say.t('schematic.substationBond', { atM: substationBondAtM }), { size: NAME.size })
  }
  for (const atM of subject.model.crossBondsAtM ?? []) {
    shapes.push(...bondAt(xOf(atM)))
    label(xOf(atM), say.t('schematic.crossBond', { atM }), { size: NAME.size })
  }
  if (shunt?.on === null) {
    const x = xOf(shunt.atM)
    const paint: Paint = { stroke: 'accent', width: 1.6 }
    shapes.push(line(x, RAILS[0], x, RAILS[1], paint), impedance(x, (RAILS[0] + RAILS[1]) / 2, paint))
    label(x, say.t('schematic.worstShunt', { atM: Math.round(shunt.atM) }), { size: NAME.size, ink: 'accent' })
  }
  const further = drawFurtherReceivers(subject, width, say)
  return { width, height: further.height, shapes: [...drawBranches(subject.model, xOf), ...shapes, ...further.shapes] }
}
