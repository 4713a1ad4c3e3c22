import { rules } from './rules'
import { fields } from './fields'
import { problems } from './problems'
import { cli } from './cli'
import { examples } from './examples'
import { spreadsheet } from './spreadsheet'
import { office } from './office'
import { update } from './update'
import { report } from './report'
import { window } from './window'
import { table } from './table'
import { detail } from './detail'
import { desktop } from './desktop'
import { design } from './design'
import { fieldWork } from './field-work'
import { block } from './block'
import { power } from './power'
import { singleTrack } from './single-track'

export const CATALOGUE = {
  ...rules,
  ...fields,
  ...problems,
  ...cli,
  ...examples,
  ...spreadsheet,
  ...update,
  ...office,
  ...report,
  ...window,
  ...table,
  ...detail,
  ...desktop,
  ...design,
  ...fieldWork,
  ...block,
  ...power,
  ...singleTrack,
}

export type MessageKey = keyof typeof CATALOGUE
