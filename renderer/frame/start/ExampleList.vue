<script setup lang="ts">
import { EXAMPLES, type Example } from './examples'
import { mayLeaveProject } from '../files/save'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'

const emit = defineEmits<{ chosen: [] }>()
const say = useSay()
const projects = useProjectStore()

async function open(example: Example): Promise<void> {
  emit('chosen')
  if (await mayLeaveProject()) projects.open(example.project())
}
</script>

<template>
  <div class="entries">
    <button v-for="example in EXAMPLES" :key="example.id" type="button" class="entry" @click="open(example)">
      <strong>{{ say.t(example.title) }}</strong>
      <span class="muted small">{{ say.t(example.about) }}</span>
    </button>
  </div>
</template>

<style scoped>
.entries {
  display: grid;
  margin: -6px -8px -8px;
}

.entry {
  display: grid;
  padding: 6px 8px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}

.entry:hover {
  background: var(--surface-hover);
}

strong {
  color: var(--accent);
  font-weight: 500;
}
</style>
