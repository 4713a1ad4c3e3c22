<script setup lang="ts">
import { computed } from 'vue'
import { OVERLAYS } from '../../../app/project/lists/block'
import { explainSubject } from '../../../calc/explain'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import CheckList from '../../ui/CheckList.vue'
import ListEditor from '../../ui/ListEditor.vue'
import { useBlockStore } from './store'
import WithSide from './WithSide.vue'

const say = useSay()
const projects = useProjectStore()
const block = useBlockStore()
const chosen = computed(() => projects.project.overlays?.[block.overlayIndex])
const explained = computed(() => (chosen.value ? explainSubject(projects.project, 'overlay', chosen.value.id) : []))
</script>

<template>
  <WithSide :side-label="say.t('block.checksOf')">
    <p class="muted small">{{ say.t('block.overlays.about') }}</p>
    <ListEditor v-model:selected="block.overlayIndex" class="overlays" :list="OVERLAYS" />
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
