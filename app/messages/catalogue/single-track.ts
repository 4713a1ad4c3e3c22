import type { Catalogue } from '../entry'

export const singleTrack = {} satisfies Catalogue
