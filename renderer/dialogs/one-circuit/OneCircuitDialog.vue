<script setup lang="ts">
import { FileText } from '@lucide/vue'
import { computed, provide, ref } from 'vue'
import { explain } from '../../../calc/explain'
import type { Project } from '../../../calc/project/project'
import { mayLeaveProject } from '../../frame/files/save'
import { exportUsualReport } from '../../pages/report/export'
import { OWN_EDIT } from '../questions/actions'
import { useDialogStore } from '../../stores/dialogs'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import AppButton from '../../ui/AppButton.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import { useAnyUnread } from '../../ui/unread'
import CircuitAnswer from './CircuitAnswer.vue'
import CircuitForm from './CircuitForm.vue'
import { useTrialStore } from './trial'

const emit = defineEmits<{ close: [] }>()
const say = useSay()
const trial = useTrialStore()
const projects = useProjectStore()
const anyUnread = useAnyUnread()
const exporting = ref(false)

provide(OWN_EDIT, trial.edit)

/** Of the whole little project, as its report will be: a doubted figure of the set is no check of the circuit's. */
const answer = computed(() => {
  if (anyUnread.value || trial.circuit.lengthM === undefined) return undefined
  const {
    circuits: [result],
    checks,
    verdict,
  } = explain(trial.project)
  return result && { result: { ...result, verdict }, checks }
})

async function exportPdf(): Promise<void> {
  exporting.value = true
  await exportUsualReport(trial.project).finally(() => (exporting.value = false))
}

async function continueAsProject(project: Project): Promise<void> {
  if (!(await mayLeaveProject())) return
  projects.open(project, { unsaved: true })
  emit('close')
}

/** A split leaves several circuits, which this form cannot hold. */
async function applyRemedy(mended: Project): Promise<void> {
  const { t } = say.value
  if (mended.circuits.length === 1) return trial.edit(() => mended)
  const agreed = await useDialogStore().ask({
    title: t('oneCircuit.continue'),
    text: t('oneCircuit.splitText', { count: mended.circuits.length }),
    answers: [{ value: 'continue', label: t('oneCircuit.continue') }],
  })
  if (agreed) await continueAsProject(mended)
}
</script>

<template>
  <ModalDialog :title="say.t('oneCircuit.title')" size="full" flush @close="emit('close')">
    <div class="halves">
      <CircuitForm :key="trial.clearings" class="inputs" :result="answer?.result" />
      <section class="answer" tabindex="0" :aria-label="say.t('oneCircuit.results')">
        <CircuitAnswer v-if="answer" :answer @apply="applyRemedy" />
        <p v-else class="waiting muted">{{ say.t(anyUnread ? 'oneCircuit.unread' : 'oneCircuit.waiting') }}</p>
      </section>
    </div>
    <template #footer>
      <AppButton @click="trial.clear()">{{ say.t('oneCircuit.clear') }}</AppButton>
      <span class="spacer" />
      <AppButton :disabled="!answer" @click="continueAsProject(trial.project)">{{
        say.t('oneCircuit.continue')
      }}</AppButton>
      <AppButton kind="primary" :icon="FileText" :disabled="!answer || exporting" @click="exportPdf">{{
        say.t('window.report')
      }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: minmax(0, 4fr) minmax(0, 7fr);
  height: 100%;
}

.inputs,
.answer {
  position: relative;
  padding: 16px;
  overflow: auto;
}

.inputs {
  border-right: 1px solid var(--border);
}

.waiting {
  display: grid;
  place-content: center;
  height: 100%;
  font-size: var(--text-large);
  text-align: center;
}
</style>
