<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { GROUP_FIELDS, headingsFor } from '../../../app/project/fields/single-track-fields'
import type { CrossingGroup } from '../../../calc/project/single-track'
import type { Check } from '../../../calc/rules/check'
import { useSay } from '../../stores/language'
import { useChecksOf, useList } from '../../stores/lists'
import { useSelectionStore } from '../../stores/selection'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import RecordList from '../../ui/RecordList.vue'
import SubjectVerdict from '../../ui/SubjectVerdict.vue'
import CrossingGroupDetail from './CrossingGroupDetail.vue'
import FewestGroups from './FewestGroups.vue'

const say = useSay()
const selection = useSelectionStore()
const groups = useList('crossingGroups')
const [groupChecks, crossingChecks] = [useChecksOf('crossingGroup'), useChecksOf('crossing')]
const index = ref(0)
const shown = computed(() => Math.max(0, Math.min(index.value, groups.value.length - 1)))
const chosen = computed(() => groups.value[shown.value])

function checksOf({ id, crossings }: CrossingGroup): Check[] {
  const own = groupChecks.value.get(id) ?? []
  return [...own, ...crossings.flatMap((crossing) => crossingChecks.value.get(crossing.id) ?? [])]
}

// A group that has just been added is the one to fill in.
watch(groups, (now, before) => {
  if (now.length === before.length + 1) index.value = before.length
})

watch(
  () => selection.subject,
  (subject) => {
    const holds = ({ id, crossings }: CrossingGroup): boolean =>
      subject?.kind === 'crossing' ? crossings.some((crossing) => crossing.id === subject.id) : id === subject?.id
    index.value = groups.value.findIndex(holds)
  },
  { immediate: true },
)
</script>

<template>
  <PageFrame :title="say.t('crossings.title')" :intro="say.t('crossings.about')">
    <PageSection :title="say.t('field.crossingGroups')">
      <RecordList
        v-model="groups"
        :fields="GROUP_FIELDS"
        :heading="headingsFor(say, 'crossings.group')"
        :label="say.t('field.crossingGroups')"
        :add-label="say.t('crossings.group.add')"
        :create="() => ({ crossings: [] })"
        :extra-heading="say.t('field.verdict')"
        :selected="shown"
        @select="index = $event"
      >
        <template #extra="{ item }"><SubjectVerdict :checks="checksOf(item)" /></template>
      </RecordList>
    </PageSection>
    <CrossingGroupDetail v-if="chosen" :key="shown" :group="chosen" @change="groups = groups.with(shown, $event)" />
    <FewestGroups v-if="chosen" @apply="groups = $event" />
  </PageFrame>
</template>
