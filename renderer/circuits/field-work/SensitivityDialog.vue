<script setup lang="ts">
/** The equipment figures of one circuit, ranked by their effect on its margin. */
import { doubtWords } from '../../../app/checks/words'
import { methodWords, sensitivityListing, summaryWords } from '../../../app/studies/field-work/sensitivity'
import { sensitivityChart } from '../../../app/studies/field-work/sensitivity-chart'
import type { Circuit } from '../../../calc/project/circuit'
import ListingTable from '../../pages/design/ListingTable.vue'
import { openReportDialog } from '../../pages/report/open'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import AppButton from '../../ui/AppButton.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import { useStudy } from '../detail/studies/use-study'
import SensitivityChart from './SensitivityChart.vue'

const { circuit } = defineProps<{ circuit: Circuit }>()
const emit = defineEmits<{ close: [] }>()
const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()
const found = useStudy('sensitivity', () => ({ project: projects.project, circuit }))

function print(): Promise<void> {
  if (!selection.ids.has(circuit.id)) selection.select(circuit.id)
  emit('close')
  return openReportDialog({ only: 'sensitivity', selected: true })
}
</script>

<template>
  <ModalDialog size="large" :title="say.t('fieldWork.sensitivity.of', { id: circuit.id })" @close="emit('close')">
    <div v-if="found" class="stack">
      <p :class="{ 'callout fail': found.margin < 0 }">{{ summaryWords(say, found) }}</p>
      <p v-if="found.provisional" class="callout provisional small">{{ doubtWords(say, found.provisionalBecause) }}</p>
      <SensitivityChart :chart="sensitivityChart(say, found)" />
      <p class="muted small">{{ methodWords(say) }}</p>
      <details>
        <summary>{{ say.t('fieldWork.sensitivity.table') }}</summary>
        <ListingTable :listing="sensitivityListing(say, found)" />
      </details>
    </div>
    <p v-else-if="found === undefined" class="muted" role="status">{{ say.t('detail.solving') }}</p>
    <p v-else class="callout incomplete">{{ say.t('fieldWork.sensitivity.unsolved') }}</p>
    <template #footer>
      <AppButton :disabled="!found" @click="print">{{ say.t('design.pdf') }}</AppButton>
      <AppButton autofocus @click="emit('close')">{{ say.t('window.close') }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.stack {
  gap: 8px;
}

summary {
  margin-bottom: 4px;
  cursor: pointer;
}
</style>
