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
}

let ledger: Ledger

addEventListener('message', ({ data }: MessageEvent<Batch>) => {
  if (data.project) ledger = new Ledger(data.project, ledger)
  const solved = ledger.solve(data.places.map((place) => ledger.line.project.circuits[place] as Circuit))
  postMessage({ ...solved, lineChecks: data.withLine ? verifyLine(ledger.line) : [] } satisfies Answer)
})
