import { feature as block } from './block'
import { feature as design } from './design'
import { feature as detail } from './detail'
import { feature as diagram } from './diagram'
import { feature as equipment } from './equipment'
import type { Feature } from './feature'
import { feature as fieldWork } from './field-work'
import { feature as files } from './files'
import { feature as findings } from './findings'
import { feature as help } from './help'
import { feature as spreadsheets } from './import'
import { feature as office } from './office'
import { feature as oneCircuit } from './one-circuit'
import { feature as project } from './project'
import { feature as questions } from './questions'
import { feature as report } from './report'
import { feature as singleTrack } from './single-track'
import { feature as start } from './start'
import { feature as table } from './table'
import { feature as workbench } from './workbench'

/** In the order of their menu entries and tabs. */
export const FEATURES: readonly Feature[] = [
  files,
  start,
  spreadsheets,
  workbench,
  project,
  equipment,
  findings,
  report,
  oneCircuit,
  table,
  questions,
  diagram,
  detail,
  design,
  fieldWork,
  block,
  singleTrack,
  office,
  help,
]
