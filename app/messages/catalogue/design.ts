import type { Catalogue } from '../entry'

export const design = {} satisfies Catalogue
