import type { Circuit } from '../../../../calc/project/circuit'
import { lengthMmOf } from '../../../../calc/project/distance'
import type { Project } from '../../../../calc/project/project'
import { siteOf } from '../../../../calc/rules/site'
import { survey, type Survey } from '../../../../calc/survey'

const metres = (mm: number | null): number | undefined => (mm === null ? undefined : mm / 1000)

/** Fields that follow from other input when they are empty, and what each would then be. A typed value overrides it. */
export const DERIVED: Record<string, (line: Project | Survey, circuit: Circuit) => number | undefined> = {
  lengthM: (_, { from, to }) => metres(lengthMmOf({ from, to })),
  substationDistanceM: (line, { id, kind, from, to }) =>
    metres(siteOf(line, { id, kind, from, to }).substationDistanceMm),
  catenaryMm2: (line) => survey(line).project.catenaryMm2,
}

/** Fields that Binario chooses when they are empty. A typed value says what is installed. */
export const CHOSEN = ['bond', 'feedTapV', 'receiverRatio'] as const

export function isChosen(path: string): path is (typeof CHOSEN)[number] {
  return CHOSEN.some((chosen) => chosen === path)
}
