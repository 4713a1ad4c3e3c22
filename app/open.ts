import type { Project } from '../calc/project/project'
import { InputError, type Problem } from './project/problems/problem'
import { decodeText } from './project/decode'
import { readProject, refuseIfTooLarge } from './project/read'
import type { SpreadsheetOptions } from './spreadsheet/read'

export type DocumentKind = 'project' | 'report' | 'spreadsheet'

export interface OpenedDocument {
  kind: DocumentKind
  project: Project
  /** Contradictions and unread cells. What they touch is not verified. */
  faults: Problem[]
  /** How a spreadsheet was read, and what was passed over. */
  notes: Problem[]
}

const HEAD_BYTES = 1024

/** By content first, since files get renamed; by name for a project too damaged to look like one. */
export function documentKind(bytes: Uint8Array, name = ''): DocumentKind {
  const head = decodeText(bytes.subarray(0, HEAD_BYTES))
  if (head.startsWith('%PDF-')) return 'report'
  return /^(?:ï»¿)?\s*\{/.test(head) || /\.(binario|json)$/i.test(name) ? 'project' : 'spreadsheet'
}

/**
 * Reads a project, a Binario report or a spreadsheet. Each reader loads only when it is needed. Throws an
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
    const { projectBytesFromPdf } = await import('./report/attachment')
    return { kind, ...readProject(projectBytesFromPdf(bytes)), notes: [] }
  }
  const { readSpreadsheet } = await import('./spreadsheet/read')
  const { rememberList } = await import('./spreadsheet/update/source')
  const table = await readSpreadsheet(bytes, options)
  const { notes, problems } = table
  if (problems.length > 0) throw new InputError(problems)
  const project = rememberList(table.project, { file: options.name, table, choices: options }, 'all')
  return { kind, project, faults: [], notes }
}
