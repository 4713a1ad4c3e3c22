import { serveJob } from '../../../jobs/serve'
import { withoutParts } from './shared-parts'
import { study, type StudyName, type Subject } from './studies'

export const job = serveJob(({ name, subject }: { name: StudyName; subject: Subject }) =>
  withoutParts(subject.project, study(name, subject)),
)
