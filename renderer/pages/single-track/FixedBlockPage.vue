<script setup lang="ts">
import { FileText } from '@lucide/vue'
import { computed } from 'vue'
import { proofWords } from '../../../app/checks/single-track/words'
import { hasFixedCurrent } from '../../../calc/single-track/findings'
import { exploreReversal } from '../../../calc/single-track/reachable'
import { openReportDialog } from '../report'
import { useSay } from '../../stores/language'
import { useChecksOf } from '../../stores/lists'
import { useProjectStore } from '../../stores/project'
import AppButton from '../../ui/AppButton.vue'
import CheckList from '../../ui/CheckList.vue'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import ReversalTrial from './ReversalTrial.vue'

const say = useSay()
const projects = useProjectStore()
const stretches = useChecksOf('stretch')
const checks = computed(() => [...stretches.value.values()].flat())
const proof = exploreReversal()
</script>

<template>
  <PageFrame :title="say.t('reversal.page')" :intro="say.t('reversal.about')">
    <template v-if="hasFixedCurrent(projects.project)" #actions>
      <AppButton :icon="FileText" @click="openReportDialog({ only: 'block-reversal' })">
        {{ say.t('reversal.print') }}
      </AppButton>
    </template>
    <PageSection :title="say.t('reversal.stretches')" :intro="say.t('reversal.stretches.intro')">
      <CheckList v-if="checks.length > 0" :checks with-subject />
      <p v-else class="muted">{{ say.t('reversal.stretches.none') }}</p>
    </PageSection>
    <ReversalTrial />
    <PageSection :title="say.t('reversal.proof')">
      <div>
        <p v-for="line in proofWords(say, proof)" :key="line">{{ line }}</p>
      </div>
    </PageSection>
  </PageFrame>
</template>
