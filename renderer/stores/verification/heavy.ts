import { hasCapacitance } from '../../../calc/circuit/limits/variation'
import type { Circuit } from '../../../calc/project/circuit'
import { equipmentNamed } from '../../../calc/project/equipment'
import type { Project } from '../../../calc/project/project'

/** So many plain circuits take some 30 ms, and are solved on the window's thread, so that their verdicts never blink. */
const SOLVED_AT_ONCE = 500
/** A study solves its circuit many times over. */
const STUDIED_AT_ONCE = 50

/** Roughly, in plain circuits. Each branch's bond doubles the states to be solved, and a substation's has four. */
function statesOf({ branches, substationBondAtM }: Circuit): number {
  if (!branches?.length) return 1
  const bonds = branches.filter(({ end }) => end !== 'open').length
  return 2 ** (bonds + 1) * (substationBondAtM == null ? 1 : 4)
}

/** How many times longer a circuit takes with tolerances, again with a resonance to be sought within them, and when broken rails or traffic are studied. */
const SLOWER = { tolerances: 100, resonance: 30, alongTheLine: 10 }

export function effort(circuit: Circuit, project?: Project): number {
  const set = equipmentNamed(project?.equipment, circuit.equipment)
  const resonance = set && hasCapacitance({ equipment: set, bondOhm: set.bondOhm }) ? SLOWER.resonance : 1
  const tolerances = set?.tolerancePercent ? SLOWER.tolerances * resonance : 1
  const alongTheLine = project?.crossBonds || project?.traffic?.length ? SLOWER.alongTheLine : 0
  return statesOf(circuit) * tolerances + alongTheLine
}

/** Whether solving these on the window's thread would make it stutter. */
export function areHeavy(project: Project, circuits: readonly Circuit[]): boolean {
  return circuits.reduce((sum, circuit) => sum + effort(circuit, project), 0) > SOLVED_AT_ONCE
}

export function isHeavy({ circuit, project }: { circuit: Circuit; project?: Project }): boolean {
  return effort(circuit, project) > STUDIED_AT_ONCE
}

/** Failed joints and the feeder's loads solve every circuit, which within limits is too much for the window's thread. */
export function isLineHeavy(project: Project): boolean {
  const sets = Object.values(project.equipment ?? {})
  const solvesCircuits = Boolean(project.cabinets?.length) || sets.some(({ jointDetector }) => jointDetector)
  return solvesCircuits && sets.some(({ tolerancePercent }) => tolerancePercent) && areHeavy(project, project.circuits)
}
