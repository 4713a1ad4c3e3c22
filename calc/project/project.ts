import type { BlockParts } from './block'
import type { Circuit } from './circuit'
import type { KmPoint } from './distance'
import type { EquipmentSet } from './equipment'
import type { SingleTrackParts } from './single-track'
import type { TitleBlock } from './title-block'

export const FORMAT = 1

export interface Place {
  name?: string
  at: KmPoint
}

/** A project, in memory as in its file. Nothing changes one in place: an edit makes a new one. */
export interface Project extends BlockParts, SingleTrackParts {
  format: typeof FORMAT
  title?: string
  titleBlock?: TitleBlock
  catenaryMm2?: number
  targetMargin?: number
  substations?: Place[]
  stations?: Place[]
  equipment?: Record<string, EquipmentSet>
  circuits: Circuit[]
}
