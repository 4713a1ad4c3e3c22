import type { Circuit } from '../../../../calc/project/circuit'

/** Keeps text that could not be read under a field's path, or forgets it when `text` is undefined. */
export function withUnread(circuit: Circuit, path: string, text: string | undefined): Circuit {
  if (circuit.unread?.[path] === text) return circuit
  const { unread: { [path]: old, ...others } = {}, ...read } = circuit
  const unread = text === undefined ? others : { ...others, [path]: text }
  return Object.keys(unread).length > 0 ? { ...read, unread } : read
}
