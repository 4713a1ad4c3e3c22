import { writePlan, type PlanFormat } from '../../../../app/drawing/plan/write'
import { translator, type Language } from '../../../../app/messages/translator'
import type { Project } from '../../../../calc/project/project'
import { serveJob } from '../../../jobs/serve'

interface Order {
  project: Project
  format: PlanFormat
  language: Language
}

export const job = serveJob(({ project, format, language }: Order) => writePlan(project, format, translator(language)))
