import type { Catalogue } from '../entry'
import { cells } from './cells'

export const spreadsheet = {
  ...cells,
} satisfies Catalogue
