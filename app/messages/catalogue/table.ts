import type { Catalogue } from '../entry'

export const table = {} satisfies Catalogue
