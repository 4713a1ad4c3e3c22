import type { Chapter } from '../chapter'

export const FIELD_WORK_CHAPTERS: readonly Chapter[] = []
