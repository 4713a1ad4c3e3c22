<script setup lang="ts">
/** The visits to the selected circuit: what they found, in order, and where each is typed. */
import { Plus, Printer } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { withValue } from '../../../app/project/fields/field'
import { ballastWords, comparisonListing, conditionWords } from '../../../app/studies/field-work/measurements'
import { dayWords, visitsListing, visitsOf } from '../../../app/studies/field-work/visits'
import { setTo } from '../../../calc/studies/setting'
import { judgesMeasurement } from '../../../calc/field-work/measurements'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { visitsTo } from '../../../calc/project/visits-made'
import { survey } from '../../../calc/survey'
import ListingTable from '../../pages/design/ListingTable.vue'
import { openReportDialog } from '../../pages/report/open'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import AppButton from '../../ui/AppButton.vue'
import BinButton from '../../ui/BinButton.vue'
import CheckList from '../../ui/CheckList.vue'
import { useAnyUnread } from '../../ui/unread'
import VerdictBadge from '../../ui/VerdictBadge.vue'
import { useStudy } from '../detail/studies/use-study'
import VisitForm from './VisitForm.vue'

type Place = number | 'own' | 'new'

const { project, circuit } = defineProps<{ project: Project; circuit: Circuit }>()
const say = useSay()
const projects = useProjectStore()
const anyUnread = useAnyUnread()

const visits = computed(() =>
  visitsTo(survey(project), circuit).map((visit): { date?: string; place: Place } => {
    const index = project.visits?.indexOf(visit) ?? -1
    return { date: visit.date, place: index < 0 ? 'own' : index }
  }),
)
/** The visit in the form: the one that was picked while it exists, else the latest. */
const picked = ref<Place>()
const place = computed({
  get: (): Place =>
    picked.value === 'new'
      ? 'new'
      : ((visits.value.find((each) => each.place === picked.value) ?? visits.value.at(-1))?.place ?? 'new'),
  set: (value) => (picked.value = value),
})
/** Counts the visits picked, so that the form starts afresh with each, but not when a new one joins the project. */
const picks = ref(0)
watch(
  () => circuit.id,
  () => (picked.value = undefined),
)

const found = useStudy('measurements', () => ({ project, circuit }))
const readings = computed(() => {
  const at = visits.value.findIndex((each) => each.place === place.value)
  return found.value && (at < 0 && visits.value.length > 0 ? undefined : visitsOf(found.value)[Math.max(0, at)])
})
const ballast = computed(() => readings.value && ballastWords(say.value, readings.value))
const explained = useStudy('explain', () => ({ project, circuit }))
const checks = computed(() => explained.value?.checks.filter(judgesMeasurement) ?? [])

function recordTaps(): void {
  const { predicted } = readings.value ?? {}
  if (predicted) projects.editCircuit(circuit.id, (before) => setTo(before, predicted))
}

function remove(): void {
  const left = project.visits?.filter((_, index) => index !== place.value) ?? []
  if (place.value === 'own') projects.editCircuit(circuit.id, (before) => withValue(before, 'measured', undefined))
  else projects.edit((before) => withValue(before, 'visits', left.length > 0 ? left : undefined))
  picked.value = undefined
  picks.value++
}
</script>

<template>
  <div class="measurements stack">
    <div v-if="!anyUnread && found && visits.length > 1" class="comparison small">
      <ListingTable :listing="visitsListing(say, visitsOf(found))" />
    </div>
    <div v-if="visits.length > 0" class="row">
      <select v-model="place" :aria-label="say.t('visits.visit')" @change="picks++">
        <option v-for="visit in visits" :key="visit.place" :value="visit.place">
          {{ say.t('visits.visit') }} {{ dayWords(say, visit.date) }}
        </option>
        <option v-if="place === 'new'" value="new">{{ say.t('visits.new') }}</option>
      </select>
      <template v-if="place !== 'new'">
        <AppButton :icon="Plus" @click="((picked = 'new'), picks++)">{{ say.t('visits.new') }}</AppButton>
        <BinButton :title="say.t('visits.remove')" :aria-label="say.t('visits.remove')" @click="remove" />
      </template>
    </div>
    <!-- Keyed, so that text half typed for one visit never reaches the next. -->
    <VisitForm :key="`${picks} ${circuit.id}`" :circuit :place @added="picked = $event" />
    <p v-if="readings?.predicted?.branchRatios" class="muted small">
      {{ say.t('fieldWork.measurements.lowestRelay') }}
    </p>
    <CheckList v-if="!anyUnread && checks.length > 0" :checks />
    <template v-if="!anyUnread && readings && ballast">
      <div :class="['callout', ballast.tone]" role="status">
        <p v-if="ballast.title">
          <strong>{{ ballast.title }}</strong>{{ ' '
          }}<VerdictBadge v-if="readings.provisional" verdict="provisional" plain />
        </p>
        <p class="small">{{ ballast.text }}</p>
      </div>
      <div v-if="readings.tapsAssumed" class="callout provisional small">
        {{ say.t('fieldWork.measurements.tapsAssumed') }}
        <button type="button" class="link" @click="recordTaps">{{ say.t('fieldWork.measurements.recordTaps') }}</button>
      </div>
      <div v-if="readings.predicted" class="comparison small">
        <ListingTable :listing="comparisonListing(say, readings, readings.predicted)" />
        <p class="muted">{{ conditionWords(say, readings.predicted) }}</p>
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

select {
  width: auto;
}

.comparison {
  overflow-x: auto;
}

.comparison p {
  margin-top: 6px;
}

.comparison :deep(:is(th, td)) {
  padding-inline: 4px;
}
</style>
