import { compareVerified, type Change, type Comparison } from '../../compare/compare'
import { lengthMmOf } from '../../../calc/project/distance'
import type { Project } from '../../../calc/project/project'
import { verify } from '../../../calc/verify'

/** What a revised list does to a project. */
export interface ListChanges extends Comparison {
  /** The inputs, each with its old and new value. */
  changed: Change[]
  /** The verdicts and checks that change. An added circuit's verdict has no old side. */
  verdicts: Change[]
  /** The bonds and taps that Binario selects anew, or that the circular now requires. */
  results: Change[]
}

const TO_INSTALL = ['requiredBond', 'bond', 'feedTapV', 'receiverRatio', 'branchRatios']

/** A length that is not stored is that of the kilometres, and is shown as such. */
function withLengths(inputs: Change[], ...sides: [Project, Project]): Change[] {
  const [before, after] = sides.map(({ circuits }) => new Map(circuits.map((circuit) => [circuit.id, circuit])))
  return inputs.flatMap((change) => {
    if (change.id === null || change.field !== 'lengthM') return change
    const [old, next] = [before, after].map((circuits) => {
      const mm = lengthMmOf(circuits?.get(change.id ?? '') ?? {})
      return mm === null ? undefined : mm / 1000
    })
    return old === next ? [] : { ...change, old, new: next }
  })
}

export function listChanges(before: Project, after: Project): ListChanges {
  const verification = verify(after)
  const { changed, ...comparison } = compareVerified(
    { project: before, verification: verify(before) },
    { project: after, verification },
  )
  const added = new Set(comparison.added)
  const ofAdded = verification.circuits
    .filter(({ id }) => added.has(id))
    .map(({ id, verdict }): Change => ({
      id,
      field: 'verdict',
      path: ['verdict'],
      old: undefined,
      new: verdict,
      kind: 'verdict',
    }))
  const ofKind = (wanted: Change['kind']): Change[] => changed.filter(({ kind }) => kind === wanted)
  return {
    ...comparison,
    changed: withLengths(ofKind('input'), before, after),
    verdicts: [...ofKind('verdict'), ...ofAdded, ...ofKind('check')],
    results: ofKind('result').filter(({ field }) => TO_INSTALL.includes(field)),
  }
}
