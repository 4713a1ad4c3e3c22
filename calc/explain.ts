import type { Circuit } from './project/circuit'
import type { Project } from './project/project'
import type { Check, SubjectKind } from './rules/check'
import type { Survey } from './survey'
import { verify, verifyCircuit, verifyLine, type CircuitVerification, type ProjectVerification } from './verify'
import { workOutMany } from './working/worksheet'

// The same results as `verify`, with each check's working. They stand apart because working loads mathjs, and takes
// far longer than the verdict: a run over a whole line needs neither.

export function explain(project: Project): ProjectVerification {
  return verify(project, workOutMany())
}

export function explainCircuit(project: Project | Survey, circuit: Circuit): CircuitVerification {
  return verifyCircuit(project, circuit, workOutMany())
}

export function explainLine(project: Project): Check[] {
  return verifyLine(project, workOutMany())
}

/** The checks of the line that concern one subject. */
export function explainSubject(project: Project | Survey, kind: SubjectKind, id: string): Check[] {
  return verifyLine(
    project,
    workOutMany(),
    ({ subjectKind, subject, other }) => subjectKind === kind && [subject, other].includes(id),
  )
}
