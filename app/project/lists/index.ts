import { OVERLAYS, SIGNALS } from './block'
import { BRANCHES, CIRCUITS } from './circuits'
import type { List } from './list'
import { CROSS_BONDS, STATIONS, SUBSTATIONS } from './places'
import { CABINETS, FEEDER_RUNS, TRAFFIC } from './power'
import { CROSSING_GROUPS, CROSSINGS, SINGLE_LINE_STATIONS } from './single-track'
import { VISITS } from './visits'
import { TRACKS } from './tracks'

/** The project's own lists but its circuits, each under its key. */
const BESIDE_CIRCUITS = {
  substations: SUBSTATIONS,
  stations: STATIONS,
  tracks: TRACKS,
  crossBonds: CROSS_BONDS,
  signals: SIGNALS,
  overlays: OVERLAYS,
  traffic: TRAFFIC,
  cabinets: CABINETS,
  feederRuns: FEEDER_RUNS,
  crossingGroups: CROSSING_GROUPS,
  singleLineWorking: SINGLE_LINE_STATIONS,
  visits: VISITS,
}
type Lists = typeof BESIDE_CIRCUITS

/** What those lists add to the project's schema. */
export const LIST_SHAPES = Object.fromEntries(Object.values(BESIDE_CIRCUITS).map(({ key, shape }) => [key, shape])) as {
  [Key in keyof Lists]: Lists[Key]['shape']
}

/** Every list, in the order of a workbook's sheets. A list within another follows it. */
export const LISTS: readonly List[] = [CIRCUITS, ...Object.values(BESIDE_CIRCUITS)].flatMap((holder) => [
  holder,
  ...[BRANCHES, CROSSINGS].filter(({ within }) => within === holder),
])

export function listNamed(key: unknown): List | undefined {
  return LISTS.find((list) => list.key === key)
}
