import type { Source, SourceColumn, SourceSheet } from '../../../calc/project/source'
import { listNamed } from '../../project/lists'
import { CIRCUITS } from '../../project/lists/circuits'
import { quotable } from '../../project/problems/describe'
import type { Problem } from '../../project/problems/problem'
import { mainTable, readBook, tablesOf, type Book, type BookOptions, type BookSheet } from '../read'
import type { SheetChoice } from '../book/sort'
import { textOf, type SheetEntry } from '../sheet'
import { listColumns, type Column, type Mapping } from '../table/columns'
import { findHeader, namesItems } from '../table/header'
import type { Table } from '../table/read'
import { titleKey } from '../../project/cells/words'
import { otherTables, ownColumns, withoutFolder, type Choices, type UsualColumn } from './source'

export interface Recalled {
  /** The remembered ones that still apply, under those that were given. */
  choices: Choices
  book: Book
  /** How the file's layout differs from the remembered one. With none, there is nothing to ask. */
  differences: Problem[]
  /** Those of them that could leave an old value standing or misread a new one, unless somebody looks. */
  doubts: Problem[]
  /** By sheet, the letters of the columns that the source does not have. */
  fresh: Record<string, string[]>
  /** Those of them that are not read, while a column that was read is gone. */
  suspects: Record<string, string[]>
  /** What the usual columns decided. */
  notes: Problem[]
}

interface Context extends Pick<BookOptions, 'project' | 'language' | 'name'> {
  /** The office's word on titles that the source does not have. */
  usual?: readonly UsualColumn[]
}

function byTitle<T extends SourceColumn | Column>(columns: readonly T[]): Map<string, T[]> {
  const titled = new Map<string, T[]>()
  for (const column of columns) {
    const twins = titled.get(titleKey(column))
    if (twins) twins.push(column)
    else titled.set(titleKey(column), [column])
  }
  return titled
}

/** Columns that share a title go by their order, and those with none by their place: both only while that is certain. */
function pairs(known: readonly SourceColumn[], columns: readonly Column[]): Map<Column, SourceColumn> {
  const sameOrder = known.map(titleKey).join('\n') === columns.map(titleKey).join('\n')
  const before = byTitle(known)
  const paired = new Map<Column, SourceColumn>()
  for (const [key, twins] of byTitle(columns)) {
    const earlier = before.get(key) ?? []
    const unread = earlier.every(({ field }) => field === undefined)
    if (earlier.length !== twins.length || (key === '' && !sameOrder && !unread)) continue
    twins.forEach((column, index) => paired.set(column, earlier[index] ?? {}))
  }
  return paired
}

/** The remembered word on each column that its title alone would not give. */
function mappingFor(known: readonly SourceColumn[], columns: readonly Column[]): Mapping {
  const mapping: Mapping = {}
  for (const [{ letters, field: byItsTitle }, { field, unit, chosen }] of pairs(known, columns)) {
    if (chosen || (field !== undefined && field !== byItsTitle?.path)) mapping[letters] = { path: field ?? null, unit }
  }
  return mapping
}

/** A title row may have been added above a header that was pointed out by hand. */
function headerRowIn(sheet: SheetEntry | undefined, { headerRow, columns = [] }: SourceSheet): number | undefined {
  if (headerRow === undefined) return undefined
  const titles = new Set(columns.map(titleKey).filter((key) => key !== ''))
  let best = { number: undefined as number | undefined, found: 0 }
  for (const { number, cells } of sheet?.top ?? []) {
    const found = cells.filter((cell) => titles.has(titleKey({ title: textOf(cell) }))).length
    if (found > best.found || (found === best.found && number === headerRow)) best = { number, found }
  }
  return best.number
}

const lettersOf = (columns: readonly Column[]): string[] => columns.map(({ letters }) => letters)

function columnDifferences(
  known: readonly SourceColumn[],
  table: Table,
  given: Mapping,
  isExport: boolean,
): Pick<Recalled, 'differences' | 'doubts'> & Record<'fresh' | 'suspects', string[]> {
  const columns = ownColumns(table)
  const paired = pairs(known, columns)
  const kept = new Set(paired.values())
  // The titles that an export writes leave no doubt.
  const isNew = (column: Column): boolean => !paired.has(column) && !(isExport && column.field)
  const fresh = known.length > 0 ? columns.filter(isNew) : []
  const open = fresh.filter(({ letters }) => !given[letters])
  const unread = open.filter(({ field, samples }) => !field && samples.length > 0)
  const differences: Problem[] = []
  const doubts: Problem[] = []
  for (const { title = '', field, unit } of known.filter((column) => !kept.has(column))) {
    if (field === undefined) continue
    const successor = columns.find((column) => column.field?.path === field)
    const [terms, at] = [{ text: title }, { row: table.headerRow, field }]
    if (successor) {
      const bare = successor.field?.type === 'number' ? successor.field.unit : 'km'
      const unitLost = unit !== undefined && unit !== bare && successor.unit === undefined && open.includes(successor)
      if (!unitLost) continue
      doubts.push({
        cause: 'update.unitUnknown',
        terms: { ...terms, unit: quotable(unit) },
        at: { ...at, column: successor.letters },
      })
    } else if (unread.length === 0) differences.push({ cause: 'update.columnGone', terms, at })
    else doubts.push({ cause: 'update.columnRenamed', terms: { ...terms, columns: listColumns(unread) }, at })
  }
  if (fresh.length > 0) {
    differences.push({ cause: 'update.newColumns', terms: { columns: listColumns(fresh), count: fresh.length } })
  }
  const suspects = doubts.some(({ cause }) => cause === 'update.columnRenamed') ? unread : []
  return { differences, doubts, fresh: lettersOf(fresh), suspects: lettersOf(suspects) }
}

/** As when a revision is begun by copying the sheet. */
function holdsCircuits(sheets: readonly SheetEntry[], name: string, known: readonly SourceColumn[]): boolean {
  const idTitles = known.filter(({ field }) => field === 'id').map(titleKey)
  const top = sheets.find((sheet) => sheet.name === name)?.top ?? []
  return (
    namesItems(findHeader(top)) ||
    top.some(({ cells }) => cells.some((cell) => idTitles.includes(titleKey({ title: textOf(cell) }))))
  )
}

/** Reading the remembered sheet must not hide circuits that have appeared on another. */
function sheetDoubts(sheets: readonly SheetEntry[], source: Source, book: Book): Problem[] {
  const main = mainTable(book)
  if (source.sheet === undefined || main?.sheet === undefined || main.list !== CIRCUITS.key) return []
  const { columns = [], sheets: known = [] } = source
  const sheet = quotable(main.sheet)
  const doubts = book.sheets
    .filter(({ key, list }) => !list && !known.includes(key) && holdsCircuits(sheets, key, columns))
    .map(({ key: text }): Problem => ({ cause: 'update.newSheet', terms: { text, sheet } }))
  const others = otherTables(book)
  return doubts.length === 0 && others && !source.sheetChosen ? [others] : doubts
}

/** The lists of a workbook that its revision no longer has. */
function goneSheets({ otherSheets = [], sheet }: Source, book: Book): Problem[] {
  if (!book.sheets.some(({ key, list }) => key === sheet && list === CIRCUITS.key)) return []
  const gone = otherSheets.filter(
    ({ file, list }) => !file && list && !listNamed(list)?.accumulates && !book.lists[list],
  )
  return gone.map(({ sheet: text = '' }) => ({ cause: 'update.sheetGone', terms: { text } }))
}

/** How the same sheet was read last time, or else the same list. */
function rememberedFor({ key, list, isMain }: BookSheet, source: Source): SourceSheet {
  const ofList = source.otherSheets?.filter((each) => each.list === list) ?? []
  const same = ofList.find(({ sheet = '' }) => sheet === key)
  if (list === CIRCUITS.key && (isMain || key === source.sheet)) return same ?? source
  return same ?? (ofList.length === 1 ? ofList[0] : undefined) ?? {}
}

/** Reads a file as its last revision was read. What is `given` outranks what is remembered. */
export function readAsBefore(
  sheets: readonly SheetEntry[],
  source: Source,
  given: Choices,
  context: Context,
): Recalled {
  const bySheet: Record<string, SheetChoice> = {}
  for (const { file, sheet = '', list = null, chosen } of source.otherSheets ?? []) {
    const isOfThisFile =
      file === undefined ? sheets.some(({ name }) => name === source.sheet) : file === withoutFolder(context.name)
    if (chosen && isOfThisFile) bySheet[sheet] = { list }
  }
  for (const [key, choice] of Object.entries(given.sheets ?? {})) bySheet[key] = { ...bySheet[key], ...choice }
  const directions = (source.directions ?? given.directions) && { ...source.directions, ...given.directions }
  const choices: Choices = { kind: source.kind, end: source.end, ...given, directions, sheets: bySheet }
  const read = (): Book => readBook(sheets, { ...context, ...choices, kindOf: () => choices.kind })
  let book = read()

  const former = book.sheets.find(({ key }) => key === source.sheet)
  const isOfCircuits =
    former && (former.list ? former.list === CIRCUITS.key : holdsCircuits(sheets, former.key, source.columns ?? []))
  const isSpread = book.sheets.filter(({ list }) => list === CIRCUITS.key).length > 1
  if (
    given.sheet === undefined &&
    isOfCircuits &&
    !(isSpread && former.list && !source.sheetChosen) &&
    bySheet[former.key]?.list === undefined
  ) {
    choices.sheet = former.key
    if (!former.isMain || isSpread || book.sheets.some(({ isUndecided }) => isUndecided)) book = read()
  }
  /** Adds to the choices for each sheet that was read, and reads the file again if there are any. */
  const reread = (more: (sheet: BookSheet, table: Table) => SheetChoice | undefined): void => {
    const added = book.sheets.flatMap((sheet) => {
      const choice = sheet.table && more(sheet, sheet.table)
      return choice ? [(bySheet[sheet.key] = { ...bySheet[sheet.key], ...choice })] : []
    })
    if (added.length > 0) book = read()
  }
  const givenFor = ({ key, isMain }: BookSheet): Mapping => ({
    ...given.sheets?.[key]?.mapping,
    ...(isMain && given.mapping),
  })

  reread((sheet, table) => {
    const entry = sheets.find(({ name }) => name === table.sheet)
    const headerRow =
      bySheet[sheet.key]?.headerRow === undefined ? headerRowIn(entry, rememberedFor(sheet, source)) : undefined
    return headerRow === undefined ? undefined : { headerRow }
  })
  const byUsual: Column[] = []
  reread((sheet, table) => {
    const { columns: known = [] } = rememberedFor(sheet, source)
    const own = mappingFor(known, ownColumns(table))
    const titles = new Set(known.filter(({ field }) => field !== undefined).map(titleKey))
    const strangers = ownColumns(table).filter((column) => !titles.has(titleKey(column)))
    const ofList = context.usual?.filter(({ list = CIRCUITS.key }) => list === table.list)
    const usual = mappingFor(ofList ?? [], strangers)
    byUsual.push(...strangers.filter(({ letters }) => usual[letters] && !own[letters] && !givenFor(sheet)[letters]))
    return Object.keys({ ...usual, ...own }).length > 0
      ? { mapping: { ...usual, ...own, ...givenFor(sheet) } }
      : undefined
  })
  // The file's own evidence comes first: it may have been saved on a machine with other settings.
  if (source.decimal && tablesOf(book).some(({ numbers }) => numbers.open)) {
    choices.decimal = source.decimal
    book = read()
  }

  const terms = { columns: listColumns(byUsual), count: byUsual.length }
  const notes: Problem[] = byUsual.length > 0 ? [{ cause: 'office.columnsAssigned', terms }] : []
  const recalled: Recalled = {
    choices,
    book,
    differences: goneSheets(source, book),
    doubts: [],
    fresh: {},
    suspects: {},
    notes,
  }
  for (const sheet of book.sheets) {
    const { key, table, isMain } = sheet
    if (!table) continue
    const { differences, doubts, fresh, suspects } = columnDifferences(
      rememberedFor(sheet, source).columns ?? [],
      table,
      givenFor(sheet),
      book.isExport,
    )
    const { ambiguous, decimal } = table.numbers
    if (!given.decimal && ambiguous && decimal && source.decimal && decimal !== source.decimal) {
      const at = { row: ambiguous.row, column: ambiguous.column }
      doubts.push({ cause: 'update.otherDecimal', terms: { text: ambiguous.text }, at })
    }
    const placed = (problem: Problem): Problem =>
      isMain ? problem : { ...problem, at: { sheet: table.sheet, ...problem.at } }
    recalled.differences.push(...differences.map(placed))
    recalled.doubts.push(...doubts.map(placed))
    recalled.fresh[key] = fresh
    if (suspects.length > 0) recalled.suspects[key] = suspects
  }
  if (given.sheet === undefined)
    recalled.doubts.push(
      ...sheetDoubts(sheets, source, book).filter(({ terms }) => given.sheets?.[`${terms?.text}`]?.list === undefined),
    )
  return { ...recalled, differences: [...recalled.doubts, ...recalled.differences] }
}
