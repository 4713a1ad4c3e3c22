import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { WatchedSurvey } from './watched'

/** Circuits to verify. Their checks read their neighbours, so the whole project comes with the first batch. */
export interface Batch {
  project?: Project
  places: number[]
}

let line: WatchedSurvey

addEventListener('message', ({ data }: MessageEvent<Batch>) => {
  if (data.project) line = new WatchedSurvey(data.project, line)
  postMessage(line.solve(data.places.map((place) => line.project.circuits[place] as Circuit)))
})
