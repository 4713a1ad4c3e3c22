<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { computed } from 'vue'
import { idsOf } from '../../../../calc/project/ids'
import { continuation } from '../editing/circuit-rows'
import { printValue, valueAt } from '../../../../app/project/fields/field'
import { questionWords } from '../../../../app/checks/questions'
import { isOpen } from '../../../../calc/questions/question'
import SettleButtons from '../../../dialogs/questions/SettleButtons.vue'
import { useSay } from '../../../stores/language'
import { useProjectStore } from '../../../stores/project'
import { useSelectionStore } from '../../../stores/selection'
import VerdictBadge from '../../../ui/VerdictBadge.vue'
import { cellProblem, cellQuestions, cellView, type CellView } from '../columns/cell-view'
import { useColumnStore } from '../columns/store'
import { useEditorStore } from '../editing/editor'
import { useRowStore } from '../rows/store'
import CellEditor from './CellEditor.vue'
import { useCursorStore } from './cursor'
import { cellElementId, ROW_PX } from './geometry'
import { holds, isOneCell } from './range'

const { row, fillTo } = defineProps<{ row: number; fillTo: number | null }>()
const emit = defineEmits<{ fill: []; choose: [] }>()
const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()
const rows = useRowStore()
const columns = useColumnStore()
const cursor = useCursorStore()
const editor = useEditorStore()

const MARK_SHAPES = { bad: 'fail', fail: 'fail', incomplete: 'incomplete', warn: 'warn' } as const

const data = computed(() => {
  const circuit = rows.circuitAt(row)
  return circuit && rows.dataOf(circuit)
})
const activeColumn = computed(() => (cursor.active.row === row ? cursor.active.column : -1))
const isActive = computed(() => activeColumn.value >= 0)
const isSelected = computed(() => data.value !== undefined && selection.ids.has(data.value.circuit.id))
/** Null outside the range, so that rows which it does not touch are not drawn again when it moves. */
const range = computed(() => {
  const bottom = fillTo ?? cursor.range.bottom
  return row >= cursor.range.top && row <= bottom ? { ...cursor.range, bottom } : null
})

/** The blank last row previews the circuit that typing there would start. */
function blankViews(): CellView[] {
  const next =
    isActive.value &&
    continuation(projects.project, idsOf(projects.project), rows.circuitAt(row - 1), rows.circuitAt(row - 2))
  return columns.shown.map(({ field, result }) => {
    const preview = next && field ? printValue(say.value, field, valueAt(next, field.path)) : ''
    return {
      text: result === 'verdict' ? say.value.t('table.newRow') : preview,
      origin: 'automatic',
      provisional: false,
    }
  })
}

const views = computed(() => {
  const shown = data.value
  return shown ? columns.shown.map((column) => cellView(say.value, shown, column)) : blankViews()
})
const problem = computed(() => {
  const column = columns.shown[activeColumn.value]
  return data.value && column && cellProblem(say.value, data.value, column)
})

const question = computed(() => {
  const column = columns.shown[activeColumn.value]
  const isAlone = editor.mode === null && isOneCell(cursor.range)
  return data.value && column && isAlone ? cellQuestions(data.value, column).find(isOpen) : undefined
})

/** At the foot of the table, the reason goes over its cell. */
function keepInView(box: unknown): void {
  if (!(box instanceof HTMLElement)) return
  requestAnimationFrame(() => {
    const [cell, grid] = [box.parentElement, box.closest('[role=grid]')]
    if (!cell || !grid) return
    const roomPx = grid.getBoundingClientRect().top + grid.clientHeight - cell.getBoundingClientRect().bottom
    box.classList.toggle('above', roomPx < box.offsetHeight)
  })
}

const isInRange = (column: number): boolean =>
  [range.value ?? [], cursor.kept].flat().some((each) => holds(each, { row, column }))
const hasFillHandle = (column: number): boolean =>
  data.value !== undefined &&
  column > 0 &&
  cursor.kept.length === 0 &&
  range.value?.bottom === row &&
  range.value.right === column &&
  editor.mode === null
</script>

<template>
  <div
    role="row"
    :class="['grid-row', { selected: isSelected, active: isActive, blank: !data }]"
    :aria-rowindex="row + 2"
    :style="{ top: `${row * ROW_PX}px` }"
  >
    <div class="grid-number" role="rowheader">{{ data ? (rows.shown[row] ?? 0) + 1 : '+' }}</div>
    <div
      v-for="(view, index) in views"
      :id="cellElementId(row, index)"
      :key="columns.shown[index]?.key"
      role="gridcell"
      :class="[
        'grid-cell',
        view.origin,
        view.mark,
        { numeric: columns.shown[index]?.isNumeric, provisional: view.provisional, active: index === activeColumn },
      ]"
      :data-column="columns.shown[index]?.key"
      :aria-selected="isInRange(index)"
      :aria-readonly="view.origin === 'result' || undefined"
      :aria-invalid="view.mark === 'bad' || undefined"
    >
      <template v-if="data && index === 0">
        <VerdictBadge :verdict="data.result?.verdict ?? 'pending'" plain />
        <VerdictBadge
          v-if="data.result?.warnings"
          class="grid-warnings"
          verdict="warn"
          plain
          role="img"
          :aria-label="say.t('count.warn', { count: data.result.warnings })"
          ><i
        /></VerdictBadge>
      </template>
      <template v-else>
        <VerdictBadge
          v-if="view.mark"
          class="grid-mark"
          :verdict="MARK_SHAPES[view.mark]"
          plain
          role="img"
          :aria-label="say.t(view.mark === 'bad' ? 'table.badCell' : `status.${view.mark}`)"
          ><i
        /></VerdictBadge>
        <span class="grid-text">{{ view.text }}</span>
        <span v-if="view.implied" class="grid-implied">≠ {{ view.implied }}</span>
        <span v-if="view.provisional" class="grid-star" role="img" :aria-label="say.t('status.provisional')" />
      </template>
      <template v-if="index === activeColumn">
        <CellEditor v-if="editor.mode" :placeholder="view.origin === 'automatic' ? view.text : ''" />
        <span
          v-else-if="isOneCell(cursor.range) && editor.choices.length > 0"
          class="grid-choose"
          aria-hidden="true"
          @mousedown.stop.prevent
          @click="emit('choose')"
        >
          <ChevronDown />
        </span>
        <span v-if="problem" :ref="keepInView" class="grid-problem" role="alert">{{ problem }}</span>
        <div
          v-else-if="question"
          :ref="keepInView"
          class="grid-problem grid-question"
          @mousedown.stop.prevent
          @dblclick.stop
        >
          <p role="alert">{{ questionWords(say, question).text }}</p>
          <SettleButtons :questions="[question]" @settled="cursor.focus()" />
        </div>
      </template>
      <span v-if="hasFillHandle(index)" class="grid-fill-handle" @mousedown.left.stop.prevent="emit('fill')" />
    </div>
  </div>
</template>
