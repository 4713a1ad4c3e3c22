<script setup lang="ts">
import { computed, watch, watchEffect } from 'vue'
import StartScreen from './frame/start/StartScreen.vue'
import { useSay } from './stores/language'
import { useProjectStore } from './stores/project'
import { MAIN_PAGE, useWorkbenchStore } from './stores/workbench'
import DialogStack from './ui/DialogStack.vue'
import CircuitsPage from './circuits/CircuitsPage.vue'
import { rescueFocus } from './frame/workbench/keyboard'
import OverallVerdict from './frame/workbench/OverallVerdict.vue'
import PageTabs from './frame/workbench/PageTabs.vue'
import ToolBar from './frame/workbench/ToolBar.vue'

const say = useSay()
const projects = useProjectStore()
const workbench = useWorkbenchStore()
const otherPage = computed(() => workbench.pages.find(({ id }) => id === workbench.pageId && id !== MAIN_PAGE))

watchEffect(() => (document.documentElement.lang = say.value.language))
watch(() => [projects.openings, workbench.pageId], rescueFocus, { immediate: projects.isOpen })
</script>

<template>
  <div class="window">
    <header data-pane>
      <ToolBar />
      <div v-if="projects.isOpen" class="pages row">
        <PageTabs />
        <OverallVerdict />
      </div>
    </header>
    <main v-if="projects.isOpen" :key="projects.openings" tabindex="-1">
      <!-- Covered rather than removed, so that the table keeps its place and the diagram its zoom. -->
      <CircuitsPage :class="{ covered: otherPage }" :inert="otherPage !== undefined" />
      <div v-if="otherPage" class="page" data-pane><component :is="otherPage.component" /></div>
    </main>
    <main v-else tabindex="-1" data-pane><StartScreen /></main>
    <DialogStack />
  </div>
</template>

<style scoped>
.window {
  display: flex;
  flex-direction: column;
  height: 100%;
}

header {
  border-bottom: 1px solid var(--border);
}

.pages {
  padding: 0 8px 0 2px;
  border-top: 1px solid var(--border);
  background: var(--surface);
}

main {
  position: relative;
  flex: 1;
  min-height: 0;
  outline: 0;
}

.covered {
  visibility: hidden;
}

.page {
  position: absolute;
  inset: 0;
  z-index: 10;
  background: var(--canvas);
}
</style>
