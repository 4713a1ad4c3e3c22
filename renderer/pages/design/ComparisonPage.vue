<script setup lang="ts">
import { FileText, FolderOpen } from '@lucide/vue'
import { computed } from 'vue'
import { comparisonListings, comparisonSummary } from '../../../app/studies/design/comparison'
import { hasProvisional } from '../../../app/studies/design/listing'
import { openReportDialog } from '../report/open'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import VerdictBadge from '../../ui/VerdictBadge.vue'
import ListingTable from './ListingTable.vue'
import { useRevisionStore } from './revisions'

const say = useSay()
const revisions = useRevisionStore()
const listings = computed(() => (revisions.comparison ? comparisonListings(say.value, revisions.comparison) : []))
</script>

<template>
  <PageFrame :title="say.t('design.compare.title')" :intro="say.t('design.compare.intro')">
    <template v-if="revisions.comparison && !revisions.files.new" #actions>
      <AppButton :icon="FileText" @click="openReportDialog({ only: 'comparison', earlier: revisions.files.old })">
        {{ say.t('design.pdf') }}
      </AppButton>
    </template>
    <div class="sides">
      <PageSection
        :title="say.t('design.compare.old')"
        :intro="revisions.files.old?.name ?? say.t('design.compare.notChosen')"
      >
        <template #actions>
          <AppButton
            :kind="revisions.files.old ? 'normal' : 'primary'"
            :icon="FolderOpen"
            @click="revisions.choose('old')"
          >
            {{ say.t('design.compare.chooseOld') }}
          </AppButton>
        </template>
      </PageSection>
      <PageSection
        :title="say.t('design.compare.new')"
        :intro="revisions.files.new?.name ?? say.t('design.compare.openProject')"
      >
        <template #actions>
          <AppButton v-if="revisions.files.new" @click="revisions.useOpenProject()">
            {{ say.t('design.compare.useOpen') }}
          </AppButton>
          <AppButton :icon="FolderOpen" @click="revisions.choose('new')">
            {{ say.t('design.compare.chooseNew') }}
          </AppButton>
        </template>
      </PageSection>
    </div>
    <p v-if="revisions.comparison" :class="['callout', revisions.comparison.verdict.new]" role="status">
      {{ comparisonSummary(say, revisions.comparison) }}
    </p>
    <p v-else-if="revisions.files.old" class="callout pending" role="status">{{ say.t('design.compare.waiting') }}</p>
    <PageSection v-for="listing in listings" :key="listing.title" :title="listing.title">
      <ListingTable :listing even />
      <p v-if="hasProvisional(listing)" class="muted small">
        <VerdictBadge verdict="provisional" plain><span /></VerdictBadge>
        {{ say.t('design.compare.provisional') }}
      </p>
    </PageSection>
    <p v-if="revisions.comparison" class="muted small">{{ say.t('design.compare.recomputed') }}</p>
  </PageFrame>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 12px;
  overflow-wrap: anywhere;
}
</style>
