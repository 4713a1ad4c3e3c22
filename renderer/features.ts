import { feature as block } from './pages/block'
import { feature as design } from './pages/design'
import { feature as detail } from './circuits/detail'
import { feature as diagram } from './circuits/diagram'
import { feature as equipment } from './pages/equipment'
import type { Feature } from './feature'
import { feature as fieldWork } from './circuits/field-work'
import { feature as files } from './frame/files'
import { feature as findings } from './pages/findings'
import { feature as help } from './dialogs/help'
import { feature as spreadsheets } from './dialogs/spreadsheets'
import { feature as office } from './dialogs/office'
import { feature as oneCircuit } from './dialogs/one-circuit'
import { feature as power } from './pages/power'
import { feature as project } from './pages/project'
import { feature as questions } from './dialogs/questions'
import { feature as report } from './pages/report'
import { feature as singleTrack } from './pages/single-track'
import { feature as start } from './frame/start'
import { feature as table } from './circuits/table'
import { feature as workbench } from './frame/workbench'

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
  power,
  singleTrack,
  office,
  help,
]
