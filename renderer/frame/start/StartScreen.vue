<script setup lang="ts">
import { FilePlus2, FileSpreadsheet, FolderOpen, Zap } from '@lucide/vue'
import { useCommandStore } from '../../stores/commands'
import { useSay } from '../../stores/language'
import { useWorkbenchStore } from '../../stores/workbench'
import BinarioMark from '../../ui/BinarioMark.vue'
import { deferred } from '../../ui/deferred'
import PageSection from '../../ui/PageSection.vue'

const ExampleList = deferred(() => import('./ExampleList.vue'))

const WAYS_IN = [
  { name: 'oneCircuit', command: 'oneCircuit.open', icon: Zap },
  { name: 'new', command: 'file.new', icon: FilePlus2 },
  { name: 'open', command: 'file.open', icon: FolderOpen },
  { name: 'import', command: 'import.spreadsheet', icon: FileSpreadsheet },
] as const

const say = useSay()
const commands = useCommandStore()
const workbench = useWorkbenchStore()
</script>

<template>
  <div class="start">
    <div class="sheet">
      <div class="brand">
        <BinarioMark class="mark" />
        <div>
          <h1>Binario</h1>
          <p class="muted">{{ say.t('start.tagline') }}</p>
        </div>
      </div>
      <div class="ways" role="group" :aria-label="say.t('start.begin')">
        <button
          v-for="{ name, command, icon } in WAYS_IN"
          :key="name"
          type="button"
          :class="name"
          @click="commands.run(command)"
        >
          <component :is="icon" aria-hidden="true" />
          <strong>{{ say.t(`start.${name}`) }}</strong>
          <span class="small">{{ say.t(`start.${name}.text`) }}</span>
        </button>
      </div>
      <div class="lists">
        <component :is="workbench.slots.recentFiles" v-if="workbench.slots.recentFiles" />
        <PageSection :title="say.t('start.examples')"><ExampleList /></PageSection>
      </div>
      <p class="muted small">
        {{ say.t('scope.judgement') }}
        <button type="button" class="link" @click="commands.run('help.limits')">{{ say.t('help.limits') }}</button>
      </p>
    </div>
  </div>
</template>

<style scoped>
.start {
  position: relative;
  display: grid;
  height: 100%;
  padding: 24px;
  overflow: auto;
}

.sheet {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 28px;
  width: min(940px, 100%);
  margin: auto;
}

.brand {
  display: flex;
  align-items: center;
  gap: 16px;
  font-size: var(--text-large);
}

.mark {
  font-size: 34px;
}

h1 {
  font-size: 28px;
  letter-spacing: -0.02em;
  line-height: 1.2;
}

.ways {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
  gap: 12px;
}

.ways button {
  display: grid;
  align-content: start;
  gap: 3px;
  padding: 16px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  text-align: left;
  cursor: pointer;
}

.ways button:hover {
  border-color: var(--accent);
}

.ways .lucide {
  width: 22px;
  height: 22px;
  margin-bottom: 10px;
  color: var(--accent);
}

.ways strong {
  font-size: 14px;
}

.ways span {
  color: var(--text-muted);
}

.ways .oneCircuit {
  border-color: var(--accent);
  outline-offset: 2px;
  background: var(--accent);
}

.ways .oneCircuit:hover {
  background: var(--accent-hover);
}

.ways .oneCircuit > * {
  color: var(--on-accent);
}

.lists {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(320px, 1fr));
  align-items: start;
  gap: 12px;
}
</style>
