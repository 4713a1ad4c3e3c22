import type { Chapter } from '../chapter'

export const SINGLE_TRACK_CHAPTERS: readonly Chapter[] = []
