<script setup lang="ts">
/** The cells. Only the rows in view exist as elements, so the number of circuits costs nothing here. */
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, nextTick, onMounted, useId, useTemplateRef, watch } from 'vue'
import { useSay } from '../../../stores/language'
import { useCovered } from '../../covered'
import { useSelectionStore } from '../../../stores/selection'
import { afterFirstPaint } from '../../../ui/deferred'
import { cellRemarks } from '../columns/cell-view'
import { PINNED_COLUMNS } from '../columns/columns'
import { useColumnStore } from '../columns/store'
import { useEditorStore } from '../editing/editor'
import { useRowStore } from '../rows/store'
import { useCursorStore } from './cursor'
import { cellElementId, HEADER_PX, ROW_PX, scrollToShow } from './geometry'
import GridHeader from './GridHeader.vue'
import GridRow from './GridRow.vue'
import { gridKeys } from './keys'
import { useGridPointer } from './pointer'

const CellMenus = afterFirstPaint(() => import('./CellMenus.vue'))

const say = useSay()
const isCovered = useCovered()
const selection = useSelectionStore()
const rows = useRowStore()
const columns = useColumnStore()
const cursor = useCursorStore()
const editor = useEditorStore()
const grid = useTemplateRef('grid')
const menus = useTemplateRef('menus')
const pointer = useGridPointer(grid)
const hintId = useId()

const rowCount = computed(() => rows.shown.length + 1)
const virtualizer = useVirtualizer(
  computed(() => ({
    count: rowCount.value,
    getScrollElement: () => grid.value,
    estimateSize: () => ROW_PX,
    scrollMargin: HEADER_PX,
    overscan: 4,
  })),
)
/** The active row stays when it is scrolled away: it may hold the editor, and screen readers point to it. */
const drawn = computed(() => {
  const inView = virtualizer.value.getVirtualItems().map(({ index }) => index)
  return [...new Set([...inView, cursor.active.row])].filter((row) => row < rowCount.value).sort((a, b) => a - b)
})
const sizes = computed(() => ({
  '--columns': columns.edgesPx.map((edge, index) => `${edge - (columns.edgesPx[index - 1] ?? 0)}px`).join(' '),
  '--row': `${ROW_PX}px`,
  '--header': `${HEADER_PX}px`,
  '--first-edge': `${columns.edgesPx[0]}px`,
  '--second-edge': `${columns.edgesPx[1]}px`,
}))

const focus = (): void => grid.value?.focus({ preventScroll: true })

type MenuRequest = (loaded: NonNullable<typeof menus.value>) => void

/** The menus load after the first rows. One that is asked for before then opens when they arrive. */
let awaitedMenu: MenuRequest | undefined
watch(menus, (loaded) => loaded && awaitedMenu?.(loaded), { flush: 'post' })

function askMenus(request: MenuRequest): void {
  if (menus.value) request(menus.value)
  else awaitedMenu = request
}

const openChoices = (): void => askMenus((loaded) => loaded.openChoices())
const openMenu = (at?: MouseEvent): void => askMenus((loaded) => loaded.openMenu(at))

const handleKey = gridKeys({
  pageRows: () => Math.max(1, Math.floor(((grid.value?.clientHeight ?? 0) - HEADER_PX) / ROW_PX) - 1),
  openChoices,
  openMenu,
})

function onKey(event: KeyboardEvent): void {
  awaitedMenu = undefined
  if (handleKey(event)) event.preventDefault()
}

function onPress(event: MouseEvent): void {
  awaitedMenu = undefined
  if (event.target instanceof HTMLInputElement) return
  event.preventDefault()
  pointer.press(event)
  focus()
}

function onContextMenu(event: MouseEvent): void {
  if (event.target instanceof HTMLInputElement) return
  event.preventDefault()
  openMenu(event.button === 2 ? event : undefined)
}

/** Remarks take some working out, so a cell gets its tooltip only under the pointer. */
function giveTooltip(event: MouseEvent): void {
  const element = (event.target as Element).closest<HTMLElement>('[role=gridcell]')
  const { row, column } = pointer.cellAt(event)
  const [circuit, shown] = [rows.circuitAt(row), columns.shown[column]]
  if (!element || !circuit || !shown) return
  const cutShort = [...element.children].filter((text) => text.scrollWidth > text.clientWidth)
  const remarks = cellRemarks(say.value, rows.dataOf(circuit), shown)
  element.title = [...cutShort.map(({ textContent }) => textContent), ...remarks].join('\n')
}

function scrollToSought(): void {
  const [element, cell] = [grid.value, cursor.sought]
  if (!element || !cell) return
  const topPx = HEADER_PX + cell.row * ROW_PX
  element.scrollTop = scrollToShow(element.scrollTop, topPx, topPx + ROW_PX, HEADER_PX, element.clientHeight)
  const [leftPx = 0, rightPx = 0] = columns.edgesPx.slice(cell.column)
  const pinnedPx = columns.edgesPx[PINNED_COLUMNS] ?? 0
  if (cell.column < PINNED_COLUMNS && cursor.wholeRows) return
  element.scrollLeft = scrollToShow(element.scrollLeft, leftPx, rightPx, pinnedPx, element.clientWidth)
}

watch(() => cursor.sought, scrollToSought, { flush: 'post' })
watch(
  () => cursor.focusRequests,
  () => nextTick(focus),
  { flush: 'post' },
)
onMounted(() => {
  // A new grid shows its first cell already, and measuring it would lay the window out before it has rows.
  const { row = 0, column = 0 } = cursor.sought ?? {}
  if (selection.id !== null && (row > 0 || column >= PINNED_COLUMNS)) scrollToSought()
})
</script>

<template>
  <div
    ref="grid"
    class="circuit-grid"
    role="grid"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="say.t('table.label')"
    :aria-describedby="hintId"
    :aria-rowcount="rowCount + 1"
    :aria-colcount="columns.shown.length + 1"
    :aria-activedescendant="cellElementId(cursor.active.row, cursor.active.column)"
    :style="sizes"
    @keydown="onKey"
    @keyup.tab="selection.id === null && cursor.publish()"
    @contextmenu="onContextMenu"
  >
    <GridHeader @pressed="focus" />
    <div
      class="grid-body"
      role="rowgroup"
      :style="{ height: `${rowCount * ROW_PX}px` }"
      @mousedown="onPress"
      @mouseover="giveTooltip"
      @dblclick="editor.mode ?? editor.start()"
    >
      <GridRow
        v-for="row in isCovered() ? [] : drawn"
        :key="row"
        :row
        :fill-to="pointer.fillTo.value"
        @fill="pointer.pressFillHandle"
        @choose="openChoices()"
      />
    </div>
  </div>
  <p :id="hintId" hidden>{{ say.t('table.keysHint') }}</p>
  <CellMenus ref="menus" @closed="focus" />
</template>

<style src="./grid.css"></style>
<style src="./cells.css"></style>
