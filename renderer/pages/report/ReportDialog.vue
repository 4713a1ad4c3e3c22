<script setup lang="ts">
import { computed, onBeforeUnmount, shallowRef, useId } from 'vue'
import { LANGUAGES } from '../../../app/messages/entry'
import { translator } from '../../../app/messages/translator'
import { describeProblem } from '../../../app/project/problems/describe'
import { InputError } from '../../../app/project/problems/problem'
import { DETAILS } from '../../../app/report/chapter'
import { optionalChapters, subjectChapters } from '../../../app/report/chapters'
import { canBeBrief } from '../../../app/report/options'
import { projectStem } from '../../frame/files/transfer'
import { runJob } from '../../jobs/run'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import AppButton from '../../ui/AppButton.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import { useReportChoices } from './choices'
import EarlierPicker from './EarlierPicker.vue'
import { saveReport } from './export'
import IssueChoices from './IssueChoices.vue'
import type { job as reportJob } from './report.worker'
import ReportWorker from './report.worker?worker'

const props = defineProps<{
  /** The id of a chapter to propose as a document of its own. */
  only?: string
  /** Proposes the selected circuits rather than all. */
  selected?: boolean
}>()
const emit = defineEmits<{ close: [next?: 'titleBlock'] }>()
const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()
const choices = useReportChoices()
const id = useId()

const offered = computed(() => optionalChapters(projects.project))
const documents = computed(() => subjectChapters(projects.project))
const aloneId = shallowRef(documents.value.find((chapter) => chapter.id === props.only)?.id ?? '')
const alone = computed(() => documents.value.find((chapter) => chapter.id === aloneId.value))
const chapters = computed(() =>
  alone.value ? [alone.value] : offered.value.filter((each) => choices.include.includes(each.id)),
)
const needsEarlier = computed(() => chapters.value.some((chapter) => chapter.needsEarlier))
const onlySelected = shallowRef(props.selected && selection.circuits.length > 0)
const partial = computed(() => onlySelected.value && selection.circuits.length < projects.project.circuits.length)
const circuitIds = computed(() => (onlySelected.value ? selection.circuits.map((circuit) => circuit.id) : undefined))
const depths = computed(() =>
  DETAILS.filter((each) => each !== 'brief' || canBeBrief(projects.project, circuitIds.value)),
)
const depth = computed({
  get: () => choices.detail ?? depths.value[0],
  set: (chosen) => (choices.detail = chosen === depths.value[0] ? null : (chosen ?? null)),
})
const language = computed({
  get: () => choices.language ?? say.value.language,
  set: (chosen) => (choices.language = chosen),
})

const remember = shallowRef(true)
const changes = shallowRef(true)

const job = shallowRef<AbortController | null>(null)
const progress = shallowRef(0)
const errors = shallowRef<string[]>([])

function proposedName(): string {
  const { t } = translator(language.value)
  const parts = [projectStem(), alone.value && t(alone.value.title), partial.value && t('report.partial.inName')]
  return parts.filter(Boolean).join(' - ')
}

async function write(): Promise<void> {
  if (job.value || (needsEarlier.value && !choices.earlier)) return
  const { signal } = (job.value = new AbortController())
  errors.value = []
  progress.value = 0
  const options = {
    language: language.value,
    detail: depth.value,
    circuits: circuitIds.value,
    include: chapters.value.map((chapter) => chapter.id),
    only: alone.value?.id,
    earlier: needsEarlier.value ? choices.earlier?.project : undefined,
    changes: changes.value,
  }
  try {
    const report = await runJob<typeof reportJob>(
      ReportWorker,
      { project: projects.project, options },
      { signal, onProgress: ({ done, total }) => (progress.value = done / total) },
    )
    if (!report || !(await saveReport(report, proposedName()))) return
    const { issues } = report
    const isNews = JSON.stringify(issues) !== JSON.stringify(projects.project.issues)
    if (issues && remember.value && isNews) projects.record({ issues })
    emit('close')
  } catch (error) {
    if (error instanceof InputError) errors.value = error.problems.map((problem) => describeProblem(say.value, problem))
    else errors.value = [say.value.t('window.unexpected'), String(error)]
  } finally {
    job.value = null
  }
}

/** The first cancel stops the writing, and keeps the choices in view. */
function cancel(): void {
  if (job.value) job.value.abort()
  else emit('close')
}

onBeforeUnmount(() => job.value?.abort())
</script>

<template>
  <ModalDialog :title="say.t('report.dialog.title')" @close="cancel" @submit="write">
    <fieldset class="choices" :disabled="job !== null">
      <div v-if="documents.length > 0" class="form-field">
        <label :for="`${id}-document`">{{ say.t('report.dialog.document') }}</label>
        <select :id="`${id}-document`" v-model="aloneId">
          <option value="">{{ say.t('report.title') }}</option>
          <option v-for="chapter in documents" :key="chapter.id" :value="chapter.id">{{ say.t(chapter.title) }}</option>
        </select>
      </div>
      <div class="form-field">
        <label :for="`${id}-language`">{{ say.t('report.dialog.language') }}</label>
        <select :id="`${id}-language`" v-model="language">
          <option v-for="each in LANGUAGES" :key="each" :value="each" :lang="each">
            {{ translator(each).t('report.dialog.ownLanguage') }}
          </option>
        </select>
      </div>
      <fieldset v-if="!alone">
        <legend>{{ say.t('report.dialog.depth') }}</legend>
        <label v-for="detail in depths" :key="detail" class="option">
          <input v-model="depth" type="radio" :name="`${id}-depth`" :value="detail" />
          <span>
            {{ say.t(`report.depth.${detail}`) }}
            <span class="muted small hint">{{ say.t(`report.dialog.${detail}`) }}</span>
          </span>
        </label>
      </fieldset>
      <fieldset>
        <legend>{{ say.t('report.dialog.circuits') }}</legend>
        <label class="option">
          <input v-model="onlySelected" type="radio" :name="`${id}-circuits`" :value="false" />
          {{ say.t('report.dialog.all', { count: projects.project.circuits.length }) }}
        </label>
        <label class="option">
          <input
            v-model="onlySelected"
            type="radio"
            :name="`${id}-circuits`"
            :value="true"
            :disabled="selection.circuits.length === 0"
          />
          <span>
            {{ say.t('report.dialog.selected', { count: selection.circuits.length }) }}
            <span class="muted small hint">
              {{ say.t(selection.circuits.length === 0 ? 'report.dialog.howToSelect' : 'report.dialog.partial') }}
            </span>
          </span>
        </label>
      </fieldset>
      <fieldset v-if="!alone && offered.length > 0" class="chapters">
        <legend>{{ say.t('report.dialog.chapters') }}</legend>
        <label v-for="chapter in offered" :key="chapter.id" class="option">
          <input v-model="choices.include" type="checkbox" :value="chapter.id" />
          {{ say.t(chapter.title) }}
        </label>
      </fieldset>
      <EarlierPicker v-if="needsEarlier" v-model="choices.earlier" class="whole" />
      <IssueChoices v-if="!alone && !partial" v-model:remember="remember" v-model:changes="changes" />
    </fieldset>
    <div v-if="errors.length > 0" class="callout fail errors" role="alert">
      <p v-for="error in errors" :key="error">{{ error }}</p>
    </div>
    <template #footer>
      <div v-if="job" class="progress row spacer">
        <progress :value="progress" :aria-label="say.t('report.dialog.progress')" />
        <span class="muted small">{{ say.quantity(Math.floor(progress * 100), '%') }}</span>
      </div>
      <template v-else>
        <AppButton v-if="!alone" @click="emit('close', 'titleBlock')">{{
          say.t('report.dialog.titleBlock')
        }}</AppButton>
        <span class="spacer" />
      </template>
      <AppButton @click="cancel">{{ say.t('window.cancel') }}</AppButton>
      <AppButton
        kind="primary"
        type="submit"
        autofocus
        :disabled="needsEarlier && !choices.earlier"
        :aria-disabled="job !== null"
      >
        {{ say.t('report.dialog.export') }}
      </AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
fieldset {
  display: grid;
  grid-column: 1 / -1;
  gap: 6px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

.choices {
  grid-template-columns: 2fr 1fr;
  gap: 16px;
}

.chapters {
  grid-template-columns: 1fr 1fr;
}

.whole {
  grid-column: 1 / -1;
}

.choices :deep(legend) {
  margin-bottom: 6px;
  padding: 0;
  font-size: var(--text-small);
  font-weight: 500;
}

.choices :deep(.option) {
  display: flex;
  align-items: start;
  gap: 8px;
}

.choices :deep(.option input) {
  flex: none;
  margin: 2px 0 0;
}

.choices :deep(.hint) {
  display: block;
}

.errors {
  margin-top: 16px;
  overflow-wrap: anywhere;
}

.progress progress {
  flex: 1;
}

.progress span {
  width: 3em;
}

.button[aria-disabled='true'] {
  opacity: 0.5;
}
</style>
