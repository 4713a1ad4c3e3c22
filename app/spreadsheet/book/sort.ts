import { nameKey } from '../../../calc/project/names'
import { listNamed } from '../../project/lists'
import { CIRCUITS } from '../../project/lists/circuits'
import type { List } from '../../project/lists/list'
import { quotable } from '../../project/problems/describe'
import { InputError, type Problem } from '../../project/problems/problem'
import { findHeader, namesItems } from '../table/header'
import type { Layout, Table } from '../table/read'
import { holdsCircuits, type IsRead } from '../table/strays'
import { begunList, intendedList, likeliestList, listsNamedBy, listsPoints, looksLikeAList } from './likelihood'
import type { Part } from './parts'
import { areOneList, kindNamedBy } from './spread'

/** The user's word on one sheet. */
export interface SheetChoice extends Layout {
  /** The key of the list that it holds. Null passes it over. */
  list?: string | null
}

export interface Wanted {
  /** The sheet of circuits, where several have them; or the one sheet to read, if it holds another list. */
  sheet?: string
  /** By the keys of their parts. */
  sheets?: Record<string, SheetChoice>
  /** The file's, which says what a lone sheet holds as its own name would. */
  name?: string
}

export interface Sorted {
  part: Part
  /** Null where the user passes it over, and undefined where nothing says what it holds. */
  list: List | null | undefined
}

const listParts = (parts: readonly Part[]): string => parts.map(({ key }) => quotable(key)).join(', ')

function partNamed(parts: readonly Part[], name: string): Part {
  const part = parts.find(({ key }) => key === name) ?? parts.find(({ key }) => nameKey(key) === nameKey(name))
  if (part) return part
  throw new InputError([{ cause: 'sheet.noSuchSheet', terms: { text: name, sheets: listParts(parts) } }])
}

/** A full table in sight comes first. */
function rankForCircuits({ top, hidden }: Part): number {
  const header = findHeader(top)
  const isTable = header?.complete && top.length > header.last + 1
  return isTable ? (hidden ? 1000 : 2000) : Math.min(header?.score ?? 0, 999)
}

/** The list that each part holds. Only one is taken for circuits here: a second may be a copy or an older revision. */
export function sortParts(parts: readonly Part[], { sheet, sheets = {}, name = '' }: Wanted): Sorted[] {
  if (parts.length === 0) throw new InputError([{ cause: 'file.empty' }])
  const stem = parts.length === 1 ? (/([^\\/]*?)(?:\.\w+)?$/.exec(name)?.[1] ?? '') : ''
  const sorted = parts.map((part): Sorted => {
    const chosen =
      sheets[part.key]?.list === undefined && parts.length === 1 ? sheets['']?.list : sheets[part.key]?.list
    if (chosen !== undefined) return { part, list: listNamed(chosen) ?? null }
    const isFirst = part.key === (part.name ?? '')
    const list = likeliestList(part.top, isFirst ? `${part.key} ${stem}`.trim() : '') ?? likeliestList(part.top, '')
    const intended = holdsCircuits(part.top, () => false) ? undefined : intendedList(part.top, part.key || stem)
    // A sheet called `Deviatoi` is no list of stations, though its columns would do for one.
    const fits = list && list !== CIRCUITS && (!intended || listsNamedBy(part.key || stem).includes(list))
    return { part, list: fits ? list : intended }
  })
  // A hidden sheet beside a visible one of the same list is more often a leftover than a part of it.
  for (const each of sorted) {
    const isShadowed = each.part.hidden && sorted.some(({ part, list }) => !part.hidden && list === each.list)
    if (isShadowed && sheets[each.part.key]?.list === undefined) each.list = undefined
  }

  const asked = sheet !== undefined && parts[0]?.name !== undefined ? partNamed(parts, sheet) : undefined
  const own = sorted.find(({ part }) => part === asked)
  if (own?.list && own.list !== CIRCUITS) return sorted.map((each) => (each === own ? each : { ...each, list: null }))
  const open = sorted.filter(({ list }) => list === undefined || list === CIRCUITS)
  const [best] = open.sort((one, other) => rankForCircuits(other.part) - rankForCircuits(one.part))
  const isNeeded = best && (namesItems(findHeader(best.part.top)) || sorted.every(({ list }) => !list))
  const main = own ?? (isNeeded ? best : undefined)
  if (main && main.list === undefined) {
    const { top, key } = main.part
    const isAnother = !own && listsPoints(top) && looksLikeAList(top, key)
    main.list = (parts.length === 1 && begunList(top)) || (isAnother ? undefined : CIRCUITS)
  }
  return sorted
}

/** Takes the other sheets of circuits too, where each is a station's or a track's part of the one list. */
export function withFurtherCircuits(
  sorted: Sorted[],
  { sheet }: Wanted,
  read: (part: Part) => Table | undefined,
): Sorted[] {
  const further = sorted.filter(({ part: { top, hidden, key }, list }) => {
    const header = list === undefined && !hidden ? findHeader(top) : undefined
    return namesItems(header) && (header?.complete || kindNamedBy(key)) && holdsCircuits(top, () => false)
  })
  if (sheet !== undefined || further.length === 0) return sorted
  const tables = [...sorted.filter(({ list }) => list === CIRCUITS), ...further].map(({ part }) => read(part))
  if (!tables.every((table) => table !== undefined) || !areOneList(tables)) return sorted
  return sorted.map((each) => (further.includes(each) ? { ...each, list: CIRCUITS } : each))
}

export interface Review {
  problems: Problem[]
  notes: Problem[]
  /** The parts of which the user must say what they hold. */
  undecided: Part[]
}

/** What to say of the sheets that were not read. To pass over a list unasked would hide whatever fails in it. */
export function reviewUnread(sorted: readonly Sorted[], { sheet }: Wanted, isRead: IsRead): Review {
  const having = (wanted: Sorted['list']): Part[] => sorted.flatMap(({ part, list }) => (list === wanted ? part : []))
  const [main, unread] = [having(CIRCUITS), having(undefined)]
  const tables = main.length > 0 ? unread.filter(({ top }) => holdsCircuits(top, isRead)) : []
  const lists = unread.filter((part) => !tables.includes(part) && looksLikeAList(part.top, part.key))
  const rest = [...unread.filter((part) => ![...tables, ...lists].includes(part)), ...having(null)]
  const about = (some: Part[]): Problem['terms'] => ({ sheets: listParts(some), count: some.length })
  const review: Review = { problems: [], notes: [], undecided: [...lists] }
  if (tables.length > 0 && sheet !== undefined) review.notes.push({ cause: 'sheet.otherTables', terms: about(tables) })
  else if (tables.length > 0) {
    const cause = tables.every(({ hidden }) => hidden) ? 'sheet.hiddenTables' : 'sheet.severalTables'
    review.problems.push({ cause, terms: about([...main, ...tables]) })
    review.undecided.push(...tables)
  }
  for (const { key } of lists)
    review.problems.push({ cause: key ? 'sheet.unknownList' : 'sheet.unknownFile', terms: { text: key } })
  if (rest.length > 0) review.notes.push({ cause: 'sheet.otherSheets', terms: about(rest) })
  for (const { part, list } of sorted) {
    if (list && part.hidden) review.notes.push({ cause: 'sheet.hiddenSheet', terms: { text: part.key } })
  }
  return review
}
