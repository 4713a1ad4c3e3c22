import { signalJoints } from '../block/tracks'
import type { Circuit } from '../project/circuit'
import { extentOf } from '../project/distance'
import { trackKey } from '../project/names'
import type { Project } from '../project/project'
import { substationsMm } from '../project/substations'
import { circuitsBetween, tracksOf, type PlacedCircuit } from '../project/tracks'
import { signalBefore } from './disagreements'
import { reasonFor } from './question'

/** Each break in the kilometres, by all that a distance can read of it. */
function breaksIn(project: Project): Map<string, PlacedCircuit> {
  const found = new Map<string, PlacedCircuit>()
  for (const [key, track] of tracksOf(project)) {
    for (const { placed, surplusMm } of track.breaks) {
      const { circuit, lowMm, highMm } = placed
      const beside = track.unnamed && circuitsBetween(track, lowMm, highMm).length
      found.set([key, circuit.id, lowMm, highMm, surplusMm, beside, reasonFor(circuit, 'lengthM')].join('\n'), placed)
    }
  }
  return found
}

/** No circuit measures past a substation, so a break concerns only those between the two around it. */
function measuringAcross(project: Project, { circuit, lowMm, highMm }: PlacedCircuit): PlacedCircuit[] {
  const substations = substationsMm(project)
  const fromMm = Math.max(...substations.filter((mm) => mm < lowMm))
  const toMm = Math.min(...substations.filter((mm) => mm > highMm))
  const own = trackKey(circuit.track)
  return [...tracksOf(project)].flatMap(([key, track]) =>
    key === own || own === '' ? circuitsBetween(track, fromMm, toMm) : [],
  )
}

/** Past so many changed breaks it is quicker to take every circuit than to look for theirs. */
const MOST_FOLLOWED = 50

function remeasured(before: Project, after: Project): Circuit[] {
  if (!after.substations?.length && !after.crossBonds?.length) return []
  const [was, is] = [breaksIn(before), breaksIn(after)]
  const changed = [...was, ...is].filter(([key]) => was.has(key) !== is.has(key))
  if (changed.length > MOST_FOLLOWED) return after.circuits
  const tracks = tracksOf(after)
  // One that names no track is measured along every track that passes it.
  const strays =
    was.size + is.size > 0 && (tracks.size > 1 || tracksOf(before).size > 1) ? tracks.get('')?.circuits : []
  return [...(strays ?? []), ...changed.flatMap(([, placed]) => measuringAcross(after, placed))].map(
    ({ circuit }) => circuit,
  )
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
  const resignalled = (jointsIn(before) === jointsIn(after) ? [] : after.circuits).filter((circuit) => {
    const extent = extentOf(circuit)
    return signalBefore(before, circuit, extent) !== signalBefore(after, circuit, extent)
  })
  return [...remeasured(before, after), ...resignalled]
}
