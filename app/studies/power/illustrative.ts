import type { Traction } from '../../../calc/project/power'
import type { Project } from '../../../calc/project/project'
import { LANGUAGES } from '../../messages/entry'
import { translator, type Translator } from '../../messages/translator'

/** Of the right order for a 3 kV line, and taken from none. */
const ILLUSTRATIVE = { substationOhm: 0.15, railOhmPerKm: 0.033, unbalancePercent: 7 }

const sourceIn = (say: Translator): string => say.t('equipment.illustrativeSource')

/** The project with illustrative figures for those that it lacks, marked as such and unconfirmed. */
export function withIllustrativeTraction(say: Translator, project: Project): Project {
  const { traction = {} } = project
  if (Object.keys(ILLUSTRATIVE).every((key) => key in traction)) return project
  return { ...project, traction: { ...ILLUSTRATIVE, ...traction, source: sourceIn(say), confirmed: false } }
}

export function isIllustrative({ source, confirmed }: Traction = {}): boolean {
  return !confirmed && LANGUAGES.some((language) => source === sourceIn(translator(language)))
}
