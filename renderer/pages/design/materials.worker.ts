import { translator, type Language } from '../../../app/messages/translator'
import { materialsWorkbook } from '../../../app/studies/design/materials-workbook'
import { billOfMaterials } from '../../../calc/design/materials'
import type { Project } from '../../../calc/project/project'
import { serveJob } from '../../jobs/serve'

export const job = serveJob(({ project, language }: { project: Project; language: Language }) =>
  materialsWorkbook(translator(language), billOfMaterials(project)),
)
