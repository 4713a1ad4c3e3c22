import { tapsTyped } from '../studies/setting'
import type { Circuit } from '../project/circuit'
import type { Project } from '../project/project'
import { hasReadings, ownVisit, type Visit } from '../project/visit'
import { dateFault } from '../project/visits-made'
import { designOf, writeDesign, type VisitedDesign } from '../project/visited-design'
import { survey, type Survey } from '../survey'
import { circuitCase } from '../verify'

export interface RefusedVisit {
  /** Its place among the rows that were given, from 0. */
  index: number
  field: 'circuit' | 'date'
  cause: 'noSuchCircuit' | 'noDate' | 'impossibleDate'
}

export interface VisitsAdded {
  /** The same object when there was nothing to add. */
  project: Project
  /** The new visits, and those that gained a reading, as the project now holds them. */
  added: Visit[]
  /** How many rows the project held already. */
  known: number
  refused: RefusedVisit[]
}

/** A circuit's design as it stands, with the taps that Binario chooses where none is typed. */
export function presentDesign(line: Survey, circuit: Circuit): VisitedDesign {
  return designOf(circuit, tapsTyped(circuit).includes(false) ? circuitCase(line, circuit)?.regulation : null)
}

const statedIn = ({ design, ...row }: Partial<Visit>): [keyof Visit, unknown][] =>
  (Object.entries(row) as [keyof Visit, unknown][]).filter(([, value]) => value !== undefined)

/**
 * Adds rows to a project's visits, each with the design that it was made on, and changes nothing else. A row that the
 * project holds already adds nothing, and one that only says more about a day completes that day's visit. A row with
 * neither a reading nor a tap is a circuit that the crew did not reach. Give `today` to refuse dates still to come.
 */
export function addVisits(project: Project, rows: readonly Partial<Visit>[], today?: string): VisitsAdded {
  const line = survey(project)
  const circuits = new Map(project.circuits.map((circuit) => [circuit.id, circuit]))
  const visits = [...(project.visits ?? [])]
  const refused: RefusedVisit[] = []
  let known = 0
  rows.forEach((row, index) => {
    if (!hasReadings(row) && (row.feedTapV ?? row.receiverRatio) === undefined) return
    const circuit = row.circuit === undefined ? undefined : circuits.get(row.circuit)
    if (!circuit) return void refused.push({ index, field: 'circuit', cause: 'noSuchCircuit' })
    const stated = statedIn(row)
    const sameDay = visits.filter((visit) => visit.circuit === circuit.id && visit.date === row.date)
    const holdsRow = (visit?: Visit): boolean => stated.every(([name, value]) => visit?.[name] === value)
    if ([ownVisit(circuit), ...sameDay].some(holdsRow)) return void known++
    const cause = dateFault(row.date, today)
    if (cause) return void refused.push({ index, field: 'date', cause })

    const design = row.design ?? writeDesign(presentDesign(line, circuit))
    const visit: Visit = { circuit: circuit.id, ...Object.fromEntries(stated), design }
    // Each reading is judged at the supply and the ballast of its own row, so a row must repeat a visit to replace it.
    const begun = sameDay.find((other) => statedIn(other).every(([name, value]) => visit[name] === value))
    if (begun) visits[visits.indexOf(begun)] = { ...visit, design: begun.design ?? design }
    else visits.push(visit)
  })
  const held = new Set(project.visits)
  const added = visits.filter((visit) => !held.has(visit))
  return { project: added.length > 0 ? { ...project, visits } : project, added, known, refused }
}
