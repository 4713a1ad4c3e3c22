<script setup lang="ts">
/** Shows a drawing in the theme's colours. Without a `label` it is only decoration to a screen reader. */
import { h, type VNode } from 'vue'
import type { Scene, Shape } from '../../../app/drawing/scene'
import { cssColour } from './inks'

const { scene } = defineProps<{ scene: Scene; label?: string }>()

function element(shape: Shape): VNode {
  if (shape.kind === 'text') {
    const { x, y, size, anchor, bold, ink = 'ink' } = shape
    const lettering = { 'font-size': size, 'text-anchor': anchor, 'font-weight': bold ? 600 : undefined }
    return h('text', { x, y, fill: cssColour(ink), ...lettering }, shape.text)
  }
  const { d, place, fill, stroke, width, dashed } = shape
  return h('path', {
    d,
    transform: place && `translate(${place.x} ${place.y}) scale(${place.scale})`,
    fill: fill ? cssColour(fill) : 'none',
    stroke: stroke && cssColour(stroke),
    'stroke-width': width,
    'stroke-dasharray': dashed ? '3 3' : undefined,
  })
}

const Shapes = ({ shapes }: Pick<Scene, 'shapes'>): VNode[] => shapes.map(element)
</script>

<template>
  <svg
    :width="scene.width"
    :height="scene.height"
    :viewBox="`0 0 ${scene.width} ${scene.height}`"
    :role="label ? 'img' : undefined"
    :aria-label="label"
    :aria-hidden="label ? undefined : true"
  >
    <Shapes :shapes="scene.shapes" />
  </svg>
</template>

<style scoped>
svg {
  display: block;
  flex: none;
  stroke-linecap: round;
  stroke-linejoin: round;
}
</style>
