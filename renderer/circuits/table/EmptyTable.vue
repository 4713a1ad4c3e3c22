<script setup lang="ts">
/** What to do when there are no rows. It lies under the blank row, which can still be typed in. */
import { ClipboardPaste } from '@lucide/vue'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useVerificationStore } from '../../stores/verification/index'
import AppButton from '../../ui/AppButton.vue'
import CommandButton from '../../ui/CommandButton.vue'
import { useClipboard } from './editing/clipboard'
import { HEADER_PX, ROW_PX } from './grid/geometry'
import { NO_FILTER } from './rows/filter'
import { useRowStore } from './rows/store'

const say = useSay()
const projects = useProjectStore()
const verification = useVerificationStore()
const rows = useRowStore()
</script>

<template>
  <div v-if="rows.shown.length === 0" class="empty stack" :style="{ top: `${HEADER_PX + ROW_PX}px` }">
    <template v-if="projects.project.circuits.length === 0">
      <h2>{{ say.t('table.empty.title') }}</h2>
      <p class="muted">{{ say.t('table.empty.text') }}</p>
      <div class="row">
        <CommandButton command="table.add" kind="normal" worded />
        <AppButton :icon="ClipboardPaste" @click="useClipboard('paste')">{{ say.t('table.empty.paste') }}</AppButton>
        <CommandButton command="import.spreadsheet" kind="normal" worded />
      </div>
    </template>
    <template v-else>
      <p class="muted">
        {{ say.t(rows.filter.verdict && verification.state !== 'done' ? 'table.noMatchYet' : 'table.noMatch') }}
      </p>
      <AppButton @click="rows.setFilter(NO_FILTER)">{{ say.t('table.showAll') }}</AppButton>
    </template>
  </div>
</template>

<style scoped>
.empty {
  position: absolute;
  inset: 0 0 12px;
  align-items: center;
  justify-content: center;
  padding: 0 16px;
  overflow: hidden;
  background: var(--surface);
  text-align: center;
}

p {
  max-width: 520px;
}
</style>
