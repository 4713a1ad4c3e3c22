<script setup lang="ts">
/** The file's columns, each with the field that it gives, over the first rows as they will be read. */
import { TriangleAlert } from '@lucide/vue'
import { computed, onMounted, useTemplateRef } from 'vue'
import { showValue, valueAt, type Field } from '../../../app/project/fields/field'
import { fieldLabel } from '../../../app/project/fields/label'
import { listNamed } from '../../../app/project/lists'
import { CIRCUITS } from '../../../app/project/lists/circuits'
import type { Problem } from '../../../app/project/problems/problem'
import { quotable } from '../../../app/project/problems/describe'
import { textOf } from '../../../app/spreadsheet/sheet'
import { isRead, type Column, type Mapping } from '../../../app/spreadsheet/table/columns'
import type { Table } from '../../../app/spreadsheet/table/read'
import { vocabularyOf } from '../../../app/spreadsheet/table/vocabulary'
import { useSay } from '../../stores/language'

const { table, problems, suspects } = defineProps<{
  table: Table
  problems: Problem[]
  fresh: string[]
  suspects: string[]
}>()
const mapping = defineModel<Mapping>({ required: true })
const say = useSay()

const MOST_COLUMNS = 150
const UNDECIDED = '?'

const words = computed(() => vocabularyOf(listNamed(table.list) ?? CIRCUITS))
function labelOf({ path }: Field): string {
  const label = words.value.list.columns?.[path]?.label
  return label ? say.value.t(label) : fieldLabel(say.value, path)
}

const shown = computed(() => table.columns.filter(({ generated }) => !generated).slice(0, MOST_COLUMNS))
const faulty = computed(() => new Set(problems.map(({ at }) => `${at?.column}${at?.row}`)))
/** A side table is pointed out at its first cell, and is settled at its column. */
const beside = computed(() => problems.find(({ cause }) => cause === 'sheet.tableBeside')?.at?.column)
const isDoubtful = (column: Column): boolean =>
  [...suspects, beside.value].includes(column.letters) || faulty.value.has(`${column.letters}${table.headerRow}`)

// In a wide list, the column that needs an answer may be out of sight. The dialog is laid out a frame later.
const frame = useTemplateRef('frame')
onMounted(() =>
  requestAnimationFrame(() =>
    frame.value?.querySelector('th.bad, th.fresh')?.scrollIntoView({ block: 'nearest', inline: 'center' }),
  ),
)

const rows = computed(() =>
  table.preview.map(({ row, entry }) => ({
    number: row.number,
    cells: shown.value.map((column) => {
      const bad = faulty.value.has(`${column.letters}${row.number}`)
      const written = quotable(textOf(row.cells[column.index]))
      if (bad || !entry || !isRead(column) || written === '') return { text: written, bad, ignored: !isRead(column) }
      const { field } = column
      const value = valueAt(entry.item, field.path)
      if (value === undefined) return { text: written }
      const figure = typeof value === 'number' && field.type === 'number'
      return { text: figure ? say.value.quantity(value, field.unit) : quotable(showValue(say.value, field, value)) }
    }),
  })),
)

/** The first is the one that a bare figure is in. Empty where there is nothing to choose. */
function unitsOf({ field, unit, wrongUnit }: Column): string[] {
  if (field?.type === 'km') return [...new Set(['km', 'm', wrongUnit ? 'm' : (unit ?? 'm')])]
  if (field?.type !== 'number') return []
  const units = new Set([field.unit, ...(field.unit === 'm' ? ['km'] : []), ...(unit && !wrongUnit ? [unit] : [])])
  return units.size > 1 || wrongUnit ? [...units] : []
}

/** The user's choice shows at once, though the table that follows from it takes a moment. */
function pathOf(column: Column): string {
  const chosen = mapping.value[column.letters]
  if (chosen) return chosen.path ?? ''
  return column.field?.path ?? (isDoubtful(column) ? UNDECIDED : '')
}

const chosenIn = (event: Event): string => (event.target as HTMLSelectElement).value

function assign({ letters }: Column, path: string | null, unit?: string): void {
  mapping.value = { ...mapping.value, [letters]: { path, unit } }
}
</script>

<template>
  <div ref="frame" class="frame" role="region" :aria-label="say.t('import.preview')" tabindex="0">
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col" class="number">{{ say.t('import.row') }}</th>
          <th
            v-for="column in shown"
            :key="column.letters"
            scope="col"
            :class="{ bad: isDoubtful(column), fresh: fresh.includes(column.letters) }"
          >
            <div class="title" :title="column.title">
              <TriangleAlert v-if="isDoubtful(column)" aria-hidden="true" />
              <span class="letters">{{ column.letters }}</span>
              <span>{{ quotable(column.title) || say.t('import.untitled') }}</span>
            </div>
            <div class="controls">
              <select
                :class="{ ignored: !column.field }"
                :aria-label="say.t('import.fieldOf', { column: column.letters })"
                :value="pathOf(column)"
                @change="assign(column, chosenIn($event) || null)"
              >
                <option v-if="!column.field && isDoubtful(column)" :value="UNDECIDED" disabled>
                  {{ say.t('import.choose') }}
                </option>
                <option value="">{{ say.t('import.ignore') }}</option>
                <option v-for="field in words.fields" :key="field.path" :value="field.path">
                  {{ labelOf(field) }}
                </option>
              </select>
              <select
                v-if="column.field && unitsOf(column).length > 0"
                class="unit"
                :aria-label="say.t('import.unitOf', { column: column.letters })"
                :value="
                  mapping[column.letters]?.unit ?? (column.wrongUnit ? UNDECIDED : (column.unit ?? unitsOf(column)[0]))
                "
                @change="assign(column, column.field.path, chosenIn($event))"
              >
                <option v-if="column.wrongUnit" :value="UNDECIDED" disabled>{{ UNDECIDED }}</option>
                <option v-for="unit in unitsOf(column)" :key="unit" :value="unit">
                  {{ unit || say.t('import.noUnit') }}
                </option>
              </select>
            </div>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.number">
          <th scope="row" class="number muted">{{ row.number }}</th>
          <td v-for="(cell, index) in row.cells" :key="index" :class="{ bad: cell.bad, ignored: cell.ignored }">
            <TriangleAlert v-if="cell.bad" role="img" :aria-hidden="false" :aria-label="say.t('import.badCell')" />
            {{ cell.text }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.frame {
  flex: 1;
  min-height: 120px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.data-table {
  width: auto;
}

.data-table :is(th, td) {
  max-width: 200px;
  padding-inline: 6px;
  overflow: hidden;
  border-right: 1px solid var(--border);
  text-overflow: ellipsis;
  white-space: nowrap;
}

thead th {
  position: sticky;
  top: 0;
  vertical-align: bottom;
}

.title,
.controls {
  display: flex;
  align-items: center;
  gap: 4px;
}

.title {
  margin-bottom: 4px;
  color: var(--text);
}

.title span:last-child {
  overflow: hidden;
  text-overflow: ellipsis;
}

.letters {
  color: var(--text-muted);
  font-weight: 400;
}

select {
  flex: 1;
  width: 108px;
  color: var(--text);
  font-weight: 400;
  text-overflow: ellipsis;
}

select.unit {
  flex: none;
  width: auto;
}

.ignored {
  color: var(--text-muted);
  font-style: italic;
}

.data-table .fresh {
  background: var(--warn-soft);
}

.data-table .bad {
  background: var(--fail-soft);
}

.bad .lucide {
  width: 14px;
  height: 14px;
  color: var(--fail);
  vertical-align: -2px;
}
</style>
