import type { Chapter } from '../chapter'

export const BLOCK_CHAPTERS: readonly Chapter[] = []
