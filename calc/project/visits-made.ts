import type { Survey } from '../survey'
import type { Circuit } from './circuit'
import type { Project } from './project'
import { hasReadings, ownVisit, type Visit } from './visit'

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
  const [year = NaN, month = NaN, day = NaN] = /^\d{4}-\d\d-\d\d$/.test(date) ? date.split('-').map(Number) : []
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  const exists = day >= 1 && day <= ([31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0)
  return exists && date >= EARLIEST_DATE && date <= today ? undefined : 'impossibleDate'
}

/** Nobody has been to the track yet, so no reading can be missing. */
export function isAtDesignStage({ visits, circuits }: Project): boolean {
  return !visits?.length && !circuits.some(({ measured }) => hasReadings(measured))
}
