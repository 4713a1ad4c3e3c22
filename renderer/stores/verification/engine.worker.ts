import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { Ledger } from '../../../calc/verification/ledger'

/** Circuits to verify. Their checks read their neighbours, so the whole project comes with the first batch. */
export interface Batch {
  project?: Project
  places: number[]
}

let ledger: Ledger

addEventListener('message', ({ data }: MessageEvent<Batch>) => {
  if (data.project) ledger = new Ledger(data.project, ledger)
  postMessage(ledger.solve(data.places.map((place) => ledger.line.project.circuits[place] as Circuit)))
})
