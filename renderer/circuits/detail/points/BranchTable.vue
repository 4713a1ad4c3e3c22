<script setup lang="ts">
/** A circuit's branches, one to a row. Under each stand the fields that few have, and whatever is wrong with it. */
import { computed, useTemplateRef, watch } from 'vue'
import { MOST_DRAWN } from '../../../../app/drawing/branches/layout'
import { readCell } from '../../../../app/project/cells/read-cell'
import { valueAt, type Field, type FieldValue } from '../../../../app/project/fields/field'
import { choiceLabel } from '../../../../app/project/fields/label'
import { BRANCHES } from '../../../../app/project/lists/circuits'
import { columnHeading, OWNER } from '../../../../app/project/lists/list'
import type { Row } from '../../../../app/project/lists/rows'
import { MAX_BRANCHES } from '../../../../calc/project/branches'
import type { Branch, Circuit } from '../../../../calc/project/circuit'
import { useSay } from '../../../stores/language'
import { useNamesFor } from '../../../stores/lists'
import { useProjectStore } from '../../../stores/project'
import { useSelectionStore } from '../../../stores/selection'
import FieldInput from '../../../ui/FieldInput.vue'
import ListEditor from '../../../ui/ListEditor.vue'
import { showRemarks } from '../../../ui/pasting'
import type { RecordRules } from '../../../ui/records'
import { newBranch, possibleParents, readToe, removeBranch, setBranchField } from './editing'

const { circuit } = defineProps<{
  circuit: Circuit
  /** What to say under each branch, by its place in the list. */
  remarks: readonly { tone: string; words: string }[][]
}>()
const emit = defineEmits<{
  /** A value that is being typed, and is not in the project yet. */
  typing: [index: number, path: string, value: FieldValue]
}>()
const selected = defineModel<number | undefined>('selected')
const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()
const editor = useTemplateRef('editor')
const namesFor = useNamesFor(() => BRANCHES)

const IN_COLUMNS = ['id', 'on', 'atM', 'lengthM', 'end']
const branches = computed(() => circuit.branches ?? [])
/** A lone branch has nothing to leave but the main run. */
const paths = computed(() =>
  IN_COLUMNS.filter((path) => path !== 'on' || branches.value.length > 1 || branches.value[0]?.on !== undefined),
)
const heading = (field: Field): string =>
  say.value.lookUp(`points.column.${field.path}`) ?? columnHeading(say.value, BRANCHES, field)

function fieldsUnder(branch: Row): Field[] {
  const isCalledFor = ({ path }: Field): boolean =>
    !path.startsWith('receiver') || branch.end === 'receiver' || branch[path] !== undefined
  return BRANCHES.fields.filter((field) => ![OWNER, ...IN_COLUMNS].includes(field.path) && isCalledFor(field))
}

/** The circuit after an edit of one branch, saying which values of the branches went with it. */
function announced(after: Circuit, edited?: string): Circuit {
  const isGone = ({ path }: Field, branch: Branch): boolean =>
    valueAt(branch, path) === undefined &&
    valueAt(branches.value.find(({ id }) => id === branch.id) ?? {}, path) !== undefined
  const gone = (after.branches ?? []).flatMap((branch) =>
    BRANCHES.fields
      .filter((field) => ![edited, 'on'].includes(field.path) && isGone(field, branch))
      .map((field) => `${say.value.t('points.branch', { id: branch.id })}: ${heading(field)}`),
  )
  showRemarks({ warnings: [gone.length > 0 && say.value.t('edit.cleared', { fields: gone.join(', ') })] })
  return after
}

const rowsIn = ({ id, branches = [] }: Circuit): Row[] => branches.map((branch) => ({ [OWNER]: id, ...branch }))

function typing({ target }: Event, index: number, field: Field): void {
  if (!(target instanceof HTMLInputElement)) return
  const { value, problem } = readCell(field, target.value, { language: say.value.language })
  if (!problem) emit('typing', index, field.path, value)
}

function input(field: Field, { on }: Row, index: number): Record<string, unknown> {
  if (field.path === 'on') {
    const choices = [...new Set([...possibleParents(branches.value, index), (on as string | undefined) ?? []].flat())]
    const parents: Field = { path: 'on', type: 'choice', choices }
    return { field: parents, placeholder: say.value.t('points.mainShort'), choiceName: (id: string) => id }
  }
  if (field.path !== 'end') return { onInput: (event: Event) => typing(event, index, field) }
  const choiceName = (end: string): string => say.value.lookUp(`points.end.${end}`) ?? choiceLabel(say.value, end)
  return { field: { ...field, required: true }, choiceName }
}

const rules: RecordRules<Row> = {
  heading,
  input,
  most: MAX_BRANCHES,
  mostShown: MOST_DRAWN,
  create: () => ({ ...newBranch(circuit) }),
  set: (_, index, path, value) => rowsIn(announced(setBranchField(circuit, index, path, value), path)),
  remove: (_, index) => rowsIn(announced(removeBranch(circuit, index))),
  read: (field, text, { on }, rows) =>
    readToe({ ...circuit, branches: rows as unknown as Branch[] }, field, text, on as string | undefined),
  deleteLabel: ({ id }) => say.value.t('points.remove', { id: String(id) }),
}

// A finding on a branch leads to the first figure that it lacks, or else to its position or its length.
watch(
  [() => selection.revealed, editor],
  ([revealed]) => {
    const { subject } = selection
    if (!revealed?.check || revealed.field !== 'branches' || !editor.value || !subject || subject.reached) return
    subject.reached = true
    const { aspect, notes = [] } = revealed.check
    const named = aspect ?? notes.find(({ terms }) => terms?.branch !== undefined)?.terms?.branch
    const lacking = (branch: Branch): string[] =>
      ['atM', 'lengthM', 'end'].filter((path) => valueAt(branch, path) === undefined)
    const index = branches.value.findIndex((branch) =>
      named === undefined ? lacking(branch).length > 0 : branch.id === named,
    )
    const branch = branches.value[index]
    if (branch) void editor.value.focusOn(index, [...lacking(branch), aspect ? 'lengthM' : 'atM'])
  },
  { flush: 'post' },
)
</script>

<template>
  <ListEditor
    ref="editor"
    v-model:selected="selected"
    class="branches"
    :list="BRANCHES"
    :where="{ [OWNER]: circuit.id }"
    :paths
    :rules
    @focusout="selected = undefined"
  >
    <template #under="{ item, index }">
      <div class="further small">
        <label v-for="field in fieldsUnder(item)" :key="field.path">
          <span class="muted">{{ heading(field) }}</span>
          <FieldInput
            :field
            :model-value="valueAt(item, field.path)"
            :aria-label="say.t('window.recordField', { field: heading(field), row: index + 1 })"
            :placeholder="field.path === 'receiverRatio' ? say.t('points.automatic') : undefined"
            :suggestions="namesFor(field.path)"
            unitless
            @update:model-value="
              projects.editCircuit(circuit.id, (before) => setBranchField(before, index, field.path, $event))
            "
          />
        </label>
      </div>
      <p v-for="{ tone, words } in remarks[index]" :key="words" :class="['remark', 'small', tone]">{{ words }}</p>
    </template>
  </ListEditor>
</template>

<style scoped>
.branches :deep(table) {
  --control-height: 26px;
  table-layout: fixed;
}

.branches :deep(th) {
  font-size: 11px;
}

.branches :deep([data-path='id']) {
  width: 12%;
}

.branches :deep(:is([data-path='on'], [data-path='end'])) {
  width: 24%;
}

.branches :deep(td :is(input, select)) {
  min-width: 0;
  padding-inline: 4px 0;
}

.further {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: start;
  gap: 2px 8px;
  margin: 0 var(--control-height) 6px 12%;
}

label {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 6px;
}

label span {
  line-height: var(--control-height);
}

.remark {
  padding-bottom: 4px;
  overflow-wrap: anywhere;
}

.fail {
  color: var(--fail);
}

.warn {
  color: var(--warn);
}
</style>
