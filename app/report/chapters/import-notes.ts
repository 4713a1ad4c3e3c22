import type { ImportNote } from '../../../calc/project/source'
import type { Translator } from '../../messages/translator'
import { describeImportNote, importedFrom } from '../../project/problems/describe'
import { smallPrint, subheading, type Block } from '../blocks'

/** What was passed over or assumed when the circuits were read from spreadsheets, list by list. */
export function* importNoteBlocks(say: Translator, notes: readonly ImportNote[] = []): Iterable<Block> {
  const lists = new Map<string, string[]>()
  for (const note of notes) {
    const title = importedFrom(say, note)
    lists.set(title, [...(lists.get(title) ?? []), describeImportNote(say, note)])
  }
  for (const [title, lines] of lists) yield* [subheading(title), smallPrint(lines.join('\n'))]
}
