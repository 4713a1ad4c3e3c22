<script setup lang="ts">
/** Why a circuit's electrical results are provisional, and the way to each thing that would confirm them. */
import { computed } from 'vue'
import { doubtWords } from '../../../app/checks/words'
import type { MessageKey } from '../../../app/messages/translator'
import { ILLUSTRATIVE_KEY } from '../../../calc/project/equipment'
import { isOpen } from '../../../calc/questions/question'
import { implausibleInCircuit, implausibleInProject } from '../../../calc/questions/ranges'
import type { Check, Doubt } from '../../../calc/rules/check'
import type { Site } from '../../../calc/rules/rule'
import { useSay } from '../../stores/language'
import { useWorkbenchStore } from '../../stores/workbench'
import AppButton from '../../ui/AppButton.vue'

const { site } = defineProps<{ site: Site }>()
const say = useSay()
const workbench = useWorkbenchStore()

const CELLS: Partial<Record<Doubt, string>> = {
  equipmentNotNamed: 'equipment',
  feedCableMissing: 'feedCableM',
  receiverCableMissing: 'receiverCableM',
  feedCableUsual: 'feedCableM',
  receiverCableUsual: 'receiverCableM',
  supplyNotMeasured: 'measured.supplyV',
  pointsWithoutBranches: 'branches',
  branchCableMissing: 'branches',
  branchReceiverUnused: 'branches',
  tapNotOffered: 'feedTapV',
  substationBondUnplaced: 'substationBondAtM',
}

type Place = Pick<Check, 'subject' | 'subjectKind' | 'missing'>

function placeOf(doubt: Doubt): Place {
  const { project, circuit } = site
  const cell = CELLS[doubt]
  if (cell) return { subjectKind: 'circuit', subject: circuit.id, missing: [cell] }
  const questions =
    doubt === 'figureImplausible' ? [...implausibleInCircuit(circuit), ...implausibleInProject(project)] : []
  const question = questions.find(isOpen)
  if (question) return { ...question, missing: [question.field.replace(/^branches\..*/s, 'branches')] }
  return { subjectKind: 'equipment', subject: circuit.equipment ?? ILLUSTRATIVE_KEY }
}

function buttonFor({ subjectKind, missing }: Place): MessageKey {
  if (subjectKind === 'circuit') return missing?.[0] === 'branches' ? 'detail.toPoints' : 'detail.toCell'
  return subjectKind === 'project' ? 'project.page' : 'detail.toEquipment'
}

/** Naming a set is not enough while there is no confirmed one to name. */
const steps = computed(() => {
  const doubts: Doubt[] = site.doubts.includes('equipmentNotNamed')
    ? ['equipmentUnconfirmed', ...site.doubts]
    : site.doubts
  return [...new Set(doubts)].map((step) => ({ step, place: placeOf(step) }))
})
</script>

<template>
  <details class="callout provisional small">
    <summary>
      {{ doubtWords(say, site.doubts) }} <span class="how">{{ say.t('detail.howToConfirm') }}</span>
    </summary>
    <ul>
      <li v-for="{ step, place } in steps" :key="step" class="row">
        <span class="spacer">{{ say.lookUp(`detail.confirm.${step}`) ?? doubtWords(say, [step]) }}</span>
        <AppButton @click="workbench.showSubject(place)">{{ say.t(buttonFor(place)) }}</AppButton>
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
