<script setup lang="ts">
/** A circuit's branches: a table to type them in, and a plan that follows each key. */
import { Plus } from '@lucide/vue'
import { computed, nextTick, ref, shallowRef, useTemplateRef } from 'vue'
import { noteWords } from '../../../app/checks/words'
import { planFigures } from '../../../app/drawing/branches/figures'
import { MOST_DRAWN } from '../../../app/drawing/branches/layout'
import type { FieldValue } from '../../../app/project/fields/field'
import type { Circuit } from '../../../calc/project/circuit'
import { lengthMmOf } from '../../../calc/project/distance'
import { circuitFaults } from '../../../calc/project/faults'
import type { CircuitCase } from '../../../calc/rules/rule'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import AppButton from '../../ui/AppButton.vue'
import BranchTable from './BranchTable.vue'
import { addBranch, removeBranch, setBranchField } from './editing'
import TrackPlan from './TrackPlan.vue'

const { circuit, solved } = defineProps<{ circuit: Circuit; solved: CircuitCase | null }>()
const say = useSay()
const projects = useProjectStore()
const root = useTemplateRef('root')
const selected = ref<number>()

const branches = computed(() => circuit.branches ?? [])
const lacking = computed(() => (circuit.points ?? 0) - branches.value.length)

/** The circuit with the text that is being typed. It joins the project, as one undo step, when the box is left. */
const typed = shallowRef<{ over: Circuit; circuit: Circuit } | null>(null)
const drawn = computed(() => (typed.value?.over === circuit ? typed.value.circuit : circuit))

const figures = computed(() => {
  const lengthMm = lengthMmOf(circuit)
  if (!solved) return { lengthM: lengthMm === null ? null : lengthMm / 1000 }
  const all = planFigures(solved, say.value)
  const { lengthM, bonded, substationBondAtM } = all
  // Results belong to the figures that were solved, not to those being typed.
  return drawn.value === circuit ? all : { lengthM, bonded, substationBondAtM }
})

const faults = computed(() => circuitFaults(projects.project, circuit))
const remarks = computed(() =>
  branches.value.map(({ id }) =>
    faults.value
      .filter(({ terms }) => terms?.branch === id)
      .map(({ code, field, terms }) => ({
        tone: 'fail' as const,
        words: noteWords(say.value, { code, terms: { field, ...terms } }),
      })),
  ),
)

const edit = (change: (before: Circuit) => Circuit): void => projects.editCircuit(circuit.id, change)

function typing(index: number, path: string, value: FieldValue): void {
  typed.value = { over: circuit, circuit: setBranchField(circuit, index, path, value) }
}

async function add(): Promise<void> {
  edit(addBranch)
  await nextTick()
  root.value?.querySelector<HTMLInputElement>('tbody:last-child input')?.select()
}

function remove(index: number): void {
  edit((before) => removeBranch(before, index))
  root.value?.querySelector<HTMLElement>('.add')?.focus()
}
</script>

<template>
  <div ref="root" class="points">
    <div class="parts">
      <TrackPlan :circuit="drawn" :figures :selected />
      <div class="list" @focusout="typed = null" @keydown.esc="typed = null">
        <p v-if="lacking > 0" class="callout provisional small">
          {{ say.t('points.lacking', { count: lacking, points: circuit.points ?? 0 }) }}
        </p>
        <BranchTable
          v-if="branches.length > 0"
          :key="circuit.id"
          v-model:selected="selected"
          :branches="branches.slice(0, MOST_DRAWN)"
          :remarks
          @typing="typing"
          @set="(index, path, value) => edit((before) => setBranchField(before, index, path, value))"
          @remove="remove"
        />
        <AppButton class="add" :icon="Plus" @click="add">{{ say.t('points.add') }}</AppButton>
        <p class="muted small">{{ say.t('points.about') }}</p>
      </div>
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
    grid-template-columns: minmax(0, 1fr) 384px;
    gap: 16px;
  }
}

.add {
  justify-self: start;
}
</style>
