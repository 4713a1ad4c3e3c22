import type { Catalogue } from '../entry'

export const spreadsheet = {} satisfies Catalogue
