import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { verifyCircuit } from '../../../calc/verify'

/** Circuits to verify. Their checks read their neighbours, so the whole project comes with the first batch. */
export interface Batch {
  project?: Project
  places: number[]
}

let project: Project

addEventListener('message', ({ data }: MessageEvent<Batch>) => {
  project = data.project ?? project
  postMessage(data.places.map((place) => verifyCircuit(project, project.circuits[place] as Circuit)))
})
