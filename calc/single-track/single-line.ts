import type { SingleLineStation } from '../project/single-track'

// Circ. 43/1964. The scan lacks point 6 b) and the drawings, and nothing here stands in for them.

export type Question = Exclude<keyof SingleLineStation, 'id' | 'ticked'>

/** The answers that bring a measure in. It applies always when there are none. */
type Needs = { [Key in Question]?: readonly NonNullable<SingleLineStation[Key]>[] }

const MEASURES = [
  { id: 'independentPoints', point: '1' },
  { id: 'keyLockedPoints', point: '2' },
  { id: 'keyLockedCrossover', point: '2', needs: { crossover: [true] } },
  { id: 'keepIncompatibilities', point: '3' },
  { id: 'normalKeyOnly', point: '3', needs: { interlocking: ['keyBench'] } },
  { id: 'simulatedCrossover', point: '3', needs: { interlocking: ['levers', 'pushButtons'] } },
  { id: 'routeCombinators', point: '4' },
  { id: 'isolationCombinator', point: '5' },
  { id: 'crossoverCombinator', point: '5', needs: { crossover: [true] } },
  { id: 'zoneIsolated', point: '6 a)' },
  { id: 'missingFromScan', point: '6 b)' },
  { id: 'keyTransmitters', point: '7' },
  { id: 'operatingRules', point: '8' },
  { id: 'blockHandles', point: '9' },
  { id: 'terminalsOnly', point: 'closing', needs: { junction: [false], blockKind: ['manualBlock'] } },
  { id: 'junctionWithLevers', point: 'closing', needs: { junction: [true], interlocking: ['levers'] } },
  { id: 'junctionWithButtons', point: 'closing', needs: { junction: [true], interlocking: ['pushButtons'] } },
  { id: 'junctionNotCovered', point: 'closing', needs: { junction: [true], interlocking: ['keyBench'] } },
  { id: 'addManualBlock', point: 'closing', needs: { blockKind: ['automaticBlock'] } },
  { id: 'incompatibilityTable', point: 'closing' },
  { id: 'verifications', point: 'closing' },
] as const satisfies readonly { id: string; point: string; needs?: Needs }[]

export interface SingleLineMeasure {
  id: (typeof MEASURES)[number]['id']
  /** Its point in the circular, or `closing` for the paragraphs after point 9. */
  point: string
  /** The unanswered questions that would decide whether it applies. Empty when it does. */
  dependsOn: Question[]
}

/** A measure is left out only when an answer rules it out, never for want of one. */
export function singleLineMeasures(station: SingleLineStation): SingleLineMeasure[] {
  return MEASURES.flatMap((measure) => {
    const needs = Object.entries('needs' in measure ? measure.needs : {}) as [Question, readonly unknown[]][]
    const dependsOn = needs.map(([question]) => question).filter((question) => station[question] === undefined)
    const ruledOut = needs.some(
      ([question, wanted]) => !dependsOn.includes(question) && !wanted.includes(station[question]),
    )
    return ruledOut ? [] : [{ id: measure.id, point: measure.point, dependsOn }]
  })
}
