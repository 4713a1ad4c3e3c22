import { hasUnreadCells, isCoded, isSecondary, type Circuit, type RailCurrents } from '../../project/circuit'
import { extentOf, isRounding, toMm, type KmPoint } from '../../project/distance'
import { trackKey } from '../../project/names'
import type { Survey } from '../../survey'
import { nearestSubstation } from '../../layout/substations'
import { cabinetAt, holdsBreak, repeatsSubstationDistance, tidied } from '../facts'
import type { Obstacle } from './obstacle'
import type { Axis, CircuitTemplate, Stretch } from './stretch'

/** Of these a new circuit takes the highest among the circuits whose track it takes over. */
const HIGHEST = ['speedKmh', 'unbalanceA'] as const
/** These belong to one design, or have a rule of their own below. Any other field is a fact of the site. */
const NOT_COPIED: ReadonlySet<string> = new Set<keyof Circuit>([
  ...(['id', 'kind', 'track', 'from', 'to', 'lengthM', 'points', 'branches', 'unread', 'reasons'] as const),
  ...(['bond', 'feedTapV', 'receiverRatio', 'measured', 'measuredOn'] as const),
  ...(['feedCableM', 'receiverCableM', 'feedCabinet', 'receiverCabinet'] as const),
])

export type Fact = keyof Circuit
export type Facts = Omit<Circuit, 'id'>

interface Old {
  circuit: Circuit
  startMm: number
  endMm: number
}

const sharedWith = (old: Old, startMm: number, endMm: number): number =>
  Math.min(endMm, old.endMm) - Math.max(startMm, old.startMm)

function factsIn(circuits: readonly Facts[]): Fact[] {
  const fields = new Set([...HIGHEST, ...circuits.flatMap((circuit) => Object.keys(circuit))])
  return [...fields].filter((field) => !NOT_COPIED.has(field)) as Fact[]
}

function highest(values: (number | undefined)[]): number | undefined {
  const given = values.filter((value) => value !== undefined)
  return given.length > 0 ? Math.max(...given) : undefined
}

function highestCurrents(circuits: CircuitTemplate[]): RailCurrents | undefined {
  const currents: RailCurrents = {}
  for (const { railCurrentA = {} } of circuits) {
    for (const duration of Object.keys(railCurrentA) as (keyof RailCurrents)[]) {
      currents[duration] = highest([currents[duration], railCurrentA[duration]])
    }
  }
  return Object.keys(currents).length > 0 ? currents : undefined
}

/** What the circuits that a plan replaces say about the site, for those that take their place. */
export class Inheritance {
  private readonly old: Old[]
  private readonly template: CircuitTemplate

  constructor(
    private readonly line: Survey,
    { circuit: template, usualEquipment }: Stretch,
    private readonly axis: Axis,
    replaced: readonly Circuit[],
  ) {
    this.template = replaced.length > 0 ? template : { ...template, equipment: template.equipment ?? usualEquipment }
    this.old = replaced.map((circuit) => {
      const [startMm = 0, endMm = startMm] = axis.ascending([circuit.from ?? '', circuit.to ?? ''])
      return { circuit, startMm, endMm }
    })
    this.old.sort((a, b) => a.startMm - b.startMm)
  }

  /** The joints between old circuits that no one circuit could stand for: their sets differ, their use of bonds or their track's name. */
  borders(): number[] {
    const {
      line: { project },
      template,
    } = this
    const sortOf = ({ circuit }: Old): string =>
      JSON.stringify([
        template.equipment ?? circuit.equipment,
        (circuit.catenaryMm2 ?? project.catenaryMm2) === 0,
        circuit.bond === 'none',
        isSecondary(circuit),
        trackKey(circuit.track),
      ])
    return this.old.flatMap((old, at) => (at > 0 && sortOf(old) !== sortOf(this.old[at - 1] ?? old) ? old.startMm : []))
  }

  /** A new circuit, as yet without id, bond or taps. One that is fed from one end only keeps that end on its side. */
  circuitBetween(startMm: number, endMm: number): Circuit {
    const facts = this.between(startMm, endMm)
    const [main] = this.under(startMm, endMm)
    const isOneWay = facts.reversible === false || !isCoded({ id: '', ...facts })
    const isTurned = isOneWay && main && this.axis.offsetMm(main.circuit.from ?? '') !== main.startMm
    const [from, to] = (isTurned ? [endMm, startMm] : [startMm, endMm]).map((mm) => this.axis.point(mm))
    const cabinets = { feedCabinet: this.cabinetAt(from), receiverCabinet: this.cabinetAt(to) }
    return tidied({ id: '', ...cabinets, ...facts, from, to })
  }

  /** The facts that no new circuit can take over, each with the circuits that hold it. */
  obstacles(ends: Pick<Obstacle, 'from' | 'to'>): Obstacle[] {
    const holders: [Obstacle['code'], (old: Old) => boolean][] = [
      ['unread', ({ circuit }) => hasUnreadCells(circuit)],
      ['break', ({ circuit }) => holdsBreak(circuit)],
      ['points', ({ circuit }) => Boolean(circuit.points || circuit.branches?.length)],
      ['substationBond', (old) => this.holdsUnlistedBond(old)],
      ['station', ({ circuit }) => circuit.kind === 'station' && this.template.kind === 'line'],
    ]
    return holders.flatMap(([code, holds]) => {
      const subjects = this.old.filter(holds).map(({ circuit }) => circuit.id)
      return subjects.length > 0 ? { code, ...ends, subjects, checks: [] } : []
    })
  }

  /** The old circuits between two places, the one with most track there first. */
  private under(startMm: number, endMm: number): Old[] {
    const shared = (old: Old): number => sharedWith(old, startMm, endMm)
    return this.old.filter((old) => shared(old) > 0).sort((a, b) => shared(b) - shared(a))
  }

  /** Where the cables of a joint that stays in its place ended, or else the cabinet that stands there. */
  private cabinetAt(point: KmPoint | undefined): string | undefined {
    const isHere = (end: KmPoint = ''): boolean => this.axis.offsetMm(end) === this.axis.offsetMm(point ?? '')
    const stated = this.old
      .map(({ circuit }) =>
        isHere(circuit.from) ? circuit.feedCabinet : isHere(circuit.to) && circuit.receiverCabinet,
      )
      .find((name): name is string => Boolean(name))
    return stated ?? cabinetAt(this.line.project, point)
  }

  /** For a new circuit between two places. */
  private between(startMm: number, endMm: number): Facts {
    const {
      line: { project },
      template,
    } = this
    const sharedMm = (old: Old): number => sharedWith(old, startMm, endMm)
    const under = this.under(startMm, endMm)
    const [main] = under
    if (!main) {
      const neighbour = this.old.findLast((old) => old.startMm <= startMm) ?? this.old[0]
      return { ...template, equipment: template.equipment ?? neighbour?.circuit.equipment }
    }
    // A joint that moves by a few metres does not hand a circuit's role to its neighbour.
    const succeeded = under.filter((old) => 2 * sharedMm(old) >= Math.min(endMm - startMm, old.endMm - old.startMm))
    const circuits = under.map(({ circuit }) => circuit)
    const sources = [template, ...circuits]
    const catenaryMm2 = highest([
      template.catenaryMm2,
      ...circuits.map((circuit) => circuit.catenaryMm2 ?? project.catenaryMm2),
      under.reduce((mm, old) => mm + sharedMm(old), 0) < endMm - startMm ? project.catenaryMm2 : undefined,
    ])
    const occupation = [template, ...succeeded.map(({ circuit }) => circuit)].map((each) => each.permanentOccupation)
    const ways = succeeded.length > 0 ? succeeded.map(({ circuit }) => circuit.reversible) : [main.circuit.reversible]
    const facts: Circuit = {
      ...Object.fromEntries(Object.entries(main.circuit).filter(([field]) => !NOT_COPIED.has(field))),
      ...tidied({ ...template, id: '' }),
      // A running line may go by another name here.
      track: trackKey(main.circuit.track) === trackKey(template.track) ? template.track : main.circuit.track,
      bond: template.bond ?? (main.circuit.bond === 'none' ? 'none' : undefined),
      // Left out, it is reversible, which asks more of it.
      reversible: template.reversible ?? (ways.every((way) => way === false) ? false : ways.find(Boolean)),
      catenaryMm2: catenaryMm2 === project.catenaryMm2 ? undefined : catenaryMm2,
      railCurrentA: highestCurrents(sources),
      permanentOccupation: occupation.includes(true) || occupation.find((value) => value !== undefined),
      substationDistanceM: this.substationDistanceM(under, startMm, endMm),
      substationBondAtM: this.deniesBond(under, startMm, endMm) ? null : undefined,
      note:
        template.note ?? ([...new Set(succeeded.flatMap(({ circuit }) => circuit.note ?? []))].join('; ') || undefined),
    }
    for (const field of HIGHEST) facts[field] = highest(sources.map((source) => source[field]))
    // A reason goes with the figure that it explains.
    const reasons = factsIn([facts]).flatMap((field) => {
      const reason = circuits.find((old) => old[field] === facts[field] && old.reasons?.[field])?.reasons?.[field]
      return reason === undefined || facts[field] === undefined ? [] : [[field, reason]]
    })
    const { id: _id, ...inherited } = tidied({
      ...facts,
      reasons: reasons.length > 0 ? Object.fromEntries(reasons) : undefined,
    })
    return inherited
  }

  /** The most demanding facts between two places, by which joints are sought there. */
  hardest(startMm: number, endMm: number): Facts {
    const { note: _note, reasons: _reasons, substationBondAtM: _bond, ...facts } = this.between(startMm, endMm)
    const under = this.old.filter((old) => old.startMm < endMm && old.endMm > startMm)
    const { coding, reversible } = this.template
    return {
      ...facts,
      ...(under.some(({ circuit }) => circuit.coding !== 'fixed') && { coding }),
      ...(under.some(({ circuit }) => circuit.reversible !== false) && { reversible }),
    }
  }

  /** The fields in which these circuits differ from what the plan asked for. */
  carriedBy(circuits: readonly Facts[]): Fact[] {
    const asked: Partial<Circuit> = this.template
    return factsIn(circuits).filter((field) =>
      circuits.some((each: Partial<Circuit>) => JSON.stringify(each[field]) !== JSON.stringify(asked[field])),
    )
  }

  private holdsUnlistedBond({ circuit }: Old): boolean {
    if (circuit.substationBondAtM == null) return false
    const [fromMm, toEndMm] = [this.axis.offsetMm(circuit.from ?? ''), this.axis.offsetMm(circuit.to ?? '')]
    const bondMm = toMm(circuit.substationBondAtM)
    const [lowMm, highMm] = [Math.min(fromMm, toEndMm), Math.max(fromMm, toEndMm)]
    return !this.axis.substationsMm.some((mm) => mm > lowMm && mm < highMm && isRounding(bondMm, Math.abs(mm - fromMm)))
  }

  private deniesBond(under: Old[], startMm: number, endMm: number): boolean {
    const inside = this.axis.substationsMm.filter((mm) => mm > startMm && mm < endMm)
    const denied = (mm: number): boolean =>
      under.some((old) => old.circuit.substationBondAtM === null && mm >= old.startMm && mm <= old.endMm)
    return inside.length > 0 && inside.every(denied)
  }

  /** A typed distance does not say on which side the substation is, so it is taken to be where the new circuit juts out. */
  private substationDistanceM(under: Old[], startMm: number, endMm: number): number | undefined {
    const distancesMm = under.flatMap(({ circuit, ...old }) => {
      if (circuit.substationDistanceM === undefined || repeatsSubstationDistance(this.line, circuit)) return []
      const typedMm = toMm(circuit.substationDistanceM)
      if (typedMm > (nearestSubstation(this.line, circuit, extentOf(circuit))?.mm ?? Infinity)) return []
      return Math.max(0, typedMm - Math.max(0, old.startMm - startMm, endMm - old.endMm))
    })
    return distancesMm.length > 0 ? Math.min(...distancesMm) / 1000 : undefined
  }
}
