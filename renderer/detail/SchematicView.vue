<script setup lang="ts">
import { computed } from 'vue'
import { drawSchematic, type SchematicOptions } from '../../app/drawing/circuit/schematic'
import type { Solved } from '../../calc/design/requirements'
import SceneView from '../diagram/SceneView.vue'
import { useSay } from '../stores/language'
import { spoken } from './spoken'

const { solved, shunt } = defineProps<{ solved: Solved; shunt?: SchematicOptions['shunt'] }>()
const say = useSay()
const scene = computed(() => drawSchematic({ ...solved, taps: solved.regulation }, { width: 384, shunt }, say.value))
</script>

<template>
  <SceneView class="schematic" :scene :label="spoken(say.t('detail.tab.schematic'), scene)" />
</template>

<style scoped>
.schematic {
  width: 100%;
  max-width: 520px;
  height: auto;
}
</style>
