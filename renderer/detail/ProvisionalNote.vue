<script setup lang="ts">
/** Why a circuit's electrical results are provisional, and the way to each thing that would confirm them. */
import { computed } from 'vue'
import { doubtWords } from '../../app/checks/words'
import type { Circuit } from '../../calc/project/circuit'
import { ILLUSTRATIVE_KEY } from '../../calc/project/equipment'
import type { Doubt } from '../../calc/rules/check'
import { useSay } from '../stores/language'
import { useSelectionStore } from '../stores/selection'
import { useWorkbenchStore } from '../stores/workbench'
import AppButton from '../ui/AppButton.vue'

const { circuit, doubts } = defineProps<{ circuit: Circuit; doubts: readonly Doubt[] }>()
const say = useSay()
const selection = useSelectionStore()
const workbench = useWorkbenchStore()

const CELLS: Partial<Record<Doubt, string>> = {
  equipmentNotNamed: 'equipment',
  feedCableMissing: 'feedCableM',
  receiverCableMissing: 'receiverCableM',
  feedCableUsual: 'feedCableM',
  receiverCableUsual: 'receiverCableM',
  supplyNotMeasured: 'measured.supplyV',
  tapNotOffered: 'feedTapV',
  substationBondUnplaced: 'substationBondAtM',
}

/** Naming a set is not enough while there is no confirmed one to name. */
const steps = computed<readonly Doubt[]>(() =>
  doubts.includes('equipmentNotNamed') ? ['equipmentUnconfirmed', ...doubts] : doubts,
)

function goTo(step: Doubt): void {
  if (CELLS[step]) selection.reveal(circuit.id, CELLS[step])
  else workbench.showSubject({ subjectKind: 'equipment', subject: circuit.equipment ?? ILLUSTRATIVE_KEY })
}
</script>

<template>
  <details class="callout provisional small">
    <summary>
      {{ doubtWords(say, doubts) }} <span class="how">{{ say.t('detail.howToConfirm') }}</span>
    </summary>
    <ul>
      <li v-for="step in steps" :key="step" class="row">
        <span class="spacer">{{ say.lookUp(`detail.confirm.${step}`) ?? doubtWords(say, [step]) }}</span>
        <AppButton @click="goTo(step)">{{ say.t(CELLS[step] ? 'detail.toCell' : 'detail.toEquipment') }}</AppButton>
      </li>
    </ul>
  </details>
</template>

<style scoped>
details {
  --control-height: 24px;
  margin: 2px 12px;
  padding: 4px 8px;
}

summary {
  display: block;
  cursor: pointer;
}

.how {
  color: var(--ink);
  font-weight: 600;
  text-decoration: underline;
  white-space: nowrap;
}

ul {
  margin: 0;
  padding: 0;
}

li {
  margin: 6px 0 2px;
}
</style>
