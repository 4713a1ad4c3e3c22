import type { Circuit } from '../../project/circuit'
import { toMm } from '../../project/distance'
import { equipmentNamed, ILLUSTRATIVE_EQUIPMENT, ILLUSTRATIVE_KEY } from '../../project/equipment'
import { NEAR_SUBSTATION_M } from '../../rules/track-circuits/bond'
import { MAX_LENGTH_M } from '../../rules/track-circuits/length'
import { comesFromVisits } from '../../rules/visits'
import { Survey } from '../../survey'
import { circuitCase, verifyCircuit, type CircuitVerification } from '../../verify'
import { isSolved, steadyWithinM } from '../../studies/solved'
import type { CircuitTemplate } from './stretch'

/** Squares of the plane (metres before the substation, metres after it), each tried at its centre before the next. The last is a point. */
const CELLS_M = [64, 16, 4, 0]

/**
 * A circuit with limits and a substation bond is slow to solve. After this many closer looks, one whose margin is too thin
 * to infer is taken to fail: the plan stays sound, and may have a circuit more than it could.
 */
const MOST_CLOSE_LOOKS = 200

/** The margin counts too: an unsolved circuit has none, and does not fail. */
export function works({ result, checks }: CircuitVerification): boolean {
  // A failing supply is a fact of the site, which no plan mends.
  const fails = checks.some((check) => check.status === 'fail' && !comesFromVisits(check))
  return !fails && result.margin !== null && result.margin >= 0
}

/**
 * Tries out circuits of one template, by the rules themselves, and remembers the outcomes. Position matters to a
 * circuit only through its bond type, and through the bond of a substation inside it.
 */
export class Trials {
  private readonly plain = new Map<number, boolean>()
  private readonly cells = new Map<string, { passes: boolean; steadyM: number }>()
  /** The project with no limits on its equipment. What fails there fails within any, and is far quicker to solve. */
  private readonly stated: Survey
  private closeLooks = 0
  private longest: number | undefined

  constructor(
    private readonly line: Survey,
    private readonly template: CircuitTemplate & Pick<Circuit, 'substationDistanceM'>,
  ) {
    const { project } = line
    const name = template.equipment ?? ILLUSTRATIVE_KEY
    const { tolerancePercent, ...set } = equipmentNamed(project.equipment, name) ?? ILLUSTRATIVE_EQUIPMENT
    this.stated = tolerancePercent ? new Survey({ ...project, equipment: { [name]: set } }) : line
  }

  /** No circuit longer than this passes, wherever it lies. */
  longestMm(): number {
    if (this.longest === undefined) {
      const limitMm = toMm(MAX_LENGTH_M[this.template.kind])
      let mm = limitMm
      while (mm > 0 && !this.passesPlain(mm, true) && !this.passesPlain(mm, false)) mm -= 1000
      // Fixed joints may be a fraction of a metre further apart than the last whole metre that passes.
      this.longest = Math.min(limitMm, mm + 999)
    }
    return this.longest
  }

  /** With no substation inside it. `near` says that one is within 5 km. */
  passesPlain(lengthMm: number, near: boolean): boolean {
    const key = near ? lengthMm : -lengthMm
    let passes = this.plain.get(key)
    if (passes === undefined) {
      passes = works(verifyCircuit(this.stated, this.circuit(lengthMm / 1000, near, null)))
      passes &&= this.stated === this.line || this.hasTaps(lengthMm / 1000, null, near)
      this.plain.set(key, passes)
    }
    return passes
  }

  /** With a substation inside it. One of its states is that the bond is absent, so it must also pass as a plain one. */
  passesAround(beforeMm: number, afterMm: number): boolean {
    return this.passesPlain(beforeMm + afterMm, true) && this.hasTaps(beforeMm / 1000, afterMm / 1000, true)
  }

  /** Whether some taps pass, inferred from a circuit nearby if its margin is wide enough. `afterM` is null with no substation. */
  private hasTaps(beforeM: number, afterM: number | null, near: boolean): boolean {
    for (const sizeM of CELLS_M) {
      const centre = (metres: number): number => (sizeM > 0 ? (Math.floor(metres / sizeM) + 0.5) * sizeM : metres)
      const [centreBeforeM, centreAfterM] = [centre(beforeM), afterM === null ? 0 : centre(afterM)]
      const key = `${sizeM} ${centreBeforeM} ${centreAfterM} ${near}`
      let cell = this.cells.get(key)
      if (!cell) {
        const isCostly = this.stated !== this.line && afterM !== null && sizeM !== CELLS_M[0]
        if (isCostly && ++this.closeLooks > MOST_CLOSE_LOOKS) return false
        const circuit = this.circuit(centreBeforeM + centreAfterM, near, afterM === null ? null : centreBeforeM)
        const solved = circuitCase(this.line, circuit)
        if (!isSolved(solved)) return false
        cell = { passes: solved.regulation.margin >= 0, steadyM: sizeM > 0 ? steadyWithinM(solved) : Infinity }
        this.cells.set(key, cell)
      }
      if (Math.abs(beforeM - centreBeforeM) + Math.abs((afterM ?? 0) - centreAfterM) < cell.steadyM) return cell.passes
    }
    return false
  }

  private circuit(lengthM: number, near: boolean, substationBondAtM: number | null): Circuit {
    const { substationDistanceM: typedM = Infinity } = this.template
    const byPositionM = this.line.project.substations?.length ? (near ? 0 : NEAR_SUBSTATION_M + 1) : Infinity
    const distanceM = Math.min(typedM, byPositionM)
    const substationDistanceM = distanceM < Infinity ? distanceM : undefined
    return { ...this.template, id: '', lengthM, substationBondAtM, substationDistanceM }
  }
}
