import type { Circuit } from '../../project/circuit'
import { toMm } from '../../project/distance'
import { NEAR_SUBSTATION_M } from '../../rules/track-circuits/bond'
import { MAX_LENGTH_M } from '../../rules/track-circuits/length'
import { comesFromVisits } from '../../rules/visits'
import type { Survey } from '../../survey'
import { circuitCase, verifyCircuit, type CircuitVerification } from '../../verify'
import { isSolved, steadyWithinM } from '../solved'
import type { CircuitTemplate } from './stretch'

/** Squares of the plane (metres before the substation, metres after it), each tried at its centre before the next. */
const CELLS_M = [64, 16, 4]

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
  private readonly cells = CELLS_M.map((sizeM) => ({
    sizeM,
    tried: new Map<number, { passes: boolean; steadyM: number }>(),
  }))
  private readonly exact = new Map<string, boolean>()
  private longest: number | undefined

  constructor(
    private readonly line: Survey,
    private readonly template: CircuitTemplate & Pick<Circuit, 'substationDistanceM'>,
  ) {}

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
      passes = works(verifyCircuit(this.line, this.circuit(lengthMm / 1000, near, null)))
      this.plain.set(key, passes)
    }
    return passes
  }

  /** With a substation inside it. One of its states is that the bond is absent, so it must also pass as a plain one. */
  passesAround(beforeMm: number, afterMm: number): boolean {
    if (!this.passesPlain(beforeMm + afterMm, true)) return false
    const [beforeM, afterM] = [beforeMm / 1000, afterMm / 1000]
    for (const { sizeM, tried } of this.cells) {
      const [row, column] = [Math.floor(beforeM / sizeM), Math.floor(afterM / sizeM)]
      const [centreBeforeM, centreAfterM] = [(row + 0.5) * sizeM, (column + 0.5) * sizeM]
      const key = row * MAX_LENGTH_M.line + column
      let centre = tried.get(key)
      if (!centre) {
        const solved = circuitCase(this.line, this.circuit(centreBeforeM + centreAfterM, true, centreBeforeM))
        if (!isSolved(solved)) return false
        tried.set(key, (centre = { passes: solved.regulation.margin >= 0, steadyM: steadyWithinM(solved) }))
      }
      if (Math.abs(beforeM - centreBeforeM) + Math.abs(afterM - centreAfterM) < centre.steadyM) return centre.passes
    }
    const key = `${beforeMm} ${afterMm}`
    let passes = this.exact.get(key)
    if (passes === undefined) {
      passes = works(verifyCircuit(this.line, this.circuit((beforeMm + afterMm) / 1000, true, beforeM)))
      this.exact.set(key, passes)
    }
    return passes
  }

  private circuit(lengthM: number, near: boolean, substationBondAtM: number | null): Circuit {
    const { substationDistanceM: typedM = Infinity } = this.template
    const byPositionM = this.line.project.substations?.length ? (near ? 0 : NEAR_SUBSTATION_M + 1) : Infinity
    const distanceM = Math.min(typedM, byPositionM)
    const substationDistanceM = distanceM < Infinity ? distanceM : undefined
    return { ...this.template, id: '', lengthM, substationBondAtM, substationDistanceM }
  }
}
