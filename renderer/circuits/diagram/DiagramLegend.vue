<script setup lang="ts">
import { computed } from 'vue'
import type { LineLayout } from '../../../app/drawing/line/layout'
import { legendEntries } from '../../../app/drawing/line/legend'
import { useSay } from '../../stores/language'
import SceneView from './SceneView.vue'

const { layout } = defineProps<{ layout: LineLayout }>()
const say = useSay()
const entries = computed(() =>
  legendEntries(layout, say.value).map(({ symbol, words }) => ({
    words,
    scene: { width: 18, height: 14, shapes: symbol(9, 7) },
  })),
)
</script>

<template>
  <ul class="muted" :aria-label="say.t('diagram.legend')">
    <li v-for="{ words, scene } in entries" :key="words"><SceneView :scene />{{ words }}</li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 0 10px;
  margin: 0;
  padding: 0;
  font-size: 11px;
}

li {
  display: flex;
  align-items: center;
  gap: 2px;
}
</style>
