import { isCoded } from '../../project/circuit'
import { OF_THE_DESIGN } from '../../project/visit'
import { dateFault } from '../../project/visits-made'
import { designOf, isRetired, readDesign } from '../../project/visited-design'
import { isOpen, reasonFor, type Question } from '../../questions/question'
import { supplyRead } from '../block/supply'
import { incomplete, type Finding, type Note } from '../check'
import { OURS, type CircuitCase, type CircuitRule, type LineFinding, type LineRule } from '../rule'
import { daysOf } from './day'

// Whether the visits and the design speak of the same circuits.

const TAP_UNITS = { feedTapV: 'V', receiverRatio: '' } as const

/** The taps that were last found set otherwise than the design says. A tap that the design has changed since asks nothing. */
export function tapQuestions(found: CircuitCase): Question[] {
  const { circuit, regulation } = found
  const days = daysOf(found)
  if (days.length === 0) return []
  return (['feedTapV', 'receiverRatio'] as const).flatMap((field): Question[] => {
    const day = days.findLast(({ visit }) => visit[field] !== undefined)
    const [typed, implied] = [regulation?.[field] ?? circuit[field], day?.visit[field]]
    if (typed === undefined || typed === implied || day?.design[field] !== designOf(circuit, regulation)[field])
      return []
    const [unit, reason] = [TAP_UNITS[field], reasonFor(circuit, field)]
    return [{ subjectKind: 'circuit', subject: circuit.id, field, about: 'tapsFound', typed, implied, unit, reason }]
  })
}

export const visitTaps: CircuitRule = {
  id: 'visit.taps',
  clause: OURS,
  examine: (found) =>
    tapQuestions(found).map((question) => ({
      status: isOpen(question) ? 'incomplete' : 'pass',
      value: question.implied as number,
      operator: '=',
      limit: question.typed as number,
      unit: question.unit,
      aspect: question.field,
      questions: [question],
    })),
}

/** Warns of readings that were taken only on another design. One that failed there is told by its own rule. */
export const visitCurrent: CircuitRule = {
  id: 'visit.current',
  clause: OURS,
  examine(found) {
    const days = daysOf(found)
    const lapsed = OF_THE_DESIGN.flatMap((name) => {
      const taken = days.filter(({ visit }) => visit[name] !== undefined)
      const counts = name !== 'axleCurrentA' || isCoded(found.circuit)
      return counts && taken.every(({ changed }) => changed.length > 0) ? taken.slice(-1) : []
    })
    if (lapsed.length === 0) return null
    if (!lapsed.some(({ outOfDate }) => outOfDate) && tapQuestions(found).some(isOpen)) return null
    const fields = new Set(lapsed.flatMap(({ changed }) => changed))
    const notes = [...fields].map((field) => ({ code: 'changedSinceVisit', terms: { field } }))
    return { ...incomplete([], '=', null, ''), status: 'warn', notes }
  },
}

/** A row that was typed, or edited in the file, may name no circuit or no day. It is kept, and says so. */
export const visitValid: LineRule = {
  id: 'visit.valid',
  clause: OURS,
  examine({ project: { visits = [], circuits } }) {
    const ids = new Set(visits.length > 0 ? circuits.map(({ id }) => id) : [])
    return visits.flatMap((visit, index): LineFinding[] => {
      const { circuit, date, design = '' } = visit
      const wasRemoved = isRetired(readDesign(design))
      const fault = ids.has(circuit) ? dateFault(date) : wasRemoved ? 'circuitRemoved' : 'noSuchCircuit'
      // A removed circuit's own `measured` is kept as a visit, and may never have had a date.
      if (!fault || (fault === 'noDate' && wasRemoved)) return []
      const notes: Note[] = [{ code: `visit.${fault}`, terms: { row: index + 1, circuit, date: date ?? '' } }]
      const finding: Finding = { ...incomplete([], '=', null, ''), aspect: String(index + 1), notes }
      const supplyFailed = supplyRead(visit, 'line').some(({ status }) => status === 'fail')
      if (fault === 'circuitRemoved' && supplyFailed) notes.push({ code: 'visit.supplyFailed', terms: {} })
      else if (fault === 'circuitRemoved') finding.status = 'warn'
      const at = ids.has(circuit)
        ? { subjectKind: 'circuit', subject: circuit }
        : { subjectKind: 'project', subject: 'project' }
      return [{ ...finding, ...at } as LineFinding]
    })
  },
}
