import type { Circuit, Measured } from './circuit'

/** What a crew found at one circuit on one day. */
export interface Visit extends Measured {
  circuit: string
  weather?: string
  operator?: string
  /** The taps as they were found. */
  feedTapV?: number
  receiverRatio?: number
  feedRailV?: number
  receiverRailV?: number
  note?: string
  /** The design that it was made on, as `writeDesign` puts it. Left out, it is the circuit's present design. */
  design?: string
}

export const READINGS = [
  'supplyV',
  'feedRailV',
  'receiverRailV',
  'relayV',
  'limitShuntOhm',
  'axleCurrentA',
  'codeOnMs',
  'codeOffMs',
  'frequencyHz',
  'distortionPercent',
] as const satisfies (keyof Visit)[]
export type Reading = (typeof READINGS)[number]

/** These vouch only for the design that they were taken on. The supply and the code are facts of the site. */
export const OF_THE_DESIGN = ['relayV', 'limitShuntOhm', 'axleCurrentA'] as const satisfies Reading[]

/** A date alone is no reading. */
export function hasReadings(visit: Partial<Visit> | undefined): boolean {
  return visit !== undefined && READINGS.some((name) => visit[name] !== undefined)
}

/** A circuit's own `measured`, as the visit that it counts as. */
export function ownVisit({ id, measured, measuredOn }: Circuit): Visit | undefined {
  return hasReadings(measured) ? { circuit: id, ...measured, ...(measuredOn && { design: measuredOn }) } : undefined
}
