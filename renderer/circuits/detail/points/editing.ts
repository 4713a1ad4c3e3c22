import { readKmPoint } from '../../../../app/project/cells/km-point'
import { refusal, type Parsed } from '../../../../app/project/cells/parsed'
import { withValue, type Field, type FieldValue } from '../../../../app/project/fields/field'
import { positionOfToe } from '../../../../app/project/lists/toe'
import type { Branch, Circuit } from '../../../../calc/project/circuit'

const withBranches = (circuit: Circuit, branches: Branch[]): Circuit =>
  withValue(circuit, 'branches', branches.length > 0 ? branches : undefined)

/** Whether `on` means this branch. Where an id is repeated it means the first, until one is renamed. */
const answersTo = (branches: readonly Branch[], index: number): boolean =>
  branches.findIndex(({ id }) => id === branches[index]?.id) === index

/** It has only a name: no figure of the track is guessed. */
export function newBranch(circuit: Circuit): Branch {
  const branches = circuit.branches ?? []
  let number = branches.length + 1
  while (branches.some(({ id, on }) => [id, on].includes(String(number)))) number++
  return { id: String(number) }
}

/** A position that is given as the kilometre of the toe of the points. Undefined for any other text or field. */
export function readToe(
  circuit: Circuit,
  { path }: Field,
  text: string,
  on?: string,
): (Parsed<number> & { path: string }) | undefined {
  const isKilometre = path === 'at' ? text.trim() !== '' : path === 'atM' && /^[^=]*\d ?\+/.test(text)
  if (!isKilometre) return undefined
  const toe = readKmPoint(text.trim(), {})
  if (toe.problem) return { path: 'atM', problem: toe.problem }
  const value = positionOfToe(circuit, toe.value, on)
  return { path: 'atM', ...(value === undefined ? refusal('window.toeOutside', { text }) : { value }) }
}

/** A new name carries to the branches that leave this one, and a receiver's figures go with the receiver. */
export function setBranchField(circuit: Circuit, index: number, path: string, value: FieldValue): Circuit {
  const branches = circuit.branches ?? []
  const before = branches[index]
  if (!before) return circuit
  let after = withValue(before, path, value)
  if (path === 'end' && value !== 'receiver') {
    after = withValue(withValue(after, 'receiverRatio', undefined), 'receiverCableM', undefined)
  }
  const renamed = after.id !== before.id && answersTo(branches, index)
  const follow = (branch: Branch): Branch => (renamed && branch.on === before.id ? { ...branch, on: after.id } : branch)
  return withBranches(circuit, branches.with(index, after).map(follow))
}

/** The branches that left it pass to its parent. Their places along it mean nothing there, and must be typed again. */
export function removeBranch(circuit: Circuit, index: number): Circuit {
  const branches = circuit.branches ?? []
  const removed = branches[index]
  if (!removed) return circuit
  const rest = branches.toSpliced(index, 1)
  if (rest.some(({ id }) => id === removed.id)) return withBranches(circuit, rest)
  const parentFor = ({ id }: Branch): string | undefined =>
    [id, removed.id].includes(removed.on ?? '') ? undefined : removed.on
  const rehung = (branch: Branch): Branch => withValue(withValue(branch, 'on', parentFor(branch)), 'atM', undefined)
  return withBranches(
    circuit,
    rest.map((branch) => (branch.on === removed.id ? rehung(branch) : branch)),
  )
}

/** The branches that this one may leave: any but itself and those that hang on it. */
export function possibleParents(branches: readonly Branch[], index: number): string[] {
  const below = new Set([branches[index]?.id])
  for (const id of below) for (const branch of branches) if (branch.on === id) below.add(branch.id)
  return [...new Set(branches.map(({ id }) => id))].filter((id) => !below.has(id))
}
