<script setup lang="ts">
/** A verdict or a check's status, as a shape and a word. The slot replaces the word, as with a count. */
import { computed } from 'vue'
import { markWord } from '../../app/checks/words'
import { useSay } from '../stores/language'
import { STATUS_SHAPES, type Shown } from '../../app/drawing/status-shapes'

const { verdict } = defineProps<{
  verdict: Shown
  /** Without the tinted background, for dense lists. */
  plain?: boolean
}>()
const say = useSay()
const shape = computed(() => STATUS_SHAPES[verdict])
</script>

<template>
  <span :class="['badge', 'toned', verdict, { plain }]">
    <svg viewBox="0 0 16 16" :class="{ solid: shape.solid }" aria-hidden="true">
      <path class="outline" :d="shape.outline" />
      <path class="sign" :d="shape.sign" />
    </svg>
    <slot>{{ verdict === 'pending' ? say.t('window.status.pending') : markWord(say, verdict) }}</slot>
  </span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 5px;
  padding: 1px 8px 1px 5px;
  border-radius: var(--radius);
  background: var(--soft);
  color: var(--ink);
  font-weight: 600;
  vertical-align: middle;
  white-space: nowrap;
}

.plain {
  padding: 0;
  background: none;
}

svg {
  flex: none;
  width: 1.15em;
  height: 1.15em;
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.4;
  stroke-linecap: round;
  stroke-linejoin: round;
}

.solid .outline {
  fill: currentcolor;
}

.solid .sign {
  stroke: var(--surface);
  stroke-width: 1.8;
}
</style>
