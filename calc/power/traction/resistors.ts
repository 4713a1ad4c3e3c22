export interface Resistor {
  nodes: [number, number]
  ohm: number
}

interface Node {
  siemens: number
  /** Conductances to the nodes after it. */
  links: Map<Node, number>
  order: number
}

/**
 * Prepares a connected network, whose node 0 is at 0 V, and gives the solver of its potentials for any currents fed into
 * its nodes. It is Gaussian elimination, which stays linear in cost while resistors join nodes with nearby numbers.
 */
export function potentialsOf(count: number, resistors: readonly Resistor[]): (fedA: Map<number, number>) => number[] {
  const nodes = Array.from({ length: count }, (_, order): Node => ({ siemens: 0, links: new Map(), order }))
  const link = (one: Node, other: Node, siemens: number): void => {
    if (one.order < other.order) one.links.set(other, (one.links.get(other) ?? 0) + siemens)
  }
  for (const { nodes: ends, ohm } of resistors) {
    const [one, other] = ends.map((order) => nodes[order]) as [Node, Node]
    one.siemens += 1 / ohm
    other.siemens += 1 / ohm
    link(one, other, 1 / ohm)
    link(other, one, 1 / ohm)
  }
  const free = nodes.slice(1)
  for (const { siemens, links } of free) {
    for (const [one, toOne] of links) {
      one.siemens -= toOne ** 2 / siemens
      for (const [other, toOther] of links) link(one, other, (toOne * toOther) / siemens)
    }
  }
  return (fedA) => {
    const volts = nodes.map(({ order }) => (order === 0 ? 0 : (fedA.get(order) ?? 0)))
    const at = (order: number): number => volts[order] ?? NaN
    for (const { order, siemens, links } of free) {
      for (const [later, to] of links) volts[later.order] = at(later.order) + (at(order) * to) / siemens
    }
    for (const { order, siemens, links } of free.toReversed()) {
      let sum = at(order)
      for (const [later, to] of links) sum += to * at(later.order)
      volts[order] = sum / siemens
    }
    return volts
  }
}
