import type { Distance } from '../layout/along'
import { nearestSubstation, substationBondsM } from '../layout/substations'
import { substationByNeighbours } from '../layout/surroundings'
import type { Circuit } from '../project/circuit'
import { extentOf, isRounding, lengthMmOf, toMm, type Extent } from '../project/distance'
import type { Project } from '../project/project'
import { survey, type Survey } from '../survey'
import { asked, metres } from './asked'
import { contradictions } from './contradictions'
import { withReasonsOf, type Question } from './question'
import { implausibleInCircuit } from './ranges'

// The facts that a project can give twice. Each is found here, settled or not, and nothing here solves a circuit.

/** Raised by rounding too. */
export function lengthAgainstKilometres(circuit: Circuit, extent = extentOf(circuit)): Question | null {
  const figures = circuit.lengthM !== undefined && extent && metres(toMm(circuit.lengthM), extent.highMm - extent.lowMm)
  return figures ? asked(circuit, 'lengthM', 'kilometres', figures) : null
}

/** Raised by a break in the kilometres, and not by rounding. */
export function lengthQuestion(circuit: Circuit, extent = extentOf(circuit)): Question | null {
  const question = lengthAgainstKilometres(circuit, extent)
  return question?.rounding ? null : question
}

function distanceQuestions(
  line: Survey,
  circuit: Circuit,
  extent: Extent | null,
  nearest: Distance | null,
): Question[] {
  const { substationDistanceM, substationBondAtM } = circuit
  const inForceMm = substationDistanceM === undefined ? nearest?.mm : toMm(substationDistanceM)
  if (inForceMm === undefined) return []
  const holdsBond = typeof substationBondAtM === 'number'
  const told = extent && !holdsBond ? substationByNeighbours(line, circuit, extent) : undefined
  // A neighbour may account for a substation that is nearer than any listed. Two equal distances do not vouch for each other.
  const isToldBy =
    told && isRounding(inForceMm, told.mm) && (told.byBond || toMm(told.circuit.substationDistanceM ?? 0) < inForceMm)
  const impliedMm = holdsBond ? 0 : isToldBy && inForceMm < (nearest?.mm ?? 0) ? undefined : nearest?.mm
  const own = impliedMm !== undefined && metres(inForceMm, impliedMm)
  const questions = own
    ? [asked(circuit, 'substationDistanceM', holdsBond ? 'substationBond' : 'substations', own)]
    : []
  const nearer = told && told.mm < inForceMm && !(own && isRounding(told.mm, impliedMm)) && metres(inForceMm, told.mm)
  if (!nearer) return questions
  const about = told.byBond ? 'neighbourBond' : 'neighbourDistance'
  const question = asked(circuit, 'substationDistanceM', about, { ...nearer, terms: { circuit: told.circuit.id } })
  return own && own.rounding ? [question, ...questions] : [...questions, question]
}

function bondPlaceQuestion(line: Survey, circuit: Circuit, extent: Extent | null): Question | null {
  const { substationBondAtM, ...unstated } = circuit
  const [impliedM] = substationBondsM(line, unstated, extent, lengthMmOf(circuit, extent) ?? 0)
  if (impliedM === undefined) return null
  const figures =
    typeof substationBondAtM === 'number'
      ? metres(toMm(substationBondAtM), toMm(impliedM))
      : { typed: 'none', implied: impliedM, unit: 'm' }
  return figures && asked(circuit, 'substationBondAtM', 'substationPlace', figures)
}

/** A stretch or a supply alone implies nothing: the lists of coded lines name theirs too. */
export function codingQuestion(circuit: Circuit): Question | null {
  const { coding, receiverIn, kind } = circuit
  if (coding !== undefined || receiverIn === undefined || (kind === 'station' && circuit.secondary)) return null
  return asked(circuit, 'coding', 'singleTrackFields', { typed: 'coded', implied: 'fixed', unit: '' })
}

/** A place name and `installation` are filled down whole columns, and show nothing. */
function hasStationFields({ secondary, points, branches }: Circuit): boolean {
  return secondary === true || Boolean(points) || Boolean(branches?.length)
}

/** Every question on a circuit's own figures: where they disagree with the project, and then where they are implausible. */
export function circuitQuestions(
  of: Project | Survey,
  circuit: Circuit,
  extent = extentOf(circuit),
  nearest = nearestSubstation(of, circuit, extent),
): Question[] {
  const line = survey(of)
  const { catenaryMm2: typed, kind, substationBondAtM } = circuit
  const implied = line.project.catenaryMm2
  const questions = distanceQuestions(line, circuit, extent, nearest)
  const length = lengthAgainstKilometres(circuit, extent)
  if (length) questions.unshift(length)
  const ask = (question: Question | null): unknown => question && questions.push(question)
  if (substationBondAtM !== undefined) ask(bondPlaceQuestion(line, circuit, extent))
  questions.push(...contradictions(line, circuit, extent))
  ask(codingQuestion(circuit))
  const isShown = (field: keyof Circuit): boolean => questions.some((question) => question.field === field)
  if (typed !== undefined && implied !== undefined && typed !== implied && !isShown('catenaryMm2')) {
    ask(asked(circuit, 'catenaryMm2', 'projectCatenary', { typed, implied, unit: 'mm²' }))
  }
  if (
    kind === 'line' &&
    !isShown('kind') &&
    (hasStationFields(circuit) || (circuit.permanentOccupation && !line.project.signals))
  ) {
    ask(asked(circuit, 'kind', 'stationFields', { typed: kind, implied: 'station', unit: '' }))
  }
  questions.push(...implausibleInCircuit(circuit))
  return questions.length > 1 ? withReasonsOf(circuit, questions) : questions
}

/** Where a circuit's figures disagree with the project by more than rounding. */
export function circuitDisagreements(project: Project | Survey, circuit: Circuit): Question[] {
  return circuitQuestions(project, circuit).filter(({ implied, rounding }) => implied !== undefined && !rounding)
}

/** What each implied figure makes of a circuit. One that can follow from the rest of the project is left to follow. */
export function withImplied(circuit: Circuit, { field, about, implied }: Question): Circuit {
  const follows = ['kilometres', 'substations', 'substationPlace', 'projectCatenary'].includes(about)
  const { [field as keyof Circuit]: typed, ...rest } = circuit
  if (field === 'secondary') return { ...rest, coding: about === 'codedNeighbours' ? 'coded' : 'fixed' } as Circuit
  return (follows ? rest : { ...circuit, [field]: implied }) as Circuit
}
