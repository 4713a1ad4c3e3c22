import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'
import type { Project } from '../../../calc/project/project'
import { CODE_BOXES } from '../../../calc/project/title-block'
import type { Translator } from '../../messages/translator'
import { safeFileName } from '../../project/file-name'
import { writeProject } from '../../project/write'
import { VERSION } from '../../version'

/** What identifies a document, on its cover and on every page. */
export interface Imprint {
  /** What kind of document it is. */
  heading: string
  /** The project's. */
  title: string
  code: string
  date: string
  creator: string
  /** The project file that is attached. */
  file: { name: string; bytes: Uint8Array; sha256: string }
}

export function imprintOf(say: Translator, project: Project, heading: string, date: Date): Imprint {
  const bytes = new TextEncoder().encode(writeProject(project))
  const title = project.title?.trim() ?? ''
  const name = safeFileName(title || say.t('subject.project'), 'binario', { wordsOnly: true })
  return {
    heading,
    title,
    code: CODE_BOXES.flatMap((box) => project.titleBlock?.code?.[box]?.trim() || []).join(' '),
    date: new Intl.DateTimeFormat(say.language === 'it' ? 'it' : 'en-GB', { dateStyle: 'long' }).format(date),
    creator: `Binario ${VERSION}`,
    file: { name, bytes, sha256: bytesToHex(sha256(bytes)) },
  }
}
