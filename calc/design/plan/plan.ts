import { layoutOf } from '../../layout/layout'
import { SAME_JOINT_MM } from '../../layout/reach'
import { tractionStudy } from '../../power/traction/currents'
import { BOND_TYPES, isCoded, type Circuit } from '../../project/circuit'
import { extentOf, kmPointAt, kmPointMm, lengthMmOf, toMm, type KmPoint } from '../../project/distance'
import { idsFrom, idsOf } from '../../project/ids'
import type { Project } from '../../project/project'
import { afterEdit } from '../../edits/settle'
import { signalOccupation } from '../../rules/block/occupation'
import type { Check } from '../../rules/check'
import { bondDuty, bondUnbalance } from '../../rules/track-circuits/bond-currents'
import { ratingsOf } from '../../rules/track-circuits/bond-ratings'
import { minLengthM } from '../../rules/track-circuits/length'
import { survey, type Survey } from '../../survey'
import { assemble, circuitCase, verifyCircuit, verifyLine, type Verification } from '../../verify'
import { crossBondsAt, crossBondsOn, isOneTrack, pointsNear, stationWithin } from '../clearance'
import { readingsIn } from '../facts'
import { setTo } from '../../studies/setting'
import { holdsOffFrequency, isSolved, steadySetting } from '../../studies/solved'
import { Inheritance, type Fact, type Facts } from './inheritance'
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
function inTheWay(line: Survey, { circuit: { track } }: Stretch, axis: Axis): { within: Circuit[]; across: Circuit[] } {
  const layout = layoutOf(line)
  const found = { within: [] as Circuit[], across: [] as Circuit[] }
  for (const circuit of line.project.circuits) {
    if (circuit.from === undefined || circuit.to === undefined) continue
    const [startMm = 0, endMm = startMm] = axis.ascending([circuit.from, circuit.to])
    if (endMm <= 0 || startMm >= axis.lengthMm) continue
    const mm = kmPointMm(circuit.from)
    if (!isOneTrack(line, track, circuit.track, mm) && layout.trackOf(circuit) !== layout.trackAt(track, mm)) continue
    found[startMm >= 0 && endMm <= axis.lengthMm ? 'within' : 'across'].push(circuit)
  }
  return found
}

/** The circuits that a plan of this stretch would replace. */
export function circuitsOn(line: Survey, stretch: Stretch): Circuit[] {
  return inTheWay(line, stretch, new Axis(line, stretch)).within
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

/**
 * The facts by which a section's joints are sought, with the highest traction currents in it: they decide the bond, and
 * so its impedance. What not even the heaviest bond bears is left for the plan's own verification to find.
 */
function withCurrents(line: Survey, facts: Facts, points: KmPoint[]): Facts {
  const study = tractionStudy(line)
  const found = points
    .slice(1)
    .flatMap((to, at) => study?.at({ ...facts, id: '', from: points[at], to })?.currents ?? [])
  if (found.length === 0) return facts
  const ratings = Object.entries(ratingsOf('CI.500', facts.kind))
  const { unbalanceA, ...railCurrentA } = Object.fromEntries(
    ratings.map(([figure, most]) => [
      figure,
      Math.min(most, Math.max(...found.map((each) => Number(Reflect.get(each, figure))))),
    ]),
  )
  return {
    ...facts,
    unbalanceA: facts.unbalanceA ?? unbalanceA,
    railCurrentA: { ...railCurrentA, ...facts.railCurrentA },
  }
}

/** The circuits, as yet without ids, or what stands in the way in each section between the `fixed` joints. */
function layOut(
  line: Survey,
  fixed: readonly KmPoint[],
  axis: Axis,
  inheritance: Inheritance,
): { circuits: Circuit[]; obstacles: Obstacle[] } {
  const between = (startMm: number, endMm: number): Circuit => inheritance.circuitBetween(startMm, endMm)
  const tried = new Map<string, Trials>()
  const fixedMm = axis.ascending(fixed)
  const circuits: Circuit[] = []
  const obstacles: Obstacle[] = []
  for (const [index, endMm] of fixedMm.slice(1).entries()) {
    const startMm = fixedMm[index] as number
    const facts = inheritance.hardest(startMm, endMm)
    const peaksMm = [startMm, ...axis.substationsMm.filter((mm) => mm > startMm && mm < endMm), endMm]
    const loaded = withCurrents(
      line,
      facts,
      peaksMm.map((mm) => axis.point(mm)),
    )
    const trials = tried.get(JSON.stringify(loaded)) ?? new Trials(line, loaded)
    tried.set(JSON.stringify(loaded), trials)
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
      obstacles.push({ ...obstacleIn(line, axis, section, between), carried: inheritance.carriedBy([facts]) })
      continue
    }
    const { jointsMm } = division
    circuits.push(...jointsMm.slice(1).map((mm, before) => between(jointsMm[before] as number, mm)))
  }
  return { circuits, obstacles }
}

/** With its bond and taps written in: the lightest bond on which it works, and taps that hold off 50 Hz if any do. */
function withSettings(line: Survey, circuit: Circuit): Circuit {
  const solved = circuitCase(line, circuit)
  if (!isSolved(solved)) return circuit
  const { bond, regulation } = solved
  const heavier = bond && !circuit.bond && regulation.margin < 0 ? BOND_TYPES.slice(BOND_TYPES.indexOf(bond) + 1) : []
  const better = heavier.find((each) => works(verifyCircuit(line, { ...circuit, bond: each })))
  if (better) return withSettings(line, { ...circuit, bond: better })
  const taps = (holdsOffFrequency(solved, regulation) ? undefined : steadySetting(solved)) ?? regulation
  return setTo(bond ? { ...circuit, bond } : circuit, taps)
}

/** The checks along the line that concern the planned circuits or their signals, or that the plan alters. */
function lineChecks(before: Survey, all: Check[], planned: Circuit[], axis: Axis): Check[] {
  const keyOf = ({ rule, subject, aspect, other, status }: Check): string =>
    JSON.stringify([rule, subject, aspect, other, status])
  const known = new Set(verifyLine(before).map(keyOf))
  const circuits = new Set(planned.map(({ id }) => id))
  const signals = new Set(axis.signals.filter(({ atMm }) => atMm >= 0 && atMm <= axis.lengthMm).map(({ id }) => id))
  return all.filter(
    (check) =>
      !known.has(keyOf(check)) ||
      (check.subjectKind === 'circuit' && circuits.has(check.subject)) ||
      (check.rule === signalOccupation.id && signals.has(check.subject)),
  )
}

/** The `fixed` joints, and those of the others that are not one of them but for rounding. */
function adding(fixed: readonly KmPoint[], others: readonly KmPoint[]): KmPoint[] {
  const all = [...fixed]
  for (const point of others) {
    if (all.every((each) => Math.abs(kmPointMm(each) - kmPointMm(point)) > SAME_JOINT_MM)) all.push(point)
  }
  return all
}

/** The project with the new circuits in place of the old. One that takes an old one's name and ground keeps its readings. */
function replacing(
  project: Project,
  stretch: Stretch,
  old: readonly Circuit[],
  unnamed: readonly Circuit[],
): { planned: Project; circuits: Circuit[] } {
  const { firstId = '1', idStep = 1 } = stretch
  const replaced = new Set(old)
  const kept = project.circuits.filter((circuit) => !replaced.has(circuit))
  const ids = idsFrom(firstId, idsOf({ ...project, circuits: kept }), Math.max(ID_STEP.min, Math.round(idStep) || 0))
  const named = unnamed.map((circuit) => {
    const id = ids.next().value
    const namesake = old.find((each) => each.id === id)
    const [was, is] = [extentOf(namesake ?? {}), extentOf(circuit)]
    const overlaps = namesake && was && is && was.lowMm < is.highMm && was.highMm > is.lowMm
    return { ...circuit, ...(overlaps && readingsIn(namesake)), id }
  })
  const place = old[0] ? project.circuits.indexOf(old[0]) : kept.length
  const holding = (circuits: Circuit[]): Project => ({ ...project, circuits: kept.toSpliced(place, 0, ...circuits) })
  const unset = survey(holding(named))
  const planned = afterEdit(project, holding(named.map((circuit) => withSettings(unset, circuit))))
  return { planned, circuits: planned.circuits.slice(place, place + named.length) }
}

/** A joint of the plan's own choosing that would cut the points of a circuit beside the stretch. */
function pointsCut(line: Survey, stretch: Stretch, circuits: readonly Circuit[]): Obstacle[] {
  const {
    from,
    to,
    joints = [],
    circuit: { track },
  } = stretch
  const asked = new Set([from, to, ...joints].map(kmPointMm))
  const chosen = circuits
    .flatMap((each) => [each.from, each.to].map((end) => kmPointMm(end ?? '')))
    .filter((mm) => !asked.has(mm))
  const subjects = [...new Set(chosen.flatMap((mm) => pointsNear(line, track, mm).map(({ circuit }) => circuit.id)))]
  return subjects.length > 0 ? [{ code: 'nearPoints', from, to, subjects, checks: [] }] : []
}

/**
 * Divides a stretch into the fewest circuits that pass, as even as can be between its fixed joints, with a joint past
 * each signal of its track and at each cross bond. They take the place of the project's circuits there, and keep what
 * those say about the site. A plan is verified before it is given.
 */
export function planJoints(project: Project, stretch: Stretch): Planning {
  const line = survey(project)
  const axis = new Axis(line, stretch)
  const { within, across } = inTheWay(line, stretch, axis)
  const refused = badRequest(stretch, axis, across)
  if (refused.length > 0) return { obstacles: refused }
  const {
    from,
    to,
    joints = [],
    circuit: { kind, track },
  } = stretch
  const inheritance = new Inheritance(line, stretch, axis, within)
  const lost = inheritance.obstacles({ from, to })
  if (lost.length > 0) return { obstacles: lost }
  const extent = extentOf(stretch)
  const stationMm = kind === 'line' && extent ? stationWithin(line, track, extent) : undefined
  if (stationMm !== undefined)
    return { obstacles: [{ code: 'station', from, to, at: kmPointAt(stationMm), checks: [] }] }

  const isTied = (point: KmPoint): boolean => crossBondsAt(line, track, kmPointMm(point)).length > 0
  const oldJoints = within.flatMap((each) => [each.from ?? from, each.to ?? to])
  const borders = inheritance.borders().map((mm) => axis.point(mm))
  const needed = adding([from, to, ...joints], [...borders, ...oldJoints.filter(isTied)])
  // A cross bond away from any joint needs a bond of its own, so it gets a joint wherever that can be.
  const crossBonds = crossBondsOn(line, track)
    .map(({ at }) => at)
    .filter((at) => axis.offsetMm(at) > 0 && axis.offsetMm(at) < axis.lengthMm)
  const wished = adding(needed, crossBonds)
  let laid = layOut(line, wished, axis, inheritance)
  const isShort = (circuit: Circuit): boolean => (lengthMmOf(circuit) ?? 0) < toMm(minLengthM(circuit))
  if (wished.length > needed.length && (laid.obstacles.length > 0 || laid.circuits.some(isShort))) {
    laid = layOut(line, needed, axis, inheritance)
  }
  const obstacles = [...laid.obstacles, ...pointsCut(line, stretch, laid.circuits)]
  if (obstacles.length > 0) return { obstacles }

  const { planned, circuits } = replacing(project, stretch, within, laid.circuits)
  const after = survey(planned)
  const all = new Map(planned.circuits.map((circuit) => [circuit, verifyCircuit(after, circuit)]))
  const verified = circuits.flatMap((circuit) => all.get(circuit) ?? [])
  const checks = verified
    .filter((each) => !works(each))
    .flatMap((each) => each.checks.filter(({ status }) => status !== 'pass'))
  if (checks.length > 0) {
    const overloads = checks.filter(
      ({ rule, status }) => status === 'fail' && [bondDuty.id, bondUnbalance.id].includes(rule),
    )
    return {
      obstacles: [
        overloads.length > 0
          ? { code: 'traction', from, to, checks: overloads }
          : { code: 'rejected', from, to, checks },
      ],
    }
  }
  const ofLine = verifyLine(after)
  const own = assemble(verified, lineChecks(line, ofLine, circuits, axis))
  const verification = { ...own, verdict: assemble([...all.values()], ofLine).verdict }
  const carried = inheritance.carriedBy(circuits)
  return { plan: { circuits, replaced: within.map(({ id }) => id), carried, project: planned, verification } }
}
