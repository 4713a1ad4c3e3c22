import type { Catalogue } from '../entry'

export const detail = {} satisfies Catalogue
