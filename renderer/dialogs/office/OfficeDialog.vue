<script setup lang="ts">
/** The office's defaults, as a draft until they are saved. */
import { Download, FolderInput, Trash2, Upload } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { valueAt, withValue } from '../../../app/project/fields/field'
import { fieldLabel } from '../../../app/project/fields/label'
import { USUAL_CABLES } from '../../../app/project/fields/project-fields'
import { fieldsOf } from '../../../app/project/fields/shape'
import { listNamed } from '../../../app/project/lists'
import { describeProblem } from '../../../app/project/problems/describe'
import { InputError } from '../../../app/project/problems/problem'
import type { UsualColumn } from '../../../app/spreadsheet/update/source'
import { exportFile, pickFile } from '../../frame/files/transfer'
import { useSay } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import AppButton from '../../ui/AppButton.vue'
import FormField from '../../ui/FormField.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import PageSection from '../../ui/PageSection.vue'
import { useAnyUnread } from '../../ui/unread'
import VerdictBadge from '../../ui/VerdictBadge.vue'
import CoverDefaults from './CoverDefaults.vue'
import { isEmpty, learnFrom, type OfficeDefaults } from './defaults'
import { readDefaults, writeDefaults } from './file'
import { savedDefaults, saveDefaults } from './saved'

const CABLES = fieldsOf(USUAL_CABLES, 'usualCables.')

const { received } = defineProps<{ received?: OfficeDefaults }>()
const emit = defineEmits<{ close: [] }>()
const say = useSay()
const projects = useProjectStore()
const anyUnread = useAnyUnread()

const saved = savedDefaults()
const draft = shallowRef(received ?? (isEmpty(saved) ? learnFrom({}, projects.project) : saved))
const isReceived = shallowRef(received !== undefined)
const errors = shallowRef<string[]>([])
const sets = computed(() => Object.entries(draft.value.equipment ?? {}))

function set(path: string, value: unknown): void {
  draft.value = withValue(draft.value, path, value)
}

function columnWords({ list, field, unit }: UsualColumn): string {
  const label = listNamed(list)?.columns?.[field ?? '']?.label
  const name =
    field === undefined ? say.value.t('import.ignore') : label ? say.value.t(label) : fieldLabel(say.value, field)
  return `${list ? `${fieldLabel(say.value, list)}: ` : ''}${name}${unit ? ` (${unit})` : ''}`
}

/** A notice would be hidden behind the dialog. */
async function attempt(action: () => unknown): Promise<void> {
  errors.value = []
  try {
    await action()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    errors.value = error.problems.map((problem) => describeProblem(say.value, problem))
  }
}

async function importFile(): Promise<void> {
  const file = await pickFile('office')
  if (!file) return
  draft.value = readDefaults(file.bytes)
  isReceived.value = true
}

const exportDraft = (): Promise<unknown> =>
  exportFile(say.value.t('office.title'), 'office', writeDefaults(draft.value))

function save(): void {
  saveDefaults(draft.value)
  useNoticeStore().show({ tone: 'done', text: say.value.t(isEmpty(draft.value) ? 'office.cleared' : 'office.saved') })
  emit('close')
}
</script>

<template>
  <ModalDialog :title="say.t('office.title')" size="large" @close="emit('close')" @submit="attempt(save)">
    <div class="stack">
      <div class="row">
        <p class="muted spacer">{{ say.t('office.intro') }}</p>
        <AppButton v-if="projects.isOpen" :icon="FolderInput" @click="draft = learnFrom(draft, projects.project)">
          {{ say.t('office.learn') }}
        </AppButton>
      </div>
      <div v-if="errors.length > 0" class="callout fail errors" role="alert">
        <p v-for="error in errors" :key="error">{{ error }}</p>
      </div>
      <p v-else-if="isReceived" class="callout" role="status">
        {{ say.t(isEmpty(saved) ? 'office.received' : 'office.receivedReplaces') }}
      </p>
      <PageSection :title="say.t('report.titleBlock.page')" :intro="say.t('office.coverHint')">
        <CoverDefaults :model-value="draft.titleBlock ?? {}" @update:model-value="set('titleBlock', $event)" />
      </PageSection>
      <div class="thirds">
        <PageSection :title="say.t('equipment.page')">
          <p v-if="sets.length === 0" class="muted small">{{ say.t('office.noSets') }}</p>
          <ul v-else>
            <li v-for="([name, { confirmed }], index) in sets" :key="name" class="row">
              <span class="spacer">{{ name }}</span>
              <VerdictBadge class="small" :verdict="confirmed ? 'pass' : 'provisional'" plain>
                {{ say.t(confirmed ? 'equipment.confirmed' : 'equipment.unconfirmed') }}
              </VerdictBadge>
              <AppButton
                kind="quiet"
                :icon="Trash2"
                :label="say.t('office.remove', { name })"
                @click="set('equipment', Object.fromEntries(sets.toSpliced(index, 1)))"
              />
            </li>
          </ul>
        </PageSection>
        <PageSection :title="say.t('field.usualCables')">
          <div class="cables">
            <FormField
              v-for="field in CABLES"
              :key="field.path"
              :field
              :label="fieldLabel(say, field.path.replace('usualCables.', ''))"
              :model-value="valueAt(draft, field.path)"
              live
              @update:model-value="set(field.path, $event)"
            />
          </div>
          <p class="muted small">{{ say.t('office.cablesHint') }}</p>
        </PageSection>
        <PageSection :title="say.t('office.columns')">
          <p v-if="!draft.columns?.length" class="muted small">{{ say.t('office.noColumns') }}</p>
          <ul v-else>
            <li v-for="(column, index) in draft.columns" :key="index" class="row">
              <span class="spacer">{{ column.title }} → {{ columnWords(column) }}</span>
              <AppButton
                kind="quiet"
                :icon="Trash2"
                :label="say.t('office.remove', { name: column.title ?? '' })"
                @click="set('columns', draft.columns?.toSpliced(index, 1))"
              />
            </li>
          </ul>
        </PageSection>
      </div>
    </div>
    <template #footer>
      <AppButton :icon="Download" @click="attempt(importFile)">{{ say.t('office.import') }}</AppButton>
      <AppButton :icon="Upload" :disabled="isEmpty(draft) || anyUnread" @click="attempt(exportDraft)">
        {{ say.t('office.export') }}
      </AppButton>
      <span class="spacer" />
      <AppButton @click="emit('close')">{{ say.t('window.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" autofocus>{{ say.t('office.save') }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.thirds {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 12px;
}

.cables {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 8px;
}

ul {
  margin: 0;
  padding: 0;
}

li span,
.errors {
  overflow-wrap: anywhere;
}

.errors {
  max-height: 120px;
  overflow: auto;
}
</style>
