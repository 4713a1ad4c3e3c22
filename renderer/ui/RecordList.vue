<script setup lang="ts" generic="Item extends object">
/**
 * An editable list, one row a record and one column a `Field`. Each change emits the whole new list: make it one
 * `edit`. A new row joins the list once its required fields are filled, and an `id` cannot be repeated.
 * Cells copied from a spreadsheet can be pasted into any row.
 */
import { Plus, Trash2 } from '@lucide/vue'
import { computed, nextTick, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { pastedText } from '../../app/project/cells/clipboard-html'
import { splitPasted } from '../../app/project/cells/pasted'
import { fieldHeading, valueAt, withValue, type Field } from '../../app/project/fields/field'
import { fieldLabel } from '../../app/project/fields/label'
import { useSay } from '../stores/language'
import { useNoticeStore } from '../stores/notices'
import AppButton from './AppButton.vue'
import FieldInput from './FieldInput.vue'
import { lackingFields, pasteRecords, repeatedId } from './records'

const {
  modelValue = [],
  fields,
  create,
  heading,
  selected,
} = defineProps<{
  modelValue?: readonly Item[]
  fields: readonly Field[]
  /** The table's accessible name. */
  label: string
  addLabel?: string
  /** What a new row starts with. Leave out any figure that only the user can know. */
  create?: () => Partial<Item>
  /** Instead of the field's own name and unit. */
  heading?: (field: Field) => string
  /** Names to offer, by field path. */
  suggestions?: Record<string, readonly string[]>
  /** The heading of the column that the `extra` slot fills. */
  extraHeading?: string
  /** The index of a row to highlight. `select` is emitted when the focus enters another. */
  selected?: number
}>()
const emit = defineEmits<{ 'update:modelValue': [items: Item[]]; select: [index: number] }>()
defineSlots<{ extra?(props: { item: Item; index: number }): unknown }>()
const say = useSay()
const root = useTemplateRef('root')

const unfinished = shallowRef<Item | null>(null)
/** Changes when rows shift, so that refused text never moves on to another record. */
const generation = shallowRef(0)
const rows = computed(() => (unfinished.value ? [...modelValue, unfinished.value] : modelValue))
const headingOf = (field: Field): string => heading?.(field) ?? fieldHeading(say.value, field)
const lacking = (item: Item): Field[] => lackingFields(item, fields)

function put(index: number, item: Item): void {
  if (index < modelValue.length) return emit('update:modelValue', modelValue.with(index, item))
  unfinished.value = lacking(item).length > 0 ? item : null
  if (!unfinished.value) emit('update:modelValue', [...modelValue, item])
}

async function add(): Promise<void> {
  if (!unfinished.value) put(modelValue.length, (create?.() ?? {}) as Item)
  await nextTick()
  root.value?.querySelector<HTMLElement>('tbody tr:last-child :is(input, select)')?.focus()
}

function remove(index: number): void {
  generation.value++
  if (index < modelValue.length) emit('update:modelValue', modelValue.toSpliced(index, 1))
  else unfinished.value = null
  root.value?.querySelector<HTMLElement>('.add')?.focus()
}

/** One cell is left to the box that has the focus. */
function paste(event: ClipboardEvent, row: number, column: number): void {
  const [plain = '', html] = ['text/plain', 'text/html'].map((type) => event.clipboardData?.getData(type))
  const seen = pastedText(plain, html)
  const cells = splitPasted(seen)
  if (cells.flat().length < 2 && seen === plain) return
  event.preventDefault()
  try {
    const block = { cells, row, column, create: create ?? (() => ({})) }
    const target = row < modelValue.length ? modelValue : rows.value
    emit('update:modelValue', pasteRecords(target, fields, block, { language: say.value.language }))
    if (target !== modelValue) unfinished.value = null
  } catch (error) {
    useNoticeStore().showError(error, say.value.t('window.nothingPasted'))
  }
}

function showSelected(): void {
  root.value?.querySelector('tr.selected')?.scrollIntoView({ block: 'nearest' })
}
onMounted(showSelected)
watch(() => selected, showSelected, { flush: 'post' })
</script>

<template>
  <div ref="root" class="records">
    <div v-if="rows.length > 0" class="scroller">
      <table :aria-label="label">
        <thead>
          <tr>
            <th v-for="field in fields" :key="field.path" scope="col" :class="field.type">{{ headingOf(field) }}</th>
            <th v-if="$slots.extra" scope="col">{{ extraHeading }}</th>
            <th scope="col" class="last">
              <span class="visually-hidden">{{ say.t('window.actions') }}</span>
            </th>
          </tr>
        </thead>
        <tbody :key="generation">
          <tr
            v-for="(item, index) in rows"
            :key="index"
            :class="{ selected: index === selected }"
            @focusin="item !== unfinished && emit('select', index)"
          >
            <td v-for="(field, column) in fields" :key="field.path" @paste="paste($event, index, column)">
              <FieldInput
                :field
                :model-value="valueAt(item, field.path)"
                :aria-label="say.t('window.recordField', { field: headingOf(field), row: index + 1 })"
                :placeholder="field.type === 'km' && field.required ? say.t('window.kmExample') : undefined"
                :suggestions="suggestions?.[field.path]"
                :refuse="(value) => (field.path === 'id' ? repeatedId(modelValue, index, value) : undefined)"
                unitless
                @update:model-value="put(index, withValue(item, field.path, $event))"
              />
            </td>
            <td v-if="$slots.extra">
              <div class="extra row"><slot v-if="item !== unfinished" name="extra" :item :index /></div>
            </td>
            <td>
              <AppButton
                kind="quiet"
                :icon="Trash2"
                :label="say.t('window.deleteRow', { row: index + 1 })"
                @click="remove(index)"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="muted">{{ say.t('window.noRecords') }}</p>
    <p v-if="unfinished" class="callout warn small" role="status">
      {{
        say.t('window.notAddedYet', {
          fields: lacking(unfinished)
            .map(({ path }) => fieldLabel(say, path))
            .join(', '),
        })
      }}
    </p>
    <AppButton class="add" :icon="Plus" @click="add">{{ addLabel ?? say.t('window.add') }}</AppButton>
  </div>
</template>

<style scoped>
.records {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}

.scroller {
  position: relative;
  overflow-x: auto;
}

table {
  width: 100%;
  border-collapse: collapse;
}

th {
  min-width: 84px;
  font-size: var(--text-small);
  font-weight: 500;
  text-align: left;
  vertical-align: bottom;
}

th,
td {
  padding: 2px 6px 2px 0;
}

td {
  vertical-align: top;
}

td :deep(select) {
  min-width: max-content;
}

.selected {
  background: var(--accent-soft);
}

.last {
  width: var(--control-height);
  min-width: 0;
}

.extra {
  min-height: var(--control-height);
}

.add {
  justify-self: start;
}
</style>
