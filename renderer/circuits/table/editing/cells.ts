import { storedEntry, type Entry } from './entry'
import { idSeries, writeRows, type Writing, type Written } from './write'
import type { Field } from '../../../../app/project/fields/field'
import { fieldLabel } from '../../../../app/project/fields/label'
import type { Circuit } from '../../../../calc/project/circuit'
import type { Project } from '../../../../calc/project/project'
import { useLanguageStore } from '../../../stores/language'
import { useNoticeStore } from '../../../stores/notices'
import { useProjectStore } from '../../../stores/project'
import { useColumnStore } from '../columns/store'
import { useCursorStore } from '../grid/cursor'
import { span, type Range } from '../grid/range'
import { useRowStore } from '../rows/store'

export function circuitsIn({ top, bottom }: Pick<Range, 'top' | 'bottom'>): Circuit[] {
  const rows = useRowStore()
  return span(top, bottom).flatMap((row) => rows.circuitAt(row) ?? [])
}

export function fieldsIn({ left, right }: Range): Field[] {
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
  projects.edit(() => written.project)
  if (written.added > 0) rows.place(span(count, count + written.added - 1), shown.length)
  useCursorStore().publish()
  return written
}

interface Pasted {
  dropped?: number
  keptAutomatic?: boolean
  /** The equipment sets that came with it. */
  sets?: string[]
}

/** Says what a paste or a fill did that might be missed: it may have reached rows and columns out of sight. */
export function announce(
  { added, unread, overridden }: Written,
  { dropped = 0, keptAutomatic = false, sets = [] }: Pasted = {},
): void {
  const { say } = useLanguageStore()
  const fields = [...overridden].map(([path, count]) => `${fieldLabel(say, path)} (${count})`).join(', ')
  const warnings = [
    unread > 0 && say.t('table.wrote.unread', { count: unread }),
    dropped > 0 && say.t('table.wrote.dropped', { count: dropped }),
    fields !== '' && say.t('table.wrote.overridden', { fields }),
  ].filter((line) => line !== false)
  const notes = [
    added > 0 && say.t('table.wrote.added', { count: added }),
    sets.length > 0 && say.t('table.wrote.sets', { names: sets.join(', ') }),
    keptAutomatic && say.t('table.wrote.automatic'),
  ].filter((line) => line !== false)
  const [text, ...details] = [...warnings, ...notes]
  if (text) useNoticeStore().show({ tone: warnings.length > 0 ? 'warning' : 'info', text, details })
}

export function clearCells(): void {
  const { range } = useCursorStore()
  const empty = fieldsIn(range).map((field): Entry => (field.required ? { field, unread: '' } : { field }))
  write(
    range.top,
    circuitsIn(range).map(() => empty),
  )
}

/** Repeats the rows of `source` down to row `bottom`. Ids cannot repeat, so their numbering goes on instead. */
export function fill(source: Range, bottom: number): void {
  const models = circuitsIn(source)
  const fields = fieldsIn(source)
  if (models.length === 0 || fields.length === 0) return
  const top = source.bottom + 1
  const over = circuitsIn({ top: source.bottom - 1, bottom: source.bottom })
  const ids = idSeries(useProjectStore().project, over, circuitsIn({ top, bottom }))
  const entries = span(0, bottom - top).map((offset) =>
    fields.flatMap((field): Entry[] => {
      if (field.path !== 'id') return [storedEntry(models[offset % models.length] as Circuit, field)]
      return offset < ids.length ? [{ field, value: ids[offset] }] : []
    }),
  )
  announce(write(top, entries, { copied: true }))
}

/** From the range's first row, or from the row above when the range has only one. */
export function fillDown(): void {
  const { range } = useCursorStore()
  const from = range.top === range.bottom ? range.top - 1 : range.top
  fill({ ...range, top: from, bottom: from }, range.bottom)
}
