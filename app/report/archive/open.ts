import type { Problem } from '../../project/problems/problem'
import { hasSignature, projectBytesFromPdf } from './attachment'
import { openEnvelopes } from './envelope'
import { isPdf } from './recognise'
import { refuse } from './refuse'

/** The project file in a report, bare or in signed envelopes, with a note if the report is signed. */
export function openReport(file: Uint8Array): { bytes: Uint8Array; notes: Problem[] } {
  const pdf = isPdf(file) ? file : openEnvelopes(file)
  if (!isPdf(pdf)) refuse('report.envelope.noPdf')
  const bytes = projectBytesFromPdf(pdf)
  return { bytes, notes: pdf !== file || hasSignature(pdf) ? [{ cause: 'report.signatureNotVerified' }] : [] }
}
