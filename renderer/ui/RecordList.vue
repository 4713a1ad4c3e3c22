<script setup lang="ts" generic="Item extends object">
/**
 * An editable list, one row a record and one column a `Field`. Each change emits the whole new list: make it one
 * `edit`. A new row joins the list once its required fields are filled, and an `id` cannot be repeated.
 * Cells copied from a spreadsheet can be pasted into any row, or onto the button that adds one.
 */
import { Plus } from '@lucide/vue'
import { computed, nextTick, onMounted, onUnmounted, shallowRef, useTemplateRef, watch } from 'vue'
import { seenPaste } from '../../app/project/cells/clipboard-html'
import { splitPasted } from '../../app/project/cells/pasted'
import { fieldHeading, valueAt, withValue, type Field, type FieldValue } from '../../app/project/fields/field'
import { InputError, type Problem } from '../../app/project/problems/problem'
import { useSay } from '../stores/language'
import { useNoticeStore } from '../stores/notices'
import { useUnappliedStore } from '../stores/unapplied'
import AppButton from './AppButton.vue'
import BinButton from './BinButton.vue'
import FieldInput from './FieldInput.vue'
import { pasteRemarks, readAsking, showRemarks } from './pasting'
import { lackingFields, pasteRecords, repeatedId, type RecordRules } from './records'
import { focusBox } from './typing'

const {
  modelValue = [],
  fields,
  label,
  name,
  rules = {},
  selected,
} = defineProps<{
  modelValue?: readonly Item[]
  fields: readonly Field[]
  /** The table's accessible name. */
  label: string
  /** Tells it from other lists with the same label. */
  name?: string
  addLabel?: string
  rules?: RecordRules<Item>
  /** The heading of the column that the `extra` slot fills. */
  extraHeading?: string
  /** The index of a row to highlight. `select` is emitted when the focus enters another. */
  selected?: number
}>()
const emit = defineEmits<{ 'update:modelValue': [items: Item[]]; select: [index: number] }>()
defineSlots<{
  default?(): unknown
  extra?(props: { item: Item; index: number }): unknown
  /** A line of its own under a row. */
  under?(props: { item: Item; index: number }): unknown
}>()
const say = useSay()
const root = useTemplateRef('root')

const waiting = useUnappliedStore().rows
const unfinished = computed({
  get: () => waiting.get(name ?? label)?.row as Item | undefined,
  set: (row) => void (row ? waiting.set(name ?? label, { label, row }) : waiting.delete(name ?? label)),
})
/** Changes when rows shift, so that refused text never moves on to another record. */
const generation = shallowRef(0)
const rows = computed(() => (unfinished.value ? [...modelValue, unfinished.value] : modelValue))
const headingOf = (field: Field): string => rules.heading?.(field) ?? fieldHeading(say.value, field)
const lacking = (item: Item): Field[] => lackingFields(item, fields)

function withField(index: number, path: string, value: FieldValue): Item[] {
  if (rules.set && index < modelValue.length) return rules.set(modelValue, index, path, value)
  const items = index < modelValue.length ? modelValue : rows.value
  return items.map((item, place) => (place === index ? withValue(item, path, value) : item))
}

/** Only a fault that the new value brings: one that a file came with must not lock its row. */
function refusal(index: number, path: string, value: FieldValue): Problem | undefined {
  const fault = rules.fault ?? repeatedId
  const problem = fault(withField(index, path, value), index)
  return JSON.stringify(problem) === JSON.stringify(fault(rows.value, index)) ? undefined : problem
}

function join(item: Item): void {
  unfinished.value = lacking(item).length > 0 ? item : undefined
  if (!unfinished.value) emit('update:modelValue', [...modelValue, item])
}

function set(index: number, path: string, value: FieldValue): void {
  if (index < modelValue.length) emit('update:modelValue', withField(index, path, value))
  else if (unfinished.value) join(withValue(unfinished.value, path, value))
}

/** Takes the focus to the first of these fields that the row has, or else to its first figure. */
async function focusOn(index: number, paths: readonly string[]): Promise<void> {
  await nextTick()
  const boxes = [...(root.value?.querySelectorAll('tbody')[index]?.querySelectorAll<HTMLElement>('[data-field]') ?? [])]
  const figures = fields.filter(({ type }) => type === 'km' || type === 'number').map(({ path }) => path)
  const box = [...paths, ...figures].flatMap((path) => boxes.filter(({ dataset }) => dataset.field === path))[0]
  focusBox(box ?? boxes[0])
}
defineExpose({ focusOn })

async function add(): Promise<void> {
  if (!unfinished.value) join((rules.create?.() ?? {}) as Item)
  await nextTick()
  focusBox(root.value?.querySelector<HTMLElement>('tbody:last-child :is(input, select)'))
}

function remove(index: number): void {
  generation.value++
  if (index === modelValue.length) unfinished.value = undefined
  else emit('update:modelValue', rules.remove?.(modelValue, index) ?? modelValue.toSpliced(index, 1))
  root.value?.querySelector<HTMLElement>('.add')?.focus()
}

/** One cell is left to the box that has the focus. */
async function paste(event: ClipboardEvent, row: number, column: number): Promise<void> {
  const [plain = '', html] = ['text/plain', 'text/html'].map((type) => event.clipboardData?.getData(type))
  const seen = seenPaste(plain, html)
  const cells = splitPasted(seen.text)
  if (cells.flat().length < 2 && seen.text === plain) return
  event.preventDefault()
  const { t } = say.value
  const header = rules.header?.(cells)
  if (header && rules.divert?.(header, seen.text)) return
  const target = row < modelValue.length || header ? modelValue : rows.value
  const pasted = await readAsking((context) => pasteRecords(target, fields, { cells, row, column }, context, rules))
  if (!pasted) return
  const { items, problems, cleared, unread } = pasted
  if (problems.length > 0) return useNoticeStore().showError(new InputError(problems), t('window.nothingPasted'), true)
  const changed = modelValue.filter((item, index) => JSON.stringify(item) !== JSON.stringify(items[index])).length
  const added = items.length - modelValue.length
  if (row >= modelValue.length) unfinished.value = undefined
  emit('update:modelValue', items)
  showRemarks(
    {
      warnings: [
        cleared.length > 0 && t('edit.cleared', { fields: [...new Set(cleared.map(headingOf))].join(', ') }),
        unread.length > 0 && t('paste.columnsLeft', { titles: unread.join(', ') }),
      ],
      notes: [t('paste.rows', { added, changed })],
    },
    pasteRemarks(say.value, seen),
  )
}

/** A paste goes to the page, not to a focused button or choice, so its place is found from the focus. */
function onPaste(event: ClipboardEvent): void {
  const focused = document.activeElement
  if (!focused || !root.value?.contains(focused)) return
  const row = [...root.value.querySelectorAll('tbody')].findIndex((body) => body.contains(focused))
  const column = fields.findIndex(({ path }) => path === focused.getAttribute('data-field'))
  if (row >= 0 && column >= 0) void paste(event, row, column)
  else if (focused.matches('.add')) void paste(event, modelValue.length, 0)
}
onMounted(() => document.addEventListener('paste', onPaste))
onUnmounted(() => document.removeEventListener('paste', onPaste))

function showSelected(): void {
  root.value?.querySelector('.selected')?.scrollIntoView({ block: 'nearest' })
}
onMounted(showSelected)
watch(() => selected, showSelected, { flush: 'post' })
</script>

<template>
  <div ref="root" class="records">
    <div v-if="rows.length > 0" class="scroller">
      <table :key="generation" :aria-label="label">
        <thead>
          <tr>
            <th v-for="field in fields" :key="field.path" scope="col" :class="field.type" :data-path="field.path">
              {{ headingOf(field) }}
            </th>
            <th v-if="$slots.extra" scope="col">{{ extraHeading }}</th>
            <th scope="col" class="last">
              <span class="visually-hidden">{{ say.t('window.actions') }}</span>
            </th>
          </tr>
        </thead>
        <tbody
          v-for="(item, index) in rows.slice(0, rules.mostShown)"
          :key="index"
          :class="{ selected: index === selected }"
          @focusin="item !== unfinished && emit('select', index)"
        >
          <tr>
            <td v-for="field in fields" :key="field.path">
              <FieldInput
                :field
                :model-value="valueAt(item, field.path)"
                :data-field="field.path"
                :aria-label="say.t('window.recordField', { field: headingOf(field), row: index + 1 })"
                :placeholder="field.type === 'km' && field.required ? say.t('window.kmExample') : undefined"
                :refuse="(value) => refusal(index, field.path, value)"
                :read-own="(text) => rules.read?.(field, text, item, rows)"
                unitless
                v-bind="rules.input?.(field, item, index)"
                @update:model-value="set(index, field.path, $event)"
              />
            </td>
            <td v-if="$slots.extra">
              <div class="extra row"><slot v-if="item !== unfinished" name="extra" :item :index /></div>
            </td>
            <td>
              <BinButton
                :label="rules.deleteLabel?.(item) ?? say.t('window.deleteRow', { row: index + 1 })"
                @click="remove(index)"
              />
            </td>
          </tr>
          <tr v-if="$slots.under && item !== unfinished">
            <td :colspan="fields.length + ($slots.extra ? 2 : 1)" class="under"><slot name="under" :item :index /></td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="muted empty">{{ say.t('window.noRecords') }}</p>
    <p v-if="unfinished" class="callout warn small" role="status">
      {{ say.t('window.notAddedYet', { fields: lacking(unfinished).map(headingOf).join(', ') }) }}
    </p>
    <AppButton v-if="modelValue.length < (rules.most ?? Infinity)" class="add" :icon="Plus" @click="add">
      {{ addLabel ?? say.t('window.add') }}
    </AppButton>
    <slot />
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

.under {
  padding-block: 0;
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
