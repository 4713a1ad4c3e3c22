import { translator, type Language } from '../../../app/messages/translator'
import { writeCsv, writeWorkbook } from '../../../app/spreadsheet/write'
import type { Project } from '../../../calc/project/project'
import { verify } from '../../../calc/verify'
import { serveJob } from '../../jobs/serve'

interface Order {
  project: Project
  kind: 'xlsx' | 'csv'
  language: Language
}

/** Starting, verifying and writing. The workbook library tells nothing finer. */
const STAGES = 3

export const job = serveJob(({ project, kind, language }: Order, progress): Promise<Uint8Array> | Uint8Array => {
  progress({ done: 1, total: STAGES })
  const verification = verify(project)
  progress({ done: 2, total: STAGES })
  return (kind === 'xlsx' ? writeWorkbook : writeCsv)(project, verification, translator(language))
})
