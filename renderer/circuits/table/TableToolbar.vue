<script setup lang="ts">
import { FunnelX, RefreshCw } from '@lucide/vue'
import { computed } from 'vue'
import { VERDICTS } from '../../../calc/rules/verdict'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useVerificationStore } from '../../stores/verification/index'
import AppButton from '../../ui/AppButton.vue'
import CommandButton from '../../ui/CommandButton.vue'
import { useCursorStore } from './grid/cursor'
import { NO_FILTER, SEARCH_BOX_ID, type Filter } from './rows/filter'
import { namesIn } from './rows/names'
import { useRowStore } from './rows/store'

const say = useSay()
const projects = useProjectStore()
const verification = useVerificationStore()
const rows = useRowStore()
const cursor = useCursorStore()

/** The name that is being filtered by stays in its list, even when no circuit has it any longer. */
function namesOf(part: 'track' | 'station'): [string, string][] {
  const names = namesIn(projects.project.circuits, part)
  const chosen = rows.filter[part]
  return chosen === '' || names.has(chosen) ? [...names] : [...names, [chosen, chosen]]
}

const lists = computed(() => {
  const { t } = say.value
  const verdicts = VERDICTS.map((verdict) => [verdict, t(`status.${verdict}`)])
  return [
    { part: 'verdict', options: [...verdicts, ['warn', t('table.filter.warned')]] },
    { part: 'track', options: namesOf('track') },
    { part: 'station', options: namesOf('station') },
  ] as const
})

function filterBy(part: keyof Filter, { target }: Event): void {
  rows.setFilter({ [part]: (target as HTMLInputElement | HTMLSelectElement).value })
}

function enterTable(): void {
  cursor.moveTo(cursor.active)
  cursor.focus()
}

function showAll(): void {
  rows.setFilter(NO_FILTER)
  cursor.focus()
}

function reapply(): void {
  rows.reapply()
  cursor.focus()
}
</script>

<template>
  <div class="pane-bar">
    <CommandButton command="table.add">{{ say.t('window.add') }}</CommandButton>
    <CommandButton command="table.duplicate" />
    <CommandButton command="table.delete" />
    <CommandButton v-if="verification.questions?.length" command="questions.settle" kind="normal" class="asks">
      {{ say.t('settle.count', { count: verification.questions.length }) }}
    </CommandButton>
    <span class="spacer" />
    <AppButton v-if="rows.outdated" kind="quiet" :icon="RefreshCw" :label="say.t('table.reapply')" @click="reapply" />
    <AppButton
      v-if="rows.filtering"
      kind="quiet"
      :icon="FunnelX"
      :label="say.t('table.clearFilters')"
      @click="showAll"
    />
    <input
      :id="SEARCH_BOX_ID"
      type="search"
      :class="{ applied: rows.filter.search !== '' }"
      :value="rows.filter.search"
      :placeholder="say.t('table.search')"
      :aria-label="say.t('table.find')"
      @input="filterBy('search', $event)"
      @keydown.enter="enterTable"
      @keydown.down.prevent="enterTable"
    />
    <template v-for="{ part, options } in lists" :key="part">
      <select
        v-if="options.length > 0"
        :class="{ applied: rows.filter[part] !== '' }"
        :value="rows.filter[part]"
        :aria-label="say.t(`table.filter.${part}`)"
        @change="filterBy(part, $event)"
      >
        <option value="">{{ say.t(`table.every.${part}`) }}</option>
        <option v-for="[value, label] in options" :key="value" :value>{{ label }}</option>
      </select>
    </template>
    <CommandButton command="table.columns">{{ say.t('table.columns') }}</CommandButton>
  </div>
</template>

<style scoped>
input {
  flex: 0 1 150px;
}

select {
  flex: 0 1 auto;
  max-width: 150px;
  padding-right: 8px;
  text-overflow: ellipsis;
}

.pane-bar .asks {
  border-color: var(--warn);
  background: var(--warn-soft);
}

.applied {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
