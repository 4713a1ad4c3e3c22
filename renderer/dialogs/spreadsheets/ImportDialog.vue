<script setup lang="ts">
/**
 * A list on its way into a project: first its columns, and for an update then its changes. A revision whose columns
 * are as they were starts at the changes. It closes with an `Imported`, with `another` for another file, or with nothing.
 */
import { computed, shallowRef, useId, watch } from 'vue'
import { briefNotes } from '../../../app/project/problems/brief-notes'
import { MERGE_MODES } from '../../../app/spreadsheet/update/lists'
import { countWords } from '../../../app/spreadsheet/update/words'
import { mayLeaveProject } from '../../frame/files/save'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import AppButton from '../../ui/AppButton.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import ChangeList from './ChangeList.vue'
import ColumnChoices from './ColumnChoices.vue'
import { useDraft, type OpenList, type Imported } from './draft'
import NewProject from './NewProject.vue'
import ProblemList from './ProblemList.vue'

const { list, updating, recalledPath } = defineProps<{
  list: OpenList
  /** The user asked for an update, whatever the list holds. */
  updating?: boolean
  /** Where the list was found without asking. */
  recalledPath?: string
}>()
const emit = defineEmits<{ close: [imported?: Imported | 'another'] }>()
const say = useSay()
const id = useId()
const projects = useProjectStore()
const draft = useDraft(list, updating ? 'update' : undefined)
const { given, destination, usesOffice, line, removed, parsed, busy, merged, problems, usable, onlyAdds } = draft

const showsChanges = shallowRef(draft.isPlainRevision())
const book = computed(() => parsed.value.book)
const asksAboutNumbers = computed(() => book.value.sheets.some(({ table }) => table?.numbers.open))
const updates = computed(() => destination.value === 'update')
const summary = computed(() => countWords(say.value, merged.value))
const title = computed(() => {
  const { name } = list
  if (name === undefined) return say.value.t('import.titlePasted')
  return say.value.t(updates.value ? 'update.title' : 'import.title', { name })
})
const action = computed(() => (showsChanges.value ? 'update.submit' : updates.value ? 'update.next' : 'import.submit'))
const outlook = computed(() => {
  if (book.value.importable) return merged.value.problems.length ? undefined : say.value.t('import.mendLater')
  return asksAboutNumbers.value ? undefined : say.value.t('import.blocked')
})

// What was ticked belongs to the circuits that were absent under the earlier choices.
watch(parsed, () => (removed.value = new Set()))

async function submit(): Promise<void> {
  if (busy.value || !usable.value) return
  if (updates.value && !showsChanges.value) return void (showsChanges.value = true)
  // Asked here, so that Cancel at “Save changes?” comes back to the preview as it was.
  if (destination.value === 'new' && !(await mayLeaveProject())) return
  const { project } = merged.value
  const firstId = updates.value ? undefined : book.value.circuits[0]?.id
  emit('close', { project, destination: destination.value, summary: summary.value, firstId })
}
</script>

<template>
  <ModalDialog :title size="full" @close="emit('close')" @submit="submit">
    <div class="import stack" :aria-busy="busy">
      <div v-if="recalledPath" class="row">
        <p class="muted spacer path">{{ say.t('update.readFrom', { path: recalledPath }) }}</p>
        <AppButton @click="emit('close', 'another')">{{ say.t('update.another') }}</AppButton>
      </div>
      <ChangeList v-if="showsChanges" v-model="removed" :merged />
      <template v-else>
        <NewProject
          v-if="destination === 'new' && !book.isExport"
          v-model="line"
          v-model:uses-office="usesOffice"
          :office="list.office"
          :book
        />
        <ProblemList
          v-if="updates && parsed.differences.length > 0"
          :title="say.t('update.differences')"
          :lead="Object.keys(parsed.suspects).length > 0 ? say.t('update.chooseSuspects') : undefined"
          tone="warn"
          :problems="parsed.differences"
        />
        <ColumnChoices v-model="given" :parsed :updates />
      </template>
      <div class="findings">
        <ProblemList
          v-if="problems.length > 0"
          :title="say.t('import.problems', { count: problems.length })"
          tone="fail"
          :lead="outlook"
          :problems
        />
        <ProblemList
          v-if="!showsChanges || merged.notes.length"
          :title="say.t('import.notes')"
          :lead="merged.notes.length ? undefined : say.t('import.noNotes')"
          :problems="briefNotes(merged.notes)"
        />
      </div>
    </div>
    <template #footer>
      <AppButton v-if="showsChanges" @click="showsChanges = false">{{ say.t('update.back') }}</AppButton>
      <div
        v-else-if="projects.isOpen && !onlyAdds"
        class="row modes"
        role="radiogroup"
        :aria-label="say.t('import.mode')"
      >
        <label v-for="mode in [...MERGE_MODES, 'new'] as const" :key="mode" class="row">
          <input v-model="destination" type="radio" :name="`${id}-mode`" :value="mode" />
          {{ say.t(`import.mode.${mode}`) }}
        </label>
      </div>
      <span class="spacer" />
      <progress v-if="busy" :aria-label="say.t('import.parsing')" />
      <span class="muted small" role="status">{{ usable && !busy ? summary : '' }}</span>
      <AppButton @click="emit('close')">{{ say.t('window.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" :disabled="busy || !usable" autofocus>{{ say.t(action) }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.import {
  height: 100%;
  min-height: 420px;
}

.path {
  overflow-wrap: anywhere;
}

.findings {
  display: flex;
  flex: none;
  gap: 12px;
}

.findings:not(:has(*)) {
  display: none;
}

.modes {
  gap: 16px;
}

.modes label {
  gap: 2px;
  white-space: nowrap;
}
</style>
