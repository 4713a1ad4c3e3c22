import { DERIVED } from './derived'
import { storedEntry, type Entry } from './entry'
import { countUp, idSeries, writeRows, type Writing, type Written } from './write'
import { valueAt, type Field } from '../../../../app/project/fields/field'
import { fieldLabel } from '../../../../app/project/fields/label'
import type { Circuit } from '../../../../calc/project/circuit'
import type { Project } from '../../../../calc/project/project'
import { useLanguageStore } from '../../../stores/language'
import { useProjectStore } from '../../../stores/project'
import { showRemarks, type Remarks } from '../../../ui/pasting'
import { cellValue } from '../columns/cell-view'
import { useColumnStore } from '../columns/store'
import { useCursorStore } from '../grid/cursor'
import { span, type Range } from '../grid/range'
import { useRowStore } from '../rows/store'

export function circuitsIn({ top, bottom }: Pick<Range, 'top' | 'bottom'>): Circuit[] {
  const rows = useRowStore()
  return span(top, bottom).flatMap((row) => rows.circuitAt(row) ?? [])
}

function fieldsIn({ left, right }: Range): Field[] {
  const columns = useColumnStore().shown.slice(left, right + 1)
  return columns.flatMap(({ field }) => field ?? [])
}

/** Writes into the rows as they are shown, from `top` down, as one undo step. `into` is the project to start from. */
export function write(
  top: number,
  entries: readonly (readonly Entry[])[],
  { into, ...how }: Pick<Writing, 'copied' | 'branches'> & { into?: Project } = {},
): Written {
  const projects = useProjectStore()
  const rows = useRowStore()
  const { shown } = rows
  const count = projects.project.circuits.length
  const written = writeRows(into ?? projects.project, { shown, top, rows: entries, ...how })
  rows.editInTable(() => written.project)
  if (written.added > 0) rows.place(span(count, count + written.added - 1), shown.length)
  useCursorStore().publish()
  return written
}

/** Writes into several ranges as one undo step. `entriesOf` gives the entries for each row of one. */
export function writeRanges(
  ranges: readonly Range[],
  entriesOf: (range: Range) => (readonly Entry[])[],
  how?: Pick<Writing, 'copied'>,
): Written {
  const top = Math.min(...ranges.map((range) => range.top))
  const rows: Entry[][] = []
  for (const range of ranges) {
    entriesOf(range).forEach((entries, offset) => (rows[range.top - top + offset] ??= []).push(...entries))
  }
  return write(
    top,
    Array.from(rows, (entries = []) => entries),
    how,
  )
}

/** Puts an entry into every selected cell. */
export function writeSelection(entryFor: (field: Field) => Entry): Written {
  return writeRanges(useCursorStore().ranges, (range) => {
    const entries = fieldsIn(range).map(entryFor)
    return span(range.top, range.bottom).map(() => entries)
  })
}

function countWords(counts: ReadonlyMap<string, number>): string {
  const { say } = useLanguageStore()
  return [...counts].map(([path, count]) => `${fieldLabel(say, path)} (${count})`).join(', ')
}

/** Says what a paste or a fill did that might be missed: it may have reached rows and columns out of sight. */
export function announce({ added, unread, overridden, cleared }: Written, ...more: Remarks[]): void {
  const { t } = useLanguageStore().say
  const warnings = [
    unread > 0 && t('table.wrote.unread', { count: unread }),
    cleared.size > 0 && t('edit.cleared', { fields: countWords(cleared) }),
    overridden.size > 0 && t('table.wrote.overridden', { fields: countWords(overridden) }),
  ]
  showRemarks({ warnings, notes: [added > 0 && t('table.wrote.added', { count: added })] }, ...more)
}

/** An emptied cell may go on to show an automatic value, and so look as if nothing had happened. */
export function announceCleared({ cleared }: Written): void {
  showRemarks({
    notes: [cleared.size > 0 && useLanguageStore().say.t('edit.cleared', { fields: countWords(cleared) })],
  })
}

export function clearCells(): void {
  const written = writeRanges(useCursorStore().ranges, (range) => {
    const empty = fieldsIn(range).map((field): Entry => (field.required ? { field, unread: '' } : { field }))
    return circuitsIn(range).map(() => empty)
  })
  announceCleared(written)
}

/**
 * What a model's cell shows, for a cell under it. An automatic cell stays so if it shows the same, or is worked out
 * like a formula, as a length is. An automatic value that takes the place of a typed value is counted in `replaced`.
 */
function shownEntry(model: Circuit, target: Circuit, field: Field, replaced: Map<string, number>): Entry {
  const stored = storedEntry(model, field)
  const column = useColumnStore().shown.find((each) => each.field === field)
  if (!column || stored.value !== undefined || stored.unread !== undefined) return stored
  const [value, old] = [model, target].map((circuit) => cellValue(useRowStore().dataOf(circuit), column))
  if (valueAt(target, field.path) === undefined)
    return value === old || field.path in DERIVED ? stored : { field, value }
  if (value !== undefined && value !== old) countUp(replaced, field.path)
  return { field, value }
}

/** Fills each range from the `depth` rows over it. Ids cannot repeat, so their numbering goes on instead. */
export function fill(ranges: readonly Range[], depth = 1): void {
  const replaced = new Map<string, number>()
  const entriesOf = (range: Range): Entry[][] => {
    const models = circuitsIn({ top: range.top - depth, bottom: range.top - 1 })
    if (models.length === 0) return []
    const [fields, targets] = [fieldsIn(range), circuitsIn(range)]
    const ids = idSeries(useProjectStore().project, circuitsIn({ top: range.top - 2, bottom: range.top - 1 }), targets)
    return span(0, range.bottom - range.top).map((offset) =>
      fields.flatMap((field): Entry[] => {
        const [model, target] = [models[offset % models.length] as Circuit, targets[offset]]
        if (field.path === 'id') return target ? [{ field, value: ids[offset] }] : []
        return [target ? shownEntry(model, target, field, replaced) : storedEntry(model, field)]
      }),
    )
  }
  const written = writeRanges(ranges, entriesOf, { copied: true })
  const { t } = useLanguageStore().say
  announce(written, { warnings: [replaced.size > 0 && t('table.wrote.replaced', { fields: countWords(replaced) })] })
}

/** From each range's first row, or from the row above when the range has only one. */
export function fillDown(): void {
  fill(useCursorStore().ranges.map((range) => (range.top === range.bottom ? range : { ...range, top: range.top + 1 })))
}
