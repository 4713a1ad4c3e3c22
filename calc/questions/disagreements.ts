import { signalsOf } from '../layout/signals'
import { distanceAlong, type Distance } from '../layout/along'
import { aheadMm } from '../project/block'
import type { Circuit } from '../project/circuit'
import { extentOf, isRounding, kmPointMm, lengthMmOf, toMm, type Extent } from '../project/distance'
import { nameKey } from '../project/names'
import type { Project } from '../project/project'
import type { Crossing } from '../project/single-track'
import { nearestSubstation, substationBondsM } from '../layout/substations'
import { survey, type Survey } from '../survey'
import { reasonFor, type Implier, type Question } from './question'

// The facts that a project can give twice. Each is found here, settled or not, and nothing here solves a circuit.

type Figures = Pick<Question, 'typed' | 'implied' | 'unit'>

function asked(circuit: Circuit, field: keyof Circuit, about: Implier, figures: Figures): Question {
  const question: Question = { subjectKind: 'circuit', subject: circuit.id, field, about, ...figures }
  if (circuit[field] === undefined) question.leftOut = true
  const reason = reasonFor(circuit, field)
  if (reason !== undefined) question.reason = reason
  return question
}

function metres(typedMm: number, impliedMm: number): Figures | null {
  if (isRounding(typedMm, impliedMm) || !Number.isFinite(typedMm + impliedMm)) return null
  return { typed: typedMm / 1000, implied: impliedMm / 1000, unit: 'm' }
}

export function lengthQuestion(circuit: Circuit, extent = extentOf(circuit)): Question | null {
  const figures = circuit.lengthM !== undefined && extent && metres(toMm(circuit.lengthM), extent.highMm - extent.lowMm)
  return figures ? asked(circuit, 'lengthM', 'kilometres', figures) : null
}

export function distanceQuestion(circuit: Circuit, nearest: Distance | null): Question | null {
  const { substationDistanceM, substationBondAtM } = circuit
  const inForceMm = substationDistanceM === undefined ? nearest?.mm : toMm(substationDistanceM)
  const holdsBond = typeof substationBondAtM === 'number'
  const impliedMm = holdsBond ? 0 : nearest?.mm
  const figures = inForceMm !== undefined && impliedMm !== undefined && metres(inForceMm, impliedMm)
  return figures ? asked(circuit, 'substationDistanceM', holdsBond ? 'substationBond' : 'substations', figures) : null
}

function bondPlaceQuestion(project: Survey, circuit: Circuit, extent: Extent | null): Question | null {
  const { substationBondAtM, ...unstated } = circuit
  const [impliedM] = substationBondsM(project, unstated, extent, lengthMmOf(circuit, extent) ?? 0)
  if (impliedM === undefined) return null
  const figures =
    typeof substationBondAtM === 'number'
      ? metres(toMm(substationBondAtM), toMm(impliedM))
      : { typed: 'none', implied: impliedM, unit: 'm' }
  return figures && asked(circuit, 'substationBondAtM', 'substationPlace', figures)
}

/** What makes it the first circuit past a protection or departure signal, or past one that may be. */
function signalBefore(line: Survey, { id }: Circuit): Implier | null {
  if (!line.project.signals) return null
  const roles = (signalsOf(line).byFirst.get(id) ?? [])
    .map(({ signal }) => signal.role)
    .filter((role) => role !== 'block')
  if (roles.length === 0) return null
  return roles.some(Boolean) ? 'mainSignal' : 'signalWithoutRole'
}

/** A stretch alone implies nothing: the lists of coded lines name theirs too, and it can hide no breach. */
export function codingQuestion(circuit: Circuit): Question | null {
  const { coding, supply, receiverIn } = circuit
  if (coding !== undefined || (receiverIn === undefined && !supply?.trim())) return null
  return asked(circuit, 'coding', 'singleTrackFields', { typed: 'coded', implied: 'fixed', unit: '' })
}

function hasStationFields({ station, installation, permanentOccupation, points, branches }: Circuit): boolean {
  if (station !== undefined && nameKey(station) !== '') return true
  return installation !== undefined || permanentOccupation === true || Boolean(points) || Boolean(branches?.length)
}

export function circuitDisagreements(
  of: Project | Survey,
  circuit: Circuit,
  extent = extentOf(circuit),
  nearest = nearestSubstation(of, circuit, extent),
): Question[] {
  const line = survey(of)
  const { project } = line
  const { permanentOccupation, catenaryMm2: typed, kind, substationBondAtM } = circuit
  const implied = project.catenaryMm2
  const questions: Question[] = []
  const ask = (question: Question | null): unknown => question && questions.push(question)
  ask(lengthQuestion(circuit, extent))
  ask(distanceQuestion(circuit, nearest))
  if (substationBondAtM !== undefined) ask(bondPlaceQuestion(line, circuit, extent))
  const signal = permanentOccupation === undefined && signalBefore(line, circuit)
  if (signal) ask(asked(circuit, 'permanentOccupation', signal, { typed: false, implied: true, unit: '' }))
  ask(codingQuestion(circuit))
  if (typed !== undefined && implied !== undefined && typed !== implied) {
    ask(asked(circuit, 'catenaryMm2', 'projectCatenary', { typed, implied, unit: 'mm²' }))
  }
  if (kind === 'line' && hasStationFields(circuit)) {
    ask(asked(circuit, 'kind', 'stationFields', { typed: kind, implied: 'station', unit: '' }))
  }
  return questions
}

/** What each implied figure makes of a circuit. One that can follow from the rest of the project is left to follow. */
export function withImplied(circuit: Circuit, { field, about, implied }: Question): Circuit {
  const follows = ['kilometres', 'substations', 'substationPlace', 'projectCatenary'].includes(about)
  const { [field as keyof Circuit]: typed, ...rest } = circuit
  return (follows ? rest : { ...circuit, [field]: implied }) as Circuit
}

/** To the nearest main signal that a train meets after the crossing, in either direction and on any track. */
function nextSignalMm(project: Project, { at = '' }: Crossing): number {
  const crossingMm = kmPointMm(at)
  let nearestMm = Infinity
  for (const signal of project.signals ?? []) {
    const signalMm = kmPointMm(signal.at ?? '')
    if (Number.isNaN(signalMm)) continue
    if (signal.direction && aheadMm(signal.direction, crossingMm, signalMm) < 0) continue
    nearestMm = Math.min(nearestMm, distanceAlong(project, signal.track, crossingMm, signalMm, 'least').mm)
  }
  return nearestMm
}

export function nextSignalQuestion(project: Project, crossing: Crossing): Question | null {
  const field = 'nextSignalM'
  const figures = crossing[field] !== undefined && metres(toMm(crossing[field]), nextSignalMm(project, crossing))
  if (!figures) return null
  const reason = reasonFor(crossing, field)
  return {
    subjectKind: 'crossing',
    subject: crossing.id,
    field,
    about: 'signals',
    ...figures,
    ...(reason && { reason }),
  }
}
