import type { Overlay } from '../project/block'
import { BOND_TYPES, type Circuit } from '../project/circuit'
import { flatImpedances, type EquipmentSet, type Impedance } from '../project/equipment'
import type { Project } from '../project/project'
import type { Reasons } from '../project/reasons'
import type { Crossing, CrossingGroup } from '../project/single-track'
import { reasonFor, type Question } from './question'

/** Outside these ranges, which are ours, a figure is probably in the wrong unit. */
export const PLAUSIBLE = {
  rails: { min: 0.2, max: 2, unit: 'Ω/km' },
  bond: { min: 0.05, max: 20, unit: 'Ω' },
  cable: { min: 2, max: 200, unit: 'Ω/km' },
  /** With 25 typed for 2.5, it would pass. */
  cableSection: { min: 0.5, max: 16, unit: 'mm²' },
  axle: { min: 0.005, max: 0.5, unit: 'Ω' },
  dropAway: { min: 0.2, max: 0.95, unit: '' },
  /** Carson's formula gives 0.26 Ω/km for earth of 1 Ω·m, and 0.55 Ω/km for 10,000. A higher figure would pass. */
  earth: { min: 0, max: 1, unit: 'Ω/km' },
  catenary: { min: 100, max: 1000, unit: 'mm²' },
  /** Typed in milliamperes, it would pass. */
  immunity: { min: 0, max: 1000, unit: 'A' },
  /** Typed in milliohms, it would pass. */
  overlayShunt: { min: 0, max: 10, unit: 'Ω' },
  /** Typed in microamperes, it would pass. */
  overlayImmunity: { min: 0, max: 10_000, unit: 'mA' },
  /** Typed in kilometres, it would pass. */
  length: { min: 5, max: undefined, unit: 'm' },
  /** Typed in milliohms, or the rails' impedance at 50 Hz typed for their resistance. */
  substation: { min: 0, max: 2, unit: 'Ω' },
  tractionRail: { min: 0.01, max: 0.1, unit: 'Ω/km' },
  /** Typed as a fraction, it would pass. */
  railUnbalance: { min: 1, max: undefined, unit: '%' },
  /** Typed in kiloamperes, it would pass. */
  current: { min: 2, max: undefined, unit: 'A' },
} as const

type Plausible = (typeof PLAUSIBLE)[keyof typeof PLAUSIBLE]
type Doubted = Pick<Question, 'field' | 'about' | 'typed' | 'range' | 'unit'> | null

function outside(field: string, figure: number | Impedance | null | undefined, plausible: Plausible): Doubted {
  if (figure == null) return null
  const { min, max, unit } = plausible
  const size = typeof figure === 'number' ? figure : Math.hypot(figure.r, figure.x)
  if (size >= min && size <= (max ?? Infinity)) return null
  // Rounded, so that 4.8 V over 24 V is on the limit of 0.2.
  const typed = Number(size.toPrecision(12))
  if (!(typed < min || typed > (max ?? Infinity)) || !Number.isFinite(typed)) return null
  return { field, about: 'range', typed, range: max === undefined ? { min } : { min, max }, unit }
}

/** A cable of 0 or 2 m may be meant, and so may a current of 0 A. A cable of 0.35 m is 350 m. */
function fraction(field: string, figure: number | undefined, plausible: Plausible): Doubted {
  return Number.isInteger(figure) ? null : outside(field, figure, plausible)
}

function zero(field: string, figure: number | undefined, unit: string): Doubted {
  return figure === 0 ? { field, about: 'zero', typed: 0, unit } : null
}

function asked(
  subjectKind: Question['subjectKind'],
  subject: string,
  holder: { reasons?: Reasons },
  figures: Doubted[],
): Question[] {
  const questions: Question[] = []
  for (const doubted of figures) {
    if (!doubted) continue
    const reason = reasonFor(holder, doubted.field)
    questions.push({ subjectKind, subject, ...doubted, ...(reason && { reason }) })
  }
  return questions
}

export function implausibleInSet(key: string, set: EquipmentSet): Question[] {
  const { jointDetector, immunity } = set
  return asked('equipment', key, set, [
    outside('railOhmPerKm', set.railOhmPerKm, PLAUSIBLE.rails),
    outside('bondOhm', set.bondOhm, PLAUSIBLE.bond),
    ...BOND_TYPES.map((type) => outside(`bondOhmByType.${type}`, set.bondOhmByType?.[type], PLAUSIBLE.bond)),
    ...flatImpedances(set).map((flat): Doubted => ({ ...flat, about: 'angle', unit: '°' })),
    outside('cableOhmPerKm', set.cableOhmPerKm, PLAUSIBLE.cable),
    outside('axleOhm', set.axleOhm, PLAUSIBLE.axle),
    outside('dropAwayV', set.dropAwayV / set.pickUpV, PLAUSIBLE.dropAway),
    outside('earthOhmPerKm', set.earthOhmPerKm, PLAUSIBLE.earth),
    zero('jointDetector.runOverOhm', jointDetector?.runOverOhm, 'Ω'),
    zero('jointDetector.tripOhm', jointDetector?.tripOhm, 'Ω'),
    outside('immunity.outOfBandA', immunity?.outOfBandA, PLAUSIBLE.immunity),
    outside('immunity.inBandA', immunity?.inBandA, PLAUSIBLE.immunity),
    zero('immunity.restrictiveAtA', immunity?.restrictiveAtA, 'A'),
  ])
}

export function implausibleInProject(project: Project): Question[] {
  const traction = project.traffic?.length ? project.traction : undefined
  return asked('project', 'project', project, [
    outside('traction.substationOhm', traction?.substationOhm, PLAUSIBLE.substation),
    outside('traction.railOhmPerKm', traction?.railOhmPerKm || undefined, PLAUSIBLE.tractionRail),
    fraction('traction.unbalancePercent', traction?.unbalancePercent, PLAUSIBLE.railUnbalance),
    outside('catenaryMm2', project.catenaryMm2 || null, PLAUSIBLE.catenary),
  ])
}

export function implausibleInCircuit(circuit: Circuit): Question[] {
  const { catenaryMm2, cableMm2, lengthM, feedCableM, receiverCableM, unbalanceA, railCurrentA, branches } = circuit
  // Nearly every circuit leaves here, which spares a large project the list below.
  const shortestM = Math.min(lengthM ?? Infinity, feedCableM || Infinity, receiverCableM || Infinity)
  if (
    shortestM >= PLAUSIBLE.length.min &&
    (catenaryMm2 ?? cableMm2 ?? unbalanceA ?? railCurrentA ?? branches) === undefined
  )
    return []
  return asked('circuit', circuit.id, circuit, [
    outside('catenaryMm2', catenaryMm2 || null, PLAUSIBLE.catenary),
    outside('cableMm2', cableMm2, PLAUSIBLE.cableSection),
    outside('lengthM', lengthM, PLAUSIBLE.length),
    fraction('feedCableM', feedCableM, PLAUSIBLE.length),
    fraction('receiverCableM', receiverCableM, PLAUSIBLE.length),
    fraction('unbalanceA', unbalanceA, PLAUSIBLE.current),
    fraction('railCurrentA.threeMinutes', railCurrentA?.threeMinutes, PLAUSIBLE.current),
    fraction('railCurrentA.twentyMinutes', railCurrentA?.twentyMinutes, PLAUSIBLE.current),
    fraction('railCurrentA.permanent', railCurrentA?.permanent, PLAUSIBLE.current),
    ...(branches ?? []).flatMap((branch) =>
      (['lengthM', 'receiverCableM'] as const).map((field) =>
        fraction(`branches.${branch.id}.${field}`, branch[field], PLAUSIBLE.length),
      ),
    ),
  ])
}

/** The longest train is the group's, and its reason is kept at each crossing whose release rests on it. */
export function implausibleAtCrossing({ longestTrainM }: CrossingGroup, crossing: Crossing): Question[] {
  return asked('crossing', crossing.id, crossing, [outside('longestTrainM', longestTrainM, PLAUSIBLE.length)])
}

export function implausibleInOverlay(overlay: Overlay): Question[] {
  return asked('overlay', overlay.id, overlay, [
    outside('shuntOhm', overlay.shuntOhm, PLAUSIBLE.overlayShunt),
    outside('immunityMa', overlay.immunityMa, PLAUSIBLE.overlayImmunity),
    fraction('endToleranceM', overlay.endToleranceM, PLAUSIBLE.length),
  ])
}
