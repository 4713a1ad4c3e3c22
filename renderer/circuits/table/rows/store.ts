import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Circuit } from '../../../../calc/project/circuit'
import { kmPointMm } from '../../../../calc/project/distance'
import type { Project } from '../../../../calc/project/project'
import { VERDICTS } from '../../../../calc/rules/verdict'
import { useLanguageStore } from '../../../stores/language'
import { useProjectStore } from '../../../stores/project'
import { useVerificationStore } from '../../../stores/verification/index'
import { cellText, cellValue, type Row } from '../columns/cell-view'
import type { Column } from '../columns/columns'
import { useColumnStore } from '../columns/store'
import { span } from '../grid/range'
import { isFiltering, matcher, NO_FILTER, type Filter } from './filter'
import { carryRows, sortRows, type SortKey } from './order'

/** While results stream in, the filter looks at them this often. */
const REMATCH_MS = 500

export interface Sort {
  column: Column
  descending: boolean
}

/**
 * Which circuits the table shows, and in what order. Neither changes the project. An edit moves no row and hides none,
 * until `reapply`; but a circuit that comes to match the filter shows at once, so no new failure goes unseen.
 */
export const useRowStore = defineStore('table.rows', () => {
  const projects = useProjectStore()
  const verification = useVerificationStore()
  const language = useLanguageStore()
  const columns = useColumnStore()
  const filter = shallowRef(NO_FILTER)
  const sort = shallowRef<Sort | null>(null)
  /** The place in the project of each row. */
  const shown = shallowRef<readonly number[]>([])
  /** Whether the project was edited since the rows were sorted and filtered. */
  const outdated = shallowRef(false)
  let sortAwaitsResults = false
  let matchedAt = 0
  let isEditingInTable = false
  /** The rows that each list of circuits had under the present sort and filter, for an undo to bring back. */
  let earlierRows = new WeakMap<readonly Circuit[], readonly number[]>()
  let texts = new WeakMap<Circuit, string>()

  const filtering = computed(() => isFiltering(filter.value))
  const arranged = computed(() => filtering.value || sort.value !== null)
  const circuitAt = (row: number): Circuit | undefined => projects.project.circuits[shown.value[row] ?? -1]

  function rowOf(id: string): number {
    const { circuits } = projects.project
    return shown.value.findIndex((index) => circuits[index]?.id === id)
  }

  function dataOf(circuit: Circuit): Row {
    const checks = verification.checksOf(circuit) ?? []
    return {
      project: projects.project,
      line: verification.line,
      circuit,
      result: verification.resultOf(circuit),
      checks,
    }
  }

  /** What a search looks through: the circuit's own input, as the table prints it. */
  function textOf(circuit: Circuit): string {
    let text = texts.get(circuit)
    if (text === undefined) {
      const row = { project: projects.project, line: verification.line, circuit, result: undefined, checks: [] }
      const inputs = columns.shown.filter(({ field }) => field)
      texts.set(circuit, (text = inputs.map((column) => cellText(language.say, row, column)).join('\n')))
    }
    return text
  }

  const matches = computed(() => matcher(filter.value, { resultOf: verification.resultOf, textOf }))

  function matching(): number[] {
    const { circuits } = projects.project
    const every = span(0, circuits.length - 1)
    if (!filtering.value) return every
    return every.filter((index) => matches.value(circuits[index] as Circuit))
  }

  function sortKey(circuit: Circuit, column: Column): SortKey {
    const row = {
      project: projects.project,
      line: verification.line,
      circuit,
      result: verification.resultOf(circuit),
      checks: [],
    }
    const value = cellValue(row, column)
    if (value === undefined || typeof value === 'number') return value
    if (column.result === 'verdict') return VERDICTS.findIndex((verdict) => verdict === value)
    if (column.field?.type === 'date') return String(value)
    return column.field?.type === 'km' ? kmPointMm(String(value)) : cellText(language.say, row, column)
  }

  function reapply(): void {
    const { circuits } = projects.project
    const by = sort.value
    const rows = matching()
    shown.value = by ? sortRows(rows, (index) => sortKey(circuits[index] as Circuit, by.column), by.descending) : rows
    sortAwaitsResults = by !== null && verification.state !== 'done'
    outdated.value = false
    earlierRows = new WeakMap()
  }

  /** One undo step. The circuits that it adds or renames show, whatever the filter. */
  function editInTable(change: (project: Project) => Project): void {
    isEditingInTable = true
    try {
      projects.edit(change)
    } finally {
      isEditingInTable = false
    }
  }

  /** Adds circuits to the rows, by their places in the project. */
  function include(places: readonly number[], rows = shown.value): void {
    const present = new Set(rows)
    const all = rows.concat(places.filter((place) => !present.has(place)))
    if (rows !== shown.value || all.length > rows.length) shown.value = sort.value ? all : all.sort((a, b) => a - b)
  }

  /** Under a sort, puts circuits that were just inserted at the row where the user asked for them. */
  function place(places: readonly number[], row: number): void {
    if (!sort.value) return
    const moved = new Set(places)
    const others = shown.value.filter((index) => !moved.has(index))
    shown.value = others.slice(0, row).concat(places, others.slice(row))
  }

  function setFilter(change: Partial<Filter>): void {
    filter.value = { ...filter.value, ...change }
    reapply()
  }

  function setSort(by: Sort | null): void {
    sort.value = by
    reapply()
  }

  let opening = -1
  watch(
    () => projects.project.circuits,
    (circuits, before = []) => {
      if (opening !== projects.openings) {
        opening = projects.openings
        sort.value = null
        setFilter(NO_FILTER)
      } else if (arranged.value) {
        earlierRows.set(before, shown.value)
        const admits = isEditingInTable ? undefined : matches.value
        include([], earlierRows.get(circuits) ?? carryRows(shown.value, before, circuits, admits))
        outdated.value = true
      } else if (circuits.length !== shown.value.length) reapply()
    },
    { immediate: true, flush: 'sync' },
  )
  watch(
    () => [verification.revision, verification.state],
    () => {
      if (verification.state === 'running' && performance.now() < matchedAt + REMATCH_MS) return
      if (sortAwaitsResults && verification.state === 'done' && !outdated.value) reapply()
      else if (filtering.value) include(matching())
      matchedAt = performance.now()
    },
  )
  watch(
    () => [language.say, columns.shown],
    () => (texts = new WeakMap()),
    { flush: 'sync' },
  )

  return {
    filter,
    sort,
    shown,
    outdated,
    filtering,
    arranged,
    circuitAt,
    rowOf,
    dataOf,
    matches,
    reapply,
    editInTable,
    include,
    place,
    setFilter,
    setSort,
  }
})
