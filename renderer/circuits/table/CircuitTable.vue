<script setup lang="ts">
import { computed, onMounted, onUnmounted, useTemplateRef } from 'vue'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { copyCells, pasteFrom } from './editing/clipboard'
import EmptyTable from './EmptyTable.vue'
import CircuitGrid from './grid/CircuitGrid.vue'
import StatusLine from './StatusLine.vue'
import TableToolbar from './TableToolbar.vue'

const say = useSay()
const projects = useProjectStore()
const pane = useTemplateRef('pane')
const isEmpty = computed(() => projects.project.circuits.length === 0)

/** Clipboard events go to the page, not to a focused element that holds no text. An empty table takes any paste. */
function isOurs({ type }: ClipboardEvent): boolean {
  const focused = document.activeElement
  if (focused?.matches('.circuit-grid')) return true
  const isInUse = focused?.closest('input, textarea, dialog') || pane.value?.closest('[inert]')
  return type === 'paste' && isEmpty.value && !isInUse
}

function onClipboard(event: ClipboardEvent): void {
  const { type, clipboardData } = event
  if (!clipboardData || !isOurs(event)) return
  event.preventDefault()
  if (type === 'paste') return void pasteFrom(clipboardData)
  copyCells(clipboardData, type === 'cut')
}

const CLIPBOARD_EVENTS = ['cut', 'copy', 'paste'] as const
onMounted(() => CLIPBOARD_EVENTS.forEach((type) => document.addEventListener(type, onClipboard)))
onUnmounted(() => CLIPBOARD_EVENTS.forEach((type) => document.removeEventListener(type, onClipboard)))
</script>

<template>
  <section ref="pane" class="circuit-table" :aria-label="say.t('table.pane')">
    <TableToolbar />
    <div class="cells">
      <CircuitGrid />
      <EmptyTable />
    </div>
    <StatusLine />
  </section>
</template>

<style scoped>
.circuit-table,
.cells {
  display: flex;
  flex-direction: column;
  height: 100%;
  min-height: 0;
}

.cells {
  position: relative;
  flex: 1;
}
</style>
