import type { Impedance } from '../project/equipment'
import { scaled, type Variation } from './limits/variation'
import type { CircuitModel } from './model'

/** `detuned` is the resonant bond brought to its unbalanced size by saturation, with its losses unchanged. */
const SUBSTATION_STATES = ['absent', 'resonant', 'saturated', 'detuned'] as const

export type SubstationBondState = (typeof SUBSTATION_STATES)[number]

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
  /** The positions of the cross bonds whose own bond is saturated. Left out where the circuit has none. */
  saturatedCrossBondsM?: number[]
  /** Where a result was worst within the equipment's limits. Left out for the stated values. */
  variation?: Variation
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

function combine(directions: boolean[], substationBonds: readonly State['substationBond'][]): State[] {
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

const ONE_WAY = { plain: combine([false], [null]), substation: combine([false], SUBSTATION_STATES) }
const BOTH_WAYS = { plain: combine([false, true], [null]), substation: combine([false, true], SUBSTATION_STATES) }

function subsetsOf<T>(items: readonly T[]): T[][] {
  return items.reduce<T[][]>((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]])
}

/** Every bond is balanced or saturated on its own. The first state has all balanced, and the last all saturated. */
export function statesOf({
  reversible,
  substationBondAtM,
  bondOhm,
  branches,
  crossBondsAtM,
}: CircuitModel): readonly State[] {
  const ways = reversible ? BOTH_WAYS : ONE_WAY
  let states = substationBondAtM === null ? ways.plain : ways.substation
  if (!bondOhm) return states
  const bonded = branches?.filter(({ end }) => end !== 'open').map(({ id }) => id)
  if (bonded?.length) {
    const subsets = subsetsOf(bonded)
    states = states.flatMap((state) => subsets.map((saturatedBranches) => ({ ...state, saturatedBranches })))
  }
  if (crossBondsAtM) {
    const subsets = subsetsOf(crossBondsAtM)
    states = states.flatMap((state) => subsets.map((saturatedCrossBondsM) => ({ ...state, saturatedCrossBondsM })))
  }
  return states
}

const furtherSaturated = (state: State | undefined): number =>
  (state?.saturatedBranches?.length ?? 0) + (state?.saturatedCrossBondsM?.length ?? 0)

/** The states in which the bonds of branches and cross bonds are all balanced or all saturated. One is nearly always the worst. */
export function leadingStates(states: readonly State[]): readonly State[] {
  const bonds = furtherSaturated(states.at(-1))
  return bonds < 2 ? states : states.filter((state) => furtherSaturated(state) % bonds === 0)
}

export function endBondOhm({ bondOhm, equipment }: CircuitModel, saturated: boolean): Impedance | null {
  return bondOhm && saturated ? scaled(bondOhm, equipment.bondUnbalanceFactor) : bondOhm
}

/** A model that was not given the bond's sizes yields NaN, which no check passes. */
export function substationBondOhm(model: CircuitModel, { substationBond }: State): Impedance | null {
  if (substationBond === null || substationBond === 'absent') return null
  const { balanced = NaN, unbalanced = NaN } = model.substationBondOhm ?? {}
  if (substationBond !== 'detuned') return { r: substationBond === 'resonant' ? balanced : unbalanced, x: 0 }
  const r = unbalanced ** 2 / balanced
  return { r, x: Math.sqrt(unbalanced ** 2 - r ** 2) }
}
