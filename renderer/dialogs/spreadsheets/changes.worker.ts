import { listChanges } from '../../../app/spreadsheet/update/changes'
import type { Project } from '../../../calc/project/project'
import { serveJob } from '../../jobs/serve'

export const job = serveJob(({ before, after }: Record<'before' | 'after', Project>) => listChanges(before, after))
