<script setup lang="ts">
/** A circuit's branches, one to a row, each with its receiver's figures and whatever is wrong with it underneath. */
import { Trash2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { readCell } from '../../../../app/project/cells/read-cell'
import { BRANCH_FIELDS } from '../../../../app/project/fields/circuit-fields'
import { fieldHeading, valueAt, type Field, type FieldValue } from '../../../../app/project/fields/field'
import { choiceLabel } from '../../../../app/project/fields/label'
import type { Branch } from '../../../../calc/project/circuit'
import { useSay } from '../../../stores/language'
import AppButton from '../../../ui/AppButton.vue'
import FieldInput from '../../../ui/FieldInput.vue'
import { repeatedId } from '../../../ui/records'
import { possibleParents } from './editing'

const { branches } = defineProps<{
  branches: readonly Branch[]
  /** What to say under each branch, by its place in the list. */
  remarks: readonly { tone: string; words: string }[][]
}>()
const emit = defineEmits<{
  set: [index: number, path: string, value: FieldValue]
  /** A value that is being typed, and is not in the project yet. */
  typing: [index: number, path: string, value: FieldValue]
  remove: [index: number]
}>()
const selected = defineModel<number | undefined>('selected')
const say = useSay()

const named = (...paths: (keyof Branch)[]): Field[] =>
  paths.flatMap((path) => BRANCH_FIELDS.filter((field) => field.path === path))
const RECEIVER = named('receiverCableM', 'receiverRatio')
/** A lone branch has nothing to leave but the main run. */
const columns = computed(() =>
  branches.length > 1 || branches[0]?.on !== undefined
    ? named('id', 'on', 'atM', 'lengthM', 'end')
    : named('id', 'atM', 'lengthM', 'end'),
)
const headingOf = (field: Field): string =>
  say.value.lookUp(`points.column.${field.path}`) ?? fieldHeading(say.value, field)

function fieldFor(field: Field, index: number): Field {
  if (field.path === 'end') return { ...field, required: true }
  if (field.path !== 'on') return field
  const choices = new Set([...possibleParents(branches, index), branches[index]?.on ?? []].flat())
  return { path: 'on', type: 'choice', choices: [...choices] }
}

function typing({ target }: Event, index: number, field: Field): void {
  if (!(target instanceof HTMLInputElement)) return
  const { value, problem } = readCell(field, target.value, { language: say.value.language })
  if (!problem) emit('typing', index, field.path, value)
}

/** Changes when rows shift, so that refused text never moves on to another branch. */
const generation = ref(0)
function remove(index: number): void {
  generation.value++
  emit('remove', index)
}
</script>

<template>
  <table :key="generation" :aria-label="say.t('field.branches')">
    <thead>
      <tr>
        <th v-for="field in columns" :key="field.path" scope="col" :class="field.path">{{ headingOf(field) }}</th>
        <th scope="col" class="last">
          <span class="visually-hidden">{{ say.t('window.actions') }}</span>
        </th>
      </tr>
    </thead>
    <tbody
      v-for="(branch, index) in branches"
      :key="index"
      @focusin="selected = index"
      @focusout="selected = undefined"
    >
      <tr>
        <td v-for="field in columns" :key="field.path">
          <FieldInput
            :field="fieldFor(field, index)"
            :model-value="valueAt(branch, field.path)"
            :data-field="field.path"
            :aria-label="say.t('window.recordField', { field: headingOf(field), row: index + 1 })"
            :placeholder="field.path === 'on' ? say.t('points.mainShort') : undefined"
            :choice-name="
              (choice) =>
                field.path === 'on' ? choice : (say.lookUp(`points.end.${choice}`) ?? choiceLabel(say, choice))
            "
            :refuse="(value) => (field.path === 'id' ? repeatedId(branches, index, value) : undefined)"
            unitless
            @input="typing($event, index, field)"
            @update:model-value="emit('set', index, field.path, $event)"
          />
        </td>
        <td>
          <AppButton
            kind="quiet"
            :icon="Trash2"
            :label="say.t('points.remove', { id: branch.id })"
            @click="remove(index)"
          />
        </td>
      </tr>
      <tr v-if="branch.end === 'receiver' || (branch.receiverRatio ?? branch.receiverCableM) !== undefined">
        <td />
        <td :colspan="columns.length - 1">
          <div class="receiver small">
            <label v-for="field in RECEIVER" :key="field.path">
              <span class="muted">{{ headingOf(field) }}</span>
              <FieldInput
                :field
                :model-value="valueAt(branch, field.path)"
                :aria-label="say.t('window.recordField', { field: headingOf(field), row: index + 1 })"
                :placeholder="field.path === 'receiverRatio' ? say.t('points.automatic') : undefined"
                unitless
                @update:model-value="emit('set', index, field.path, $event)"
              />
            </label>
          </div>
        </td>
        <td />
      </tr>
      <tr v-for="{ tone, words } in remarks[index]" :key="words">
        <td :colspan="columns.length + 1" :class="['remark', 'small', tone]">{{ words }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  --control-height: 26px;
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

th {
  font-size: 11px;
  font-weight: 500;
  text-align: left;
  vertical-align: bottom;
}

th,
td {
  padding: 2px 4px 2px 0;
}

td {
  vertical-align: top;
}

.id {
  width: 12%;
}

.on {
  width: 23.5%;
}

.end {
  width: 25%;
}

.last {
  width: var(--control-height);
}

td :deep(:is(input, select)) {
  min-width: 0;
  padding-inline: 4px 0;
}

.receiver {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: start;
  gap: 8px;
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
  padding: 0 0 4px;
  overflow-wrap: anywhere;
}

.fail {
  color: var(--fail);
}

.warn {
  color: var(--warn);
}
</style>
