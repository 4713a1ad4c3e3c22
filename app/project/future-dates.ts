import type { Circuit } from '../../calc/project/circuit'
import type { Project } from '../../calc/project/project'
import { ownVisit, type Visit } from '../../calc/project/visit'
import { latestDay } from './cells/date'
import { withValue } from './fields/field'
import type { Problem } from './problems/problem'

// A visit dated in the future outranks the circuit's other visits, and the rules have no clock to tell it by.

type Visited = Pick<Project, 'circuits' | 'visits'>

/** Those of `visits` are the project's own objects; the others stand for a circuit's `measured`. */
function futureVisits({ circuits, visits = [] }: Visited): Visit[] {
  if (visits.length === 0) return []
  const latest = latestDay()
  const all = [...circuits.flatMap((circuit) => ownVisit(circuit) ?? []), ...visits]
  return all
    .filter(({ date = '' }) => date > latest)
    .filter((visit) => all.some((other) => other !== visit && other.circuit === visit.circuit))
}

export function futureDateFaults(project: Visited): Problem[] {
  return futureVisits(project).map((visit) => ({
    cause: 'visit.impossibleDate',
    terms: { text: visit.date ?? '' },
    at: {
      subjectKind: 'circuit',
      subject: visit.circuit,
      field: project.visits?.includes(visit) ? 'visits' : 'measured.date',
    },
  }))
}

/** Each such date is kept as text, in the visit's note or as an unread cell, so that its circuit cannot pass. */
export function withFutureDatesSetAside(project: Project): Project {
  const future = futureVisits(project)
  if (future.length === 0) return project
  const own = new Set(future.filter((visit) => !project.visits?.includes(visit)).map(({ circuit }) => circuit))
  const undatedCircuit = (circuit: Circuit): Circuit => ({
    ...withValue(circuit, 'measured.date', undefined),
    unread: { ...circuit.unread, 'measured.date': circuit.measured?.date ?? '' },
  })
  const undatedVisit = ({ date, note, ...visit }: Visit): Visit => ({ ...visit, note: `${date}? ${note ?? ''}`.trim() })
  return {
    ...project,
    circuits: project.circuits.map((circuit) => (own.has(circuit.id) ? undatedCircuit(circuit) : circuit)),
    visits: project.visits?.map((visit) => (future.includes(visit) ? undatedVisit(visit) : visit)),
  }
}
