import type { Catalogue } from '../entry'

export const fieldWork = {} satisfies Catalogue
