import { hasUnreadCells, type Circuit, type RailCurrents } from '../../project/circuit'
import { extentOf, isRounding, toMm } from '../../project/distance'
import type { Project } from '../../project/project'
import { nearestSubstation } from '../../project/substations'
import { holdsBreak, repeatsSubstationDistance, tidied } from '../facts'
import type { Obstacle } from './obstacle'
import type { Axis, CircuitTemplate } from './stretch'

/** Of these a new circuit takes the highest among the circuits whose track it takes over. */
const HIGHEST = ['speedKmh', 'unbalanceA'] as const
/** These it takes from the one that it shares most track with, unless the plan gives them. */
const NAMED = ['station', 'coding', 'stretch', 'supply', 'receiverIn'] as const
const FACTS = [
  ...HIGHEST,
  ...NAMED,
  'catenaryMm2',
  'railCurrentA',
  'permanentOccupation',
  'substationDistanceM',
  'substationBondAtM',
  'note',
] as const

export type Fact = (typeof FACTS)[number]
export type Facts = CircuitTemplate & Pick<Circuit, Fact>

interface Old {
  circuit: Circuit
  startMm: number
  endMm: number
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

  constructor(
    private readonly project: Project,
    private readonly template: CircuitTemplate,
    private readonly axis: Axis,
    replaced: readonly Circuit[],
  ) {
    this.old = replaced.map((circuit) => {
      const [startMm = 0, endMm = startMm] = axis.ascending([circuit.from ?? '', circuit.to ?? ''])
      return { circuit, startMm, endMm }
    })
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

  /** For a new circuit between two places. */
  between(startMm: number, endMm: number): Facts {
    const { project, template } = this
    const sharedMm = (old: Old): number => Math.min(endMm, old.endMm) - Math.max(startMm, old.startMm)
    const under = this.old.filter((old) => sharedMm(old) > 0).sort((a, b) => sharedMm(b) - sharedMm(a))
    if (under.length === 0) return template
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
    const facts: Circuit = {
      ...template,
      id: '',
      catenaryMm2: catenaryMm2 === project.catenaryMm2 ? undefined : catenaryMm2,
      railCurrentA: highestCurrents(sources),
      permanentOccupation: occupation.includes(true) || occupation.find((value) => value !== undefined),
      substationDistanceM: this.substationDistanceM(under, startMm, endMm),
      substationBondAtM: this.deniesBond(under, startMm, endMm) ? null : undefined,
      note:
        template.note ?? ([...new Set(succeeded.flatMap(({ circuit }) => circuit.note ?? []))].join('; ') || undefined),
    }
    for (const field of HIGHEST) facts[field] = highest(sources.map((source) => source[field]))
    for (const field of NAMED) Object.assign(facts, { [field]: template[field] ?? circuits[0]?.[field] })
    // A reason goes with the figure that it explains.
    const reasons = FACTS.flatMap((field) => {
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
    return under.some(({ circuit }) => circuit.coding !== 'fixed') ? { ...facts, coding: this.template.coding } : facts
  }

  /** The fields in which these circuits differ from what the plan asked for. */
  carriedBy(circuits: readonly Facts[]): Fact[] {
    const asked: Facts = this.template
    return FACTS.filter((field) =>
      circuits.some((each) => JSON.stringify(each[field]) !== JSON.stringify(asked[field])),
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
      if (circuit.substationDistanceM === undefined || repeatsSubstationDistance(this.project, circuit)) return []
      const typedMm = toMm(circuit.substationDistanceM)
      if (typedMm > (nearestSubstation(this.project, circuit, extentOf(circuit))?.mm ?? Infinity)) return []
      return Math.max(0, typedMm - Math.max(0, old.startMm - startMm, endMm - old.endMm))
    })
    return distancesMm.length > 0 ? Math.min(...distancesMm) / 1000 : undefined
  }
}
