<script setup lang="ts">
/** The circuit with its figures, and the state in which each result was worst. */
import { computed } from 'vue'
import { siteFigures } from '../../../app/drawing/branches/figures'
import { worstCaseWords } from '../../../app/drawing/circuit/worst-cases'
import type { Solved } from '../../../calc/studies/solved'
import { useSay } from '../../stores/language'
import { useVerificationStore } from '../../stores/verification/index'
import VerdictBadge from '../../ui/VerdictBadge.vue'
import { isHeavy } from '../../stores/verification/heavy'
import TrackPlan from './points/TrackPlan.vue'
import SchematicView from './SchematicView.vue'
import { useStudy } from './studies/use-study'

const { solved } = defineProps<{ solved: Solved }>()
const say = useSay()
const verification = useVerificationStore()
const verified = computed(() => {
  const [result, checks] = [verification.resultOf(solved.circuit), verification.checksOf(solved.circuit)]
  return result && checks && { result, checks }
})
const plan = useStudy(
  'plan',
  () => (solved.model.branches ? { ...solved, language: say.value.language } : null),
  isHeavy,
)
const cases = computed(() => (verified.value ? worstCaseWords(say.value, verified.value) : []))
const atPickUpA = computed(() => (solved.model.coded ? (verified.value?.result.axleCurrentAtPickUpA ?? null) : null))
</script>

<template>
  <div>
    <TrackPlan
      v-if="solved.model.branches"
      class="plan"
      :circuit="solved.circuit"
      :figures="plan ?? siteFigures(solved)"
    />
    <SchematicView :solved />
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
.plan {
  margin-bottom: 12px;
  padding-bottom: 8px;
  border-bottom: 1px solid var(--border);
}

dl > div {
  padding: 6px 0;
  border-top: 1px solid var(--border);
}
</style>
