import type { Catalogue } from '../../entry'
import { crossings } from './crossings'
import { reversal } from './reversal'
import { singleLine } from './single-line'

export const singleTrack = {
  ...crossings,
  ...reversal,
  ...singleLine,
} satisfies Catalogue
