import { tapsOf, type CircuitModel, type Taps } from '../../circuit/model'
import { equipmentNamed, type EquipmentSet } from '../../project/equipment'
import type { Visit } from '../../project/visit'
import { visitsTo } from '../../project/visits-made'
import { asFound, designOf, partsChanged, readDesign } from '../../project/visited-design'
import type { DesignPart, VisitedDesign } from '../../project/visited-design'
import type { Survey } from '../../survey'
import type { CircuitCase } from '../rule'
import { inferBallast, WETTEST_S_PER_KM } from './ballast'
import { RestingCircuit, extremesOf } from './expected'

/** The circuit on one set of figures within their limits, and the ballast that then fits the day's relay voltage. */
export interface Fit {
  circuit: RestingCircuit
  sPerKm: [number, number]
}

/** A visit, with the circuit as it was that day. */
export interface Day {
  visit: Visit
  /** What differs between that circuit and the present design. The visit counts as a pass only when nothing does. */
  changed: DesignPart[]
  /** The design itself has changed since. Otherwise the crew only found other taps. */
  outOfDate: boolean
  /** The design that was in force. */
  design: VisitedDesign
  equipment: EquipmentSet
  /** On the stated figures, then on the extremes of their limits. Empty when the circuit cannot be solved. */
  circuits: RestingCircuit[]
  /** Empty when the day's ballast cannot be inferred. */
  fits: Fit[]
}

/** Earlier branches and bonds are not recorded in full, so a circuit that has them keeps its present length. */
function modelThen({ model, bond }: CircuitCase, design: VisitedDesign, equipment: EquipmentSet): CircuitModel | null {
  if (!model) return null
  const isPlain = !model.branches && model.substationBondAtM === null
  return {
    ...model,
    lengthM: (isPlain && parseFloat(design.lengthM.split(': ').at(-1) ?? '')) || model.lengthM,
    ...(equipment !== model.equipment && {
      equipment,
      bondOhm: (bond && equipment.bondOhmByType?.[bond]) ?? equipment.bondOhm,
    }),
  }
}

function fitsOf(circuits: RestingCircuit[], { supplyV, relayV }: Visit): Fit[] {
  if (!supplyV || relayV === undefined) return []
  const inferred = circuits.map((circuit) => inferBallast((sPerKm) => circuit.relayV(supplyV, sPerKm), relayV))
  const outcomes = new Set(inferred.map(({ outcome }) => outcome))
  const between = outcomes.has('tooHigh') && outcomes.has('tooLow')
  if (!between && !inferred.some(({ withinErrorSPerKm }) => withinErrorSPerKm)) return []
  // Where an extreme overshoots the reading, figures short of that extreme fit it on the driest or the wettest ballast.
  return circuits.map((circuit, at) => {
    const edge = inferred[at]?.outcome === 'tooHigh' ? 0 : WETTEST_S_PER_KM
    return { circuit, sPerKm: inferred[at]?.withinErrorSPerKm ?? [edge, edge] }
  })
}

export function dayOf(found: CircuitCase, visit: Visit): Day {
  const present = designOf(found.circuit, found.regulation)
  const design = visit.design ? readDesign(visit.design) : present
  const then = asFound(design, visit)
  const changed = partsChanged(then, present)
  const equipment = equipmentNamed(found.project.equipment, design.equipment) ?? found.equipment
  const model = modelThen(found, design, equipment)
  const taps: Taps | null = found.regulation && {
    ...tapsOf(found.regulation),
    feedTapV: parseFloat(then.feedTapV) || found.regulation.feedTapV,
    receiverRatio: parseFloat(then.receiverRatio) || found.regulation.receiverRatio,
  }
  const circuits = model && taps ? extremesOf(model, taps, visit.frequencyHz) : []
  const outOfDate = changed.some((part) => design[part] !== present[part])
  return { visit, changed, outOfDate, design, equipment, circuits, fits: fitsOf(circuits, visit) }
}

const daysFound = (_: Survey): WeakMap<CircuitCase, Day[]> => new WeakMap()

/** A circuit's visits, the earliest first. Several rules read them, so they are worked out once for each verification. */
export function daysOf(found: CircuitCase): Day[] {
  const { line, project, circuit } = found
  if (!project.visits && !circuit.measured) return []
  const known = line.derived(daysFound)
  const days = known.get(found) ?? visitsTo(line, circuit).map((visit) => dayOf(found, visit))
  known.set(found, days)
  return days
}
