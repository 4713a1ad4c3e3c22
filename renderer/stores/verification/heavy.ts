import type { Circuit } from '../../../calc/project/circuit'

/** So many plain circuits take some 30 ms, and are solved on the window's thread, so that their verdicts never blink. */
const SOLVED_AT_ONCE = 500
/** A study solves its circuit many times over. */
const STUDIED_AT_ONCE = 50

/** Roughly, in plain circuits. Each branch's bond doubles the states to be solved, and a substation's has four. */
function effort({ branches, substationBondAtM }: Circuit): number {
  if (!branches?.length) return 1
  const bonds = branches.filter(({ end }) => end !== 'open').length
  return 2 ** (bonds + 1) * (substationBondAtM == null ? 1 : 4)
}

/** Whether solving these on the window's thread would make it stutter. */
export function areHeavy(circuits: readonly Circuit[]): boolean {
  return circuits.reduce((sum, circuit) => sum + effort(circuit), 0) > SOLVED_AT_ONCE
}

export const isHeavy = ({ circuit }: { circuit: Circuit }): boolean => effort(circuit) > STUDIED_AT_ONCE
