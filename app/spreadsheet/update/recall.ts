import type { Source, SourceColumn } from '../../../calc/project/source'
import { quotable } from '../../project/problems/describe'
import type { Problem } from '../../project/problems/problem'
import { readTable, type CircuitTable, type TableOptions } from '../read'
import { textOf, type SheetEntry } from '../sheet'
import { listColumns, type Column, type Mapping } from '../table/columns'
import { findHeader, namesCircuits } from '../table/header'
import { otherTables, ownColumns, titleKey, type Choices } from './source'

export interface Recalled {
  /** The remembered ones that still apply, under those that were given. */
  choices: Choices
  table: CircuitTable
  /** How the file's layout differs from the remembered one. With none, there is nothing to ask. */
  differences: Problem[]
  /** Those of them that could leave an old value standing or misread a new one, unless somebody looks. */
  doubts: Problem[]
  /** The letters of the columns that the source does not have. */
  fresh: string[]
  /** Those of them that are not read, while a column that was read is gone. */
  suspects: string[]
  /** What the usual columns decided. */
  notes: Problem[]
}

interface Context extends Pick<TableOptions, 'kindOf' | 'language'> {
  /** The office's word on titles that the source does not have. */
  usual?: readonly SourceColumn[]
}

/** A list read by the user's choices. A circuit that the project has already keeps its kind where its row gives none. */
function readChosen(sheets: readonly SheetEntry[], { kind, ...choices }: Choices, context: Context): CircuitTable {
  return readTable(sheets, { ...context, ...choices, kindOf: (id) => context.kindOf?.(id) ?? kind })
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
function headerRowIn(sheet: SheetEntry | undefined, { headerRow, columns = [] }: Source): number | undefined {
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
  table: CircuitTable,
  given: Mapping,
): Pick<Recalled, 'differences' | 'doubts' | 'fresh' | 'suspects'> {
  const columns = ownColumns(table)
  const paired = pairs(known, columns)
  const kept = new Set(paired.values())
  // The titles that an export writes leave no doubt.
  const isNew = (column: Column): boolean => !paired.has(column) && !(table.isExport && column.field)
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
    namesCircuits(findHeader(top)) ||
    top.some(({ cells }) => cells.some((cell) => idTitles.includes(titleKey({ title: textOf(cell) }))))
  )
}

/** Reading the remembered sheet must not hide circuits that have appeared on another. */
function sheetDoubts(sheets: readonly SheetEntry[], source: Source, table: CircuitTable): Problem[] {
  if (source.sheet === undefined || table.sheet === undefined) return []
  const { columns = [], sheets: known = [] } = source
  const sheet = quotable(table.sheet)
  const added = table.sheets.filter((name) => name !== table.sheet && !known.includes(name))
  const doubts = added
    .filter((name) => holdsCircuits(sheets, name, columns))
    .map((text): Problem => ({ cause: 'update.newSheet', terms: { text, sheet } }))
  const others = otherTables(table)
  return doubts.length === 0 && others && !source.sheetChosen ? [others] : doubts
}

/** Reads a list as its last revision was read. What is `given` outranks what is remembered. */
export function readAsBefore(
  sheets: readonly SheetEntry[],
  source: Source,
  given: Choices,
  context: Context,
): Recalled {
  const { columns: known = [] } = source
  const choices: Choices = { kind: source.kind, ...given, mapping: undefined }
  choices.sheet = given.sheet ?? sheets.find(({ name }) => name === source.sheet)?.name
  let table = readChosen(sheets, choices, context)
  const reread = (more: Choices): void => void (table = readChosen(sheets, Object.assign(choices, more), context))

  const sheet = sheets.find(({ name }) => name === table.sheet)
  const headerRow = given.headerRow === undefined ? headerRowIn(sheet, source) : undefined
  if (headerRow !== undefined) reread({ headerRow })
  const own = { ...mappingFor(known, ownColumns(table)), ...given.mapping }
  const titles = new Set(known.filter(({ field }) => field !== undefined).map(titleKey))
  const strangers = ownColumns(table).filter((column) => !titles.has(titleKey(column)))
  const usual = mappingFor(context.usual ?? [], strangers)
  const byUsual = strangers.filter(({ letters }) => usual[letters] && !own[letters])
  const mapping = { ...usual, ...own }
  if (Object.keys(mapping).length > 0) reread({ mapping })
  // The file's own evidence comes first: it may have been saved on a machine with other settings.
  if (table.numbers.open && source.decimal) reread({ decimal: source.decimal })

  const { differences, doubts, ...letters } = columnDifferences(known, table, given.mapping ?? {})
  const { ambiguous, decimal } = table.numbers
  if (!given.decimal && ambiguous && decimal && source.decimal && decimal !== source.decimal) {
    const at = { row: ambiguous.row, column: ambiguous.column }
    doubts.push({ cause: 'update.otherDecimal', terms: { text: ambiguous.text }, at })
  }
  if (given.sheet === undefined) doubts.push(...sheetDoubts(sheets, source, table))
  const terms = { columns: listColumns(byUsual), count: byUsual.length }
  const notes: Problem[] = byUsual.length > 0 ? [{ cause: 'office.columnsAssigned', terms }] : []
  return { choices, table, differences: [...doubts, ...differences], doubts, ...letters, notes }
}
