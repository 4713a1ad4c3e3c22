<script setup lang="ts">
import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip } from 'chart.js'
import { useTemplateRef, watchPostEffect } from 'vue'
import { LIMIT_PAINT } from '../../../app/drawing/circuit/chart-scene'
import { line, rectangle } from '../../../app/drawing/scene'
import type { SensitivityChart } from '../../../app/studies/field-work/sensitivity-chart'
import SceneView from '../diagram/SceneView.vue'
import { useSay } from '../../stores/language'
import { useThemeStore } from '../../stores/theme'
import { barConfiguration } from './bar-configuration'

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip)

const SAMPLE = { width: 18, height: 9 }

const { chart } = defineProps<{ chart: SensitivityChart }>()
const say = useSay()
const theme = useThemeStore()
const canvas = useTemplateRef('canvas')

watchPostEffect((onCleanup) => {
  if (!canvas.value) return
  const drawn = new Chart(canvas.value, barConfiguration(chart, say.value, theme.token))
  onCleanup(() => drawn.destroy())
})
</script>

<template>
  <figure>
    <figcaption class="row muted small">
      <template v-for="{ name, paint } in chart.series" :key="name">
        <SceneView :scene="{ ...SAMPLE, shapes: [rectangle({ x: 1, y: 1, width: 16, height: 7 }, paint)] }" />
        <span>{{ name }}</span>
      </template>
      <SceneView :scene="{ ...SAMPLE, shapes: [line(1, 4, 17, 4, LIMIT_PAINT)] }" />
      <span>{{ chart.limitLabel }}</span>
    </figcaption>
    <div class="plot" :style="{ height: `${44 + 23 * chart.labels.length}px` }">
      <canvas
        ref="canvas"
        role="img"
        :aria-label="say.t('fieldWork.sensitivity.chart', { figures: chart.labels.slice(0, 3).join('; ') })"
      />
    </div>
  </figure>
</template>

<style scoped>
figcaption {
  justify-content: center;
  gap: 4px;
}

span {
  margin-right: 12px;
}

.plot {
  position: relative;
}
</style>
