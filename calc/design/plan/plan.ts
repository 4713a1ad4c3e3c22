import { isCoded, type Circuit } from '../../project/circuit'
import { toMm } from '../../project/distance'
import { idsFrom, idsOf } from '../../project/ids'
import { trackKey } from '../../project/names'
import type { Project } from '../../project/project'
import { afterEdit } from '../../questions/settle'
import { signalOccupation } from '../../rules/block/occupation'
import type { Check } from '../../rules/check'
import { minLengthM } from '../../rules/track-circuits/length'
import { assemble, verify, verifyCircuit, verifyLine, type Verification } from '../../verify'
import { tidied } from '../facts'
import { Inheritance, type Fact } from './inheritance'
import { obstacleIn, type Obstacle } from './obstacle'
import { divide, type Section } from './section'
import { Axis, ID_STEP, type Stretch } from './stretch'
import { Trials, works } from './trials'

/** Longer than any line of the network. The search takes time in proportion. */
export const LONGEST_STRETCH_KM = 1000

export interface Plan {
  /** In the stretch's order, each with its bond and taps. */
  circuits: Circuit[]
  /** Ids of the project's circuits that lay on the stretch. */
  replaced: string[]
  /** The fields that the new circuits took over from those: facts of the site, which a plan does not change. */
  carried: Fact[]
  /** The project with the plan in it. */
  project: Project
  /** Of the planned circuits, with their signals and whatever else the plan changes. Its verdict is the whole project's. */
  verification: Verification
}

export type Planning = { plan: Plan; obstacles?: undefined } | { plan?: undefined; obstacles: Obstacle[] }

/** The circuits of the stretch's track that lie on it, and those that lie across one of its ends. */
function inTheWay(project: Project, stretch: Stretch, axis: Axis): { within: Circuit[]; across: Circuit[] } {
  const track = trackKey(stretch.circuit.track)
  const found = { within: [] as Circuit[], across: [] as Circuit[] }
  for (const circuit of project.circuits) {
    if (trackKey(circuit.track) !== track || circuit.from === undefined || circuit.to === undefined) continue
    const [startMm = 0, endMm = startMm] = axis.ascending([circuit.from, circuit.to])
    if (endMm <= 0 || startMm >= axis.lengthMm) continue
    found[startMm >= 0 && endMm <= axis.lengthMm ? 'within' : 'across'].push(circuit)
  }
  return found
}

/** The circuits that a plan of this stretch would replace. */
export function circuitsOn(project: Project, stretch: Stretch): Circuit[] {
  return inTheWay(project, stretch, new Axis(project, stretch)).within
}

function badRequest({ from, to, joints = [] }: Stretch, axis: Axis, across: Circuit[]): Obstacle[] {
  const whole = { from, to, checks: [] }
  if (!(axis.lengthMm > 0)) return [{ code: 'noLength', ...whole }]
  if (axis.lengthMm > toMm(LONGEST_STRETCH_KM * 1000)) return [{ code: 'tooLong', ...whole }]
  const outside = joints.filter((at) => !(axis.offsetMm(at) >= 0 && axis.offsetMm(at) <= axis.lengthMm))
  return [
    ...outside.map((at): Obstacle => ({ code: 'jointOutside', ...whole, at })),
    ...across.map(({ id }): Obstacle => ({ code: 'straddled', ...whole, subjects: [id] })),
  ]
}

/** The circuits, as yet without ids, or what stands in the way in each section between fixed joints. */
function layOut(
  project: Project,
  stretch: Stretch,
  axis: Axis,
  inheritance: Inheritance,
): { circuits: Circuit[]; obstacles: Obstacle[] } {
  const between = (startMm: number, endMm: number): Circuit => inheritance.circuitBetween(startMm, endMm)
  const tried = new Map<string, Trials>()
  const borders = inheritance.borders().map((mm) => axis.point(mm))
  const fixedMm = axis.ascending([stretch.from, ...(stretch.joints ?? []), ...borders, stretch.to])
  const circuits: Circuit[] = []
  const obstacles: Obstacle[] = []
  for (const [index, endMm] of fixedMm.slice(1).entries()) {
    const startMm = fixedMm[index] as number
    const facts = inheritance.hardest(startMm, endMm)
    const trials = tried.get(JSON.stringify(facts)) ?? new Trials(project, facts)
    tried.set(JSON.stringify(facts), trials)
    const sample = { id: '', ...facts }
    const section: Section = {
      startMm,
      endMm,
      substationsMm: axis.substationsMm,
      signals: axis.signals,
      shortestMm: 0,
      longestMm: trials.longestMm(),
      passesPlain: (lengthMm, near) => trials.passesPlain(lengthMm, near),
      passesAround: (beforeMm, afterMm) => trials.passesAround(beforeMm, afterMm),
    }
    // Where `length.min` only warns, a short circuit is accepted, but only if there is no other way.
    let division = divide({ ...section, shortestMm: isCoded(sample) ? toMm(minLengthM(sample)) : 0 })
    if ('reachedMm' in division) division = divide(section)
    if ('reachedMm' in division) {
      obstacles.push({ ...obstacleIn(project, axis, section, between), carried: inheritance.carriedBy([facts]) })
      continue
    }
    const { jointsMm } = division
    circuits.push(...jointsMm.slice(1).map((mm, before) => between(jointsMm[before] as number, mm)))
  }
  return { circuits, obstacles }
}

function withSettings(project: Project, circuit: Circuit): Circuit {
  const { bond, feedTapV, receiverRatio } = verifyCircuit(project, circuit).result
  return tidied({
    ...circuit,
    bond: bond ?? circuit.bond,
    feedTapV: feedTapV ?? undefined,
    receiverRatio: receiverRatio ?? undefined,
  })
}

/** The checks along the line that concern the planned circuits or their signals, or that the plan alters. */
function lineChecks(before: Project, after: Project, planned: Circuit[], axis: Axis): Check[] {
  const keyOf = ({ rule, subject, aspect, other, status }: Check): string =>
    JSON.stringify([rule, subject, aspect, other, status])
  const known = new Set(verifyLine(before).map(keyOf))
  const circuits = new Set(planned.map(({ id }) => id))
  const signals = new Set(axis.signals.filter(({ atMm }) => atMm >= 0 && atMm <= axis.lengthMm).map(({ id }) => id))
  return verifyLine(after).filter(
    (check) =>
      !known.has(keyOf(check)) ||
      (check.subjectKind === 'circuit' && circuits.has(check.subject)) ||
      (check.rule === signalOccupation.id && signals.has(check.subject)),
  )
}

/**
 * Divides a stretch into the fewest circuits that pass, as even as can be between its fixed joints, with a joint past
 * each signal of its track. They take the place of the project's circuits there, and keep what those say about the
 * site. A plan is verified before it is given.
 */
export function planJoints(project: Project, stretch: Stretch): Planning {
  const axis = new Axis(project, stretch)
  const { within, across } = inTheWay(project, stretch, axis)
  const refused = badRequest(stretch, axis, across)
  if (refused.length > 0) return { obstacles: refused }
  const { from, to, firstId = '1', idStep = 1 } = stretch
  const inheritance = new Inheritance(project, stretch, axis, within)
  const lost = inheritance.obstacles({ from, to })
  if (lost.length > 0) return { obstacles: lost }
  const { circuits: unnamed, obstacles } = layOut(project, stretch, axis, inheritance)
  if (obstacles.length > 0) return { obstacles }

  const replaced = new Set(within)
  const kept = project.circuits.filter((circuit) => !replaced.has(circuit))
  const ids = idsFrom(firstId, idsOf({ ...project, circuits: kept }), Math.max(ID_STEP.min, Math.round(idStep) || 0))
  const set = unnamed.map((circuit) => withSettings(project, { ...circuit, id: ids.next().value }))
  const place = within[0] ? project.circuits.indexOf(within[0]) : kept.length
  const planned = afterEdit(project, { ...project, circuits: [...kept.slice(0, place), ...set, ...kept.slice(place)] })
  const circuits = planned.circuits.slice(place, place + set.length)

  const verified = circuits.map((circuit) => verifyCircuit(planned, circuit))
  const checks = verified.filter((each) => !works(each)).flatMap((each) => each.checks)
  if (checks.length > 0) {
    return { obstacles: [{ code: 'rejected', from, to, checks: checks.filter(({ status }) => status !== 'pass') }] }
  }
  const own = assemble(verified, lineChecks(project, planned, circuits, axis))
  const verification = { ...own, verdict: verify(planned).verdict }
  const carried = inheritance.carriedBy(circuits)
  return { plan: { circuits, replaced: within.map(({ id }) => id), carried, project: planned, verification } }
}
