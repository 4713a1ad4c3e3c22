import type { Catalogue } from '../entry'

export const window = {} satisfies Catalogue
