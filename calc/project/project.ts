import type { PowerParts } from './power'
import type { BlockParts } from './block'
import type { Circuit } from './circuit'
import type { Continuation } from './continuation'
import type { KmPoint } from './distance'
import type { EquipmentSet } from './equipment'
import type { Issue } from './issue'
import type { Reasons } from './reasons'
import type { SingleTrackParts } from './single-track'
import type { ImportNote, Source } from './source'
import type { TitleBlock } from './title-block'
import type { Visit } from './visit'

export const FORMAT = 1

export interface Place {
  name?: string
  at: KmPoint
}

/** Where bond centres are tied to another track or to earth. One with no track is on every track. */
export interface CrossBond extends Place {
  track?: string
}

/** Stand in for the cables that a circuit does not give. Nobody has measured them, so its results stay provisional. */
export type UsualCables = Pick<Circuit, 'feedCableM' | 'receiverCableM'>

/** A project, in memory as in its file. Nothing changes one in place: an edit makes a new one. */
export interface Project extends BlockParts, PowerParts, SingleTrackParts {
  format: typeof FORMAT
  title?: string
  titleBlock?: TitleBlock
  catenaryMm2?: number
  targetMargin?: number
  usualCables?: UsualCables
  reasons?: Reasons
  substations?: Place[]
  stations?: Place[]
  tracks?: Continuation[]
  /** Left out, broken rails are not studied. An empty list says that there is none. */
  crossBonds?: CrossBond[]
  equipment?: Record<string, EquipmentSet>
  visits?: Visit[]
  source?: Source
  importNotes?: ImportNote[]
  /** What the last issued report stated, after the one that it was compared with. */
  issues?: Issue[]
  circuits: Circuit[]
}
