<script setup lang="ts">
import { computed } from 'vue'
import type { KeyGroup } from '../../feature'
import { useCommandStore } from '../../stores/commands'
import { useSay } from '../../stores/language'
import { useWorkbenchStore } from '../../stores/workbench'
import { printShortcut } from '../../ui/shortcuts'

const say = useSay()
const commands = useCommandStore()
const workbench = useWorkbenchStore()

const groups = computed<KeyGroup[]>(() => [
  {
    title: 'help.keys.anywhere',
    keys: commands.commands.flatMap(({ shortcut, label }) => (shortcut ? { shortcut, label } : [])),
  },
  ...workbench.features.flatMap(({ keys = [] }) => keys),
])
</script>

<template>
  <template v-for="{ title, keys } in groups" :key="title">
    <h3>{{ say.t(title) }}</h3>
    <dl>
      <div v-for="{ shortcut, label } in keys" :key="shortcut" class="row">
        <dt class="spacer">{{ say.t(label).replace(/…$/, '') }}</dt>
        <dd>
          <kbd>{{ printShortcut(say, shortcut) }}</kbd>
        </dd>
      </div>
    </dl>
  </template>
</template>

<style scoped>
dl {
  column-count: 2;
  column-gap: 32px;
}

.row {
  padding: 4px 0;
  border-bottom: 1px solid var(--border);
  break-inside: avoid;
}

kbd {
  padding: 1px 6px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-muted);
  font-family: inherit;
  white-space: nowrap;
}
</style>
