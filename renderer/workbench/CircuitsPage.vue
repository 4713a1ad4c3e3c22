<script setup lang="ts">
import { useSay } from '../stores/language'
import { useWorkbenchStore } from '../stores/workbench'
import SplitPanes from '../ui/SplitPanes.vue'
import { useLayoutStore } from './layout'

const say = useSay()
const workbench = useWorkbenchStore()
const layout = useLayoutStore()
</script>

<template>
  <SplitPanes v-model="layout.detailPx" edge="right" :least="320" :label="say.t('window.resizeDetail')">
    <SplitPanes v-model="layout.diagramPx" edge="top" :least="110" :label="say.t('window.resizeDiagram')">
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
