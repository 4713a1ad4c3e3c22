import type { Taps } from '../circuit/model'
import type { Branch, Circuit } from '../project/circuit'

/** The branches that end in a further receiver. */
export const receiversOn = ({ branches = [] }: Circuit): Branch[] => branches.filter(({ end }) => end === 'receiver')

/** For the feed and then each receiver, whether the project gives its tap rather than leave it to Binario. */
export function tapsTyped(circuit: Circuit): boolean[] {
  const ratios = [circuit, ...receiversOn(circuit)].map(({ receiverRatio }) => receiverRatio)
  return [circuit.feedTapV, ...ratios].map((tap) => tap !== undefined)
}

/** The circuit with a setting written in: all of it, or only where a tap was `typed` already. */
export function setTo(circuit: Circuit, taps: Taps, where: 'all' | 'typed' = 'all'): Circuit {
  const set = <T extends object>(owner: T, name: keyof T, tap: number | undefined): T =>
    tap === undefined || (where === 'typed' && owner[name] === undefined) ? owner : { ...owner, [name]: tap }
  const main = set(set(circuit, 'feedTapV', taps.feedTapV), 'receiverRatio', taps.receiverRatio)
  const receivers = receiversOn(circuit)
  const branches = circuit.branches?.map((each) =>
    set(each, 'receiverRatio', taps.branchRatios?.[receivers.indexOf(each)]),
  )
  return branches ? { ...main, branches } : main
}
