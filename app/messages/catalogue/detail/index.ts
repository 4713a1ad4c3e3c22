import type { Catalogue } from '../../entry'
import { branches } from './branches'
import { circuitPlan } from './circuit-plan'
import { diagram } from './diagram'
import { drawing } from './drawing'
import { pane } from './pane'
import { remedies } from './remedies'

export const detail = { ...drawing, ...diagram, ...circuitPlan, ...pane, ...branches, ...remedies } satisfies Catalogue
