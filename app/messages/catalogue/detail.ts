import type { Catalogue } from '../entry'
import { diagram } from './detail/diagram'
import { drawing } from './detail/drawing'
import { pane } from './detail/pane'
import { remedies } from './detail/remedies'

export const detail = { ...drawing, ...diagram, ...pane, ...remedies } satisfies Catalogue
