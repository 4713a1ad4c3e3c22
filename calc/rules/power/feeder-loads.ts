import { NOMINAL_SUPPLY_V, tapsOf } from '../../circuit/model'
import { isCoded, type Circuit } from '../../project/circuit'
import { faultsOf } from '../../project/faults'
import { saysNothing } from '../../project/names'
import { substationBondAfterBreakM } from '../../layout/substations'
import type { Doubt } from '../check'
import { siteOf } from '../site'
import { highestVa, regulate } from '../track-circuits/regulate'
import type { Survey } from '../../survey'
import { cabinetNamed } from '../../layout/cabinets'
import { cabinetKey } from '../../project/cabinet-key'

/** The names of the places that may feed a circuit: a reversible one is fed from either end. */
export function feedingPlaces(circuit: Circuit): (string | undefined)[] {
  const { feedCabinet, receiverCabinet, reversible } = circuit
  return isCoded(circuit) && reversible !== false ? [feedCabinet, receiverCabinet] : [feedCabinet]
}

const patternOf = (name: string): string => cabinetKey(name).replace(/\d+/g, '0')

function cabinetPatterns({ project }: Survey): Set<string> {
  return new Set(project.cabinets?.map(({ id }) => patternOf(id)))
}

/** Such as a relay room. Among `G1` and `G2`, `G22` is no such place: it is a cabinet mistyped or left out. */
function isOtherPlace(line: Survey, name = ''): boolean {
  return !saysNothing(name) && !line.derived(cabinetPatterns).has(patternOf(name))
}

/** Whether it is known what the circuit draws from the cabinets, which may be nothing if it is fed from a relay room. */
export function hasKnownCabinets(line: Survey, circuit: Circuit): boolean {
  const named = feedingPlaces(circuit).every((name) => cabinetNamed(line, name) ?? isOtherPlace(line, name))
  return named && [circuit.feedCabinet, circuit.receiverCabinet].some((name) => cabinetNamed(line, name))
}

/** What `loadOf` solves. Within limits it is slow, so a worker hands its solutions to the window. */
export const LOAD_SOLVERS = [regulate, highestVa]

/** The most that a circuit draws at 150 V, within its equipment's limits. NaN if it cannot be solved. */
export function loadOf(line: Survey, circuit: Circuit): { va: number; doubts: Doubt[] } {
  const { project } = line
  const { model, doubts = [] } = faultsOf(project, circuit).length > 0 ? {} : siteOf(line, circuit)
  if (!model) return { va: NaN, doubts }
  // A substation's bond may lie on either side of a break in the kilometres, and each place may have its own taps.
  const otherM = model.substationBondAtM === null ? undefined : substationBondAfterBreakM(project, circuit)
  const models = otherM === undefined ? [model] : [model, { ...model, substationBondAtM: otherM }]
  const loads = models.map((each) => {
    const regulation = line.solved(regulate, each, circuit, project.targetMargin)
    return regulation ? line.solved(highestVa, each, tapsOf(regulation), NOMINAL_SUPPLY_V) : NaN
  })
  return { va: Math.max(...loads), doubts }
}
