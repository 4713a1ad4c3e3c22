import { subjectWords } from '../checks/words'
import type { Translator } from '../messages/translator'
import { capitalised } from './checks-table'

export function circuitName(say: Translator, id: string): string {
  return capitalised(subjectWords(say, { subject: id, subjectKind: 'circuit' }))
}
