<script setup lang="ts">
import { computed, provide } from 'vue'
import { usesBlock } from '../../calc/project/block'
import { useSay } from '../stores/language'
import { useProjectStore } from '../stores/project'
import { MAIN_PAGE, useWorkbenchStore } from '../stores/workbench'
import SplitPanes from '../ui/SplitPanes.vue'
import { useLayoutStore } from '../frame/workbench/layout'
import { COVERED } from './covered'

const PLAIN_DIAGRAM_PX = 184
const TALL_DIAGRAM_PX = 236

const say = useSay()
const workbench = useWorkbenchStore()
const layout = useLayoutStore()
const projects = useProjectStore()
provide(COVERED, () => workbench.pageId !== MAIN_PAGE)

/** Two heights only, so that the table does not move under the pointer as circuits are edited. */
const neededPx = computed(() => {
  const tracks = new Set(projects.project.circuits.map(({ track }) => track))
  return usesBlock(projects.project) || tracks.size > 2 ? TALL_DIAGRAM_PX : PLAIN_DIAGRAM_PX
})
const diagramPx = computed({ get: () => layout.diagramPx || neededPx.value, set: (px) => (layout.diagramPx = px) })
</script>

<template>
  <SplitPanes v-model="layout.detailPx" edge="right" :least="320" :label="say.t('window.resizeDetail')">
    <SplitPanes v-model="diagramPx" edge="top" :least="110" :label="say.t('window.resizeDiagram')">
      <template v-if="layout.showsDiagram" #side>
        <div class="pane" data-pane><component :is="workbench.slots.diagram" /></div>
      </template>
      <div class="pane" data-pane><component :is="workbench.slots.table" /></div>
    </SplitPanes>
    <template v-if="layout.showsDetail" #side>
      <div class="pane" data-pane><component :is="workbench.slots.detail" /></div>
    </template>
  </SplitPanes>
</template>

<style scoped>
.pane {
  position: relative;
  height: 100%;
  background: var(--surface);
}
</style>
