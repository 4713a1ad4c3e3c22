<script setup lang="ts">
/**
 * The line diagram, with zoom, pan and keyboard use. It reads no project store, so it can show a draft as well as the
 * open project. It is as tall as its tracks unless it is given a height. The slot goes into its bar.
 */
import { Maximize2, ZoomIn, ZoomOut } from '@lucide/vue'
import { computed, ref, shallowRef, useId, useTemplateRef, watch } from 'vue'
import type { Annotation } from '../../../app/drawing/line/annotation'
import type { Results } from '../../../app/drawing/line/circuits'
import { diagramHeight, drawLine, rowsOf, wholeLine } from '../../../app/drawing/line/diagram'
import { layOutLine, type Bar } from '../../../app/drawing/line/layout'
import { troublesIn } from '../../../app/drawing/line/troubles'
import type { JointAt } from '../../../calc/design/move-joint'
import { endAt } from '../../../calc/layout/track'
import { kmPointAt, type Extent, type KmPoint } from '../../../calc/project/distance'
import type { Project } from '../../../calc/project/project'
import type { Check } from '../../../calc/rules/check'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import { describeBar, describeTarget } from './describe'
import DiagramLegend from './DiagramLegend.vue'
import { useElementSize } from './element-size'
import { useGestures } from './gestures'
import { useJointDrag } from './joint-drag'
import { gripAt, placeAt, targetAt, trackNameAt, type Spot } from './pointing'
import SceneView from './SceneView.vue'
import { locate, stepFrom, type Step } from './stepping'
import { framing, NARROWEST_MM, panned, revealing, spanMm, zoomed } from './view'

const { project, results, checks, annotations, selected, focus, movable } = defineProps<{
  project: Project
  /** In the project's order, such as `verification.circuits`. */
  results: Results
  /** The line's checks, by which signals and overlays are marked. */
  checks?: readonly Check[]
  /** Its joints can be dragged. */
  movable?: boolean
  annotations?: readonly Annotation[]
  /** The id of a circuit, which is kept in view. Without it, the diagram keeps its own. */
  selected?: string | null
  /** A stretch to zoom to, whenever it changes. */
  focus?: Extent | null
  /** Its accessible name. */
  label?: string
}>()
const emit = defineEmits<{
  /** A circuit was clicked, or reached with an arrow key. */
  select: [id: string]
  /** A place on a track was clicked, or Enter was pressed on a circuit, which gives its middle. */
  pick: [spot: Spot]
  /** A joint was dragged `to` a point, or chosen with a double click or a key. */
  move: [joint: JointAt, to?: KmPoint]
  /** A doubtful connection was clicked. */
  ask: []
}>()

const ZOOM_STEP = 2
const say = useSay()
const helpId = useId()
const port = useTemplateRef('port')
const size = useElementSize(port)
const scrollTop = ref(0)

const layout = computed(() => layOutLine(project, annotations))
const whole = computed(() => wholeLine(layout.value))
/** Null follows the whole line as it is edited. */
const chosenView = shallowRef<Extent | null>(null)
const view = computed({
  get: () => (chosenView.value ? panned(whole.value, chosenView.value, 0) : whole.value),
  set: (next) => (chosenView.value = spanMm(next) < spanMm(whole.value) - 1 ? next : null),
})
const cursor = ref<string | null>(null)
const currentId = computed(() => (selected === undefined ? cursor.value : selected))
const current = computed(() => locate(layout.value, currentId.value))
const troubles = computed(() => troublesIn(checks ?? []))
const diagram = computed(() => {
  const { width, height } = size.value
  const options = { width, results, troubles: troubles.value, view: view.value, selected: current.value?.bar.index }
  return drawLine(layout.value, { ...options, port: { height, scrollTop: scrollTop.value } }, say.value)
})

function zoom(factor: number, x?: number): void {
  const bar = current.value?.bar
  const { lowMm, highMm } = bar && diagram.value.scale.shows(bar) ? bar : view.value
  const middleMm = (Math.max(lowMm, view.value.lowMm) + Math.min(highMm, view.value.highMm)) / 2
  view.value = zoomed(whole.value, view.value, factor, x === undefined ? middleMm : diagram.value.scale.mm(x))
}

function pan(pixels: number): void {
  view.value = panned(whole.value, view.value, pixels / diagram.value.scale.pixelsPerMm)
}

function choose({ id }: Bar): void {
  cursor.value = id
  emit('select', id)
}

function click(x: number, y: number): void {
  const target = targetAt(diagram.value, x, y)
  if (target?.kind === 'guess') return emit('ask')
  const spot = placeAt(diagram.value, x, y)
  const bars = target?.kind === 'circuits' ? target.bars : []
  if (bars.length > 1) {
    const crowd = { lowMm: bars[0]?.lowMm ?? 0, highMm: bars.reduce((high, bar) => Math.max(high, bar.highMm), 0) }
    if (spanMm(crowd) < spanMm(view.value) / 4) return void (view.value = framing(whole.value, crowd, 0.6))
  }
  // Circuits that no zoom can part are taken in turn.
  const bar = bars[(bars.findIndex(({ id }) => id === currentId.value) + 1) % bars.length]
  if (bar) choose(bar)
  if (spot)
    emit('pick', { ...spot, circuit: bar?.id, signal: target?.kind === 'signal' ? target.signal.id : undefined })
}

function move({ index, low }: { index: number; low: boolean }, toMm?: number): void {
  const circuit = project.circuits[index]
  if (!movable || !circuit) return
  emit('move', { circuit: circuit.id, end: endAt(circuit, low) }, toMm === undefined ? undefined : kmPointAt(toMm))
}

const drag = useJointDrag(diagram, say, move)
const grab = (x: number, y: number): boolean => movable && drag.grab(x, y)
const { pointer, dragging, listeners } = useGestures(port, { ...drag, grab, click, pan, zoom })
const scene = computed(() => ({ ...diagram.value, shapes: [...diagram.value.shapes, ...drag.shapes.value] }))
const grip = computed(() => (movable && pointer.value ? gripAt(diagram.value, pointer.value.x, pointer.value.y) : null))
const hovered = computed(() => pointer.value && targetAt(diagram.value, pointer.value.x, pointer.value.y))
const tooltip = computed(() => {
  if (grip.value) return say.value.t('diagram.joint', { km: say.value.km(kmPointAt(grip.value.atMm)) })
  return hovered.value ? describeTarget(hovered.value, project, results, say.value) : undefined
})

const STEPS: Record<string, Step> = {
  ArrowLeft: 'previous',
  ArrowRight: 'next',
  ArrowUp: 'up',
  ArrowDown: 'down',
  Home: 'first',
  End: 'last',
}

function pickCurrent(): void {
  const track = current.value && layout.value.tracks[current.value.track]
  if (!current.value || !track?.onAxis) return
  const { id, lowMm, highMm } = current.value.bar
  emit('pick', { track: trackNameAt(track, lowMm), atMm: Math.round((lowMm + highMm) / 2), circuit: id })
}

function moveCurrent(low: boolean): void {
  if (current.value && layout.value.tracks[current.value.track]?.onAxis) move({ index: current.value.bar.index, low })
}

function press(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const step = STEPS[event.key]
  if (event.shiftKey && (step === 'previous' || step === 'next')) pan(size.value.width * (step === 'next' ? 0.2 : -0.2))
  else if (step) {
    const bar = stepFrom(layout.value, current.value, step)
    if (bar) choose(bar)
  } else if (event.key === '+' || event.key === '=') zoom(ZOOM_STEP)
  else if (event.key === '-') zoom(1 / ZOOM_STEP)
  else if (event.key === '0') chosenView.value = null
  else if (event.key === 'Enter') pickCurrent()
  else if (event.key === ',' || event.key === '.') moveCurrent(event.key === ',')
  else return
  event.preventDefault()
}

function reveal(): void {
  const row = current.value && rowsOf(layout.value)[current.value.track]
  if (!current.value || !row || !port.value) return
  const { bar } = current.value
  const { targets, tracksTop, scale } = diagram.value
  const crowded = targets.some((each) => each.kind === 'circuits' && each.bars.length > 1 && each.bars.includes(bar))
  view.value = revealing(whole.value, view.value, bar, crowded || spanMm(bar) * scale.pixelsPerMm < 0.5)
  const least = row.top + row.height - size.value.height
  port.value.scrollTop = Math.min(row.top - tracksTop, Math.max(least, port.value.scrollTop))
}

watch(currentId, reveal, { flush: 'post' })
watch(
  () => focus && `${focus.lowMm} ${focus.highMm}`,
  () => (view.value = focus ? framing(whole.value, focus, 0.9) : whole.value),
  { immediate: true },
)
</script>

<template>
  <div class="line-diagram">
    <div
      ref="port"
      :class="['port', { dragging, pointing: hovered, gripping: grip }]"
      role="application"
      tabindex="0"
      :aria-label="label ?? say.t('diagram.title')"
      :aria-describedby="helpId"
      :title="tooltip"
      v-on="listeners"
      @dblclick="grip && move(grip)"
      @keydown="press"
      @scroll="scrollTop = port?.scrollTop ?? 0"
    >
      <div :style="{ height: `${diagramHeight(layout)}px` }">
        <div class="pinned"><SceneView v-if="size.width > 0" :scene /></div>
      </div>
    </div>
    <p v-if="layout.tracks.length === 0" class="empty muted">{{ say.t('diagram.empty') }}</p>
    <div class="bar">
      <DiagramLegend :layout />
      <slot />
      <AppButton
        kind="quiet"
        :icon="ZoomOut"
        :label="say.t('diagram.zoomOut')"
        :disabled="!chosenView"
        @click="zoom(1 / ZOOM_STEP)"
      />
      <AppButton
        kind="quiet"
        :icon="ZoomIn"
        :label="say.t('diagram.zoomIn')"
        :disabled="spanMm(view) <= NARROWEST_MM + 1"
        @click="zoom(ZOOM_STEP)"
      />
      <AppButton
        kind="quiet"
        :icon="Maximize2"
        :label="say.t('diagram.whole')"
        :disabled="!chosenView"
        @click="chosenView = null"
      />
    </div>
    <p :id="helpId" hidden>{{ say.t('diagram.keys') }}</p>
    <p class="visually-hidden" aria-live="polite">{{ current && describeBar(current.bar, project, results, say) }}</p>
  </div>
</template>

<style scoped>
.line-diagram {
  position: relative;
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  background: var(--surface);
}

.port {
  flex: 1 1 auto;
  min-height: 0;
  overflow: hidden auto;
  touch-action: none;
  user-select: none;
}

.pinned {
  position: sticky;
  top: 0;
  height: 0;
  pointer-events: none;
}

.empty {
  position: absolute;
  inset: 50% 16px auto;
  text-align: center;
  pointer-events: none;
}

.pointing {
  cursor: pointer;
}

.gripping {
  cursor: col-resize;
}

.dragging {
  cursor: grabbing;
}

.bar {
  --control-height: 24px;
  display: flex;
  flex: none;
  align-items: center;
  gap: 4px;
  padding: 1px 4px;
}
</style>
