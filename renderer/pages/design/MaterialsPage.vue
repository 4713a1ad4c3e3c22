<script setup lang="ts">
import { FileSpreadsheet, FileText } from '@lucide/vue'
import { computed, ref } from 'vue'
import {
  GROUPINGS,
  groupsListing,
  materialNotes,
  omissionWords,
  totalsListing,
  type Grouping,
} from '../../../app/studies/design/materials'
import { cabinetsListing } from '../../../app/studies/design/cabinets'
import { billOf } from '../../../calc/design/materials'
import { exportFile, projectStem } from '../../frame/files/transfer'
import { runWithProgress } from '../../jobs/progress'
import { openReportDialog } from '../report/open'
import { useSay } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useVerificationStore } from '../../stores/verification/index'
import AppButton from '../../ui/AppButton.vue'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import ListingTable from './ListingTable.vue'
import type { job } from './materials.worker'
import MaterialsWorker from './materials.worker?worker'

const say = useSay()
const projects = useProjectStore()
const verification = useVerificationStore()
const bill = computed(() => billOf(verification.line, verification.results))
const cabinets = computed(() => verification.current && cabinetsListing(say.value, bill.value.cabinets))
const grouping = ref<Grouping>('byTrack')

async function exportWorkbook(): Promise<void> {
  try {
    const name = `${projectStem()} - ${say.value.t('design.materials.title')}`
    const input = { project: projects.project, language: say.value.language }
    const bytes = await runWithProgress<typeof job>(say.value.t('report.exportingSheet'), MaterialsWorker, input)
    if (bytes) await exportFile(name, 'xlsx', bytes)
  } catch (error) {
    useNoticeStore().showError(error)
  }
}
</script>

<template>
  <PageFrame :title="say.t('design.materials.title')" :intro="say.t('design.materials.intro')">
    <template v-if="projects.project.circuits.length > 0" #actions>
      <AppButton :icon="FileSpreadsheet" @click="exportWorkbook">{{ say.t('design.materials.excel') }}</AppButton>
      <AppButton :icon="FileText" @click="openReportDialog({ only: 'bill-of-materials' })">
        {{ say.t('design.pdf') }}
      </AppButton>
    </template>
    <p v-if="projects.project.circuits.length === 0" class="callout">{{ say.t('design.materials.empty') }}</p>
    <template v-else>
      <div v-if="bill.omissions.length > 0" class="omissions callout warn" role="status">
        <strong>{{ say.t('design.materials.incomplete') }}</strong>
        <p v-for="omission in omissionWords(say, bill)" :key="omission">{{ omission }}</p>
      </div>
      <PageSection :title="say.t('design.materials.totals')">
        <ListingTable :listing="totalsListing(say, bill)" />
      </PageSection>
      <PageSection :title="say.t('design.materials.breakdown')">
        <template #actions>
          <select v-model="grouping" :aria-label="say.t('design.materials.breakdown')">
            <option v-for="each in GROUPINGS" :key="each" :value="each">{{ say.t(`design.materials.${each}`) }}</option>
          </select>
        </template>
        <ListingTable :listing="groupsListing(say, bill, grouping)" />
      </PageSection>
      <PageSection v-if="cabinets" :title="cabinets.title">
        <ListingTable :listing="cabinets" />
      </PageSection>
      <PageSection :title="say.t('design.materials.notes')">
        <p v-for="note in materialNotes(say)" :key="note" class="muted">{{ note }}</p>
      </PageSection>
    </template>
  </PageFrame>
</template>

<style scoped>
.omissions {
  overflow-wrap: anywhere;
}

select {
  width: auto;
}
</style>
