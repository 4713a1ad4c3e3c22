import { runOver, type RunOver, type Side } from '../../circuit/failed-joint'
import { tapsOf, type CircuitModel, type Taps } from '../../circuit/model'
import { regulate } from './regulate'
import type { FixedTaps } from '../../circuit/regulation'
import { writeRunOver } from '../../circuit/working/failures'
import type { Circuit } from '../../project/circuit'
import { extentOf } from '../../project/distance'
import { equipmentNamed, type EquipmentSet } from '../../project/equipment'
import { faultsOf } from '../../project/faults'
import { neighboursOn, type MainSide, type Neighbours } from '../../layout/joints'
import { layoutOf } from '../../layout/layout'
import type { Project } from '../../project/project'
import { substationBondAfterBreakM } from '../../layout/substations'
import { lengthQuestion, withImplied } from '../../questions/disagreements'
import { connectionsBetween } from '../../questions/layout'
import { isOpen, type Question } from '../../questions/question'
import { needsDetector, TRIP_OVER_RUN_OVER } from '../block/equipment'
import { tidy } from '../block/figures'
import { compare, incomplete, type Doubt, type Finding } from '../check'
import { underBoth, untilSettled } from '../input/agreement'
import type { LineFinding, LineRule } from '../rule'
import { survey, type Survey } from '../../survey'
import { siteOf } from '../site'
import { circuitsWanting, type Unchecked } from '../unchecked'
import { worstOf } from '../worst'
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

const neighboursIn = (project: Project | Survey): Neighbours[] =>
  layoutOf(project).tracks.flatMap((track) => neighboursOn(track, STUDIED_GAP_MM))

/** The joints between two coded line circuits, of which at least one has a detector in its set. */
function detectedJoints(line: Survey): Neighbours[] {
  const { project } = line
  if (!hasDetectors(project)) return []
  return neighboursIn(line).filter(
    (sides) =>
      sides.every(({ circuit }) => needsDetector(circuit)) && sides.some(({ circuit }) => detectorOf(project, circuit)),
  )
}

interface Solved {
  circuit: Circuit
  model: CircuitModel
  taps: Taps
  doubts: Doubt[]
}

interface Solver {
  /** Null for a circuit that cannot be solved. */
  solve(circuit: Circuit): Solved | null
  runOver(feeding: Side, receiving: Side): RunOver
}

function chosenTaps(model: CircuitModel, typed: FixedTaps, targetMargin: number | undefined): Taps | null {
  const regulation = regulate(model, typed, targetMargin)
  return regulation && tapsOf(regulation)
}

/** Circuits that are electrically the same are solved once, and the window does not solve them again at each edit. */
function solverFor(line: Survey): Solver {
  const { project } = line
  const known = new Map<Circuit, Solved | null>()
  const plain = ({ model: { earthing, ...model }, taps, reversed }: Side): Side => ({ model, taps, reversed })
  const solve = (circuit: Circuit): Solved | null => {
    if (faultsOf(project, circuit).length > 0) return null
    const { model, doubts, doubted } = siteOf(line, circuit)
    if (!model) return null
    const [{ earthing, ...own }, { feedTapV, receiverRatio, branches }] = [model, circuit]
    const taps = line.solved(chosenTaps, own, { feedTapV, receiverRatio, branches }, project.targetMargin)
    const all: Doubt[] = doubted.includes('jointDetector.tripOhm') ? [...doubts, 'figureImplausible'] : doubts
    return taps && { circuit, model, taps, doubts: all }
  }
  return {
    solve(circuit) {
      if (!known.has(circuit)) known.set(circuit, solve(circuit))
      return known.get(circuit) ?? null
    },
    runOver: (feeding, receiving) => line.solved(runOver, plain(feeding), plain(receiving), JOINT_CONDITIONS),
  }
}

/** One circuit's feed beside the other's receiver. */
export interface Direction {
  feeding: Side & Solved
  receiving: Side & Solved
  found: RunOver
}

function directionsAt(joint: Neighbours, solver: Solver): Direction[] | null {
  const directions: Direction[] = []
  for (const [one, other] of [joint, [joint[1], joint[0]]] as Neighbours[]) {
    const [from, into] = [solver.solve(one.circuit), solver.solve(other.circuit)]
    if (!from || !into) return null
    const feeding = { ...from, reversed: one.end === 'to' }
    const receiving = { ...into, reversed: other.end === 'from' }
    if ([feeding, receiving].some(({ reversed, model }) => reversed && !model.reversible)) continue
    directions.push({ feeding, receiving, found: solver.runOver(feeding, receiving) })
  }
  return directions
}

/** The direction of working with the highest run-over resistance between two circuits, by their ids, if they have one. */
export function worstDirection(project: Project, ...ids: [string, string]): Direction | undefined {
  const joint = neighboursIn(project).find(
    ([one, other]) => ids.includes(one.circuit.id) && ids.includes(other.circuit.id),
  )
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

function judge(line: Survey, joint: Neighbours, solver: Solver): Finding {
  const either = joint.map(({ circuit }) => detectorOf(line.project, circuit)).find(Boolean) ?? {}
  const directions = directionsAt(joint, solver)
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
  return findings.length > 0 ? worstOf(findings) : { ...against(either, 0), notes: [{ code: 'noFeedBesideReceiver' }] }
}

/** A substation's bond may lie before a circuit's break in the kilometres or after it: the less favourable counts. */
function judgeEitherWay(line: Survey, joint: Neighbours, solver: Solver): Finding {
  const [ones = [], others = []] = joint.map((side): MainSide[] => {
    const atM = solver.solve(side.circuit)?.model.substationBondAtM ?? null
    const substationBondAtM = atM === null ? undefined : substationBondAfterBreakM(line, side.circuit)
    return substationBondAtM === undefined
      ? [side]
      : [side, { ...side, circuit: { ...side.circuit, substationBondAtM } }]
  })
  return worstOf(ones.flatMap((one) => others.map((other) => judge(line, [one, other], solver))))
}

/** A length that disagrees with its kilometres is judged under both. */
function judgeUnderBoth(line: Survey, joint: Neighbours, solver: Solver): Finding {
  const questions: Question[] = []
  const [ones = [], others = []] = joint.map((side): MainSide[] => {
    const question = side.circuit.lengthM === undefined ? null : lengthQuestion(side.circuit)
    if (!question || !isOpen(question)) return [side]
    questions.push(question)
    return [side, { ...side, circuit: withImplied(side.circuit, question) }]
  })
  const [typed, ...implied] = ones.flatMap((one) => others.map((other) => judgeEitherWay(line, [one, other], solver)))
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
  const atBranches = layoutOf(line).branches.flatMap(({ circuit, beyond }) =>
    beyond && needsDetector(circuit) && needsDetector(beyond.circuit) ? [circuit, beyond.circuit] : [],
  )
  const undeclared = atBranches.filter((each) => detectorOf(project, each)?.runOverOhm === undefined)
  return [
    // The study joins two main runs, so only a declared figure could stand for the joints of a branch.
    {
      aspect: 'atBranch',
      missing: ['jointDetector.runOverOhm'],
      subjectKind: 'circuit',
      subjects: [...new Set(undeclared)],
    },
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
    const joints = detectedJoints(line)
    const solver = solverFor(line)
    return joints.map((joint): LineFinding => {
      const [{ circuit }, { circuit: other }] = joint
      return {
        ...untilSettled(judgeUnderBoth(line, joint, solver), connectionsBetween(line, circuit, other)),
        subject: circuit.id,
        subjectKind: 'circuit',
        other: other.id,
      }
    })
  },
}
