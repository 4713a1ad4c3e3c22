<script setup lang="ts">
import { computed } from 'vue'
import { notCheckedWords } from '../../../app/checks/qualifications'
import { withoutAdvisedNotes } from '../../../app/checks/remedies/words'
import { notChecked } from '../../../calc/not-checked'
import type { Project } from '../../../calc/project/project'
import type { CircuitVerification } from '../../../calc/verify'
import { useSay } from '../../stores/language'
import { useWorkbenchStore } from '../../stores/workbench'
import CheckList from '../../ui/CheckList.vue'
import VerdictBadge from '../../ui/VerdictBadge.vue'
import { useTrialStore } from './trial'

const { answer } = defineProps<{ answer: Pick<CircuitVerification, 'result' | 'checks'> }>()
const emit = defineEmits<{ apply: [mended: Project] }>()
const say = useSay()
const trial = useTrialStore()
const workbench = useWorkbenchStore()

const checks = computed(() => answer.checks.map(withoutAdvisedNotes))
/** The remedies follow the failures, which come first in the list. */
const lastFailure = computed(() => checks.value.findLast(({ status }) => status === 'fail'))

const unchecked = computed(() => notCheckedWords(say.value, notChecked(trial.project)))

const settings = computed(() => {
  const { bond, feedTapV, receiverRatio, provisional } = answer.result
  const { t, quantity, number } = say.value
  return [
    { label: t(trial.circuit.bond ? 'field.bond' : 'oneCircuit.bondToInstall'), value: bond, provisional: false },
    { label: t('field.feedTapV'), value: feedTapV === null ? null : quantity(feedTapV, 'V'), provisional },
    { label: t('field.receiverRatio'), value: receiverRatio === null ? null : number(receiverRatio), provisional },
  ]
})
</script>

<template>
  <div class="stack">
    <div class="row" role="status" :aria-label="say.t('field.verdict')">
      <VerdictBadge class="verdict" :verdict="answer.result.verdict" />
      <p>{{ say.t(`verdict.${answer.result.verdict}`) }}</p>
    </div>
    <dl>
      <div v-for="{ label, value, provisional } in settings" :key="label">
        <dt class="muted small">{{ label }}</dt>
        <dd class="row">
          <strong class="spacer">{{ value ?? '—' }}</strong>
          <VerdictBadge v-if="provisional && value !== null" verdict="provisional" plain class="small" />
        </dd>
      </div>
    </dl>
    <CheckList class="checks" :checks>
      <template #more="{ check }">
        <component
          :is="workbench.slots.remedies"
          v-if="workbench.slots.remedies && check === lastFailure"
          :project="trial.project"
          :circuit="trial.circuit"
          @apply="emit('apply', $event)"
        />
      </template>
    </CheckList>
    <div v-if="unchecked.length > 0" class="muted small">
      <strong>{{ say.t('notChecked.title') }}</strong>
      <p v-for="{ title, text } in unchecked" :key="title + text">{{ title }}. {{ text }}</p>
    </div>
  </div>
</template>

<style scoped>
.verdict {
  margin-right: 4px;
  padding: 5px 14px 5px 10px;
  border: 1px solid var(--ink);
  font-size: var(--text-title);
}

dl {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 8px;
}

dl > div {
  padding: 6px 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

dd strong {
  font-size: var(--text-title);
}

.checks {
  margin: -6px -8px 0;
}
</style>
