import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { Survey } from '../../../calc/survey'
import { verifyCircuit } from '../../../calc/verify'

/** Circuits to verify. Their checks read their neighbours, so the whole project comes with the first batch. */
export interface Batch {
  project?: Project
  places: number[]
}

let line: Survey

addEventListener('message', ({ data }: MessageEvent<Batch>) => {
  if (data.project) line = new Survey(data.project, line)
  postMessage(data.places.map((place) => verifyCircuit(line, line.project.circuits[place] as Circuit)))
})
