import type { Impedance } from '../project/equipment'
import type { CircuitModel } from './model'

/**
 * CT 1982 II-7-03 bounds only the size of a substation's resonant bond: 4 Ω balanced, 3 Ω under 100 A of unbalance.
 * `detuned` is the 4 Ω bond brought to 3 Ω by saturation, with its losses unchanged.
 */
export const SUBSTATION_BOND_OHM = {
  absent: null,
  resonant: { r: 4, x: 0 },
  saturated: { r: 3, x: 0 },
  detuned: { r: 2.25, x: Math.sqrt(9 - 2.25 ** 2) },
} as const satisfies Record<string, Impedance | null>

export type SubstationBondState = keyof typeof SUBSTATION_BOND_OHM

/** One of the situations that a circuit must survive. Each result is the worst over all of them. */
export interface State {
  /** The feed is at the `to` end (II-4-01). */
  reversed: boolean
  /** Traction unbalance has saturated the core of the bond at the feed end. */
  feedBondSaturated: boolean
  receiverBondSaturated: boolean
  /** Null where the circuit has no such bond. */
  substationBond: SubstationBondState | null
  /** The ids of the branches whose bond is saturated. Left out where no branch has a bond. */
  saturatedBranches?: string[]
}

export const BALANCED: State = {
  reversed: false,
  feedBondSaturated: false,
  receiverBondSaturated: false,
  substationBond: null,
}

/** The state of `binario solve` and of a what-if: bonds balanced, a substation bond in place, the normal feed end. */
export function restingState(model: CircuitModel): State {
  return model.substationBondAtM === null ? BALANCED : { ...BALANCED, substationBond: 'resonant' }
}

function combine(directions: boolean[], substationBonds: State['substationBond'][]): State[] {
  return directions.flatMap((reversed) =>
    substationBonds.flatMap((substationBond) =>
      [false, true].flatMap((feedBondSaturated) =>
        [false, true].map((receiverBondSaturated) => ({
          reversed,
          feedBondSaturated,
          receiverBondSaturated,
          substationBond,
        })),
      ),
    ),
  )
}

const SUBSTATION_STATES = Object.keys(SUBSTATION_BOND_OHM) as SubstationBondState[]
const ONE_WAY = { plain: combine([false], [null]), substation: combine([false], SUBSTATION_STATES) }
const BOTH_WAYS = { plain: combine([false, true], [null]), substation: combine([false, true], SUBSTATION_STATES) }

const branched = new WeakMap<CircuitModel, readonly State[]>()

/** Every bond is balanced or saturated on its own. The first state has all balanced, and the last all saturated. */
export function statesOf(model: CircuitModel): readonly State[] {
  const ways = model.reversible ? BOTH_WAYS : ONE_WAY
  const plain = model.substationBondAtM === null ? ways.plain : ways.substation
  const bonded = model.bondOhm && model.branches?.filter(({ end }) => end !== 'open')
  if (!bonded?.length) return plain
  let states = branched.get(model)
  if (!states) {
    const subsets = bonded.reduce<string[][]>((sets, { id }) => sets.flatMap((set) => [set, [...set, id]]), [[]])
    states = plain.flatMap((state) => subsets.map((saturatedBranches) => ({ ...state, saturatedBranches })))
    branched.set(model, states)
  }
  return states
}

export function endBondOhm({ bondOhm, equipment }: CircuitModel, saturated: boolean): Impedance | null {
  if (!bondOhm || !saturated) return bondOhm
  return { r: bondOhm.r * equipment.bondUnbalanceFactor, x: bondOhm.x * equipment.bondUnbalanceFactor }
}

export function substationBondOhm({ substationBond }: State): Impedance | null {
  return SUBSTATION_BOND_OHM[substationBond ?? 'absent']
}
