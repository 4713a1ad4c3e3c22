<script setup lang="ts">
import { computed } from 'vue'
import { jointAnnotations } from '../../../app/checks/block/annotations'
import LineDiagram from '../../circuits/diagram/LineDiagram.vue'
import type { Spot } from '../../circuits/diagram/pointing'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useVerificationStore } from '../../stores/verification/index'
import TabStrip from '../../ui/TabStrip.vue'
import OverlaysTab from './OverlaysTab.vue'
import { useScenarioStore } from './scenario'
import SequenceTab from './SequenceTab.vue'
import SignalsTab from './SignalsTab.vue'
import { useBlockStore, type BlockTab } from './store'
import SupplyTab from './SupplyTab.vue'

const TABS = {
  signals: { label: 'field.signals', component: SignalsTab },
  sequence: { label: 'block.sequence', component: SequenceTab },
  overlays: { label: 'field.overlays', component: OverlaysTab },
  supply: { label: 'block.supply', component: SupplyTab },
} as const

const say = useSay()
const projects = useProjectStore()
const verification = useVerificationStore()
const block = useBlockStore()
const trial = useScenarioStore()

const tabs = computed(() => Object.entries(TABS).map(([id, { label }]) => ({ id, label: say.value.t(label) })))

const annotations = computed(() => {
  if (block.tab === 'sequence') return trial.annotations
  const signal = block.tab === 'signals' ? projects.project.signals?.[block.signalIndex] : undefined
  return signal && jointAnnotations(say.value, projects.project, signal)
})

function pick(spot: Spot): void {
  if (block.tab === 'sequence') trial.pick(spot)
  else if (spot.signal !== undefined) block.showSignal(spot.signal)
}
</script>

<template>
  <div class="block">
    <LineDiagram
      class="diagram"
      :project="projects.project"
      :results="verification.results"
      :checks="verification.lineChecks"
      :annotations
      :focus="block.focus"
      @pick="pick"
    />
    <TabStrip
      class="parts"
      :model-value="block.tab"
      :tabs
      :label="say.t('block.parts')"
      @update:model-value="block.tab = $event as BlockTab"
    >
      <component :is="TABS[block.tab].component" />
    </TabStrip>
  </div>
</template>

<style scoped>
.block {
  display: flex;
  flex-direction: column;
  height: 100%;
  background: var(--surface);
}

/* A fixed height, so that the tabs stay under the pointer when the sequence adds its strips. */
.diagram {
  flex: 0 0 clamp(180px, 38%, 340px);
  border-bottom: 1px solid var(--border);
}

.parts {
  flex: 1;
}
</style>
