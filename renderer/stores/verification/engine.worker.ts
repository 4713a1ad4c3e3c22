import { LOAD_SOLVERS } from '../../../calc/rules/power/feeder-loads'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import type { Check } from '../../../calc/rules/check'
import { Ledger, type Solved } from '../../../calc/verification/ledger'
import { verifyLine } from '../../../calc/verify'

/** Circuits to verify. Their checks read their neighbours, so the whole project comes with the first batch. */
export interface Batch {
  project?: Project
  places: number[]
  withLine?: boolean
}

export interface Answer extends Solved {
  lineChecks: Check[]
  /** The feeder's loads, which the window would otherwise solve again to draw them. */
  loads: Map<string, unknown>[]
}

let ledger: Ledger

addEventListener('message', ({ data }: MessageEvent<Batch>) => {
  if (data.project) ledger = new Ledger(data.project, ledger)
  const solved = ledger.solve(data.places.map((place) => ledger.line.project.circuits[place] as Circuit))
  const lineChecks = data.withLine ? verifyLine(ledger.line) : []
  const loads = data.withLine ? ledger.line.solutionsOf(LOAD_SOLVERS) : []
  postMessage({ ...solved, lineChecks, loads } satisfies Answer)
})
