<script setup lang="ts">
import { computed } from 'vue'
import { OVERLAY_FIELDS } from '../../../app/project/fields/block-fields'
import { explainSubject } from '../../../calc/explain'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import CheckList from '../../ui/CheckList.vue'
import RecordList from '../../ui/RecordList.vue'
import { useChecksOf, useList, useTrackNames } from '../../stores/lists'
import { useBlockStore } from './store'
import SubjectVerdict from '../../ui/SubjectVerdict.vue'
import WithSide from './WithSide.vue'

const say = useSay()
const projects = useProjectStore()
const block = useBlockStore()
const overlays = useList('overlays')
const checks = useChecksOf('overlay')
const tracks = useTrackNames()
const chosen = computed(() => overlays.value[block.overlayIndex])
const explained = computed(() => (chosen.value ? explainSubject(projects.project, 'overlay', chosen.value.id) : []))
</script>

<template>
  <WithSide :side-label="say.t('block.checksOf')">
    <p class="muted small">{{ say.t('block.overlays.about') }}</p>
    <RecordList
      v-model="overlays"
      class="overlays"
      :fields="OVERLAY_FIELDS"
      :label="say.t('field.overlays')"
      :add-label="say.t('block.overlays.add')"
      :suggestions="{ track: tracks }"
      :extra-heading="say.t('field.verdict')"
      :selected="block.overlayIndex"
      @select="block.overlayIndex = $event"
    >
      <template #extra="{ item }"><SubjectVerdict :checks="checks.get(item.id)" /></template>
    </RecordList>
    <template #side>
      <template v-if="chosen">
        <h3>{{ say.t('block.overlay.named', { id: chosen.id }) }}</h3>
        <CheckList :key="block.overlayIndex" :checks="explained" />
      </template>
      <p v-else class="muted">{{ say.t('block.overlays.choose') }}</p>
    </template>
  </WithSide>
</template>

<style scoped>
/* Narrower than usual, so that ten columns and the verdict fit a laptop's screen. */
.overlays :deep(th.number) {
  min-width: 64px;
}
</style>
