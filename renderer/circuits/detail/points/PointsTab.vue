<script setup lang="ts">
/** A circuit's branches: a table to type them in, and a plan that follows each key. */
import { computed, ref, shallowRef } from 'vue'
import { checkWords, noteWords } from '../../../../app/checks/words'
import { siteFigures } from '../../../../app/drawing/branches/figures'
import type { PlanFigures } from '../../../../app/drawing/branches/plan'
import type { FieldValue } from '../../../../app/project/fields/field'
import { branchFaults, MAX_BRANCHES } from '../../../../calc/project/branches'
import type { Circuit } from '../../../../calc/project/circuit'
import { lengthMmOf } from '../../../../calc/project/distance'
import { equipmentNamed } from '../../../../calc/project/equipment'
import { rulesJudging } from '../../../../calc/rules'
import type { Site } from '../../../../calc/rules/rule'
import { useSay } from '../../../stores/language'
import { useProjectStore } from '../../../stores/project'
import { useVerificationStore } from '../../../stores/verification/index'
import { isHeavy } from '../../../stores/verification/heavy'
import { useStudy } from '../studies/use-study'
import BranchTable from './BranchTable.vue'
import { setBranchField } from './editing'
import TrackPlan from './TrackPlan.vue'

const { circuit, site } = defineProps<{
  circuit: Circuit
  /** Null while its input has a fault. */
  site: Site | null
}>()
const say = useSay()
const projects = useProjectStore()
const verification = useVerificationStore()
const selected = ref<number>()

const branches = computed(() => circuit.branches ?? [])
const lacking = computed(() => (circuit.points ?? 0) - branches.value.length)

/** The circuit with the text that is being typed. It joins the project, as one undo step, when the box is left. */
const typed = shallowRef<{ over: Circuit; circuit: Circuit } | null>(null)
const drawn = computed(() => (typed.value?.over === circuit ? typed.value.circuit : circuit))

const solvedFigures = useStudy(
  'plan',
  () => site && { project: site.project, circuit, language: say.value.language },
  isHeavy,
)
const figures = computed<PlanFigures>(() => {
  const lengthMm = lengthMmOf(circuit)
  if (!site) return { lengthM: lengthMm === null ? null : lengthMm / 1000 }
  // Results belong to the figures that were solved, not to those being typed.
  return (drawn.value === circuit && solvedFigures.value) || siteFigures(site)
})

const remarks = computed(() => {
  const faults = branchFaults(circuit, equipmentNamed(projects.project.equipment, circuit.equipment))
  const warnings =
    verification
      .checksOf(circuit)
      ?.filter(({ rule, status }) => status === 'warn' && rulesJudging('branches').includes(rule)) ?? []
  return branches.value.map(({ id }) => [
    ...faults
      .filter(({ terms }) => terms?.branch === id)
      .map((fault) => ({ tone: fault.code === 'branchLacks' ? 'muted' : 'fail', words: noteWords(say.value, fault) })),
    ...warnings
      .filter(({ aspect }) => aspect === id)
      .map((check) => ({ tone: 'warn', words: checkWords(say.value, check).why ?? '' })),
  ])
})

function typing(index: number, path: string, value: FieldValue): void {
  typed.value = { over: circuit, circuit: setBranchField(circuit, index, path, value) }
}
</script>

<template>
  <div class="points">
    <div class="parts">
      <div class="list" @focusout="typed = null" @keydown.esc="typed = null">
        <p v-if="lacking > 0" class="callout provisional small">
          {{ say.t('points.lacking', { count: lacking, points: circuit.points ?? 0 }) }}
        </p>
        <BranchTable :key="circuit.id" v-model:selected="selected" :circuit :remarks @typing="typing" />
        <p v-if="branches.length >= MAX_BRANCHES" class="muted small">
          {{ say.t('points.full', { most: MAX_BRANCHES }) }}
        </p>
      </div>
      <TrackPlan :circuit="drawn" :figures :selected />
      <p class="muted small">{{ say.t('points.about') }}</p>
    </div>
  </div>
</template>

<style scoped>
.points {
  container-type: inline-size;
}

.parts,
.list {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-items: start;
  gap: 8px;
}

@container (min-width: 700px) {
  .parts {
    grid-template-columns: 384px minmax(0, 1fr);
    gap: 16px;
  }
}
</style>
