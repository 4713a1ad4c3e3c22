import type { Branch, Circuit } from './circuit'
import { lengthMmOf, toMm } from './distance'
import type { EquipmentSet } from './equipment'
import type { Fault } from './notes'

/** Each bond doubles the states to be solved, and each receiver multiplies the settings to be tried. */
export const MAX_BRANCHES = 6
export const MAX_FURTHER_RECEIVERS = 2
export const MAX_SETTINGS = 50_000

const fault = (code: Fault['code'], { id }: Branch, terms = {}): Fault => ({
  code,
  field: 'branches',
  terms: { branch: id, ...terms },
})

function ownFaults(branch: Branch): Fault[] {
  const { atM, lengthM, receiverRatio = 1, receiverCableM = 0 } = branch
  if (atM === undefined || lengthM === undefined || branch.end === undefined) return [fault('branchLacks', branch)]
  // A joint that was moved past its points leaves them on the ground, before the circuit.
  if (atM < 0 && branch.on === undefined) return [fault('branchBeforeStart', branch, { beforeM: -atM })]
  const signed = atM >= 0 && toMm(lengthM) > 0 && receiverRatio > 0 && receiverCableM >= 0
  return signed && atM + lengthM + receiverRatio + receiverCableM < Infinity ? [] : [fault('branchFigure', branch)]
}

function placeFaults(branch: Branch, branches: readonly Branch[], mainMm: number | null): Fault[] {
  const parentOf = ({ on }: Branch): Branch | undefined => branches.find(({ id }) => id === on)
  const { on, atM = 0 } = branch
  const parent = parentOf(branch)
  if (on !== undefined && !parent) return [fault('branchParentUnknown', branch, { on })]
  let above = parent
  for (let steps = 0; above && above !== branch && steps < branches.length; steps++) above = parentOf(above)
  if (above === branch) return [fault('branchLoop', branch, { on })]
  const endMm = parent ? toMm(parent.lengthM ?? Infinity) : (mainMm ?? Infinity)
  if (!(toMm(atM) > endMm)) return []
  const terms = { atM, lengthM: endMm / 1000 }
  return [parent ? fault('branchPastParent', branch, { ...terms, on }) : fault('branchPastEnd', branch, terms)]
}

function settingsOpen(circuit: Circuit, receivers: readonly Branch[], equipment: EquipmentSet): number {
  const ratios = [circuit, ...receivers].filter(({ receiverRatio }) => receiverRatio === undefined).length
  return (circuit.feedTapV === undefined ? equipment.feedTapsV.length : 1) * equipment.receiverRatios.length ** ratios
}

/** A count past its limit or a repeated id comes alone: whatever else looks wrong may only follow from it. */
export function branchFaults(circuit: Circuit, equipment: EquipmentSet | undefined): Fault[] {
  const { branches = [] } = circuit
  const extra = branches[MAX_BRANCHES]
  if (extra) return [fault('tooManyBranches', extra, { limit: MAX_BRANCHES })]
  const repeated = branches.find(({ id }, index) => branches.findIndex((other) => other.id === id) < index)
  if (repeated) return [fault('branchRepeated', repeated)]
  const mainMm = lengthMmOf(circuit)
  const faults = branches.flatMap((branch) => [...ownFaults(branch), ...placeFaults(branch, branches, mainMm)])
  const receivers = branches.filter(({ end }) => end === 'receiver')
  const surplus = receivers[MAX_FURTHER_RECEIVERS]
  const unset = receivers.find(({ receiverRatio }) => receiverRatio === undefined)
  if (surplus) faults.push(fault('tooManyReceivers', surplus, { limit: MAX_FURTHER_RECEIVERS }))
  else if (unset && equipment && settingsOpen(circuit, receivers, equipment) > MAX_SETTINGS) {
    faults.push(fault('tooManySettings', unset, { limit: MAX_SETTINGS }))
  }
  return faults
}

/** The longest way along a circuit's rails from one of its ends to another, for branches that have no faults. */
export function longestPathMm(mainMm: number, branches: readonly Branch[]): number {
  let longestMm = mainMm
  /** From the root of a run to the furthest end past it. */
  function depthMm(id: string | undefined, lengthMm: number): number {
    const forks = branches
      .filter(({ on }) => on === id)
      .map((branch) => ({ atMm: toMm(branch.atM ?? 0), deepMm: depthMm(branch.id, toMm(branch.lengthM ?? 0)) }))
    const ends = [{ atMm: 0, deepMm: 0 }, ...forks, { atMm: lengthMm, deepMm: 0 }]
    for (const one of forks) {
      for (const other of ends.filter((each) => each !== one)) {
        longestMm = Math.max(longestMm, one.deepMm + Math.abs(one.atMm - other.atMm) + other.deepMm)
      }
    }
    return Math.max(...ends.map(({ atMm, deepMm }) => atMm + deepMm))
  }
  depthMm(undefined, mainMm)
  return longestMm
}
