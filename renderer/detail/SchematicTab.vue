<script setup lang="ts">
/** The circuit with its figures, and the state in which each result was worst. */
import { computed } from 'vue'
import { worstCaseWords } from '../../app/drawing/circuit/worst-cases'
import type { Solved } from '../../calc/design/requirements'
import { verifyCircuit } from '../../calc/verify'
import { useSay } from '../stores/language'
import VerdictBadge from '../ui/VerdictBadge.vue'
import SchematicView from './SchematicView.vue'

const { solved } = defineProps<{ solved: Solved }>()
const say = useSay()
const verified = computed(() => verifyCircuit(solved.project, solved.circuit))
const shunt = computed(() => {
  const atM = verified.value.result.limitShuntAtM
  return atM === null ? undefined : { atM, label: say.value.t('schematic.worstShunt', { atM: Math.round(atM) }) }
})
const cases = computed(() => worstCaseWords(say.value, verified.value))
const atPickUpA = computed(() => (solved.model.coded ? verified.value.result.axleCurrentAtPickUpA : null))
</script>

<template>
  <div>
    <SchematicView :solved :shunt />
    <dl>
      <div v-for="{ title, value, mark, status, situation } in cases" :key="title">
        <dt class="row">
          <strong class="spacer">{{ title }}: {{ value }}</strong>
          <VerdictBadge :verdict="mark" plain class="small">{{ status }}</VerdictBadge>
        </dt>
        <dd class="muted small">{{ situation }}</dd>
      </div>
      <div v-if="atPickUpA !== null">
        <dt>
          <strong>{{ say.t('detail.atPickUp') }}: {{ say.quantity(atPickUpA, 'A', 2) }}</strong>
        </dt>
        <dd class="muted small">{{ say.t('detail.atPickUpMeaning') }}</dd>
      </div>
    </dl>
  </div>
</template>

<style scoped>
dl > div {
  padding: 6px 0;
  border-top: 1px solid var(--border);
}
</style>
