<script setup lang="ts">
import { EXAMPLES } from '../../app/examples'
import { useSay } from '../stores/language'
import { useProjectStore } from '../stores/project'
import PageSection from '../ui/PageSection.vue'

const say = useSay()
const projects = useProjectStore()
</script>

<template>
  <PageSection :title="say.t('start.examples')">
    <div class="entries">
      <button
        v-for="example in EXAMPLES"
        :key="example.id"
        type="button"
        class="entry"
        @click="projects.open(example.project())"
      >
        <strong>{{ say.t(example.title) }}</strong>
        <span class="muted small">{{ say.t(example.about) }}</span>
      </button>
    </div>
  </PageSection>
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
