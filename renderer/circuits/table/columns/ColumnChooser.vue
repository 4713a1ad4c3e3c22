<script setup lang="ts">
import { useSay } from '../../../stores/language'
import AppButton from '../../../ui/AppButton.vue'
import ModalDialog from '../../../ui/ModalDialog.vue'
import { columnName, COLUMNS, PINNED_COLUMNS, type Column } from './columns'
import { useColumnStore } from './store'

const emit = defineEmits<{ close: [] }>()
const say = useSay()
const columns = useColumnStore()

const GROUPS = ['layout', 'traction', 'equipment', 'block', 'measured', 'results'] as const

function groupOf({ key, result }: Column): (typeof GROUPS)[number] {
  if (result) return 'results'
  if (key.startsWith('measured.')) return 'measured'
  if (/^(substation|catenary|bond|unbalance|railCurrent)/.test(key)) return 'traction'
  if (/^(equipment|feed|receiver(Ratio|Cable))/.test(key)) return 'equipment'
  return /^(reversible|coding|stretch|supply|receiverIn)/.test(key) ? 'block' : 'layout'
}

const choosable = COLUMNS.slice(PINNED_COLUMNS)
</script>

<template>
  <ModalDialog :title="say.t('table.columns')" size="large" @close="emit('close')" @submit="emit('close')">
    <div class="groups">
      <fieldset v-for="group in GROUPS" :key="group">
        <legend>{{ say.t(`table.group.${group}`) }}</legend>
        <label v-for="column in choosable.filter((each) => groupOf(each) === group)" :key="column.key" class="row">
          <input
            type="checkbox"
            :checked="columns.isShown(column)"
            @change="columns.choose(column.key, !columns.isShown(column))"
          />
          {{ columnName(say, column) }}
        </label>
      </fieldset>
    </div>
    <template #footer>
      <span class="small muted">{{ say.t('table.columnsHint') }}</span>
      <span class="spacer" />
      <AppButton @click="columns.reset()">{{ say.t('table.usualColumns') }}</AppButton>
      <AppButton kind="primary" type="submit">{{ say.t('table.done') }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.groups {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(260px, 1fr));
  gap: 16px;
}

fieldset {
  margin: 0;
  padding: 0;
  border: 0;
}

legend {
  margin-bottom: 4px;
  padding: 0;
  font-weight: 600;
}

label {
  min-height: 24px;
}

input {
  margin: 0;
}
</style>
