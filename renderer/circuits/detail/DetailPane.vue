<script setup lang="ts">
/** The selected circuit: its verdict above, and everything else in tabs. */
import { computed, ref, useTemplateRef, watch } from 'vue'
import { isSolved } from '../../../calc/studies/solved'
import { faultsOf } from '../../../calc/project/faults'
import { siteOf } from '../../../calc/rules/site'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import { useWorkbenchStore } from '../../stores/workbench'
import TabStrip from '../../ui/TabStrip.vue'
import { deferred } from '../../ui/deferred'
import { isHeavy } from '../../stores/verification/heavy'
import ChecksTab from './ChecksTab.vue'
import CircuitHeading from './CircuitHeading.vue'
import ProvisionalNote from './ProvisionalNote.vue'
import { useStudy } from './studies/use-study'

const ChartsTab = deferred(() => import('./charts/ChartsTab.vue'))
const PointsTab = deferred(() => import('./points/PointsTab.vue'))
const SchematicTab = deferred(() => import('./SchematicTab.vue'))
const TapsTab = deferred(() => import('./TapsTab.vue'))
const WhatIfTab = deferred(() => import('./what-if/WhatIfTab.vue'))

/** These need the circuit's electrical solution. */
const STUDIES = { schematic: SchematicTab, charts: ChartsTab, taps: TapsTab, whatIf: WhatIfTab }
const OWN_TABS = ['checks', 'points', 'schematic', 'charts', 'taps', 'whatIf'] as const

const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()
const workbench = useWorkbenchStore()
const pane = useTemplateRef('pane')

/** Null while the circuit's input has a fault. */
const site = computed(() => {
  const [{ project }, { circuit }] = [projects, selection]
  return circuit && faultsOf(project, circuit).length === 0 ? siteOf(project, circuit) : null
})
const addedTabs = computed(() =>
  workbench.detailTabs.filter(
    ({ shown }) => selection.circuit && shown?.(projects.project, selection.circuit) !== false,
  ),
)
/** The circuit whose points were last open. A plain circuit has that tab only once it is asked for. */
const pointsOpenFor = ref<string | null>(null)
const showsPoints = computed(() => {
  const { id, points, branches } = selection.circuit ?? {}
  return Boolean(points || branches?.length) || id === pointsOpenFor.value
})
const tabs = computed(() => [
  ...OWN_TABS.filter((id) => id !== 'points' || showsPoints.value).map((id) => ({
    id,
    label: say.value.t(`detail.tab.${id}`),
  })),
  ...addedTabs.value.map(({ id, label }) => ({ id, label: say.value.t(label) })),
])
const wanted = ref('checks')
const tab = computed({
  get: () => (tabs.value.some(({ id }) => id === wanted.value) ? wanted.value : 'checks'),
  set: (id) => (wanted.value = id),
})
const added = computed(() => addedTabs.value.find(({ id }) => id === tab.value))
const study = computed(() => Object.entries(STUDIES).find(([id]) => id === tab.value)?.[1])
const solved = useStudy(
  'solve',
  () => (study.value && selection.circuit ? { project: projects.project, circuit: selection.circuit } : null),
  isHeavy,
)

function openPoints(): void {
  pointsOpenFor.value = selection.id
  wanted.value = 'points'
}

// Deleting its last branch must not take the tab from under the user.
watch([tab, () => selection.id], () => (pointsOpenFor.value = tab.value === 'points' ? selection.id : null), {
  flush: 'post',
})
watch(
  () => selection.revealed,
  (revealed) => revealed?.id === selection.id && revealed.field?.startsWith('branches') && openPoints(),
  { immediate: true },
)
</script>

<template>
  <section ref="pane" class="detail" tabindex="-1" :aria-label="say.t('detail.title')">
    <template v-if="selection.circuit">
      <CircuitHeading :circuit="selection.circuit">
        <button
          v-if="!showsPoints && selection.circuit.kind === 'station'"
          type="button"
          class="link"
          @click="openPoints"
        >
          {{ say.t('points.offer') }}
        </button>
      </CircuitHeading>
      <ProvisionalNote v-if="site?.doubts.length" :site />
      <TabStrip v-model="tab" :class="['tabs', { crowded: showsPoints }]" :tabs :label="say.t('detail.title')">
        <component :is="added.component" v-if="added" :project="projects.project" :circuit="selection.circuit" />
        <PointsTab v-else-if="tab === 'points'" class="study" :circuit="selection.circuit" :site />
        <ChecksTab
          v-else-if="!study"
          :project="projects.project"
          :circuit="selection.circuit"
          @mended="pane?.focus()"
        />
        <p v-else-if="solved === undefined" class="empty muted" role="status">{{ say.t('detail.solving') }}</p>
        <component :is="study" v-else-if="isSolved(solved)" class="study" :solved />
        <p v-else class="empty muted">{{ say.t('detail.unsolved') }}</p>
      </TabStrip>
    </template>
    <p v-else class="empty muted">
      {{ say.t(projects.project.circuits.length > 0 ? 'detail.none' : 'detail.noCircuits') }}
    </p>
  </section>
</template>

<style scoped>
.detail {
  display: flex;
  flex-direction: column;
  height: 100%;
  outline: 0;
}

.tabs {
  flex: 1;
}

.crowded :deep([role='tab']) {
  padding: 0 4px;
  font-size: var(--text-small);
}

.study {
  padding: 10px 12px;
}

.empty {
  padding: 48px 32px;
  text-align: center;
}
</style>
