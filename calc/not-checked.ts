import type { Project } from './project/project'
import { ALL_RULES } from './rules'
import type { Unchecked } from './rules/unchecked'
import { survey, type Survey } from './survey'

export interface NotChecked extends Omit<Unchecked, 'subjects'> {
  rule: string
  clause: string
  count: number
  /** Left out when they are all the project's circuits. */
  subjects?: string[]
}

/** Figures that the same subjects lack are one entry. */
function merged(entries: Unchecked[]): Unchecked[] {
  const kept: Unchecked[] = []
  for (const entry of entries) {
    const { aspect, subjects, missing } = entry
    const alike = (other: Unchecked): boolean =>
      other.aspect === aspect &&
      other.subjects.length === subjects.length &&
      (other.subjects === subjects || other.subjects.every((subject, at) => subject === subjects[at]))
    const known = kept.find(alike)
    if (known) known.missing = [...known.missing, ...missing]
    else kept.push({ ...entry })
  }
  return kept
}

/**
 * The one list of what applies to a project and was not checked for want of a figure, in the order of the rules. It does
 * not change the verdict, so every output prints it beside the verdict. It solves no circuit.
 */
export function notChecked(project: Project | Survey): NotChecked[] {
  const line = survey(project)
  return ALL_RULES.flatMap(({ id, clause, unchecked }) =>
    merged(unchecked?.(line) ?? []).flatMap(({ subjects, ...what }): NotChecked[] => {
      if (subjects.length === 0) return []
      const all = what.subjectKind === 'circuit' && subjects.length === line.project.circuits.length
      return [
        {
          rule: id,
          clause,
          ...what,
          count: subjects.length,
          ...(!all && { subjects: subjects.map((subject) => subject.id) }),
        },
      ]
    }),
  )
}
