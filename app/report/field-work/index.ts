import type { Chapter } from '../chapter'
import { adjustmentSheets } from './adjustment-sheets'
import { measurements } from './measurements'
import { sensitivity } from './sensitivity'

export const FIELD_WORK_CHAPTERS: readonly Chapter[] = [measurements, adjustmentSheets, sensitivity]
