import { runOver, type RunOver, type Side } from '../../circuit/failed-joint'
import { tapsOf, type CircuitModel, type Taps } from '../../circuit/model'
import { regulate } from './regulate'
import { writeRunOver } from '../../circuit/working/failures'
import type { Circuit } from '../../project/circuit'
import { extentOf } from '../../project/distance'
import { equipmentNamed, type EquipmentSet } from '../../project/equipment'
import { faultsOf } from '../../project/faults'
import { neighboursOn, type MainSide as JointSide, type Neighbours as Joint } from '../../layout/joints'
import { layoutOf } from '../../layout/layout'
import type { Project } from '../../project/project'
import { substationBondAfterBreakM } from '../../layout/substations'
import { lengthQuestion, withImplied } from '../../questions/disagreements'
import { isOpen, type Question } from '../../questions/question'
import { needsDetector, TRIP_OVER_RUN_OVER } from '../block/equipment'
import { tidy } from '../block/figures'
import { compare, incomplete, type Doubt, type Finding } from '../check'
import { underBoth } from '../input/agreement'
import type { LineFinding, LineRule } from '../rule'
import { survey, type Survey } from '../../survey'
import { siteOf } from '../site'
import { circuitsWanting, type Unchecked } from '../unchecked'
import { CONDITIONS, DRY_S_PER_KM, TERMS } from './requirements'

// CT 1982 II-3-07: the detector of a failed joint must trip at three times the resistance at which the neighbour's code
// works a receiver.

export const JOINT_CONDITIONS = { supplyV: CONDITIONS.line.highSupplyV, conductanceSPerKm: DRY_S_PER_KM }

type Detector = NonNullable<EquipmentSet['jointDetector']>

function detectorOf(project: Project, circuit: Circuit): Detector | undefined {
  return equipmentNamed(project.equipment, circuit.equipment)?.jointDetector
}

function hasDetectors({ equipment = {} }: Project): boolean {
  return Object.values(equipment).some(({ jointDetector }) => jointDetector)
}

/** A gap this short is more likely a slip in the kilometres than a dead section, so its two sides are studied too. */
const STUDIED_GAP_MM = 10_000

const jointsOf = (project: Project | Survey): Joint[] =>
  layoutOf(project).tracks.flatMap((track) => neighboursOn(track, STUDIED_GAP_MM))

/** The joints between two coded line circuits, of which at least one has a detector in its set. */
function detectedJoints(line: Survey): Joint[] {
  const { project } = line
  if (!hasDetectors(project)) return []
  return jointsOf(line).filter(
    (sides) =>
      sides.every(({ circuit }) => needsDetector(circuit)) && sides.some(({ circuit }) => detectorOf(project, circuit)),
  )
}

const MANY_KEPT = 50_000

/**
 * The line's rules run again at each edit, which leaves nearly every joint as it was. So what one run finds is kept for
 * the next, under all the figures that it depends on.
 */
class Kept<T> {
  private before = new Map<string, T>()
  private now = new Map<string, T>()

  /** Forgets the oldest only once it holds many: a run on a few circuits must not cost the whole line its own. */
  turn(): void {
    if (this.now.size < MANY_KEPT) return
    this.before = this.now
    this.now = new Map()
  }

  get(key: string, find: () => T): T {
    const found = this.now.get(key) ?? this.before.get(key) ?? find()
    this.now.set(key, found)
    return found
  }
}

let serial = 0
const kept = {
  sets: new Kept<number>(),
  taps: new Kept<{ serial: number; taps: Taps | null }>(),
  runOvers: new Kept<RunOver>(),
}

interface Solved {
  circuit: Circuit
  model: CircuitModel
  taps: Taps
  doubts: Doubt[]
  /** The same for circuits that are electrically the same. */
  serial: number
}

/** Solves each circuit once. Null for one that cannot be solved. */
function solverFor(line: Survey): (circuit: Circuit) => Solved | null {
  const { project } = line
  const sets = new Map<EquipmentSet, number>()
  const known = new Map<Circuit, Solved | null>()
  const solve = (circuit: Circuit): Solved | null => {
    if (faultsOf(project, circuit).length > 0) return null
    const { model, doubts, doubted } = siteOf(line, circuit)
    if (!model) return null
    const { equipment, earthing, ...own } = model
    if (!sets.has(equipment))
      sets.set(
        equipment,
        kept.sets.get(JSON.stringify(equipment), () => serial++),
      )
    const typed = [circuit.feedTapV, ...[circuit, ...(circuit.branches ?? [])].map((each) => each.receiverRatio)]
    const found = kept.taps.get(JSON.stringify([sets.get(equipment), project.targetMargin, own, typed]), () => {
      const regulation = regulate(model, circuit, project.targetMargin)
      return { serial: serial++, taps: regulation && tapsOf(regulation) }
    })
    const all: Doubt[] = doubted.includes('jointDetector.tripOhm') ? [...doubts, 'figureImplausible'] : doubts
    return found.taps && { circuit, model, taps: found.taps, doubts: all, serial: found.serial }
  }
  return (circuit) => {
    if (!known.has(circuit)) known.set(circuit, solve(circuit))
    return known.get(circuit) ?? null
  }
}

/** One circuit's feed beside the other's receiver. */
export interface Direction {
  feeding: Side & Solved
  receiving: Side & Solved
  found: RunOver
}

function directionsAt(joint: Joint, solve: (circuit: Circuit) => Solved | null): Direction[] | null {
  const directions: Direction[] = []
  for (const [one, other] of [joint, [joint[1], joint[0]]] as Joint[]) {
    const [from, into] = [solve(one.circuit), solve(other.circuit)]
    if (!from || !into) return null
    const feeding = { ...from, reversed: one.end === 'to' }
    const receiving = { ...into, reversed: other.end === 'from' }
    if ([feeding, receiving].some(({ reversed, model }) => reversed && !model.reversible)) continue
    const key = `${from.serial} ${one.end} ${into.serial} ${other.end}`
    directions.push({
      feeding,
      receiving,
      found: kept.runOvers.get(key, () => runOver(feeding, receiving, JOINT_CONDITIONS)),
    })
  }
  return directions
}

/** The direction of working with the highest run-over resistance between two circuits, by their ids, if they have one. */
export function worstDirection(project: Project, ...ids: [string, string]): Direction | undefined {
  const joint = jointsOf(project).find(([one, other]) => ids.includes(one.circuit.id) && ids.includes(other.circuit.id))
  return joint && directionsAt(joint, solverFor(survey(project)))?.sort((a, b) => b.found.ohm - a.found.ohm)[0]
}

function against({ tripOhm, runOverOhm }: Detector, ohm: number): Finding {
  if (tripOhm === undefined) return { ...incomplete(['jointDetector.tripOhm'], '<=', null, 'Ω'), value: ohm }
  const finding = compare(
    ohm,
    '<=',
    tidy(tripOhm / TRIP_OVER_RUN_OVER),
    'Ω',
    runOverOhm === undefined ? 'fail' : 'warn',
  )
  if (finding.status === 'warn') finding.notes = [{ code: 'runOverDeclared', terms: { runOverOhm: runOverOhm ?? NaN } }]
  return finding
}

const SEVERITY = { pass: 0, warn: 1, incomplete: 2, fail: 3 }
const excess = ({ value, limit }: Finding): number => Number(value) / Number(limit ?? 1)
const worstOf = (findings: Finding[]): Finding | undefined =>
  findings.sort((a, b) => SEVERITY[b.status] - SEVERITY[a.status] || excess(b) - excess(a))[0]

function judge(project: Project, joint: Joint, solve: (circuit: Circuit) => Solved | null): Finding {
  const either = joint.map(({ circuit }) => detectorOf(project, circuit)).find(Boolean) ?? {}
  const directions = directionsAt(joint, solve)
  if (!directions) return { ...incomplete([], '<=', null, 'Ω'), notes: [{ code: 'jointUnsolved' }] }
  const findings = directions.map(({ feeding, receiving, found }): Finding => {
    const finding = against(receiving.model.equipment.jointDetector ?? either, found.ohm)
    const terms = { feeding: feeding.circuit.id, receiving: receiving.circuit.id }
    finding.notes = [{ code: found.axle ? 'runOverWithAxle' : 'runOverClear', terms }, ...(finding.notes ?? [])]
    finding.doubts = [...new Set([...feeding.doubts, ...receiving.doubts])]
    finding.state = found.receivingState
    finding.working = (sheet) =>
      writeRunOver(
        sheet,
        { ...feeding, ...JOINT_CONDITIONS, state: found.feedingState },
        { ...receiving, ...JOINT_CONDITIONS, state: found.receivingState },
        found.axle,
      )
    return finding
  })
  return worstOf(findings) ?? { ...against(either, 0), notes: [{ code: 'noFeedBesideReceiver' }] }
}

/** A substation's bond may lie before a circuit's break in the kilometres or after it: the less favourable counts. */
function judgeEitherWay(project: Project, joint: Joint, solve: (circuit: Circuit) => Solved | null): Finding {
  const [ones = [], others = []] = joint.map((side): JointSide[] => {
    const atM = solve(side.circuit)?.model.substationBondAtM ?? null
    const substationBondAtM = atM === null ? undefined : substationBondAfterBreakM(project, side.circuit)
    return substationBondAtM === undefined
      ? [side]
      : [side, { ...side, circuit: { ...side.circuit, substationBondAtM } }]
  })
  return worstOf(ones.flatMap((one) => others.map((other) => judge(project, [one, other], solve)))) as Finding
}

/** A length that disagrees with its kilometres is judged under both. */
function judgeUnderBoth(project: Project, joint: Joint, solve: (circuit: Circuit) => Solved | null): Finding {
  const questions: Question[] = []
  const [ones = [], others = []] = joint.map((side): JointSide[] => {
    const question = side.circuit.lengthM === undefined ? null : lengthQuestion(side.circuit)
    if (!question || !isOpen(question)) return [side]
    questions.push(question)
    return [side, { ...side, circuit: withImplied(side.circuit, question) }]
  })
  const [typed, ...implied] = ones.flatMap((one) => others.map((other) => judgeEitherWay(project, [one, other], solve)))
  return underBoth(typed as Finding, implied, questions)
}

/** The circuits that need a detector and have none of their joints studied. */
function unstudied(line: Survey): Unchecked[] {
  const { project } = line
  const studied = new Set(detectedJoints(line).flatMap((joint) => joint.map(({ circuit }) => circuit)))
  const wanting = (missing: string[], lacks: (circuit: Circuit, detector?: Detector) => boolean): Unchecked[] =>
    circuitsWanting(
      missing,
      (circuit, set) => needsDetector(circuit) && lacks(circuit, set.jointDetector) && !studied.has(circuit),
    )(line)
  if (!hasDetectors(project)) return wanting(['jointDetector.tripOhm'], () => true)
  const isPlaced = (circuit: Circuit): boolean => extentOf(circuit) !== null
  return [
    ...wanting(['jointDetector.tripOhm'], (_, detector) => !detector),
    ...wanting(['from', 'to'], (circuit, detector) => detector !== undefined && !isPlaced(circuit)),
    // It has no neighbour in the project, so only a declared figure could stand for its joints.
    ...wanting(
      ['jointDetector.runOverOhm'],
      (circuit, detector) => isPlaced(circuit) && !!detector && detector.runOverOhm === undefined,
    ),
  ]
}

export const jointRunOver: LineRule = {
  id: 'joint.run-over',
  clause: 'CT 1982 II-3-07',
  terms: { ...TERMS, times: TRIP_OVER_RUN_OVER },
  unchecked: unstudied,
  examine(line) {
    const { project } = line
    const joints = detectedJoints(line)
    if (joints.length > 0) for (const each of Object.values(kept)) each.turn()
    const solve = solverFor(line)
    return joints.map((joint): LineFinding => {
      const [{ circuit }, { circuit: other }] = joint
      return { ...judgeUnderBoth(project, joint, solve), subject: circuit.id, subjectKind: 'circuit', other: other.id }
    })
  },
}
