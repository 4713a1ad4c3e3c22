<script setup lang="ts">
import { Download, Plus } from '@lucide/vue'
import { computed } from 'vue'
import { setLabel } from '../../../app/project/equipment/fields'
import { setNames, setUsage, unassigned } from './sets'
import { equipmentNamed, ILLUSTRATIVE_KEY } from '../../../calc/project/equipment'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import AppButton from '../../ui/AppButton.vue'
import PageFrame from '../../ui/PageFrame.vue'
import VerdictBadge from '../../ui/VerdictBadge.vue'
import { askNewSet, importSets } from './actions'
import SetEditor from './SetEditor.vue'

const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()

const sets = computed(() => {
  const usage = setUsage(projects.project)
  return setNames(projects.project).flatMap((name) => {
    const set = equipmentNamed(projects.project.equipment, name)
    return set ? { name, set, usedBy: usage.get(name) ?? 0 } : []
  })
})
const shown = computed(() => {
  const wanted = selection.subject?.kind === 'equipment' ? selection.subject.id : undefined
  return sets.value.find(({ name }) => name === wanted) ?? sets.value[0]
})
const unnamed = computed(() => unassigned(projects.project).size)

async function show(chosen: string | Promise<string | undefined>): Promise<void> {
  const id = await chosen
  if (id !== undefined) selection.subject = { kind: 'equipment', id }
}
</script>

<template>
  <PageFrame :title="say.t('equipment.page')" :intro="say.t('equipment.intro')">
    <template #actions>
      <AppButton :icon="Download" @click="show(importSets())">{{ say.t('equipment.import') }}</AppButton>
      <AppButton :icon="Plus" @click="show(askNewSet())">{{ say.t('equipment.new') }}</AppButton>
    </template>
    <div class="columns">
      <div class="sets" role="group" :aria-label="say.t('equipment.sets')">
        <button
          v-for="{ name, set, usedBy } in sets"
          :key="name"
          type="button"
          :aria-current="name === shown?.name"
          @click="show(name)"
        >
          <strong>{{ setLabel(say, name) }}</strong>
          <span class="row small">
            <VerdictBadge v-if="set.confirmed" verdict="pass" plain>{{ say.t('equipment.confirmed') }}</VerdictBadge>
            <VerdictBadge v-else verdict="provisional" plain>
              {{ say.t(name === ILLUSTRATIVE_KEY ? 'equipment.notReal' : 'equipment.unconfirmed') }}
            </VerdictBadge>
            <span class="spacer" />
            <span class="muted">{{ say.t('window.circuitCount', { count: usedBy }) }}</span>
          </span>
        </button>
        <p v-if="unnamed > 0" class="muted small">{{ say.t('equipment.unnamed', { count: unnamed }) }}</p>
      </div>
      <SetEditor v-if="shown" :key="shown.name" v-bind="shown" @show="show" />
    </div>
  </PageFrame>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 250px minmax(0, 1fr);
  align-items: start;
  gap: 16px;
}

.sets {
  position: sticky;
  top: 16px;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}

button {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  padding: 8px 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  text-align: left;
  white-space: nowrap;
  cursor: pointer;
}

button:hover {
  border-color: var(--border-strong);
}

button[aria-current='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}

strong {
  overflow: hidden;
  text-overflow: ellipsis;
}

p {
  padding: 4px 2px;
}
</style>
