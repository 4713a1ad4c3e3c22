import { TOLERANCED_FIGURES, type EquipmentSet, type Impedance, type TolerancedFigure } from '../../project/equipment'
import type { CircuitModel } from '../model'

/** One point within a set's limits: each figure as a multiple of its stated value. One left out is as stated. */
export type Variation = Partial<Record<TolerancedFigure, number>> & {
  /** The ballast itself, for a result that is sought over a range of it. */
  conductanceSPerKm?: number
}

/** The range over which one part of a variation runs. */
export interface Axis {
  key: keyof Variation
  low: number
  high: number
  stated: number
}

export const scaled = ({ r, x }: Impedance, factor = 1): Impedance => ({ r: r * factor, x: x * factor })

/** The circuit with the exact figures of one point within its limits. */
export function modelIn(model: CircuitModel, variation: Variation | undefined): CircuitModel {
  if (!variation) return model
  const { equipment, bondOhm } = model
  // The search makes thousands of these, and Object.assign is several times quicker at it than a spread.
  const exact: EquipmentSet = Object.assign({}, equipment)
  exact.railOhmPerKm = scaled(equipment.railOhmPerKm, variation.railOhmPerKm)
  exact.feedSeriesOhm = scaled(equipment.feedSeriesOhm, variation.feedSeriesOhm)
  exact.receiverSeriesOhm = scaled(equipment.receiverSeriesOhm, variation.receiverSeriesOhm)
  exact.relayOhm = scaled(equipment.relayOhm, variation.relayOhm)
  exact.cableOhmPerKm *= variation.cableOhmPerKm ?? 1
  exact.axleOhm *= variation.axleOhm ?? 1
  exact.bondUnbalanceFactor *= variation.bondUnbalanceFactor ?? 1
  exact.tolerancePercent = undefined
  return Object.assign({}, model, { equipment: exact, bondOhm: bondOhm && scaled(bondOhm, variation.bondOhm) })
}

function isInCircuit(figure: TolerancedFigure, model: CircuitModel): boolean {
  const { bondOhm, equipment, feedCableM, receiverCableM, branches } = model
  if (figure === 'bondOhm' || figure === 'bondUnbalanceFactor') return bondOhm !== null
  if (figure === 'cableOhmPerKm') return feedCableM + receiverCableM > 0 || branches !== undefined
  return figure !== 'receiverSeriesOhm' || equipment[figure].r !== 0 || equipment[figure].x !== 0
}

/** Of the figures `among`, those that have a tolerance and are in this circuit. */
export function axesOf(model: CircuitModel, among: readonly TolerancedFigure[] = TOLERANCED_FIGURES): Axis[] {
  const { tolerancePercent, bondUnbalanceFactor } = model.equipment
  if (!tolerancePercent) return []
  return among.flatMap((key) => {
    const share = (tolerancePercent[key] ?? 0) / 100
    if (share === 0 || !isInCircuit(key, model)) return []
    // Saturation never raises a bond's impedance.
    const high = key === 'bondUnbalanceFactor' ? Math.min(1 + share, 1 / bondUnbalanceFactor) : 1 + share
    return { key, low: 1 - share, high, stated: 1 }
  })
}

/** What a track with no axle on it depends on. */
export const CLEAR_TRACK_FIGURES = TOLERANCED_FIGURES.filter((figure) => figure !== 'axleOhm')

/** The stated values, and then every combination of the ends. */
export function endsOf(axes: readonly Axis[]): Variation[] {
  const stated: Variation = Object.fromEntries(axes.map(({ key, stated }) => [key, stated]))
  if (axes.length === 0) return [stated]
  const ends = axes.reduce<Variation[]>(
    (points, { key, low, high }) => points.flatMap((point) => [low, high].map((end) => ({ ...point, [key]: end }))),
    [stated],
  )
  return [stated, ...ends]
}

/** The circuit on its stated figures, and then on every combination of the ends of their limits. */
export function cornersOf(model: CircuitModel, among?: readonly TolerancedFigure[]): CircuitModel[] {
  const axes = axesOf(model, among)
  return axes.length === 0 ? [model] : endsOf(axes).map((variation) => modelIn(model, variation))
}

/** Whether some part is capacitive, and so may resonate with the others. */
export function hasCapacitance({ equipment, bondOhm }: Pick<CircuitModel, 'equipment' | 'bondOhm'>): boolean {
  const { railOhmPerKm, feedSeriesOhm, receiverSeriesOhm, relayOhm } = equipment
  return Math.min(railOhmPerKm.x, feedSeriesOhm.x, receiverSeriesOhm.x, relayOhm.x, bondOhm?.x ?? 0) < 0
}
