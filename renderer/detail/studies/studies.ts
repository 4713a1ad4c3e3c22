import { headroomOf } from '../../../calc/design/headroom'
import { explainCircuit } from '../../../calc/explain'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { advise } from '../../../calc/remedies/advise'
import { tapPairs } from '../../../calc/remedies/taps'
import type { Check } from '../../../calc/rules/check'
import type { CircuitCase } from '../../../calc/rules/rule'
import { circuitCase } from '../../../calc/verify'

export interface Subject {
  project: Project
  circuit: Circuit
}

/** What the detail pane works out for one circuit. Both the page and a worker can run each. */
export const STUDIES = {
  solve: ({ project, circuit }: Subject) => circuitCase(project, circuit),
  explain: ({ project, circuit }: Subject) => explainCircuit(project, circuit),
  advise: ({ project, circuit, lineChecks }: Subject & { lineChecks?: readonly Check[] }) =>
    advise(project, circuit, lineChecks),
  headroom: ({ project, circuit }: Subject) => headroomOf(project, circuit),
  tapPairs: (solved: CircuitCase) => tapPairs(solved),
}

export type StudyName = keyof typeof STUDIES

export function study(name: StudyName, subject: Subject): unknown {
  return (STUDIES[name] as (subject: Subject) => unknown)(subject)
}
