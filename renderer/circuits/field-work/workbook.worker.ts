import { translator, type Language } from '../../../app/messages/translator'
import { writeCrewWorkbook } from '../../../app/studies/field-work/crew-workbook'
import type { Project } from '../../../calc/project/project'
import { serveJob } from '../../jobs/serve'

export const job = serveJob(({ project, language }: { project: Project; language: Language }) =>
  writeCrewWorkbook(project, translator(language)),
)
