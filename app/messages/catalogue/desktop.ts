import type { Catalogue } from '../entry'

export const desktop = {} satisfies Catalogue
