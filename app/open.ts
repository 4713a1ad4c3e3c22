import type { Project } from '../calc/project/project'
import { InputError, type Problem } from './project/problems/problem'
import { decodeText } from './project/decode'
import { readProject, refuseIfTooLarge } from './project/read'
import { envelopeForm, isPdf } from './report/archive/recognise'
import type { SpreadsheetOptions } from './spreadsheet/read'

export type DocumentKind = 'project' | 'report' | 'spreadsheet'

export interface OpenedDocument {
  kind: DocumentKind
  project: Project
  /** Contradictions and unread cells. What they touch is not verified. */
  faults: Problem[]
  /** How a spreadsheet was read, and what was passed over; or that a report's signature was not verified. */
  notes: Problem[]
}

const HEAD_BYTES = 1024

/** By content first, since files get renamed; by name for a file too damaged to look like one. */
export function documentKind(bytes: Uint8Array, name = ''): DocumentKind {
  if (isPdf(bytes) || envelopeForm(bytes)) return 'report'
  const head = decodeText(bytes.subarray(0, HEAD_BYTES))
  if (/^(?:ï»¿)?\s*\{/.test(head) || /\.(binario|json)$/i.test(name)) return 'project'
  return /\.p7[ms]$/i.test(name) ? 'report' : 'spreadsheet'
}

/**
 * Reads a project, a Binario report (signed or not) or a spreadsheet. Each reader loads only when it is needed. Throws an
 * `InputError` when there is no usable project.
 */
export async function openDocument(
  bytes: Uint8Array,
  options: SpreadsheetOptions & { name?: string } = {},
): Promise<OpenedDocument> {
  refuseIfTooLarge(bytes.length)
  const kind = documentKind(bytes, options.name)
  if (kind === 'project') return { kind, ...readProject(bytes), notes: [] }
  if (kind === 'report') {
    const report = (await import('./report/archive/open')).openReport(bytes)
    return { kind, ...readProject(report.bytes), notes: report.notes }
  }
  const { readSpreadsheet } = await import('./spreadsheet/read')
  const { rememberList } = await import('./spreadsheet/update/source')
  const book = await readSpreadsheet(bytes, options)
  const { notes, problems } = book
  if (problems.length > 0) throw new InputError(problems)
  const project = rememberList(book.project, { file: options.name, book, choices: options }, 'all')
  return { kind, project, faults: [], notes }
}
