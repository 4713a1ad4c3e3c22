import { nameKey } from '../../calc/project/names'
import { wordsFor } from '../project/cells/words'
import { quotable } from '../project/problems/describe'
import { InputError, type Problem } from '../project/problems/problem'
import { isProjectData } from './project-data'
import { textOf, type SheetEntry } from './sheet'
import { findHeader } from './table/header'

export interface SheetChoice {
  chosen: SheetEntry
  /** Those that could be chosen. */
  names: string[]
  /** The one in which an export keeps the rest of the project. */
  projectSheet?: SheetEntry
  /** Whether it has the sheets of results that an export has. */
  hasOutputs: boolean
  notes: Problem[]
  problems: Problem[]
}

/** An export's sheets of results, which are never inputs. Each has its name, and a verdict among its titles. */
function isOutput({ name = '', top }: SheetEntry): boolean {
  const named = ['results', 'checks', 'summary'].some((part) => wordsFor(`export.sheet.${part}`).includes(name))
  const titles = top[0]?.cells.map(textOf) ?? []
  const has = (key: string): boolean => wordsFor(key).some((word) => titles.includes(word))
  return named && has('field.verdict') && !has('field.kind')
}

const listSheets = (sheets: readonly SheetEntry[]): string => sheets.map(({ name = '' }) => quotable(name)).join(', ')

/** The sheet that was asked for, else the one with the circuits. Verifying one of several unasked would hide the rest. */
export function chooseSheet(all: readonly SheetEntry[], wanted?: string): SheetChoice {
  const projectSheet = all.find(
    ({ name, top }) => name !== undefined && top.some(({ cells }) => isProjectData(cells[0])),
  )
  const sheets = all.filter((sheet) => sheet !== projectSheet && sheet.top.length > 0 && !isOutput(sheet))
  const headers = new Map(sheets.map((sheet) => [sheet, findHeader(sheet.top)]))
  const isTable = (sheet: SheetEntry): boolean => {
    const header = headers.get(sheet)
    return header !== undefined && header.complete && sheet.top.length > header.last + 1
  }
  const rank = (sheet: SheetEntry): number =>
    isTable(sheet) ? (sheet.hidden ? 1000 : 2000) : Math.min(headers.get(sheet)?.score ?? 0, 999)
  const [best] = [...sheets].sort((a, b) => rank(b) - rank(a))
  if (!best) throw new InputError([{ cause: 'file.empty' }])

  const asked = wanted !== undefined && best.name !== undefined
  const chosen = asked ? sheets.find(({ name = '' }) => nameKey(name) === nameKey(wanted)) : best
  if (!chosen) {
    throw new InputError([{ cause: 'sheet.noSuchSheet', terms: { text: wanted ?? '', sheets: listSheets(sheets) } }])
  }
  const choice: SheetChoice = {
    chosen,
    names: sheets.flatMap(({ name }) => name ?? []),
    projectSheet,
    hasOutputs: all.some(isOutput),
    notes: [],
    problems: [],
  }
  const others = sheets.filter((sheet) => sheet !== chosen)
  const tables = others.filter(isTable)
  const rest = others.filter((sheet) => !isTable(sheet))
  const about = (some: SheetEntry[]): Problem['terms'] => ({ sheets: listSheets(some), count: some.length })
  if (!asked && tables.some(({ hidden }) => !hidden)) {
    choice.problems.push({ cause: 'sheet.severalTables', terms: about(sheets.filter(isTable)) })
  } else if (tables.length > 0) choice.notes.push({ cause: 'sheet.otherTables', terms: about(tables) })
  if (rest.length > 0) choice.notes.push({ cause: 'sheet.otherSheets', terms: about(rest) })
  if (chosen.hidden) choice.notes.push({ cause: 'sheet.hiddenSheet', terms: { text: chosen.name ?? '' } })
  return choice
}
