import {
  withFracture,
  worstFracture,
  type FractureConditions,
  type WorstFracture,
} from '../../circuit/broken-rail/worst-fracture'
import { tapsOf, type CircuitModel, type Taps } from '../../circuit/model'
import { tapChoices, type Regulation } from '../../circuit/regulation'
import { writeBrokenRail } from '../../circuit/working/failures'
import { Settings } from '../../circuit/worst-case/settings'
import { extentOf } from '../../project/distance'
import type { NearEarth } from '../../layout/earths'
import { substationsMm } from '../../layout/substations'
import type { Survey } from '../../survey'
import { compare, incomplete, type Note } from '../check'
import { earthingOf, earthsAround, isBondless } from '../model'
import { OURS, type CircuitRule, type Site } from '../rule'
import { circuitsWanting } from '../unchecked'
import { worstCaseOf } from './regulate'
import { CONDITIONS, DRY_S_PER_KM, TERMS, WET_S_PER_KM } from './requirements'

// CT 1982 II-4-03 asks for a safe return network, and gives neither a method nor a limit. So this only warns, and does
// not steer the taps.

function conditionsOf({ kind }: CircuitModel): FractureConditions {
  return { supplyV: CONDITIONS[kind].highSupplyV, drySPerKm: DRY_S_PER_KM, wetSPerKm: WET_S_PER_KM }
}

/**
 * The break that leaves the most on the lowest relay. Null when breaks are not studied, or no figure is finite. With a
 * survey, it is searched for once.
 */
export function worstFractureOf(model: CircuitModel, taps: Taps, line?: Survey): WorstFracture | null {
  if (!model.earthing) return null
  const inputs = [model, tapsOf(taps), conditionsOf(model)] as const
  return line ? line.solved(worstFracture, ...inputs) : worstFracture(...inputs)
}

/** Taps change a relay's voltage with a break and without one in nearly the same proportion: to within this. */
const PROPORTION_SLACK = 1.1
const MOST_TRIED = 3

/** A setting that meets every requirement, and on which any break drops a relay. */
export function tapsThatDrop(model: CircuitModel, regulation: Regulation, line?: Survey): Regulation | null {
  const { pickUpV, dropAwayV } = model.equipment
  let worst = worstFractureOf(model, regulation, line)
  if (!worst || (worst.relayV * pickUpV) / regulation.relayClearV > dropAwayV * PROPORTION_SLACK) return null
  const tests = [withFracture(model, worst, conditionsOf(model).supplyV)]
  const settings = new Settings(worstCaseOf(model), tapChoices(model, {}))
  for (const setting of settings.passing((taps) => tests.every((leftOn) => leftOn(taps) <= dropAwayV))) {
    worst = worstFractureOf(model, setting, line)
    if (!worst || worst.relayV <= dropAwayV) return worst && setting
    if (tests.push(withFracture(model, worst, conditionsOf(model).supplyV)) > MOST_TRIED) break
  }
  return null
}

/** An earth that lowers the voltage by less than this is not worth moving. */
const WORTH_MOVING = 0.99

function relayVWithoutEach(earths: NearEarth[], model: CircuitModel, taps: Taps, worst: WorstFracture): number[] {
  return earths.map((earth) => {
    const earthing = earthingOf(earths.filter((other) => other !== earth))
    return withFracture({ ...model, earthing }, worst, conditionsOf(model).supplyV)(taps)
  })
}

/** The cross bonds and substations that carry the current past the worst break, the one that carries the most first. */
export function earthsToBlame(site: Site, model: CircuitModel, taps: Taps): NearEarth[] {
  const worst = worstFractureOf(model, taps, site.line)
  if (!worst) return []
  const earths = earthsAround(site)
  const withoutV = site.line.solved(relayVWithoutEach, earths, model, tapsOf(taps), worst)
  return earths
    .map((earth, at) => ({ earth, relayV: withoutV[at] ?? NaN }))
    .filter(({ relayV }) => relayV < WORTH_MOVING * worst.relayV)
    .sort((a, b) => a.relayV - b.relayV)
    .map(({ earth }) => earth)
}

function whatHelps(site: Site, model: CircuitModel, regulation: Regulation): Note {
  const taps = tapsThatDrop(model, regulation, site.line)
  if (taps) {
    const ratios = [taps.receiverRatio, ...(taps.branchRatios ?? [])]
    const terms = Object.fromEntries(ratios.map((ratio, index) => [`ratio${index + 1}`, ratio]))
    return { code: `breakTaps${ratios.length}`, terms: { feedTapV: taps.feedTapV, ...terms } }
  }
  // Where a substation stands too, the rails stay earthed whatever is moved.
  const movable = ({ mm }: NearEarth): boolean => !substationsMm(site.project).includes(mm)
  const place = earthsToBlame(site, model, regulation).find(movable)?.place
  if (!place) return { code: 'breakNoHelp' }
  return { code: place.name ? 'breakMoveNamed' : 'breakMove', terms: { name: place.name ?? '', km: place.at } }
}

/** A typed distance tells of a substation that the project does not place. On either side, it might decide. */
function turnsOnUnplacedSubstation({ circuit, project, line }: Site, model: CircuitModel, taps: Taps): boolean {
  const { earthing, equipment } = model
  const distanceM = circuit.substationDistanceM
  if (!earthing || distanceM === undefined || project.substations?.length || model.substationBondAtM !== null)
    return false
  return (['beforeFromM', 'pastToM'] as const).some((side) => {
    if (distanceM >= (earthing[side] ?? Infinity)) return false
    const nearer = { ...model, earthing: { ...earthing, [side]: distanceM } }
    return (worstFractureOf(nearer, taps, line)?.relayV ?? Infinity) > equipment.dropAwayV
  })
}

export const railBroken: CircuitRule = {
  id: 'rail.broken',
  clause: OURS,
  terms: TERMS,
  judges: ['brokenRailV'],
  restsOn: ['earthOhmPerKm'],
  unchecked: (line) =>
    line.project.crossBonds
      ? circuitsWanting(
          ['from', 'to'],
          (circuit, _set, project) => !isBondless(circuit, project) && !extentOf(circuit),
        )(line)
      : circuitsWanting(['crossBonds'], (circuit, _set, project) => !isBondless(circuit, project))(line),
  examine(circuitCase) {
    const { project, line, extent, bondless, equipment, model, regulation, doubts, unsolvable } = circuitCase
    if (!project.crossBonds || !extent || bondless) return null
    if (!model || !regulation) return { ...incomplete([], '<=', equipment.dropAwayV, 'V'), doubts, ...unsolvable }
    const worst = worstFractureOf(model, regulation, line)
    const finding = compare(worst?.relayV ?? NaN, '<=', equipment.dropAwayV, 'V', 'warn')
    finding.doubts = doubts
    if (!worst || finding.status === 'incomplete') return finding
    const { on, atM, conductanceSPerKm, state } = worst
    const terms = { atM: Math.round(atM), conductance: Number(conductanceSPerKm.toPrecision(2)) }
    finding.notes = [
      on === null ? { code: 'breakAt', terms } : { code: 'breakOnBranch', terms: { ...terms, branch: on } },
    ]
    if (finding.status === 'warn') finding.notes.push(whatHelps(circuitCase, model, regulation))
    else if (turnsOnUnplacedSubstation(circuitCase, model, regulation))
      finding.doubts = [...doubts, 'substationUnplaced']
    finding.state = state
    const situation = { model, taps: regulation, state, supplyV: conditionsOf(model).supplyV, conductanceSPerKm }
    finding.working = (sheet) => writeBrokenRail(sheet, situation, { on, atM })
    return finding
  },
}
