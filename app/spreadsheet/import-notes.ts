import type { Project } from '../../calc/project/project'
import type { ImportNote, Source } from '../../calc/project/source'
import type { MessageKey } from '../messages/translator'
import { quotable } from '../project/problems/describe'
import type { Problem } from '../project/problems/problem'
import { mainTable, type Book } from './read'

/** Any export may give these, and they would make it another project than the one that was exported. */
const USUAL_IN_AN_EXPORT: readonly MessageKey[] = [
  'sheet.projectData',
  'sheet.resultColumns',
  'sheet.convertedName',
  'sheet.veryShort',
]

function stored({ cause, terms = {}, at = {} }: Problem, file?: string, sheet?: string): ImportNote {
  const { count, ...words } = terms
  const texts = Object.entries(words).map(([name, term]) => [name, name === 'text' ? quotable(`${term}`) : `${term}`])
  const { row, column, field } = at
  const note = { file, sheet: at.sheet ?? sheet, row, column, field, cause, count }
  const given = Object.entries({ ...note, terms: texts.length > 0 ? Object.fromEntries(texts) : undefined })
  return Object.fromEntries(given.filter(([, value]) => value !== undefined)) as unknown as ImportNote
}

/**
 * The project with a record of how a list was read into it, so that its JSON and its report can tell. What was noted
 * of the same list before goes, and so does what was noted of the `former` one that it takes the place of.
 */
export function withImportNotes(project: Project, book: Book, file: string | undefined, former?: Source): Project {
  const { notes, isExport } = book
  const sheet = mainTable(book)?.sheet
  const unread = book.sheets.flatMap(({ key, list }) => (list ? [] : key))
  // What was noted of a sheet that is not read this time still holds.
  const isOf = (note: ImportNote, list: Source): boolean =>
    note.file === list.name && (note.sheet === list.sheet || !unread.includes(note.sheet ?? ''))
  const { importNotes = [], ...rest } = project
  const all = [
    ...importNotes.filter((note) => isExport || !(isOf(note, { name: file, sheet }) || (former && isOf(note, former)))),
    ...notes
      .filter(({ cause }) => !isExport || !USUAL_IN_AN_EXPORT.includes(cause))
      .map((note) => stored(note, file, sheet)),
  ]
  const distinct = [...new Map(all.map((note) => [JSON.stringify(note), note])).values()]
  return distinct.length > 0 ? { ...rest, importNotes: distinct } : rest
}
