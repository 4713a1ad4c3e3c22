import { worseEnd, type BondPoint, type CircuitTraction } from '../../../calc/power/traction/currents'
import type { TractionNetwork, TrafficLine } from '../../../calc/power/traction/network'
import { interpolate, type Knot } from '../../../calc/power/traction/polyline'
import type { Translator } from '../../messages/translator'
import { quotable } from '../../project/problems/describe'
import { framed } from '../spice/frame'

/** The network is linear, so the sources' voltage changes no current. */
const SUBSTATION_V = 3000
/** ngspice turns a resistor of 0 Ω into 1 mΩ, which would show in the results. */
const SHORT_OHM = 1e-9
/** Things closer than this share a node, since a resistor between them would cost ngspice its precision. */
const ONE_NODE_MM = 10
/** The ammeter stands inside the circuit, between its end and a train that is just inside it. */
const AMMETER_INSIDE_MM = 0.1

/** Something on a line. `rail` and `wire` name the nodes that it shares with other lines. */
interface Stop {
  atMm: number
  rail?: string
  wire?: string
  is?: 'train' | 'ammeter'
}

/** Stops that share their nodes. The ammeter starts a new group. */
function grouped(stops: Stop[]): Stop[][] {
  const groups: Stop[][] = []
  for (const stop of stops.toSorted((a, b) => a.atMm - b.atMm)) {
    const group = groups.at(-1)
    if (group?.[0] && stop.atMm - group[0].atMm < ONE_NODE_MM && stop.is !== 'ammeter') group.push(stop)
    else groups.push([stop])
  }
  return groups
}

function lineElements(network: TractionNetwork, on: TrafficLine, trains: Knot[], point: BondPoint): string[] {
  const n = network.lines.indexOf(on) + 1
  const ties = network.ties.flatMap(({ substations, atMm: places }, index): Stop[] => {
    const atMm = places.get(on)
    return atMm === undefined
      ? []
      : [{ atMm, rail: `rails${index}`, wire: substations > 0 ? `bus${index}` : undefined }]
  })
  const stops = [...ties, ...trains.map(({ atMm }): Stop => ({ atMm, is: 'train' }))]
  if (on === point.on) {
    const atMm = point.atMm + Math.sign(point.insideMm - point.atMm) * AMMETER_INSIDE_MM
    stops.push({ atMm: point.atMm < atMm ? point.atMm : atMm - AMMETER_INSIDE_MM / 2 }, { atMm, is: 'ammeter' })
  }
  const elements = [`Vtrains${n} drawn${n} 0 0`]
  let last: Required<Omit<Stop, 'is'>> | undefined
  grouped(stops).forEach((group, index) => {
    const [name, { atMm, is }] = [`${n}_${index}`, group[0] as Stop]
    const rail = group.find((stop) => stop.rail)?.rail ?? `rail${name}`
    const wire = group.find((stop) => stop.wire)?.wire ?? `wire${name}`
    if (last) {
      // Beyond the outer substations the catenary's resistance changes no current, and is not known.
      const wireOhm = interpolate(on.catenaryOhm, atMm) - interpolate(on.catenaryOhm, last.atMm)
      const railsOhm = (network.railsOhmPerKm * (atMm - last.atMm)) / 1e6
      elements.push(
        is === 'ammeter' ? `Vbond ${last.rail} ${rail} 0` : `Rrails${name} ${last.rail} ${rail} ${railsOhm}`,
        is === 'ammeter' || wireOhm === 0
          ? `Vwire${name} ${last.wire} ${wire} 0`
          : `Rwire${name} ${last.wire} ${wire} ${wireOhm}`,
      )
    }
    if (group.some((stop) => stop.is === 'train')) {
      elements.push(`* km ${on.route.kmPointAt(atMm)}`, `Gtrain${name} ${wire} ${rail} drawn${n} 0 1`)
    }
    last = { atMm, rail, wire }
  })
  return elements
}

/**
 * The direct-current network, with the trains where they stand when the current at a circuit's bonds is greatest. The
 * lines keep no step with each other, so each one's trains draw in turn, and the sizes of their currents add.
 */
export function tractionNetlist(say: Translator, id: string, traction: CircuitTraction): string {
  const point = worseEnd(traction, 'threeMinutes')
  const { study, currents } = point
  const { network, unbalance } = study
  const substations = network.ties.flatMap(({ substations: count }, index) =>
    count === 0
      ? []
      : [
          `Vsubstation${index} source${index} rails${index} ${SUBSTATION_V}`,
          `Rsubstation${index} source${index} bus${index} ${Math.max(SHORT_OHM, network.substationOhm / count)}`,
        ],
  )
  const lines = [...study.worstTrains(point)].flatMap(([on, trains]) => [
    `* ${say.t('field.track')} ${JSON.stringify(quotable(on.row.track ?? ''))}`,
    ...lineElements(network, on, trains, point),
  ])
  return framed(say, {
    circuits: [],
    doubts: study.doubts,
    figures: { threeMinutes: currents.threeMinutes, unbalanceA: currents.unbalanceA },
    variations: {},
    elements: [
      `* ${say.t('field.id')} ${JSON.stringify(quotable(id))}, km ${point.on.route.kmPointAt(point.atMm)}`,
      ...substations,
      `Vearth rails${network.ties.findIndex((tie) => tie.substations > 0)} 0 0`,
      ...lines,
    ],
    control: [
      ...network.lines.flatMap(({ row }, at) => [
        `alter Vtrains${at + 1} = ${row.peakA}`,
        'op',
        'let bond = abs(i(Vbond))',
        `alter Vtrains${at + 1} = 0`,
      ]),
      `let both = ${network.lines.map((_, at) => `op${at + 1}.bond`).join(' + ')}`,
      `let threeMinutes = both * ${(1 + unbalance) / 2}`,
      `let unbalanceA = both * ${unbalance}`,
      'print threeMinutes unbalanceA',
    ],
  })
}
