<script setup lang="ts">
/** The remedies of many circuits, sought off the window's thread. Nothing changes until they are applied, as one step. */
import { computed, ref, shallowRef, useId, watch } from 'vue'
import { treatmentListings, treatmentSummary } from '../../../../app/checks/remedies/many'
import type { Subject } from '../../../../calc/remedies/advise'
import type { Treatment } from '../../../../calc/remedies/many'
import ListingTable from '../../../pages/design/ListingTable.vue'
import { ensureRoom } from '../../table/editing/circuit-rows'
import { runJob } from '../../../jobs/run'
import type { Progress } from '../../../jobs/serve'
import { useSay } from '../../../stores/language'
import { useNoticeStore } from '../../../stores/notices'
import { useProjectStore } from '../../../stores/project'
import { useSelectionStore } from '../../../stores/selection'
import { useVerificationStore } from '../../../stores/verification/index'
import AppButton from '../../../ui/AppButton.vue'
import ModalDialog from '../../../ui/ModalDialog.vue'
import VerdictBadge from '../../../ui/VerdictBadge.vue'
import { withParts } from '../studies/shared-parts'
import type { job } from './many.worker'
import ManyWorker from './many.worker?worker'
import { scopeOfOne, scopesOf } from './scopes'

const { rule, only } = defineProps<{ rule?: string; only?: Subject }>()
const emit = defineEmits<{ close: [] }>()
const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()
const verification = useVerificationStore()
const notices = useNoticeStore()
const scopeId = useId()

void verification.settled()
const scopes = computed(() =>
  only && rule
    ? [scopeOfOne(say.value, rule, only)]
    : verification.current && scopesOf(say.value, verification.current, selection.ids),
)
const chosen = ref(rule ?? (selection.ids.size > 1 ? 'selected' : 'failing'))
const scope = computed(() => scopes.value?.find(({ key }) => key === chosen.value))
const progress = shallowRef<Progress>()
const treatment = shallowRef<Treatment>()
const listings = computed(() => (treatment.value ? treatmentListings(say.value, treatment.value) : []))

watch(
  scope,
  async (wanted, _, onCleanup) => {
    treatment.value = progress.value = undefined
    if (!wanted) return
    const { project } = projects
    const abort = new AbortController()
    onCleanup(() => abort.abort())
    try {
      const watching = { signal: abort.signal, onProgress: (now: Progress) => (progress.value = now) }
      const sent = await runJob<typeof job>(ManyWorker, { project, wanted }, watching)
      if (!abort.signal.aborted) treatment.value = withParts(project, sent) as Treatment
    } catch (error) {
      emit('close')
      notices.showError(error)
    }
  },
  { immediate: true },
)

function apply(): void {
  if (!treatment.value) return
  const { project, applied } = treatment.value
  emit('close')
  try {
    ensureRoom(projects.project, project.circuits.length - projects.project.circuits.length)
  } catch (error) {
    return notices.showError(error)
  }
  projects.edit(() => project)
  notices.show({ tone: 'done', text: say.value.t('remedy.many.applied', { count: applied.length }) })
}
</script>

<template>
  <ModalDialog :title="say.t(only ? 'remedy.title' : 'remedy.many.title')" size="large" @close="emit('close')">
    <div class="stack">
      <div v-if="scopes?.length" class="row">
        <label :for="scopeId">{{ say.t('remedy.many.scope') }}</label>
        <select :id="scopeId" v-model="chosen" autofocus>
          <option v-for="{ key, label } in scopes" :key :value="key">{{ label }}</option>
        </select>
      </div>
      <p v-if="scopes && !scope" class="muted" role="status">{{ say.t('remedy.many.nothing') }}</p>
      <progress
        v-else-if="!treatment"
        v-bind="progress && { value: progress.done, max: progress.total }"
        :aria-label="say.t('remedy.searching')"
      />
      <template v-else>
        <p class="row" role="status">
          <strong class="spacer">{{ treatmentSummary(say, treatment) }}</strong>
          <span>{{ say.t('design.projectVerdict') }}</span>
          <VerdictBadge :verdict="treatment.verdict.before" plain /> →
          <VerdictBadge :verdict="treatment.verdict.after" />
        </p>
        <section v-for="listing in listings" :key="listing.title" class="stack listing" tabindex="0">
          <h3>{{ listing.title }}</h3>
          <ListingTable :listing />
        </section>
      </template>
    </div>
    <template #footer>
      <AppButton @click="emit('close')">{{ say.t('window.cancel') }}</AppButton>
      <AppButton kind="primary" :disabled="!treatment?.applied.length" @click="apply">
        {{ say.t('remedy.many.apply') }}
      </AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
select {
  width: auto;
}

progress {
  width: 100%;
}

.listing {
  gap: 4px;
}

.listing :deep(td:last-child) {
  min-width: 120px;
}
</style>
