import { nearestSubstation } from '../layout/substations'
import type { Circuit } from '../project/circuit'
import { extentOf } from '../project/distance'
import type { Project } from '../project/project'
import { survey, type Survey } from '../survey'
import { circuitQuestions } from './disagreements'

/** The circuits whose own checks an edit of other circuits, or of signals, may have changed: nearly always none. */
export function disturbedBy(before: Project | Survey, after: Project | Survey): Circuit[] {
  const [was, is] = [survey(before), survey(after)]
  if (was.project.circuits === is.project.circuits && was.project.signals === is.project.signals) return []
  const readIn = (line: Survey, circuit: Circuit): string => {
    const nearest = nearestSubstation(line, circuit, extentOf(circuit))
    const crossed = nearest?.crossed.map((each) => [
      each.circuit.id,
      each.circuit.reasons,
      each.addedMm,
      each.placeAssumed,
    ])
    return JSON.stringify([nearest?.mm, crossed, circuitQuestions(line, circuit)])
  }
  return is.project.circuits.filter((circuit) => readIn(was, circuit) !== readIn(is, circuit))
}
