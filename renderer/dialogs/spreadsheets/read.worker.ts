import type { Language } from '../../../app/messages/entry'
import { InputError, type Problem } from '../../../app/project/problems/problem'
import { asksForASheet, chooseSheet } from '../../../app/spreadsheet/choose-sheet'
import { openSheets } from '../../../app/spreadsheet/formats/open'
import type { CircuitTable } from '../../../app/spreadsheet/read'
import { readAsBefore, type Recalled } from '../../../app/spreadsheet/update/recall'
import type { Choices } from '../../../app/spreadsheet/update/source'
import type { CircuitKind } from '../../../calc/project/circuit'
import type { Source, SourceColumn } from '../../../calc/project/source'
import { serveJob, type Progress } from '../../jobs/serve'

export interface ListRequest {
  bytes: Uint8Array
  language: Language
  /** The user's choices in this preview come first, then the project's source, then the office's columns. */
  given: Choices
  source: Source
  usual: SourceColumn[]
  /** Of the circuits that a row may update. */
  kinds: Map<string, CircuitKind>
}

export type ParsedTable = Omit<CircuitTable, 'placeOf'>

export interface ParsedList extends Omit<Recalled, 'table' | 'doubts'> {
  /** Undefined for a sheet that is past a limit, which `problems` then tells. Another sheet may still be read. */
  table?: ParsedTable
  problems: Problem[]
  sheets: string[]
}

/** Opening the file, loading a sheet and parsing its cells. The workbook libraries tell nothing finer. */
const STAGES = 3

async function parseList(
  { bytes, language, given, source, usual, kinds }: ListRequest,
  progress: (progress: Progress) => void,
): Promise<ParsedList> {
  const opened = await openSheets(bytes)
  progress({ done: 1, total: STAGES })
  const sheets = opened.map((entry) => ({
    ...entry,
    load() {
      const sheet = entry.load()
      progress({ done: 2, total: STAGES })
      return sheet
    },
  }))
  const { chosen, candidates } = chooseSheet(sheets)
  const names = candidates.flatMap(({ name }) => name ?? [])
  const read = (choices: Choices): Recalled =>
    readAsBefore(sheets, source, choices, { language, usual, kindOf: (id) => kinds.get(id) })
  try {
    const first = read(given)
    // Where the command line stops at several tables, the preview shows one, and has a control for the others.
    const undecided = first.table.problems.some(asksForASheet)
    const recalled = undecided ? read({ ...given, sheet: chosen.name }) : first
    const { placeOf, ...table } = recalled.table
    const asked: Problem[] = undecided ? [{ cause: 'update.whichSheet' }] : []
    return {
      ...recalled,
      table,
      problems: table.problems,
      sheets: names,
      differences: [...asked, ...recalled.differences],
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const sheet = given.sheet ?? chosen.name
    return {
      problems: error.problems,
      sheets: names,
      choices: { sheet },
      differences: [],
      fresh: [],
      suspects: [],
      notes: [],
    }
  }
}

export const job = serveJob(parseList)
