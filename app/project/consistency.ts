import { circuitFaults, equipmentFaults } from '../../calc/project/faults'
import type { Fault } from '../../calc/project/notes'
import type { Project } from '../../calc/project/project'
import type { SubjectKind } from '../../calc/rules/check'
import { futureDateFaults } from './future-dates'
import { LISTS } from './lists'
import { LIMITS } from './problems/limits'
import type { Problem } from './problems/problem'

/** One for each circuit of the largest project. Finding and telling more would exhaust a laptop. */
export const MOST_PROBLEMS = LIMITS.circuits

export function cutShort(problems: Problem[]): Problem[] {
  const next = problems[MOST_PROBLEMS]
  return next ? [...problems.slice(0, MOST_PROBLEMS), { cause: 'sheet.tooManyProblems', at: next.at }] : problems
}

function asProblem({ code, field, terms }: Fault, subjectKind: SubjectKind, subject: string): Problem {
  const cause = code === 'unread' || code === 'notAQuantity' ? (`value.${code}` as const) : (`note.${code}` as const)
  return { cause, terms, at: { subjectKind, subject, field } }
}

export function projectFaults(project: Pick<Project, 'circuits' | 'equipment' | 'visits'>): Problem[] {
  const problems = futureDateFaults(project)
  for (const [name, set] of Object.entries(project.equipment ?? {})) {
    for (const fault of equipmentFaults(set)) problems.push(asProblem(fault, 'equipment', name))
  }
  for (const circuit of project.circuits) {
    if (problems.length > MOST_PROBLEMS) break
    for (const fault of circuitFaults(project, circuit)) problems.push(asProblem(fault, 'circuit', circuit.id))
  }
  return problems
}

/** Works on the file's raw data, so that a repeated id is reported along with every other error. */
export function repeatedIds(data: Record<string, unknown>): Problem[] {
  const problems: Problem[] = []
  for (const { key, uniqueIds, subjectKind } of LISTS) {
    const items = data[key]
    if (!uniqueIds || !Array.isArray(items)) continue
    const firstAt = new Map<string, number>()
    items.forEach((item: { id?: unknown } | null, index) => {
      if (typeof item?.id !== 'string') return
      const first = firstAt.get(item.id)
      if (first === undefined) return void firstAt.set(item.id, index)
      const terms = { first: first + 1, second: index + 1 }
      problems.push({ cause: 'value.repeatedId', terms, at: { subjectKind, subject: item.id, field: 'id' } })
    })
  }
  return problems
}
