<script setup lang="ts">
/** A check's working: each figure with its meaning, and each formula in symbols and then with its numbers. */
import { computed } from 'vue'
import { stepWords } from '../../app/checks/working'
import type { Step } from '../../calc/working/step'
import { useSay } from '../stores/language'
import FormulaText from './FormulaText.vue'

const { steps } = defineProps<{ steps: readonly Step[] }>()
const say = useSay()
const lines = computed(() => steps.map((step) => stepWords(say.value, step)))
</script>

<template>
  <ol class="steps small" :aria-label="say.t('window.working')">
    <li v-for="(line, index) in lines" :key="index">
      <FormulaText class="symbol" :runs="line.symbol" />
      <div v-if="line.formula">
        <p v-if="line.meaning" class="muted">{{ line.meaning }}</p>
        <p>= <FormulaText :runs="line.formula" /></p>
        <p>= {{ line.numbers }}</p>
        <p>
          = <strong>{{ line.value }}</strong>
        </p>
      </div>
      <p v-else>
        = {{ line.value }} <span class="meaning muted">{{ line.meaning }}</span>
      </p>
    </li>
  </ol>
</template>

<style scoped>
.steps {
  margin: 0;
  padding: 2px 8px;
  border-radius: var(--radius);
  background: var(--surface-muted);
}

li {
  display: grid;
  grid-template-columns: 52px minmax(0, 1fr);
  gap: 4px;
  padding: 3px 0;
  overflow-wrap: anywhere;
}

li + li {
  border-top: 1px solid var(--border);
}

.symbol {
  font-weight: 600;
}

.meaning {
  margin-left: 6px;
}
</style>
