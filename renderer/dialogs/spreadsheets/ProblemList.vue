<script setup lang="ts">
import { useId } from 'vue'
import { describeProblem } from '../../../app/project/problems/describe'
import type { Problem } from '../../../app/project/problems/problem'
import { useSay } from '../../stores/language'

defineProps<{ title: string; lead?: string; tone?: 'fail' | 'warn'; problems: Problem[] }>()
const say = useSay()
const id = useId()

const MOST_SHOWN = 500
</script>

<template>
  <section :class="tone" :aria-labelledby="id" tabindex="0">
    <h3 :id>{{ title }}</h3>
    <p v-if="lead" class="muted">{{ lead }}</p>
    <ul v-if="problems.length > 0">
      <li v-for="(problem, index) in problems.slice(0, MOST_SHOWN)" :key="index">
        {{ describeProblem(say, problem) }}
      </li>
      <li v-if="problems.length > MOST_SHOWN">{{ say.t('import.more', { count: problems.length - MOST_SHOWN }) }}</li>
    </ul>
  </section>
</template>

<style scoped>
section {
  flex: 1;
  min-width: 0;
  max-height: 170px;
  padding: 8px 12px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  overflow-wrap: anywhere;
}

.fail {
  flex: 1.5;
  border-color: var(--fail);
}

.warn {
  flex: none;
  border-color: var(--warn);
  background: var(--warn-soft);
}

.fail h3 {
  color: var(--fail);
}

ul {
  margin: 4px 0 0;
  padding-left: 18px;
}

li::first-letter {
  text-transform: uppercase;
}
</style>
