import type { Chapter } from '../chapter'

export const DESIGN_CHAPTERS: readonly Chapter[] = []
