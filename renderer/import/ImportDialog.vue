<script setup lang="ts">
/** How a spreadsheet would be read, with the means to correct it. It closes with an `Outcome`, or with nothing. */
import { computed, useId } from 'vue'
import { DECIMAL_MARKS } from '../../app/project/cells/parsed'
import { MERGE_MODES } from '../../app/spreadsheet/merge'
import type { SheetEntry } from '../../app/spreadsheet/sheet'
import { CIRCUIT_KINDS } from '../../calc/project/circuit'
import { useSay } from '../stores/language'
import { useProjectStore } from '../stores/project'
import AppButton from '../ui/AppButton.vue'
import ModalDialog from '../ui/ModalDialog.vue'
import ColumnPreview from './ColumnPreview.vue'
import { useDraft, type Outcome } from './draft'
import NumberQuestion from './NumberQuestion.vue'
import ProblemList from './ProblemList.vue'

const props = defineProps<{ title: string; sheets: SheetEntry[]; names: string[]; firstSheet?: string }>()
const emit = defineEmits<{ close: [outcome?: Outcome] }>()
const say = useSay()
const id = useId()
const projects = useProjectStore()
const { sheet, headerRow, decimal, kind, mapping, destination, table, merged, problems, ready } = useDraft(
  props.sheets,
  props.firstSheet,
)

const lacksKinds = computed(
  () => kind.value !== undefined || table.value?.circuits.some(({ unread }) => unread?.kind === '?'),
)
const notes = computed(() => [...(merged.value?.notes ?? []), ...(table.value?.notes ?? [])])
const summary = computed(() =>
  (['added', 'changed', 'unchanged', 'removed'] as const)
    .map((change) => ({ change, count: merged.value?.counts[change] ?? 0 }))
    .filter(({ count }) => count > 0)
    .map(({ change, count }) => say.value.t(`import.count.${change}`, { count }))
    .join(', '),
)
const verdict = computed(() => {
  if (problems.value.length === 0) return say.value.t('import.allRead', { count: table.value?.circuits.length ?? 0 })
  if (table.value?.importable) return merged.value?.problems.length ? undefined : say.value.t('import.mendLater')
  return table.value?.numbers.open ? undefined : say.value.t('import.blocked')
})

function setHeaderRow(event: Event): void {
  const row = (event.target as HTMLInputElement).valueAsNumber
  headerRow.value = row >= 1 ? row : undefined
}

function submit(): void {
  if (!ready.value || !merged.value) return
  const { project } = merged.value
  emit('close', {
    project,
    destination: destination.value,
    summary: summary.value,
    firstId: table.value?.circuits[0]?.id,
  })
}
</script>

<template>
  <ModalDialog :title size="full" @close="emit('close')" @submit="submit">
    <div class="import stack">
      <div class="choices">
        <div v-if="names.length > 0" class="form-field">
          <label :for="`${id}-sheet`">{{ say.t('import.sheet') }}</label>
          <select :id="`${id}-sheet`" v-model="sheet">
            <option v-for="name in names" :key="name" :value="name">{{ name }}</option>
          </select>
        </div>
        <div class="form-field narrow">
          <label :for="`${id}-header`">{{ say.t('import.headerRow') }}</label>
          <input
            :id="`${id}-header`"
            type="number"
            min="1"
            :value="headerRow ?? table?.headerRow"
            @change="setHeaderRow"
            @keydown.enter.prevent="setHeaderRow"
          />
        </div>
        <div class="form-field">
          <label :for="`${id}-numbers`">{{ say.t('import.numbers') }}</label>
          <select :id="`${id}-numbers`" v-model="decimal">
            <option :value="undefined">{{ say.t('import.numbers.auto') }}</option>
            <option v-for="mark in DECIMAL_MARKS" :key="mark" :value="mark">
              {{ say.t(`import.numbers.${mark}`) }}
            </option>
          </select>
        </div>
        <div v-if="lacksKinds" class="form-field">
          <label :for="`${id}-kind`">{{ say.t('import.kind') }}</label>
          <select :id="`${id}-kind`" v-model="kind">
            <option :value="undefined">{{ say.t('import.kind.unset') }}</option>
            <option v-for="each in CIRCUIT_KINDS" :key="each" :value="each">{{ say.t(`choice.${each}`) }}</option>
          </select>
        </div>
      </div>
      <NumberQuestion v-if="table" v-model="decimal" :numbers="table.numbers" :columns="table.columns" />
      <ColumnPreview v-if="table" v-model="mapping" :table />
      <div class="findings">
        <ProblemList
          v-if="problems.length > 0 || !table?.numbers.open"
          :title="
            problems.length > 0 ? say.t('import.problems', { count: problems.length }) : say.t('import.noProblems')
          "
          :tone="problems.length > 0 ? 'fail' : undefined"
          :lead="verdict"
          :problems
        />
        <ProblemList
          :title="say.t('import.notes')"
          :lead="notes.length > 0 ? undefined : say.t('import.noNotes')"
          :problems="notes"
        />
      </div>
    </div>
    <template #footer>
      <div v-if="projects.isOpen" class="row modes" role="radiogroup" :aria-label="say.t('import.mode')">
        <label v-for="mode in [...MERGE_MODES, 'new'] as const" :key="mode" class="row">
          <input v-model="destination" type="radio" :name="`${id}-mode`" :value="mode" />
          {{ say.t(`import.mode.${mode}`) }}
        </label>
      </div>
      <span class="spacer" />
      <span class="muted" role="status">{{ ready ? summary : '' }}</span>
      <AppButton @click="emit('close')">{{ say.t('window.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" :disabled="!ready" autofocus>{{ say.t('import.submit') }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.import {
  height: 100%;
  min-height: 420px;
}

.choices {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 16px;
}

.choices .form-field {
  width: 220px;
}

.choices .narrow {
  width: 130px;
}

.findings {
  display: flex;
  flex: none;
  gap: 12px;
}

.modes {
  gap: 16px;
}

.modes label {
  gap: 2px;
}
</style>
