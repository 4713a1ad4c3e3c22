import { FIGURE_NAMES, tractionStudy, type BondCurrents, type Figure } from '../../../calc/power/traction/currents'
import type { TractionStudy } from '../../../calc/power/traction/currents'
import { lighterTraffic, type LighterTraffic } from '../../../calc/rules/power/lighter-traffic'
import type { TrafficLine } from '../../../calc/power/traction/network'
import type { BondType } from '../../../calc/project/circuit'
import { extentOf, kmPointMm, type Extent } from '../../../calc/project/distance'
import { ratingsOf, typedCurrents } from '../../../calc/rules/track-circuits/bond-ratings'
import type { Survey } from '../../../calc/survey'
import type { CircuitResult } from '../../../calc/verify'
import { printMargin } from '../../checks/figures'
import { crossBondSymbol, substationSymbol } from '../../drawing/line/symbols'
import { line as rule, polyline, rectangle, type Paint, type Point } from '../../drawing/scene'
import type { Translator } from '../../messages/translator'
import type { Listing } from '../design/listing'
import type { Landmark, Panel, Profile } from './profile'

/** A circuit's bonds: the currents that are judged, typed or else computed, and their ratings. */
interface Load extends Extent {
  id: string
  bond: BondType
  currents: BondCurrents
  ratings: BondCurrents
}

/** What the page and the report show of one running line. */
export interface LineView {
  profile: Profile
  /** The circuit nearest to its rating, for each figure. */
  worst: Listing
}

const WITHIN: Paint = { fill: 'accentTint', stroke: 'accent', width: 0.5 }
const OVER: Paint = { fill: 'fail', stroke: 'fail', width: 0.5 }
const RATING: Paint = { stroke: 'ink', width: 1.4 }

function panelOf(say: Translator, loads: Load[], figure: Figure): Panel {
  const most = loads.reduce((high, { currents, ratings }) => Math.max(high, currents[figure] || 0, ratings[figure]), 1)
  return {
    title: `${say.t(`power.figure.${figure}`)} (A)`,
    min: 0,
    max: 1.08 * most,
    draw(x, y) {
      const steps: Point[][] = []
      // One path for all the bars of a kind, since a long line has thousands.
      const bars = { within: '', over: '' }
      loads.forEach(({ lowMm, highMm, currents, ratings }, at) => {
        if (lowMm !== loads[at - 1]?.highMm) steps.push([])
        steps.at(-1)?.push([x(lowMm), y(ratings[figure])], [x(highMm), y(ratings[figure])])
        const top = y(currents[figure] || 0)
        const { d } = rectangle({ x: x(lowMm), y: top, width: x(highMm) - x(lowMm), height: y(0) - top }, {})
        bars[currents[figure] <= ratings[figure] ? 'within' : 'over'] += d
      })
      const paths = [
        { kind: 'path', d: bars.within, ...WITHIN },
        { kind: 'path', d: bars.over, ...OVER },
      ] as const
      return [...paths.filter(({ d }) => d !== ''), ...steps.map((points) => polyline(points, RATING))]
    },
  }
}

function profileOf(
  say: Translator,
  { project }: Survey,
  study: TractionStudy,
  on: TrafficLine,
  loads: Load[],
): Profile {
  const substations = (project.substations ?? []).map(({ at, name = '' }): Landmark => ({
    atMm: kmPointMm(at),
    symbol: substationSymbol,
    name,
  }))
  const crossBonds = study.network.ties.flatMap(({ substations, atMm }): Landmark[] => {
    const alongMm = substations === 0 ? atMm.get(on) : undefined
    return alongMm === undefined ? [] : [{ atMm: kmPointMm(on.route.kmPointAt(alongMm)), symbol: crossBondSymbol }]
  })
  // The view reaches the substation on either side, which explains the currents at the ends.
  const [lowMm, highMm] = [loads[0]?.lowMm ?? 0, loads.reduce((most, load) => Math.max(most, load.highMm), -Infinity)]
  const places = substations.map(({ atMm }) => atMm).sort((a, b) => a - b)
  const swatch =
    (paint: Paint): Landmark['symbol'] =>
    (x, y) => [rectangle({ x: x - 5, y: y - 5, width: 10, height: 10 }, paint)]
  const isOver = loads.some(({ currents, ratings }) => FIGURE_NAMES.some((name) => !(currents[name] <= ratings[name])))
  return {
    title: on.row.track === undefined ? say.t('field.tractionA') : say.t('power.track', { track: on.row.track }),
    view: { lowMm: places.findLast((mm) => mm <= lowMm) ?? lowMm, highMm: places.find((mm) => mm >= highMm) ?? highMm },
    panels: FIGURE_NAMES.map((figure) => panelOf(say, loads, figure)),
    landmarks: [...substations, ...crossBonds],
    legend: [
      { symbol: swatch(WITHIN), words: say.t('power.legend.current') },
      ...(isOver ? [{ symbol: swatch(OVER), words: say.t('power.legend.over') }] : []),
      { symbol: (x, y) => [rule(x - 7, y, x + 7, y, RATING)], words: say.t('power.legend.rating') },
      { symbol: substationSymbol, words: say.t('power.legend.substation') },
      ...(crossBonds.length > 0 ? [{ symbol: crossBondSymbol, words: say.t('power.legend.crossBond') }] : []),
    ],
  }
}

function worstOf(say: Translator, loads: Load[], provisional: boolean): Listing {
  const heading = (key: Parameters<Translator['t']>[0], numeric = false): Listing['columns'][number] => ({
    heading: say.t(key),
    numeric,
  })
  return {
    title: say.t('power.worst'),
    columns: [
      heading('power.worst'),
      heading('field.id'),
      heading('power.bond'),
      heading('power.current', true),
      heading('power.rating', true),
      heading('field.margin', true),
    ],
    rows: FIGURE_NAMES.map((figure) => {
      const used = ({ currents, ratings }: Load): number => currents[figure] / ratings[figure]
      const load = loads.reduce((worst, each) => (used(each) > used(worst) ? each : worst))
      const margin = printMargin(say, 1 - used(load))
      return [
        say.t(`power.figure.${figure}`),
        load.id,
        load.bond,
        { text: say.number(load.currents[figure], 1), provisional },
        say.number(load.ratings[figure]),
        used(load) <= 1 ? margin : { text: margin, mark: 'fail' },
      ]
    }),
  }
}

/** `results` are those of the project's circuits, in its order. */
export function lineViews(say: Translator, line: Survey, results: readonly CircuitResult[]): LineView[] {
  const study = tractionStudy(line)
  if (!study) return []
  const loads = new Map(study.network.lines.map((on): [TrafficLine, Load[]] => [on, []]))
  line.project.circuits.forEach((circuit, index) => {
    const { bond, tractionA } = results[index] ?? {}
    const [place, extent] = [study.placeOf(circuit), extentOf(circuit)]
    if (!bond || !tractionA || !place || !extent) return
    const [typed, currents] = [typedCurrents(circuit), { ...tractionA }]
    for (const figure of FIGURE_NAMES) currents[figure] = typed[figure] ?? tractionA[figure]
    loads.get(place.on)?.push({ ...extent, id: circuit.id, bond, currents, ratings: ratingsOf(bond, circuit.kind) })
  })
  return [...loads].flatMap(([on, its]) => {
    its.sort((a, b) => a.lowMm - b.lowMm)
    if (its.length === 0) return []
    return { profile: profileOf(say, line, study, on, its), worst: worstOf(say, its, study.doubts.length > 0) }
  })
}

/** The traffic that the heaviest bond would bear: a sentence on the currents, and one on the headway. */
export function lighterWords(say: Translator, { currents, shortestHeadwayMin }: LighterTraffic): [string, string] {
  const rows = currents.map(({ track, peakA = NaN, meanA = NaN }) => {
    const words = say.t('power.lighter.row', { peakA, meanA })
    return track === undefined ? words : `${words} (${track})`
  })
  return [
    say.t('power.lighter.currents', { rows: rows.join('; ') }),
    shortestHeadwayMin === null
      ? say.t('power.lighter.noHeadway')
      : say.t('power.lighter.headway', { minutes: shortestHeadwayMin }),
  ]
}

/** Null unless the traffic is too much for every bond of the circular somewhere. */
export function overloadWords(say: Translator, line: Survey, results: readonly CircuitResult[]): string | null {
  const overloaded = line.project.circuits.filter(({ kind }, index) => {
    const [currents, ratings] = [results[index]?.tractionA, ratingsOf('CI.500', kind)]
    return currents && FIGURE_NAMES.some((figure) => currents[figure] > ratings[figure])
  })
  const lighter = overloaded.length > 0 ? lighterTraffic(line, overloaded) : null
  return lighter && lighterWords(say, lighter).join(' ')
}
