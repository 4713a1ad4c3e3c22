import type { Chapter } from '../chapter'
import { adjustmentSheets } from './adjustment-sheets'
import { readings } from './readings'
import { sensitivity } from './sensitivity'

export const FIELD_WORK_CHAPTERS: readonly Chapter[] = [readings, adjustmentSheets, sensitivity]
