import type { Survey } from '../survey'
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

function listedByCircuit({ project }: Survey): Map<string, Visit[]> {
  const listed = new Map<string, Visit[]>()
  for (const visit of project.visits ?? []) listed.set(visit.circuit, [...(listed.get(visit.circuit) ?? []), visit])
  return listed
}

/** The earliest first. One with no date comes before all the others. */
export function visitsTo(line: Survey, circuit: Circuit): Visit[] {
  const own = ownVisit(circuit)
  const listed = line.derived(listedByCircuit).get(circuit.id) ?? []
  return [...(own ? [own] : []), ...listed].sort(({ date: a = '' }, { date: b = '' }) => Number(a > b) - Number(a < b))
}

/** No visit is older than the first of the circulars, so an earlier year is a slip. */
const EARLIEST_DATE = '1972-01-01'

/** A date still to come would outrank every real visit, so a caller that has a clock gives `today`. */
export function dateFault(date: string | undefined, today = '9999'): 'noDate' | 'impossibleDate' | undefined {
  if (!date) return 'noDate'
  const time = Date.parse(date)
  const exists = time >= 0 && new Date(time).toISOString().slice(0, 10) === date
  return exists && date >= EARLIEST_DATE && date <= today ? undefined : 'impossibleDate'
}

/** Nobody has been to the track yet, so no reading can be missing. */
export function isAtDesignStage({ visits, circuits }: Project): boolean {
  return !visits?.length && !circuits.some(({ measured }) => hasReadings(measured))
}
