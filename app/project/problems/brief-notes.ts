import type { MessageKey } from '../../messages/translator'
import { quotable } from './describe'
import type { Problem } from './problem'

const OF_THE_LAYOUT: readonly MessageKey[] = [
  'sheet.titleRows',
  'sheet.tallHeader',
  'sheet.emptyRows',
  'sheet.repeatedHeader',
  'sheet.remarkRow',
]

/** A caption is quoted, since it may be a circuit with nothing but its name. */
const rowsOf = ({ terms = {}, at }: Problem): string =>
  terms.text === undefined ? `${terms.rows}` : `${at?.row} (${quotable(`${terms.text}`)})`

/** The notes, with those on a sheet's titles, headings, blank rows and captions as one, where there are several. */
export function briefNotes(notes: readonly Problem[]): Problem[] {
  const ofLayout = notes.filter(({ cause }) => OF_THE_LAYOUT.includes(cause))
  return notes.flatMap((note): Problem | Problem[] => {
    const sheet = note.at?.sheet
    const alike = OF_THE_LAYOUT.includes(note.cause) ? ofLayout.filter(({ at }) => at?.sheet === sheet) : []
    if (alike.length < 2) return note
    if (note !== alike[0]) return []
    const rows = alike.map(rowsOf).sort((a, b) => parseInt(a) - parseInt(b))
    return { cause: 'sheet.layoutRows', terms: { rows: rows.join(', ') }, at: { sheet } }
  })
}
