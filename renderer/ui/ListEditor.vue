<script setup lang="ts">
/**
 * The editor of a declared list: `<ListEditor :list="SIGNALS" />`. It reads and writes the open project, shows each
 * row's verdict, and takes the focus to the field at fault when a finding leads to one of its rows. It uses the messages
 * `project.<key>.add` and `project.<key>.none` if they exist.
 */
import { computed, useTemplateRef, watch } from 'vue'
import { valueAt, withValue, type Field } from '../../app/project/fields/field'
import { fieldLabel } from '../../app/project/fields/label'
import { columnHeading, OWNER, type List } from '../../app/project/lists/list'
import { identityOf, rowsOf, withRows, type Row } from '../../app/project/lists/rows'
import { pastedHeader, type PastedHeader } from '../../app/spreadsheet/pasted'
import type { Check } from '../../calc/rules/check'
import { importPasted } from '../dialogs/spreadsheets/preview'
import { useSay } from '../stores/language'
import { isSubject, useChecksOfRows, useNamesFor } from '../stores/lists'
import { useProjectStore } from '../stores/project'
import { useSelectionStore } from '../stores/selection'
import { emptyRow, inPlaceOf, rowFault } from './list-rows'
import RecordList from './RecordList.vue'
import type { RecordRules } from './records'
import SubjectVerdict from './SubjectVerdict.vue'

const {
  list,
  where = {},
  paths,
  rules,
  checksOf,
} = defineProps<{
  list: List
  /** Only the rows with these values, such as `{ owner: '11' }`. A new row gets them, and they have no column. */
  where?: Row
  /** The columns, if not all. */
  paths?: readonly string[]
  /** What is particular to this list, such as what a new row starts with. */
  rules?: RecordRules<Row>
  /** The checks behind a row's verdict, if they are not just those of the line that have it as their subject. */
  checksOf?: (row: Row) => readonly Check[]
}>()
/** The row that has the focus, or had it last, by its place among those shown. */
const selected = defineModel<number>('selected')
defineSlots<{ under?(props: { item: Row; index: number }): unknown }>()

const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()
const ownChecks = useChecksOfRows(() => list)
const namesFor = useNamesFor(() => list)
const records = useTemplateRef('records')

const all = computed(() => rowsOf(projects.project, list))
const isShown = (row: Row): boolean => Object.entries(where).every(([path, value]) => valueAt(row, path) === value)
const shown = computed(() => all.value.filter(isShown))
const fields = computed(() => list.fields.filter(({ path }) => !(path in where) && (paths?.includes(path) ?? true)))
const saysNone = computed(() => valueAt(projects.project, list.key) !== undefined)

/** A designer's whole list, which says whose each row is or in which station, is for the import's preview. */
function divert({ columns }: PastedHeader, text: string): boolean {
  const isOwn = ({ path }: Field): boolean =>
    !(path in where) &&
    (list.fields.some((field) => field.path === path) || (path === 'at' && rules?.read !== undefined))
  if (columns.every((column) => !column || isOwn(column.field))) return false
  void importPasted(text)
  return true
}

const ownRules = computed<RecordRules<Row>>(() => ({
  heading: (field: Field) => columnHeading(say.value, list, field),
  header: (cells) => pastedHeader(list, cells),
  divert,
  identity: (row) => identityOf(list, row),
  fault: (rows, index) =>
    rowFault(projects.project, list, [...rows, ...all.value.filter((row) => !isShown(row))], index),
  ...rules,
  create: () => ({ ...emptyRow(list), ...rules?.create?.(), ...where }),
  blank: () => ({ ...emptyRow(list), ...where }),
  input: (field, row, index) => ({
    suggestions: namesFor(field.path),
    ...(field.path === OWNER && { field: { ...field, required: true } }),
    ...rules?.input?.(field, row, index),
  }),
}))

function write(rows: Row[]): void {
  const next = inPlaceOf(all.value, shown.value, rows)
  // Deleting the last row does not say that there is none: only the tick box does.
  if (next.length === 0 && list.emptyMeansNone) sayNone(false)
  else projects.edit((project) => withRows(project, list, next))
}

function sayNone(none: boolean): void {
  projects.edit((project) => withValue(project, list.key, none ? [] : undefined))
}

watch(
  [() => selection.subject, records],
  ([subject]) => {
    const index = subject && !subject.reached ? shown.value.findIndex((row) => isSubject(list, row, subject)) : -1
    if (!subject || index < 0 || !records.value) return
    selected.value = index
    // A field that has no column stands in a form beside the list, which takes the focus itself.
    if (list.fields.some((field) => field.path === subject.fields?.[0] && !fields.value.includes(field))) return
    subject.reached = true
    void records.value.focusOn(index, subject.fields ?? [])
  },
  { flush: 'post' },
)

defineExpose({ focusOn: (index: number, first: readonly string[]) => records.value?.focusOn(index, first) })
</script>

<template>
  <RecordList
    ref="records"
    :model-value="shown"
    :fields
    :rules="ownRules"
    :name="JSON.stringify([list.key, where])"
    :label="fieldLabel(say, list.key)"
    :add-label="say.lookUp(`project.${list.key}.add`)"
    :extra-heading="say.t('field.verdict')"
    :selected
    @select="selected = $event"
    @update:model-value="write"
  >
    <template v-if="list.subjectKind ?? checksOf" #extra="{ item }">
      <SubjectVerdict :checks="(checksOf ?? ownChecks)(item)" />
    </template>
    <template v-if="$slots.under" #under="row"><slot name="under" v-bind="row" /></template>
    <label v-if="list.emptyMeansNone && !list.within && all.length === 0" class="row">
      <input type="checkbox" :checked="saysNone" @change="sayNone(!saysNone)" />
      {{ say.lookUp(`project.${list.key}.none`) ?? say.t('project.none') }}
    </label>
  </RecordList>
</template>

<style scoped>
input {
  margin: 0;
}
</style>
