import type { ImportNote } from '../../../calc/project/source'
import { fieldLabel } from '../fields/label'
import type { MessageKey, Translator } from '../../messages/translator'
import { withoutControls } from './controls'
import type { Location, Problem } from './problem'

const LONGEST_QUOTE = 80

/** A user's text as a message quotes it: on one line, cut short, and with no control character for a terminal to obey. */
export function quotable(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text
  return withoutControls(short)
}

function describeLocation(say: Translator, at: Location): string {
  const { line, character = 1, sheet, row, column, subjectKind = 'circuit', subject, branch, field } = at
  const parts: string[] = []
  if (line !== undefined) parts.push(say.t('at.line', { line, character }))
  if (sheet !== undefined) parts.push(say.t('at.sheet', { sheet: quotable(sheet) }))
  if (row !== undefined && column !== undefined) parts.push(say.t('at.cell', { row, column }))
  else if (row !== undefined) parts.push(say.t('at.row', { row }))
  else if (column !== undefined) parts.push(say.t('at.column', { column }))
  if (subject !== undefined) parts.push(`${say.t(`subject.${subjectKind}`)} ${quotable(subject)}`)
  if (branch !== undefined) parts.push(say.t('at.branch', { branch: quotable(branch) }))
  if (field !== undefined) {
    // The label of `id` is a circuit's.
    const label = fieldLabel(
      say,
      field === 'id' && (subjectKind !== 'circuit' || branch !== undefined) ? 'name' : field,
    )
    // Someone who edits the file by hand needs the field's own name; someone in a spreadsheet has the cell.
    parts.push(label === field || (row ?? column) !== undefined ? quotable(label) : `${label} (${field})`)
  }
  return parts.join(', ')
}

/** One line: the place, then the cause. */
export function describeProblem(say: Translator, { cause, terms = {}, at }: Problem): string {
  const quoted = Object.entries(terms).map(([name, term]) => [
    name,
    typeof term === 'string' && name === 'text' ? quotable(term) : term,
  ])
  const words = say.t(cause, Object.fromEntries(quoted))
  const place = at ? describeLocation(say, at) : ''
  return place === '' ? words : `${place}: ${words}`
}

/** A note that a later release wrote has no words here, and goes by its cause. */
export function describeImportNote(say: Translator, { cause, count, terms, row, column, field }: ImportNote): string {
  const all = { ...terms, ...(count !== undefined && { count }) }
  const line = describeProblem(say, { cause: cause as MessageKey, terms: all, at: { row, column, field } })
  return line.charAt(0).toUpperCase() + line.slice(1)
}

/** The heading for the notes on one list. */
export function importedFrom(say: Translator, { file, sheet }: ImportNote): string {
  const names = [file && quotable(file), sheet && describeLocation(say, { sheet })].filter(Boolean)
  return say.t('sheet.howRead') + (names.length > 0 ? `: ${names.join(', ')}` : '')
}
