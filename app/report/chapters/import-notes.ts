import type { ImportNote } from '../../../calc/project/source'
import { groupedBy } from '../../checks/alike'
import type { Translator } from '../../messages/translator'
import { describeImportNote, importedFrom } from '../../project/problems/describe'
import { bold, smallPrint, type Block } from '../blocks'

/** These tell how a sheet is laid out, and that rows with nothing in them were passed over. No data can be lost there. */
const OF_THE_LAYOUT = ['sheet.emptyRows', 'sheet.tallHeader', 'sheet.repeatedHeader', 'sheet.unusedRows']

export const notesWorthPrinting = (notes: readonly ImportNote[] = []): ImportNote[] =>
  notes.filter(({ cause }) => !OF_THE_LAYOUT.includes(cause))

/** Rows that hold only a caption take one sentence. One of them may be a circuit with nothing but its name. */
function noteLines(say: Translator, notes: readonly ImportNote[]): string[] {
  const captions = notes.filter(({ cause }) => cause === 'sheet.remarkRow')
  if (captions.length < 2) return notes.map((note) => describeImportNote(say, note))
  const rows = captions.map(({ row, terms }) => `${row ?? ''} (${terms?.text ?? ''})`).join(', ')
  const others = notes.filter((note) => !captions.includes(note))
  return [...noteLines(say, others), say.t('report.inputs.captionRows', { rows })]
}

/** What was passed over or assumed when the project was read from spreadsheets, sheet by sheet. */
export function importNoteBlocks(say: Translator, notes?: readonly ImportNote[]): Block[] {
  return groupedBy(notesWorthPrinting(notes), (note) => importedFrom(say, note)).map((same) =>
    smallPrint([bold(`${importedFrom(say, same[0])}. `), noteLines(say, same).join(' ')]),
  )
}
