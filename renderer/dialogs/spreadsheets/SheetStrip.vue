<script setup lang="ts">
/** Every sheet of a file, with what is read from it. The one that is picked shows its columns below. */
import { TriangleAlert } from '@lucide/vue'
import { fieldLabel } from '../../../app/project/fields/label'
import type { Problem } from '../../../app/project/problems/problem'
import type { BookSheet } from '../../../app/spreadsheet/read'
import { useSay } from '../../stores/language'

const { problems } = defineProps<{ sheets: BookSheet[]; problems: Problem[] }>()
const shown = defineModel<string>({ required: true })
const say = useSay()

const wantsALook = ({ isUndecided, table }: BookSheet): boolean =>
  isUndecided || (table !== undefined && problems.some(({ at }) => at?.sheet === table.sheet))

function contents({ list, table, isUndecided }: BookSheet): string {
  if (!list) return say.value.t(isUndecided ? 'import.undecided' : 'import.notRead')
  return `${fieldLabel(say.value, list)}: ${say.value.number(table?.entries.length ?? 0)}`
}
</script>

<template>
  <div class="strip" role="group" :aria-label="say.t('import.sheets')">
    <button
      v-for="sheet in sheets"
      :key="sheet.key"
      type="button"
      :class="{ bad: wantsALook(sheet) }"
      :aria-pressed="sheet.key === shown"
      @click="shown = sheet.key"
    >
      <strong>
        <TriangleAlert
          v-if="wantsALook(sheet)"
          role="img"
          :aria-hidden="false"
          :aria-label="say.t('import.problems', { count: 1 })"
        />
        {{ sheet.key || say.t('import.untitled') }}
      </strong>
      <span class="small">{{ contents(sheet) }}</span>
    </button>
  </div>
</template>

<style scoped>
.strip {
  display: flex;
  flex: none;
  gap: 6px;
  padding: 2px;
  overflow-x: auto;
}

button {
  display: grid;
  padding: 4px 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-muted);
  color: var(--text);
  font: inherit;
  text-align: left;
  white-space: nowrap;
  cursor: pointer;
}

button[aria-pressed='true'] {
  border-color: var(--accent);
  box-shadow: inset 0 -3px 0 var(--accent);
}

.bad {
  background: var(--fail-soft);
}

.lucide {
  width: 14px;
  height: 14px;
  color: var(--fail);
  vertical-align: -2px;
}
</style>
