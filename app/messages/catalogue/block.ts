import type { Catalogue } from '../entry'

export const block = {} satisfies Catalogue
