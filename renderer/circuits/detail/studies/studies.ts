import { planFigures } from '../../../../app/drawing/branches/figures'
import { ballastChart, shuntChart } from '../../../../app/drawing/circuit/charts'
import { translator, type Language } from '../../../../app/messages/translator'
import { judgedSituations } from '../../../../calc/studies/what-if'
import { headroomOf } from '../../../../calc/design/headroom'
import type { Solved } from '../../../../calc/studies/solved'
import { explainCircuit } from '../../../../calc/explain'
import { readingsOf } from '../../../../calc/field-work/measurements'
import { sensitivityOf } from '../../../../calc/field-work/sensitivity'
import type { Circuit } from '../../../../calc/project/circuit'
import type { Project } from '../../../../calc/project/project'
import { advise } from '../../../../calc/remedies/advise'
import { conflictAmong, tapPairs } from '../../../../calc/remedies/taps'
import type { CircuitCase } from '../../../../calc/rules/rule'
import { circuitCase } from '../../../../calc/verify'

export interface Subject {
  project: Project
  circuit: Circuit
}

type Worded<Asked> = Asked & { language: Language }

/** What the detail pane works out for one circuit. Both the page and a worker can run each. */
export const STUDIES = {
  solve: ({ project, circuit }: Subject) => circuitCase(project, circuit),
  explain: ({ project, circuit }: Subject) => explainCircuit(project, circuit),
  advise: ({ project, circuit }: Subject) => advise(project, circuit),
  headroom: ({ project, circuit }: Subject) => headroomOf(project, circuit),
  measurements: ({ project, circuit }: Subject) => readingsOf(project, circuit),
  sensitivity: ({ project, circuit }: Subject) => sensitivityOf(project, circuit),
  plan({ project, circuit, language }: Worded<Subject>) {
    const solved = circuitCase(project, circuit)
    return solved && planFigures(solved, translator(language))
  },
  charts: ({ model, regulation, language }: Worded<Solved>) =>
    [shuntChart, ballastChart].map((chart) => chart(model, regulation, translator(language))),
  situations: ({ model, regulation }: Solved) => judgedSituations(model, regulation),
  tapPairs(solved: CircuitCase) {
    const pairs = tapPairs(solved)
    return { pairs, conflict: conflictAmong(pairs.flat(), solved) }
  },
}

export type StudyName = keyof typeof STUDIES

export function study(name: StudyName, subject: Subject): unknown {
  return (STUDIES[name] as (subject: Subject) => unknown)(subject)
}
