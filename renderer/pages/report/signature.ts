import type { Problem } from '../../../app/project/problems/problem'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'

/** What to tell of a document that was opened with these notes, if it is a signed report. */
export function signatureNote(notes: readonly Problem[]): string | undefined {
  const note = notes.find(({ cause }) => cause === 'report.signatureNotVerified')
  return note && useLanguageStore().say.t(note.cause)
}

export function showSignatureNote(fileName: string, notes: readonly Problem[]): void {
  const note = signatureNote(notes)
  if (note) useNoticeStore().show({ tone: 'warning', text: `${fileName}: ${note}` })
}
