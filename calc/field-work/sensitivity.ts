import { tapsOf, type CircuitModel, type Taps } from '../circuit/model'
import { worstCaseOf } from '../rules/track-circuits/regulate'
import { isSolved, tightestRule, type Solved } from '../studies/solved'
import type { Circuit } from '../project/circuit'
import type { EquipmentSet, Impedance } from '../project/equipment'
import type { Project } from '../project/project'
import { SUPPLY_HZ } from '../rules/block/supply'
import type { Doubt } from '../rules/check'
import { REQUIREMENTS } from '../rules/track-circuits/requirements'
import { circuitCase } from '../verify'
import { modelAt } from '../circuit/frequency'

export const FIGURE_CHANGE = 0.1
/** A share of an angle means nothing, since its zero is a convention. This is a tenth of a right angle. */
export const PHASE_CHANGE_DEG = 9

export interface MarginFound {
  /** Null when it cannot be computed. */
  margin: number | null
  /** The id of the rule with the least margin. */
  boundBy: string | null
}

export interface FigureEffect {
  /** The figure's path in an equipment set, or `frequencyHz` for the supply's. */
  figure: string
  lowered: MarginFound
  raised: MarginFound
  /** The larger of the two changes in margin, without its sign. Null when either cannot be computed. */
  effect: number | null
}

export interface Sensitivity extends Taps, MarginFound {
  id: string
  margin: number
  /** The greatest effect first. */
  figures: FigureEffect[]
  provisional: boolean
  provisionalBecause: Doubt[]
}

/** What differs when a figure is lowered (`way` −1) or raised (1). */
type Variation = (way: number) => { model?: CircuitModel; taps?: Partial<Taps> }

const factor = (way: number): number => 1 + way * FIGURE_CHANGE
const scaled = ({ r, x }: Impedance, way: number): Impedance => ({ r: r * factor(way), x: x * factor(way) })

/** Of the figures that enter this circuit's margin. */
function variations({ model, regulation, bond }: Solved): Map<string, Variation> {
  const { equipment, bondOhm } = model
  const found = new Map<string, Variation>()
  const vary = <Key extends keyof EquipmentSet>(key: Key, to: (way: number) => EquipmentSet[Key]): void => {
    found.set(key, (way) => ({ model: { ...model, equipment: { ...equipment, [key]: to(way) } } }))
  }
  for (const key of ['railOhmPerKm', 'feedSeriesOhm', 'receiverSeriesOhm', 'relayOhm'] as const) {
    vary(key, (way) => scaled(equipment[key], way))
  }
  const limits = REQUIREMENTS.flatMap(({ limit }) => (typeof limit === 'string' ? [limit] : []))
  for (const key of ['cableOhmPerKm', 'pickUpV', 'dropAwayV', ...limits, 'axleOhm'] as const) {
    const value = equipment[key]
    if (value !== undefined && (key !== 'axleOhm' || model.coded)) vary(key, (way) => value * factor(way))
  }
  if (bondOhm) {
    const path = bond && equipment.bondOhmByType?.[bond] ? `bondOhmByType.${bond}` : 'bondOhm'
    found.set(path, (way) => ({ model: { ...model, bondOhm: scaled(bondOhm, way) } }))
    // Saturation never raises a bond's impedance.
    vary('bondUnbalanceFactor', (way) => Math.min(1, equipment.bondUnbalanceFactor * factor(way)))
  }
  const { idealPhaseDeg } = equipment
  if (idealPhaseDeg !== undefined) vary('idealPhaseDeg', (way) => idealPhaseDeg + way * PHASE_CHANGE_DEG)
  // The same tap, giving another voltage or ratio than its plate says.
  found.set('feedTapsV', (way) => ({ taps: { feedTapV: regulation.feedTapV * factor(way) } }))
  found.set('receiverRatios', (way) => ({
    taps: {
      receiverRatio: regulation.receiverRatio * factor(way),
      branchRatios: regulation.branchRatios?.map((ratio) => ratio * factor(way)),
    },
  }))
  found.set('frequencyHz', (way) => ({ model: modelAt(model, way < 0 ? SUPPLY_HZ.min : SUPPLY_HZ.max) }))
  return found
}

function marginWith(solved: Solved, { model = solved.model, taps }: ReturnType<Variation>): MarginFound {
  const regulation = worstCaseOf(model).performance({ ...solved.regulation, ...taps })
  if (!Number.isFinite(regulation.margin)) return { margin: null, boundBy: null }
  const boundBy = tightestRule({ ...solved, model, equipment: model.equipment, regulation })
  return { margin: regulation.margin, boundBy }
}

/** How the margin moves with each figure, one at a time, on the present taps. Null for a circuit that has no margin. */
export function sensitivityOf(project: Project, circuit: Circuit): Sensitivity | null {
  const solved = circuitCase(project, circuit)
  if (!isSolved(solved) || !Number.isFinite(solved.regulation.margin)) return null
  const { margin } = solved.regulation
  const figures = [...variations(solved)].map(([figure, variation]): FigureEffect => {
    const [lowered, raised] = [marginWith(solved, variation(-1)), marginWith(solved, variation(1))]
    const effect =
      lowered.margin === null || raised.margin === null
        ? null
        : Math.max(Math.abs(lowered.margin - margin), Math.abs(raised.margin - margin))
    return { figure, lowered, raised, effect }
  })
  return {
    id: circuit.id,
    ...tapsOf(solved.regulation),
    margin,
    boundBy: tightestRule(solved),
    figures: figures.sort((a, b) => (b.effect ?? Number.MAX_VALUE) - (a.effect ?? Number.MAX_VALUE)),
    provisional: solved.doubts.length > 0,
    provisionalBecause: solved.doubts,
  }
}
