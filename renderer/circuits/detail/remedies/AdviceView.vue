<script setup lang="ts">
import { computed } from 'vue'
import { adviceWords } from '../../../../app/checks/remedies/words'
import type { Advice, Remedy } from '../../../../calc/remedies/remedy'
import { useSay } from '../../../stores/language'
import AppButton from '../../../ui/AppButton.vue'

const { advice } = defineProps<{ advice: Advice }>()
const emit = defineEmits<{ apply: [remedy: Remedy] }>()
const say = useSay()
const words = computed(() => adviceWords(say.value, advice))

function apply(at: number, { detail: clicks }: MouseEvent): void {
  const remedy = advice.remedies[at]
  // The second click of a double click would land on the next failure's remedy, unread.
  if (remedy && clicks < 2) emit('apply', remedy)
}
</script>

<template>
  <div class="advice">
    <p v-for="obstacle in words.obstacles" :key="obstacle" class="small">{{ obstacle }}</p>
    <p v-if="words.therefore" class="small">{{ words.therefore }}</p>
    <div v-for="({ action, notes, outcome }, at) in words.remedies" :key="action" class="remedy">
      <p>{{ action }}</p>
      <AppButton :aria-label="say.t('remedy.applyThis', { action })" @click="apply(at, $event)">
        {{ say.t('remedy.apply') }}
      </AppButton>
      <div class="notes muted small">
        <p v-if="notes.length > 0">{{ notes.join(' ') }}</p>
        <p>{{ outcome }}</p>
      </div>
    </div>
    <div v-if="words.remedies.length > 0 && $slots.default"><slot /></div>
  </div>
</template>

<style scoped>
.advice {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  overflow-wrap: anywhere;
}

.remedy {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  gap: 2px 8px;
  padding: 6px 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-muted);
}

.notes {
  grid-column: 1 / -1;
}
</style>
