<script setup lang="ts">
import { computed } from 'vue'
import { worstShuntAt } from '../../../app/drawing/branches/figures'
import { drawSchematic } from '../../../app/drawing/circuit/schematic'
import type { Solved } from '../../../calc/studies/solved'
import SceneView from '../diagram/SceneView.vue'
import { useSay } from '../../stores/language'
import { spoken } from './spoken'

const { solved } = defineProps<{ solved: Solved }>()
const say = useSay()
const scene = computed(() =>
  drawSchematic(
    { ...solved, taps: solved.regulation },
    { width: 384, shunt: worstShuntAt(solved.regulation) },
    say.value,
  ),
)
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
