import type { Catalogue } from '../entry'
import { diagram } from './detail/diagram'
import { drawing } from './detail/drawing'

export const detail = { ...drawing, ...diagram } satisfies Catalogue
