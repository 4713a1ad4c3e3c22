const GOLDEN = (Math.sqrt(5) - 1) / 2

export interface Lowest {
  at: number
  value: number
}

/** Golden-section search for the lowest point of a dip. It needs no slope, so a corner where two relays meet will do. */
export function narrow(valueAt: (at: number) => number, from: number, to: number, rounds: number): Lowest {
  let outer = from
  let width = to - from
  let value = valueAt(outer + GOLDEN * width)
  for (let round = 0; round < rounds; round++) {
    const trial = valueAt(outer + (1 - GOLDEN) * width)
    if (trial < value) {
      value = trial
      width *= GOLDEN
    } else {
      outer += width
      width *= -GOLDEN
    }
  }
  return { at: outer + GOLDEN * width, value }
}
