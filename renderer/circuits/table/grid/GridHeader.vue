<script setup lang="ts">
import { useSay } from '../../../stores/language'
import { columnHeading, columnName, type Column } from '../columns/columns'
import { useColumnStore } from '../columns/store'
import { useEditorStore } from '../editing/editor'
import { useRowStore } from '../rows/store'
import { useCursorStore } from './cursor'

const emit = defineEmits<{ pressed: [] }>()
const say = useSay()
const rows = useRowStore()
const columns = useColumnStore()
const cursor = useCursorStore()
const editor = useEditorStore()

function sortOf(column: Column): 'ascending' | 'descending' | undefined {
  if (rows.sort?.column !== column) return undefined
  return rows.sort.descending ? 'descending' : 'ascending'
}

function selectColumns(left: number, right: number): void {
  cursor.selectRange({ top: 0, bottom: rows.shown.length - 1, left, right })
}

/** Up, down, and back to the project's order. With Ctrl it selects the column instead. */
function click(event: MouseEvent, column: Column, index: number): void {
  if (event.ctrlKey || event.metaKey) return selectColumns(index, index)
  const now = sortOf(column)
  rows.setSort(now === 'descending' ? null : { column, descending: now === 'ascending' })
}

function press(): void {
  editor.commit()
  emit('pressed')
}

function resize({ buttons, clientX, currentTarget }: PointerEvent, column: Column): void {
  const heading = (currentTarget as Element).parentElement
  if (buttons === 1 && heading) columns.resize(column.key, clientX - heading.getBoundingClientRect().left)
}

function capture({ currentTarget, pointerId }: PointerEvent): void {
  if (currentTarget instanceof Element) currentTarget.setPointerCapture(pointerId)
}

function isCaptured({ currentTarget, pointerId }: PointerEvent): boolean {
  return currentTarget instanceof Element && currentTarget.hasPointerCapture(pointerId)
}
</script>

<template>
  <div class="grid-head" role="rowgroup" @mousedown.prevent="press">
    <div class="grid-row" role="row" aria-rowindex="1">
      <div class="grid-heading" role="columnheader" @click="selectColumns(0, cursor.lastColumn)">
        <span class="visually-hidden">{{ say.t('table.rowNumber') }}</span>
      </div>
      <div
        v-for="(column, index) in columns.shown"
        :key="column.key"
        role="columnheader"
        :class="[
          'grid-heading',
          { numeric: column.isNumeric, current: index >= cursor.range.left && index <= cursor.range.right },
        ]"
        :data-column="column.key"
        :aria-label="columnName(say, column)"
        :aria-sort="sortOf(column)"
        :title="columnName(say, column)"
        @click="click($event, column, index)"
        @mousedown.right="selectColumns(index, index)"
      >
        <span>{{ columnHeading(say, column) }}</span>
        <span
          class="grid-resizer"
          @click.stop
          @dblclick="columns.resize(column.key)"
          @pointerdown="capture"
          @pointermove="isCaptured($event) && resize($event, column)"
        />
      </div>
    </div>
  </div>
</template>
