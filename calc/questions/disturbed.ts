import { signalJoints } from '../block/tracks'
import type { Circuit } from '../project/circuit'
import { extentOf } from '../project/distance'
import type { Project } from '../project/project'
import { circuitsBetween, tracksOf } from '../project/tracks'
import { followsMainSignal } from './disagreements'
import { reasonFor } from './question'

/** All that a distance can read of the breaks in the kilometres. Empty when there is none. */
function breaksIn(project: Project): string {
  return [...tracksOf(project)]
    .flatMap(([key, track]) =>
      track.breaks.flatMap(({ placed: { circuit, lowMm, highMm }, surplusMm }) => {
        const beside = track.unnamed && circuitsBetween(track, lowMm, highMm).length
        return [key, circuit.id, lowMm, highMm, surplusMm, beside, reasonFor(circuit, 'lengthM')]
      }),
    )
    .join('\n')
}

function jointsIn(project: Project): string {
  const { rising, falling } = signalJoints(project)
  return JSON.stringify([rising, falling].map((joints) => [...joints].map(([mm, tracks]) => [mm, ...tracks])))
}

/**
 * Besides itself and the project's common data, a circuit's own checks read the breaks in the kilometres and the joints
 * of the main signals. These are the circuits whose checks an edit may have changed through those: nearly always none.
 */
export function disturbedBy(before: Project, after: Project): Circuit[] {
  if (before.circuits === after.circuits && before.signals === after.signals) return []
  const measures = Boolean(after.substations?.length || after.crossBonds?.length)
  const breaks = measures ? breaksIn(after) : ''
  if (measures && breaks !== breaksIn(before)) return after.circuits.filter(({ from }) => from !== undefined)
  // One that names no track is measured along every track that passes it.
  const strays = breaks !== '' && tracksOf(after).size > 1 ? (tracksOf(after).get('')?.circuits ?? []) : []
  const resignalled = (jointsIn(before) === jointsIn(after) ? [] : after.circuits).filter((circuit) => {
    const extent = extentOf(circuit)
    return followsMainSignal(before, circuit, extent) !== followsMainSignal(after, circuit, extent)
  })
  return [...strays.map(({ circuit }) => circuit), ...resignalled]
}
