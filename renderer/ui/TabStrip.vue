<script setup lang="ts">
/** Tabs, with the chosen one's content in the slot: `<TabStrip v-model="id" :tabs :label>…</TabStrip>`. */
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'

defineProps<{ tabs: readonly { id: string; label: string }[]; label: string }>()
const chosen = defineModel<string>({ required: true })
</script>

<template>
  <TabsRoot v-model="chosen" class="tabs">
    <TabsList class="strip" :aria-label="label">
      <TabsTrigger v-for="tab in tabs" :key="tab.id" class="tab" :value="tab.id">{{ tab.label }}</TabsTrigger>
    </TabsList>
    <TabsContent :key="chosen" class="content" :value="chosen"><slot /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.tabs {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

.strip {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  padding: 0 6px;
  border-bottom: 1px solid var(--border);
}

.tab {
  height: 32px;
  padding: 0 6px;
  border: 0;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  cursor: pointer;
}

.tab:hover {
  color: var(--text);
}

.tab[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--accent);
}

.content {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
}
</style>
