<script setup lang="ts">
/** One day's measurements of the selected circuit: where they are typed, and what they say. */
import { Printer } from '@lucide/vue'
import { computed } from 'vue'
import { MEASUREMENT_FIELDS } from '../../../app/studies/field-work/quantities'
import { ballastWords, comparisonListing, conditionWords } from '../../../app/studies/field-work/measurements'
import { setTo } from '../../../calc/design/setting'
import { judgesMeasurement } from '../../../calc/field-work/measurements'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import ListingTable from '../../pages/design/ListingTable.vue'
import { useStudy } from '../detail/studies/use-study'
import { openReportDialog } from '../../pages/report/open'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import AppButton from '../../ui/AppButton.vue'
import CheckList from '../../ui/CheckList.vue'
import { useAnyUnread } from '../../ui/unread'
import VerdictBadge from '../../ui/VerdictBadge.vue'
import MeasurementFields from './MeasurementFields.vue'

const OCCASIONAL = /code|frequency|distortion/
const USUAL_FIELDS = MEASUREMENT_FIELDS.filter(({ path }) => !OCCASIONAL.test(path))
const OCCASIONAL_FIELDS = MEASUREMENT_FIELDS.filter(({ path }) => OCCASIONAL.test(path))

const { project, circuit } = defineProps<{ project: Project; circuit: Circuit }>()
const say = useSay()
const projects = useProjectStore()
const anyUnread = useAnyUnread()

const measurements = useStudy('measurements', () => ({ project, circuit }))
const ballast = computed(() => measurements.value && ballastWords(say.value, measurements.value))
const explained = useStudy('explain', () => ({ project, circuit }))
const checks = computed(() => explained.value?.checks.filter(judgesMeasurement) ?? [])

function recordTaps(): void {
  const { predicted } = measurements.value ?? {}
  if (predicted) projects.editCircuit(circuit.id, (before) => setTo(before, predicted))
}
</script>

<template>
  <div class="measurements stack">
    <!-- Keyed, so that text half typed for one circuit never reaches the next. -->
    <div :key="circuit.id" class="stack">
      <MeasurementFields :circuit :fields="USUAL_FIELDS" />
      <details>
        <summary class="small">{{ say.t('fieldWork.measurements.more') }}</summary>
        <MeasurementFields class="more" :circuit :fields="OCCASIONAL_FIELDS" />
      </details>
    </div>
    <p v-if="measurements?.predicted?.branchRatios" class="muted small">
      {{ say.t('fieldWork.measurements.lowestRelay') }}
    </p>
    <template v-if="!anyUnread && measurements && ballast">
      <CheckList v-if="checks.length > 0" :checks />
      <div :class="['callout', ballast.tone]" role="status">
        <p v-if="ballast.title">
          <strong>{{ ballast.title }}</strong>{{ ' '
          }}<VerdictBadge v-if="measurements.provisional" verdict="provisional" plain />
        </p>
        <p class="small">{{ ballast.text }}</p>
      </div>
      <div v-if="measurements.tapsAssumed" class="callout provisional small">
        {{ say.t('fieldWork.measurements.tapsAssumed') }}
        <button type="button" class="link" @click="recordTaps">{{ say.t('fieldWork.measurements.recordTaps') }}</button>
      </div>
      <div v-if="measurements.predicted" class="comparison small">
        <ListingTable :listing="comparisonListing(say, measurements, measurements.predicted)" />
        <p class="muted">{{ conditionWords(say, measurements.predicted) }}</p>
      </div>
    </template>
    <div>
      <AppButton :icon="Printer" @click="openReportDialog({ only: 'adjustment-sheets', selected: true })">
        {{ say.t('fieldWork.sheet.one') }}
      </AppButton>
    </div>
  </div>
</template>

<style scoped>
.measurements {
  padding: 10px 12px;
}

.stack {
  gap: 8px;
}

summary {
  cursor: pointer;
}

.more,
.comparison p {
  margin-top: 6px;
}

.comparison :deep(:is(th, td)) {
  padding-inline: 4px;
}
</style>
