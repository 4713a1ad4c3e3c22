<script setup lang="ts">
/** Two panes and a bar between them. The `side` pane keeps its size in pixels, and the default one takes the rest. */
import { computed, ref, useTemplateRef } from 'vue'

const { edge, least } = defineProps<{ edge: 'top' | 'right'; least: number; label: string }>()
const size = defineModel<number>({ required: true })

const KEY_STEP_PX = 24
const LEAST_REST_PX = 200
const GROWS = { top: { ArrowDown: 1, ArrowUp: -1 }, right: { ArrowLeft: 1, ArrowRight: -1 } }

const root = useTemplateRef('root')
const dragging = ref(false)
const basis = computed(() => `min(${size.value}px, 100% - ${LEAST_REST_PX}px)`)

function most(): number {
  const whole = edge === 'top' ? root.value?.clientHeight : root.value?.clientWidth
  return Math.max(least, (whole ?? Infinity) - LEAST_REST_PX)
}

function resize(px: number): void {
  size.value = Math.round(Math.max(least, Math.min(px, most())))
}

function grab(event: PointerEvent): void {
  ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
  dragging.value = true
}

function drag({ clientX, clientY }: PointerEvent): void {
  const box = dragging.value && root.value?.getBoundingClientRect()
  if (box) resize(edge === 'top' ? clientY - box.top : box.right - clientX)
}

function press(event: KeyboardEvent): void {
  const steps: Record<string, number> = { ...GROWS[edge], Home: -Infinity, End: Infinity }
  const step = steps[event.key]
  if (step === undefined) return
  event.preventDefault()
  resize(size.value + step * KEY_STEP_PX)
}
</script>

<template>
  <div ref="root" :class="['split', edge]">
    <div v-if="edge === 'right'" class="rest"><slot /></div>
    <div v-else-if="$slots.side" class="side" :style="{ flexBasis: basis }"><slot name="side" /></div>
    <div
      v-if="$slots.side"
      :class="['bar', { dragging }]"
      role="separator"
      tabindex="0"
      :aria-label="label"
      :aria-orientation="edge === 'top' ? 'horizontal' : 'vertical'"
      :aria-valuenow="size"
      :aria-valuemin="least"
      :aria-valuemax="Math.max(size, Math.min(most(), 4000))"
      @pointerdown.prevent="grab"
      @pointermove="drag"
      @lostpointercapture="dragging = false"
      @keydown="press"
    />
    <div v-if="edge === 'top'" class="rest"><slot /></div>
    <div v-else-if="$slots.side" class="side" :style="{ flexBasis: basis }"><slot name="side" /></div>
  </div>
</template>

<style scoped>
.split {
  display: flex;
  height: 100%;
}

.split.top {
  flex-direction: column;
}

.side,
.rest {
  flex: none;
  min-width: 0;
  min-height: 0;
  overflow: hidden;
}

.rest {
  flex: 1;
}

.bar {
  position: relative;
  z-index: 5;
  flex: 0 0 3px;
  background: var(--border);
  cursor: col-resize;
  touch-action: none;
}

.top > .bar {
  cursor: row-resize;
}

.bar::after {
  content: '';
  position: absolute;
  inset: -2px;
}

.bar:hover,
.bar:focus-visible,
.dragging {
  background: var(--accent);
}
</style>
