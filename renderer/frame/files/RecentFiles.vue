<script setup lang="ts">
import { FileText } from '@lucide/vue'
import { useSay } from '../../stores/language'
import { useDocumentStore } from './document'
import { openPath } from './open'

const emit = defineEmits<{ chosen: [] }>()
const say = useSay()
const documents = useDocumentStore()

function choose(path: string): void {
  emit('chosen')
  void openPath(path)
}
</script>

<template>
  <ul v-if="documents.recent.length > 0" :aria-label="say.t('files.recent')">
    <li v-for="{ name, path } in documents.recent" :key="path">
      <button type="button" :title="path" @click="choose(path)">
        <FileText aria-hidden="true" />
        <span class="name">{{ name }}</span>
        <span class="folder small muted">{{ path.slice(0, -name.length - 1) }}</span>
      </button>
    </li>
  </ul>
  <p v-else class="muted">{{ say.t('files.recent.none') }}</p>
</template>

<style scoped>
ul {
  margin: -6px -8px -8px;
  padding: 0;
  list-style: none;
}

button {
  display: flex;
  align-items: center;
  gap: 8px;
  width: 100%;
  height: 32px;
  padding: 0 8px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}

button:hover {
  background: var(--surface-hover);
}

svg {
  flex: none;
  color: var(--accent);
}

span {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.name {
  font-weight: 500;
}

.folder {
  flex: 1;
}
</style>
