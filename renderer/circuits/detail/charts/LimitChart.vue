<script setup lang="ts">
import { Chart as ChartJs, Filler, LinearScale, LineController, LineElement, PointElement, Tooltip } from 'chart.js'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { legendOf } from '../../../../app/drawing/circuit/chart-scene'
import type { Chart } from '../../../../app/drawing/circuit/charts'
import { line } from '../../../../app/drawing/scene'
import SceneView from '../../diagram/SceneView.vue'
import { useSay } from '../../../stores/language'
import { useThemeStore } from '../../../stores/theme'
import { configuration } from './configuration'

ChartJs.register(Filler, LinearScale, LineController, LineElement, PointElement, Tooltip)

const { chart } = defineProps<{ chart: Chart }>()
const say = useSay()
const theme = useThemeStore()
const canvas = useTemplateRef('canvas')

watchPostEffect((onCleanup) => {
  if (!canvas.value) return
  const drawn = new ChartJs(canvas.value, configuration(chart, say.value, theme.token))
  onCleanup(() => drawn.destroy())
})

/** What the chart shows, for a screen reader. */
const summary = computed(() => {
  const judged = chart.curves.flatMap(({ name, judged: point }) => (point ? `${name} ${point.words}` : []))
  return `${chart.title}: ${[...judged, chart.limit.label].join('; ')}`
})
</script>

<template>
  <figure>
    <figcaption>
      <strong>{{ chart.title }}</strong>
      <p class="muted small">{{ chart.conditions }}</p>
    </figcaption>
    <div class="plot"><canvas ref="canvas" role="img" :aria-label="summary" /></div>
    <ul class="muted">
      <li v-for="[words, paint] in legendOf(chart)" :key="words">
        <SceneView :scene="{ width: 18, height: 8, shapes: [line(1, 4, 17, 4, paint)] }" />{{ words }}
      </li>
    </ul>
  </figure>
</template>

<style scoped>
.plot {
  position: relative;
  height: 180px;
  margin-top: 4px;
}

ul {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 0 10px;
  margin: 2px 0 0;
  padding: 0;
  font-size: 11px;
}

li {
  display: flex;
  align-items: center;
  gap: 3px;
}
</style>
