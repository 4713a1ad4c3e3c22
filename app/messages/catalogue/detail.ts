import type { Catalogue } from '../entry'
import { diagram } from './detail/diagram'
import { drawing } from './detail/drawing'
import { remedies } from './detail/remedies'

export const detail = { ...drawing, ...diagram, ...remedies } satisfies Catalogue
