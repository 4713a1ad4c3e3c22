<script setup lang="ts">
import { computed } from 'vue'
import { drawSchematic, type SchematicOptions } from '../../app/drawing/circuit/schematic'
import type { Solved } from '../../calc/design/requirements'
import SceneView from '../diagram/SceneView.vue'
import { useSay } from '../stores/language'

const { solved, shunt } = defineProps<{ solved: Solved; shunt?: SchematicOptions['shunt'] }>()
const say = useSay()
const scene = computed(() => drawSchematic({ ...solved, taps: solved.regulation }, { width: 384, shunt }, say.value))
/** A screen reader gets every figure that is drawn. */
const label = computed(() => {
  const words = scene.value.shapes.flatMap((shape) => (shape.kind === 'text' && shape.text) || [])
  return `${say.value.t('detail.tab.schematic')}: ${words.join('; ')}`
})
</script>

<template>
  <SceneView class="schematic" :scene :label />
</template>

<style scoped>
.schematic {
  width: 100%;
  max-width: 520px;
  height: auto;
}
</style>
