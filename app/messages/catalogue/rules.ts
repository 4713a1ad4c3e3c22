import type { Catalogue } from '../entry'

export const rules = {} satisfies Catalogue
