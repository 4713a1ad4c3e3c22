<script setup lang="ts">
/** The relay's voltage against its two thresholds. */
import { computed } from 'vue'
import { line, polygon, rectangle, text, type Scene } from '../../../../app/drawing/scene'
import type { EquipmentSet } from '../../../../calc/project/equipment'
import SceneView from '../../diagram/SceneView.vue'
import { useSay } from '../../../stores/language'

const { volts, equipment, fails } = defineProps<{ volts: number; equipment: EquipmentSet; fails: boolean }>()
const say = useSay()
const WIDTH = 360
const INSET = 6

const scene = computed<Scene>(() => {
  const { pickUpV, dropAwayV } = equipment
  // The band between the thresholds is in the middle, so each has room for its label on its own side.
  const xOf = (value: number): number =>
    INSET + Math.max(0, Math.min(1, value / (pickUpV + dropAwayV))) * (WIDTH - 2 * INSET)
  const [down, up, x] = [xOf(dropAwayV), xOf(pickUpV), xOf(volts)]
  const lettering = { size: 10.5, ink: 'muted' } as const
  const fill = fails ? 'fail' : 'accent'
  const shapes = [
    rectangle({ x: INSET, y: 9, width: WIDTH - 2 * INSET, height: 8 }, { fill: 'paper', stroke: 'muted' }),
    rectangle({ x: INSET, y: 9, width: x - INSET, height: 8 }, { fill }),
    polygon(
      [
        [x, 8],
        [x - 5, 1],
        [x + 5, 1],
      ],
      { fill },
    ),
    line(down, 6, down, 31),
    line(up, 6, up, 31),
    text(down - 4, 30, say.value.t('whatIf.dropAway', { volts: dropAwayV }), { ...lettering, anchor: 'end' }),
    text(up + 4, 30, say.value.t('whatIf.pickUp', { volts: pickUpV }), lettering),
  ]
  return { width: WIDTH, height: 34, shapes }
})
</script>

<template>
  <SceneView class="gauge" :scene />
</template>

<style scoped>
.gauge {
  width: 100%;
  height: auto;
  max-height: 44px;
  overflow: visible;
}
</style>
