import {
  CONDITIONS,
  DRY_S_PER_KM,
  MIN_AXLE_CURRENT_A,
  WET_S_PER_KM,
} from '../../../calc/rules/track-circuits/requirements'
import { ballastCurve, shuntCurves } from '../../../calc/studies/curves'
import type { CircuitModel } from '../../../calc/circuit/model'
import type { Regulation } from '../../../calc/circuit/regulation'
import { checkFigures } from '../../checks/figures'
import type { Translator } from '../../messages/translator'
import { worstShuntAt } from '../branches/figures'
import { roundStep } from '../line/scale'

export interface Axis {
  title: string
  /** What it measures, where that is not the name of its curve. */
  name?: string
  min: number
  max: number
  ticks: number[]
}

export interface Curve {
  name: string
  axis: Axis
  /** `y` is null where there is no figure. With tolerances it is the worst within them, and `top` the best. */
  points: { x: number; y: number | null; top?: number | null }[]
  /** The point that the verdict rests on. `words` give its figure against the limit. */
  judged: { x: number; y: number; fails: boolean; words: string } | null
}

/** A chart for the window and the report alike. Its curves share the left axis, or a second has the right. */
export interface Chart {
  title: string
  /** The conditions in which it holds. */
  conditions: string
  x: Axis
  curves: Curve[]
  /** On the first curve's axis. The axes are scaled so that this one line is the limit of every curve. */
  limit: { y: number; label: string }
  /** Where the limit applies, if not all along. */
  judgedAtX?: number
  /** What the bands over its curves are, for the legend. */
  bandLabel: string
}

export const axesOf = ({ curves }: Chart): Axis[] => [...new Set(curves.map((curve) => curve.axis))]

function axis(title: string, min: number, max: number, most = 5): Axis {
  const step = roundStep((max - min) / most)
  const first = Math.ceil(min / step)
  const ticks = Array.from({ length: Math.floor(max / step + 1e-9) - first + 1 }, (_, at) => (first + at) * step)
  return { title, min, max, ticks }
}

const finite = (value?: number | null): number | null => (value != null && Number.isFinite(value) ? value : null)

export const hasBand = ({ points }: Curve): boolean => points.some(({ top }) => top != null)

function judgedAt(say: Translator, x: number, y: number | null, limit: number, unit: string): Curve['judged'] {
  if (y === null) return null
  const figures = checkFigures(say, { value: y, operator: '>=', limit, unit, margin: null })
  return { x, y, fails: y < limit, words: `${figures.value} ${y < limit ? '<' : '≥'} ${figures.limit}` }
}

/** The range of the figures as multiples of their limits, taking in 0 and the limit, with room above. */
function multiples(ratios: (number | null)[]): [number, number] {
  const known = ratios.filter((ratio): ratio is number => finite(ratio) !== null)
  return [Math.min(0, ...known), 1.15 * Math.max(1.1, ...known)]
}

/** How far a run's start is from the circuit's `from` end, along the rails. */
function startM(model: CircuitModel, on: string | null): number {
  const branch = model.branches?.find(({ id }) => id === on)
  return branch ? startM(model, branch.on ?? null) + branch.atM : 0
}

/** As a multiple of the curve under it. */
const TALLEST_BAND = 2.5

/** A branch's curve forks from its parent's, where the branch leaves it. */
export function shuntChart(model: CircuitModel, regulation: Regulation, say: Translator): Chart {
  const { minShuntOhm, highSupplyV } = CONDITIONS[model.kind]
  const runs = shuntCurves(model, regulation).map(({ on, points }) => ({
    on,
    points: points.map(({ atM, limitShuntOhm, bestOhm }) => ({
      x: startM(model, on) + atM,
      y: finite(limitShuntOhm),
      top: finite(bestOhm),
    })),
  }))
  const all = runs.flatMap(({ points }) => points)
  // Where the relay barely holds the limit shunt has no bound, so the band may run off the chart.
  const heights = all.flatMap(({ y, top }) => (y === null ? [] : [y, Math.min(top ?? y, TALLEST_BAND * y)]))
  const [, high] = multiples(heights.map((y) => y / minShuntOhm))
  const [worst, y] = [worstShuntAt(regulation), finite(regulation.limitShuntOhm)]
  const name = say.t('field.limitShuntOhm')
  // The curves of a tree run close together, and would lie on one another on a scale from zero.
  const near = [minShuntOhm, ...heights]
  const [least, most] = runs.length > 1 ? [0.96 * Math.min(...near), 1.04 * Math.max(...near)] : [0, high * minShuntOhm]
  const ohms = { ...axis('Ω', least, most, 6), name }
  return {
    title: say.t('chart.shunt'),
    bandLabel: say.t('chart.band'),
    conditions: say.t('chart.shuntConditions', { supplyV: highSupplyV, conductance: DRY_S_PER_KM }),
    x: axis(say.t('chart.position'), 0, Math.max(...all.map(({ x }) => x)), 7),
    curves: runs.map(({ on, points }) => ({
      name: on !== null ? say.t('points.branch', { id: on }) : runs.length > 1 ? say.t('points.main') : name,
      axis: ohms,
      points,
      judged: worst?.on === on ? judgedAt(say, startM(model, on) + worst.atM, y, minShuntOhm, 'Ω') : null,
    })),
    limit: { y: minShuntOhm, label: say.t('chart.minimum', { limit: say.quantity(minShuntOhm, 'Ω') }) },
  }
}

export function ballastChart(model: CircuitModel, regulation: Regulation, say: Translator): Chart {
  const solved = ballastCurve(model, regulation)
  const figures = [
    ...(model.coded ? [{ figure: 'axleCurrentA', unit: 'A', limit: MIN_AXLE_CURRENT_A } as const] : []),
    { figure: 'relayClearV', unit: 'V', limit: model.equipment.pickUpV } as const,
  ]
  const [low, high] = multiples(
    figures.flatMap(({ figure, limit }) =>
      solved.flatMap((point) => [point, point.best ?? point].map((each) => each[figure] / limit)),
    ),
  )
  const relaySPerKm = regulation.relayState.variation?.conductanceSPerKm ?? WET_S_PER_KM
  const limits = figures.map(({ limit, unit }) => say.quantity(limit, unit)).join(' · ')
  return {
    title: say.t(model.coded ? 'chart.ballast' : 'chart.ballastFixed'),
    conditions: say.t('chart.ballastConditions', {
      supplyV: CONDITIONS[model.kind].lowSupplyV,
      conductance: WET_S_PER_KM,
    }),
    x: axis(say.t('chart.conductance'), 0, 2 * WET_S_PER_KM, 10),
    curves: figures.map(({ figure, unit, limit }) => ({
      name: say.t(`field.${figure}`),
      axis: axis(unit, low * limit, high * limit, 6),
      points: solved.map((point) => ({
        x: point.conductanceSPerKm,
        y: finite(point[figure]),
        top: finite(point.best?.[figure]),
      })),
      judged: judgedAt(say, unit === 'V' ? relaySPerKm : WET_S_PER_KM, finite(regulation[figure]), limit, unit),
    })),
    limit: {
      y: model.coded ? MIN_AXLE_CURRENT_A : model.equipment.pickUpV,
      label: say.t('chart.minimum', { limit: limits }),
    },
    bandLabel: say.t('chart.band'),
    judgedAtX: WET_S_PER_KM,
  }
}
