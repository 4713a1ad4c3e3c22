import type { Subject } from '../../../calc/remedies/advise'
import type { Treatment } from '../../../calc/remedies/many'
import type { Translator } from '../../messages/translator'
import type { Listing } from '../../studies/design/listing'
import { checkWords, markWord, subjectWords } from '../words'
import { adviceWords, remedyWords } from './words'

export function treatmentSummary(say: Translator, { applied, left }: Treatment): string {
  const unmended = new Set(left.map(({ subject, subjectKind }) => `${subjectKind} ${subject}`)).size
  const found = say.t('remedy.many.found', { count: applied.length })
  return unmended === 0 ? found : `${found} ${say.t('remedy.many.unmended', { count: unmended })}`
}

/** What would be done, and what would be left. A table with no rows is left out. */
export function treatmentListings(say: Translator, { applied, left }: Treatment): Listing[] {
  const isOfCircuits = [...applied, ...left].every(({ subjectKind }) => subjectKind === 'circuit')
  const name = (about: Subject): string => (isOfCircuits ? about.subject : subjectWords(say, about))
  const id = { heading: say.t(isOfCircuits ? 'field.id' : 'design.compare.subject') }
  const remedies: Listing = {
    title: say.t('remedy.title'),
    columns: [id, { heading: say.t('remedy.many.action') }, { heading: say.t('remedy.many.then') }],
    rows: applied.map((remedy) => {
      const { action, notes } = remedyWords(say, remedy)
      const mark = remedy.circuitVerdict
      return [name(remedy), [action, ...notes].join(' '), { text: markWord(say, mark), mark }]
    }),
  }
  const unmended: Listing = {
    title: say.t('remedy.many.left'),
    columns: [id, { heading: say.t('findings.check') }, { heading: say.t('remedy.many.why') }],
    rows: left.map(({ advice, ...about }) => [
      name(about),
      advice.checks.map((check) => checkWords(say, check).title).join(', '),
      adviceWords(say, advice).obstacles.join(' '),
    ]),
  }
  return [remedies, unmended].filter(({ rows }) => rows.length > 0)
}
