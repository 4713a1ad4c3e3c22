import { nameKey } from '../../calc/project/names'
import { wordsFor } from '../project/cells/words'
import { quotable } from '../project/problems/describe'
import { InputError, type Problem } from '../project/problems/problem'
import { BRANCHES, CROSS_BONDS, type ListKind } from './network/kinds'
import { isList } from './network/list'
import type { NetworkSheets } from './network/read'
import { isProjectData } from './project-data'
import { textOf, type SheetEntry } from './sheet'
import { findHeader } from './table/header'
import { holdsCircuits, type IsRead } from './table/strays'

export interface SheetChoice {
  chosen: SheetEntry
  isAsked: boolean
  /** Those that could be chosen. */
  candidates: SheetEntry[]
  network: NetworkSheets
  /** The one in which an export keeps the rest of the project. */
  projectSheet?: SheetEntry
  /** Whether it has the sheets of results that an export has. */
  hasOutputs: boolean
}

/** An export's sheets of results, which are never inputs. Each has its name, and a verdict among its titles. */
function isOutput({ name = '', top }: SheetEntry): boolean {
  const named = ['results', 'checks', 'summary'].some((part) => wordsFor(`export.sheet.${part}`).includes(name))
  const titles = top[0]?.cells.map(textOf) ?? []
  const has = (key: string): boolean => wordsFor(key).some((word) => titles.includes(word))
  return named && has('field.verdict') && !has('field.kind')
}

/** The template's. */
function isGuide({ top }: SheetEntry): boolean {
  return top[0]?.cells.some((cell) => wordsFor('export.accepted').includes(textOf(cell))) ?? false
}

const listSheets = (sheets: readonly SheetEntry[]): string => sheets.map(({ name = '' }) => quotable(name)).join(', ')

/** The sheet that was asked for, else the one with the circuits. */
export function chooseSheet(all: readonly SheetEntry[], wanted?: string): SheetChoice {
  const projectSheet = all.find(
    ({ name, top }) => name !== undefined && top.some(({ cells }) => isProjectData(cells[0])),
  )
  const inputs = all.filter((sheet) => sheet !== projectSheet && sheet.top.length > 0 && !isOutput(sheet))
  const lists = (kind: ListKind): SheetEntry[] =>
    inputs.length > 1 ? inputs.filter((sheet) => isList(kind, sheet)) : []
  const network = { branches: lists(BRANCHES), crossBonds: lists(CROSS_BONDS) }
  const sheets = inputs.filter((sheet) => !network.branches.includes(sheet) && !network.crossBonds.includes(sheet))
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
  return {
    chosen,
    isAsked: asked,
    candidates: sheets,
    network,
    projectSheet,
    hasOutputs: all.some(isOutput),
  }
}

/** What to say of the sheets that were not read. To verify one list of several unasked would hide the rest. */
export function reviewSheets(
  { chosen, isAsked, candidates }: SheetChoice,
  isRead: IsRead,
): { problems: Problem[]; notes: Problem[] } {
  const [problems, notes]: [Problem[], Problem[]] = [[], []]
  const others = candidates.filter((sheet) => sheet !== chosen && !isGuide(sheet))
  const tables = others.filter(({ top }) => holdsCircuits(top, isRead))
  const rest = others.filter((sheet) => !tables.includes(sheet))
  const about = (some: SheetEntry[]): Problem['terms'] => ({ sheets: listSheets(some), count: some.length })
  if (tables.length > 0 && isAsked) notes.push({ cause: 'sheet.otherTables', terms: about(tables) })
  else if (tables.length > 0) {
    const cause = tables.every(({ hidden }) => hidden) ? 'sheet.hiddenTables' : 'sheet.severalTables'
    problems.push({ cause, terms: about([chosen, ...tables]) })
  }
  if (rest.length > 0) notes.push({ cause: 'sheet.otherSheets', terms: about(rest) })
  if (chosen.hidden) notes.push({ cause: 'sheet.hiddenSheet', terms: { text: chosen.name ?? '' } })
  return { problems, notes }
}

export function asksForASheet({ cause }: Problem): boolean {
  return cause === 'sheet.severalTables' || cause === 'sheet.hiddenTables'
}
