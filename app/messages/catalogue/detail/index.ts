import type { Catalogue } from '../../entry'
import { branches } from './branches'
import { diagram } from './diagram'
import { drawing } from './drawing'
import { pane } from './pane'
import { remedies } from './remedies'

export const detail = { ...drawing, ...diagram, ...pane, ...branches, ...remedies } satisfies Catalogue
