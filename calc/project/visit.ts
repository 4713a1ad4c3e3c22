import type { Circuit, Measured } from './circuit'
import type { Project } from './project'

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

/** A date alone is no reading. */
export function hasReadings(visit: Partial<Visit> | undefined): boolean {
  return visit !== undefined && READINGS.some((name) => visit[name] !== undefined)
}

/** A circuit's own `measured`, as the visit that it counts as. */
export function ownVisit({ id, measured, measuredOn }: Circuit): Visit | undefined {
  return hasReadings(measured) ? { circuit: id, ...measured, ...(measuredOn && { design: measuredOn }) } : undefined
}

/** The earliest first. One with no date comes before all the others. */
export function visitsTo({ visits }: Pick<Project, 'visits'>, circuit: Circuit): Visit[] {
  if (!visits && !circuit.measured) return []
  const own = ownVisit(circuit)
  const listed = visits?.filter((visit) => visit.circuit === circuit.id) ?? []
  return (own ? [own, ...listed] : listed).sort(({ date: a = '' }, { date: b = '' }) => Number(a > b) - Number(a < b))
}

/** Nobody has been to the track yet, so no reading can be missing. */
export function isAtDesignStage({ visits, circuits }: Project): boolean {
  return !visits?.length && !circuits.some(({ measured }) => hasReadings(measured))
}
