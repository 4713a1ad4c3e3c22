import type { Project } from '../../calc/project/project'
import type { Translator } from '../messages/translator'

const LONGEST = 60

/** A project's title as a file name that every system accepts, without an extension. */
export function fileStem(say: Translator, { title = '' }: Project): string {
  const words = title.normalize().match(/[\p{L}\p{N}]+/gu) ?? []
  return [...words.join('-')].slice(0, LONGEST).join('') || say.t('subject.project')
}
