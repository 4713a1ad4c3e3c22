<script setup lang="ts">
/** Under the table: what there is to say about the active cell, or else how to read the table; and how many rows. */
import { computed } from 'vue'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import { cellRemarks } from './columns/cell-view'
import { useCursorStore } from './grid/cursor'
import { useRowStore } from './rows/store'

const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()
const rows = useRowStore()
const cursor = useCursorStore()

const remark = computed(() => {
  const { circuit, column } = cursor
  return circuit && column ? cellRemarks(say.value, rows.dataOf(circuit), column).join(' ') : ''
})
const count = computed(() => {
  const total = projects.project.circuits.length
  const shown = say.value.t(rows.filtering ? 'table.countOf' : 'table.count', {
    shown: rows.shown.length,
    count: total,
  })
  return selection.ids.size > 1 ? `${shown}, ${say.value.t('table.selected', { count: selection.ids.size })}` : shown
})
</script>

<template>
  <div class="status row small muted">
    <span class="remark" aria-live="polite" :title="remark">{{ remark }}</span>
    <template v-if="remark === ''">
      <i class="automatic">{{ say.t('table.legend.automatic') }}</i>
      <span><b class="star">*</b> {{ say.t('table.legend.provisional') }}</span>
    </template>
    <span class="spacer" />
    <span aria-live="polite">{{ count }}</span>
  </div>
</template>

<style scoped>
.status {
  flex: none;
  gap: 0;
  height: 24px;
  padding: 0 8px;
  overflow: hidden;
  border-top: 1px solid var(--border);
  background: var(--surface-muted);
  white-space: nowrap;
}

.remark {
  overflow: hidden;
  color: var(--text);
  text-overflow: ellipsis;
}

.automatic {
  margin-right: 16px;
  color: var(--text-computed);
}

.star {
  color: var(--provisional);
}

.spacer {
  min-width: 16px;
}
</style>
