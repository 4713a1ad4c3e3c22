<script setup lang="ts">
/** A circuit's track plan, drawn to the width that it is given. */
import { computed, useTemplateRef } from 'vue'
import { drawTrackPlan, type PlanFigures } from '../../../../app/drawing/branches/plan'
import type { Circuit } from '../../../../calc/project/circuit'
import { useElementSize } from '../../diagram/element-size'
import SceneView from '../../diagram/SceneView.vue'
import { useSay } from '../../../stores/language'
import { spoken } from '../spoken'

const { circuit, figures, selected, bare } = defineProps<{
  circuit: Circuit
  figures: PlanFigures
  selected?: number
  bare?: boolean
}>()
const say = useSay()
const size = useElementSize(useTemplateRef('frame'))
const NARROWEST = 300
/** Its lettering is sized for paper. */
const ZOOM = 1.12
const scene = computed(() =>
  drawTrackPlan(circuit, figures, { width: Math.max(NARROWEST, size.value.width / ZOOM), selected, bare }, say.value),
)
</script>

<template>
  <div ref="frame"><SceneView class="plan" :scene :label="spoken(say.t('trackPlan.title'), scene)" /></div>
</template>

<style scoped>
.plan {
  width: 100%;
  height: auto;
}
</style>
