<script setup lang="ts">
import { computed } from 'vue'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useWorkbenchStore } from '../../stores/workbench'

/** With more, the icons would push the tabs onto a second line at 1366 px. */
const MOST_TABS_WITH_ICONS = 6

const say = useSay()
const projects = useProjectStore()
const workbench = useWorkbenchStore()
const shown = computed(() =>
  workbench.pages.filter((page) => page.id === workbench.pageId || page.inUse?.(projects.project)),
)
</script>

<template>
  <nav :aria-label="say.t('window.pages')">
    <button
      v-for="page in shown"
      :key="page.id"
      type="button"
      :aria-current="page.id === workbench.pageId ? 'page' : undefined"
      @click="workbench.showPage(page.id)"
    >
      <component :is="page.icon" v-if="page.icon && shown.length <= MOST_TABS_WITH_ICONS" aria-hidden="true" />
      {{ say.t(page.label) }}
    </button>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
}

button {
  display: flex;
  align-items: center;
  gap: 6px;
  height: 36px;
  padding: 0 10px;
  border: 0;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}

button:hover {
  color: var(--text);
}

button[aria-current] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--accent);
}
</style>
