import type { Language } from '../../../app/messages/entry'
import { openSheets } from '../../../app/spreadsheet/formats/open'
import { readAsBefore, type Recalled } from '../../../app/spreadsheet/update/recall'
import type { Choices } from '../../../app/spreadsheet/update/source'
import type { Project } from '../../../calc/project/project'
import type { SourceColumn } from '../../../calc/project/source'
import { serveJob, type Progress } from '../../jobs/serve'

export interface ListRequest {
  bytes: Uint8Array
  name?: string
  language: Language
  /** The user's choices in this preview come first, then the project's source, then the office's columns. */
  given: Choices
  /** The project whose items the file's rows may name. */
  project?: Project
  usual: SourceColumn[]
}

/** Opening the file, loading a sheet and parsing its cells. The workbook libraries tell nothing finer. */
const STAGES = 3

export const job = serveJob(
  async ({ bytes, given, ...context }: ListRequest, progress: (progress: Progress) => void): Promise<Recalled> => {
    const opened = await openSheets(bytes)
    progress({ done: 1, total: STAGES })
    const sheets = opened.map((entry) => ({
      ...entry,
      load() {
        const sheet = entry.load()
        progress({ done: 2, total: STAGES })
        return sheet
      },
    }))
    return readAsBefore(sheets, context.project?.source ?? {}, given, context)
  },
)
