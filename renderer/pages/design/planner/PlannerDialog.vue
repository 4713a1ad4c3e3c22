<script setup lang="ts">
/** Plans a stretch as its data are typed. Nothing changes until the plan is applied, as one undo step. */
import { computed } from 'vue'
import { circuitsOn } from '../../../../calc/design/plan/plan'
import { useSay } from '../../../stores/language'
import { useNoticeStore } from '../../../stores/notices'
import { useProjectStore } from '../../../stores/project'
import { useSelectionStore } from '../../../stores/selection'
import { useVerificationStore } from '../../../stores/verification/index'
import { MAIN_PAGE, useWorkbenchStore } from '../../../stores/workbench'
import AppButton from '../../../ui/AppButton.vue'
import ModalDialog from '../../../ui/ModalDialog.vue'
import { useAnyUnread } from '../../../ui/unread'
import { requestFor } from './draft'
import { useDraftStore } from './kept-draft'
import { usePlanning } from './planning'
import PlanPreview from './PlanPreview.vue'
import StretchForm from './StretchForm.vue'

const emit = defineEmits<{ close: [] }>()
const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()
const verification = useVerificationStore()
const unread = useAnyUnread()

const form = useDraftStore()
form.resume()
const request = computed(() => (unread.value ? null : requestFor(projects.project, form.draft)))
const planning = usePlanning(request)
const replaces = computed(
  () => request.value !== null && circuitsOn(verification.line, request.value.stretch).length > 0,
)

function finish(): void {
  form.discard()
  emit('close')
}

function apply(): void {
  const plan = planning.value?.plan
  if (!plan) return
  if (projects.isOpen) projects.edit(() => plan.project)
  else projects.open(plan.project, { unsaved: true })
  useWorkbenchStore().showPage(MAIN_PAGE)
  if (plan.circuits[0]) selection.reveal(plan.circuits[0].id)
  useNoticeStore().show({ tone: 'done', text: say.value.t('design.plan.applied', { count: plan.circuits.length }) })
  finish()
}
</script>

<template>
  <ModalDialog :title="say.t('design.plan.title')" size="full" flush @close="emit('close')">
    <div class="planner">
      <StretchForm v-model="form.draft" class="form" :project="projects.project" :replaces="replaces" />
      <div class="preview stack" tabindex="0" role="group" :aria-label="say.t('design.plan.circuits')">
        <PlanPreview v-if="request && planning" :request :planning />
        <p v-else class="waiting muted" role="status">
          {{ say.t(request ? 'design.working' : unread ? 'design.plan.unread' : 'design.plan.intro') }}
        </p>
      </div>
    </div>
    <template #footer>
      <AppButton @click="finish">{{ say.t('window.cancel') }}</AppButton>
      <AppButton kind="primary" :disabled="!planning?.plan" @click="apply">{{ say.t('design.plan.apply') }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.planner {
  display: grid;
  grid-template-columns: 360px minmax(0, 1fr);
  height: 100%;
}

.form,
.preview {
  padding: 12px 16px;
  overflow: auto;
}

.form {
  border-right: 1px solid var(--border);
}

.preview {
  gap: 8px;
  outline-offset: -2px;
  overflow-wrap: anywhere;
}

.waiting {
  max-width: 440px;
  margin: auto;
  text-align: center;
}
</style>
