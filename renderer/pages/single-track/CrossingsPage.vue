<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { rowsOf, type Row } from '../../../app/project/lists/rows'
import { CROSSING_GROUPS, CROSSINGS } from '../../../app/project/lists/single-track'
import type { Check } from '../../../calc/rules/check'
import { useSay } from '../../stores/language'
import { isSubject, useChecksOfRows, useList } from '../../stores/lists'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import ListEditor from '../../ui/ListEditor.vue'
import CrossingGroupDetail from './CrossingGroupDetail.vue'
import FewestGroups from './FewestGroups.vue'

const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()
const groups = useList('crossingGroups')
const [groupChecks, crossingChecks] = [useChecksOfRows(() => CROSSING_GROUPS), useChecksOfRows(() => CROSSINGS)]
const crossings = computed(() => rowsOf(projects.project, CROSSINGS))
const index = ref(0)
const shown = computed(() => Math.max(0, Math.min(index.value, groups.value.length - 1)))
const chosen = computed(() => groups.value[shown.value])

function checksOf(group: Row): Check[] {
  return [...groupChecks(group), ...crossings.value.filter(({ owner }) => owner === group.id).flatMap(crossingChecks)]
}

// A group that has just been added is the one to fill in.
watch(groups, (now, before) => {
  if (now.length === before.length + 1) index.value = before.length
})

watch(
  () => selection.subject,
  (subject) => {
    const crossing = subject && crossings.value.find((row) => isSubject(CROSSINGS, row, subject))
    if (crossing) index.value = groups.value.findIndex(({ id }) => id === crossing.owner)
  },
  { immediate: true },
)
</script>

<template>
  <PageFrame :title="say.t('crossings.title')" :intro="say.t('crossings.about')">
    <PageSection :title="say.t('field.crossingGroups')">
      <ListEditor :list="CROSSING_GROUPS" :checks-of :selected="shown" @update:selected="index = $event ?? 0" />
    </PageSection>
    <CrossingGroupDetail v-if="chosen" :key="shown" :group="chosen" />
    <FewestGroups v-if="chosen" @apply="groups = $event" />
  </PageFrame>
</template>
