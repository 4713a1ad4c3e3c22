import type { Extent } from '../../../calc/project/distance'
import type { Figure, Layer } from './figures'

/** The bands of a row from top to bottom, with their heights. A band that nothing uses takes no room. */
export const BANDS = {
  stations: 20,
  substations: 15,
  cabinets: 13,
  crossings: 13,
  notes: 11,
  signalsAbove: 12,
  kilometres: 14,
  rails: 13,
  ends: 22,
  ties: 13,
  signalsBelow: 12,
  overlays: 14,
  between: 16,
}
export type Band = keyof typeof BANDS
export const BAND_ORDER = Object.keys(BANDS) as Band[]

/** The row above all tracks, for what belongs to none. */
export const HEADING = -1e12

/** A band of a row, as a number that grows downwards. */
export const slotOf = (row: number, band: Band): number => row * BAND_ORDER.length + BAND_ORDER.indexOf(band)
export const rowAt = (slot: number): number => Math.floor(slot / BAND_ORDER.length)

/** Room that an item keeps to itself on each side, in every band from one slot down to another. */
export interface Claim {
  top: number
  bottom: number
  left: number
  right: number
}

export function claim(row: number, band: Band, left: number, right = left): Claim {
  return { top: slotOf(row, band), bottom: slotOf(row, band), left, right }
}

/** For a line that crosses bands. One that ends half way between two slots is in the nearer alone. */
export function sweep(one: number, other: number, left: number, right = left): Claim {
  return { top: Math.min(one, other), bottom: Math.max(one, other), left, right }
}

/** What an item is told when its strip is drawn. */
export interface Place {
  x: number
  /** Of the middle of a band. */
  y(row: number, band?: Band): number
  /** The strip's height. */
  bottom: number
}

/** Something at one point of the line. */
export interface Item {
  /** Millimetres along the line. Only their order and rough distance show on the plan. */
  at: number
  claims: Claim[]
  parts: ((place: Place) => Figure[])[]
  /** Slots that must be there, though it keeps no room in them. */
  shown?: number[]
  /** It slides to the middle of the room that its neighbours leave. */
  centred?: boolean
  /** Both are set by `spaceOut`. */
  strip: number
  x: number
}

/** Lines from one item to another, which may lie on a later strip. */
export interface Run {
  row: number
  band: Band
  layer: Layer
  /** Each with the distance from it at which the lines start. */
  ends: [[Item, number], [Item, number]]
  /** Of each line, from the middle of the band. */
  offsets: readonly number[]
  dashed?: boolean
  /** Repeated where it enters or leaves a strip, unless the item `named` shows them there. */
  names?: { circuit: string; track?: string; named: Item }
}

/** All that is to be drawn, before it has a place on paper. */
export class Draft {
  readonly items: Item[] = []
  readonly runs: Run[] = []
  /** Stretches better not cut between two strips. A cut through the heavier is the worse. */
  readonly together: (Extent & { weight: number })[] = []

  add(at: number, claims: Claim[], part?: Item['parts'][number], centred?: boolean): Item {
    const item = { at, claims, parts: part ? [part] : [], centred, strip: 0, x: 0 }
    this.items.push(item)
    return item
  }
}
