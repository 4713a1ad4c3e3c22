import { writeReport, type ReportOptions } from '../../../app/report/write'
import type { Project } from '../../../calc/project/project'
import { serveJob } from '../../jobs/serve'

interface Order {
  project: Project
  options: Omit<ReportOptions, 'onProgress' | 'signal'>
}

export const job = serveJob(({ project, options }: Order, progress) =>
  writeReport(project, { ...options, onProgress: (done) => progress({ done, total: 1 }) }),
)
