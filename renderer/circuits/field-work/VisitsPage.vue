<script setup lang="ts">
/** Every visit of the project, and how the readings of each set compare with the model. */
import { FileInput } from '@lucide/vue'
import { computed, shallowRef, watch } from 'vue'
import type { Row } from '../../../app/project/lists/rows'
import { VISITS } from '../../../app/project/lists/visits'
import type { FieldValue } from '../../../app/project/fields/field'
import { agreementChart, agreementIntro, agreementSummary } from '../../../app/studies/field-work/agreement'
import { agreementTitle, deviationsListing } from '../../../app/studies/field-work/agreement'
import type { SetAgreement } from '../../../calc/field-work/agreement'
import type { Visit } from '../../../calc/project/visit'
import { isAtDesignStage } from '../../../calc/project/visits-made'
import { runJob } from '../../jobs/run'
import ListingTable from '../../pages/design/ListingTable.vue'
import { useCommandStore } from '../../stores/commands'
import { useSay } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useVerificationStore } from '../../stores/verification/index'
import AppButton from '../../ui/AppButton.vue'
import CommandButton from '../../ui/CommandButton.vue'
import ListEditor from '../../ui/ListEditor.vue'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import type { RecordRules } from '../../ui/records'
import SceneView from '../diagram/SceneView.vue'
import type { job } from './agreement.worker'
import AgreementWorker from './agreement.worker?worker'
import { refusal, today } from './visit-entry'

const COLUMNS = [
  'circuit',
  'date',
  'weather',
  'feedTapV',
  'receiverRatio',
  'supplyV',
  'relayV',
  'limitShuntOhm',
  'axleCurrentA',
  'operator',
]

const MOST_NAMED = 8

const say = useSay()
const projects = useProjectStore()
const verification = useVerificationStore()
const commands = useCommandStore()
const ids = computed(() => projects.project.circuits.map(({ id }) => id))

/** It solves every visit, so it is made off the window's thread. The last one stays meanwhile, so that the list does not jump. */
const sets = shallowRef<SetAgreement[]>([])
watch(
  () => projects.project,
  async (project, _, onCleanup) => {
    const abort = new AbortController()
    onCleanup(() => abort.abort())
    try {
      const found = await runJob<typeof job>(AgreementWorker, project, { signal: abort.signal })
      if (found && !abort.signal.aborted) sets.value = found
    } catch (error) {
      useNoticeStore().showError(error)
    }
  },
  { immediate: true },
)

/** How many circuits are in each state, and which, where they need a second look. */
const states = computed(() => {
  const { circuits = [] } = verification.current ?? {}
  const parts = (['failed', 'incomplete', 'outOfDate', 'provisional', 'passed', 'notMeasured'] as const).flatMap(
    (state) => {
      const ids = circuits.flatMap(({ id, fieldState = 'notMeasured' }) => (fieldState === state ? id : []))
      const named = !['passed', 'provisional'].includes(state) && ids.length <= MOST_NAMED ? ` (${ids.join(', ')})` : ''
      return ids.length > 0 ? `${say.value.t(`fieldState.${state}`)}: ${ids.length}${named}` : []
    },
  )
  return [say.value.t('field.circuits'), ...parts].join(' · ')
})

const rules: RecordRules<Row> = {
  create: () => ({ date: today() }),
  input: (field) => ({
    refuse: (value: FieldValue) => refusal(projects.project, field, value),
    ...(field.path === 'circuit' && { suggestions: ids.value }),
  }),
  fault(rows, index) {
    const { circuit, date, design } = (rows[index] ?? {}) as Partial<Visit>
    // A row that records its design is in the project already, and its circuit may have been removed since.
    if (design || circuit === undefined) return undefined
    return refusal(projects.project, { path: 'circuit' }, circuit) ?? refusal(projects.project, { path: 'date' }, date)
  },
}
</script>

<template>
  <PageFrame
    :title="say.t('field.visits')"
    :intro="isAtDesignStage(projects.project) ? say.t('visits.designStage') : states"
  >
    <template #actions>
      <CommandButton command="field.workbook" kind="normal" worded />
      <AppButton :icon="FileInput" @click="commands.run('import.update')">{{ say.t('visits.import') }}</AppButton>
    </template>
    <PageSection v-if="sets.length > 0" :title="say.t('agreement.title')" :intro="agreementIntro(say)">
      <div v-for="set in sets" :key="set.equipment" class="stack">
        <h4>{{ agreementTitle(say, set) }}</h4>
        <template v-if="set.quantities.length > 0">
          <ListingTable :listing="agreementSummary(say, set)" />
          <div class="row charts">
            <SceneView
              v-for="each in set.quantities"
              :key="each.quantity"
              :scene="agreementChart(say, each)"
              :label="`${say.t('agreement.title')}: ${say.t(`fieldWork.quantity.${each.quantity}`)}`"
            />
          </div>
          <details>
            <summary>{{ say.t('agreement.each') }}</summary>
            <ListingTable :listing="deviationsListing(say, set)" />
          </details>
        </template>
        <p v-if="set.leftOut > 0" class="muted small">{{ say.t('agreement.leftOut', { count: set.leftOut }) }}</p>
      </div>
    </PageSection>
    <PageSection :title="say.t('rule.visit.valid.title')" :intro="say.t('visits.intro')">
      <ListEditor :list="VISITS" :paths="COLUMNS" :rules />
    </PageSection>
  </PageFrame>
</template>

<style scoped>
.charts {
  flex-wrap: wrap;
  gap: 8px 32px;
}

h4 {
  margin: 0;
}

summary {
  cursor: pointer;
}
</style>
