<script setup lang="ts">
import { computed } from 'vue'
import { choiceLabel } from '../../../app/project/fields/label'
import type { Circuit } from '../../../calc/project/circuit'
import { useSay } from '../../stores/language'
import { useVerificationStore } from '../../stores/verification/index'
import VerdictBadge from '../../ui/VerdictBadge.vue'

const { circuit } = defineProps<{ circuit: Circuit }>()
const say = useSay()
const verification = useVerificationStore()
const result = computed(() => verification.resultOf(circuit))

const facts = computed(() => {
  const { kind, track, station, from, to } = circuit
  const { km, quantity } = say.value
  const lengthM = result.value?.lengthM
  const parts = [
    [choiceLabel(say.value, kind), station].filter(Boolean).join(' '),
    track,
    from && to && `${km(from)} – ${km(to)}`,
    lengthM && quantity(lengthM, 'm'),
    result.value?.bond,
  ]
  return parts.filter(Boolean).join(' · ')
})
</script>

<template>
  <div class="heading">
    <div class="row">
      <h2 class="spacer" :title="circuit.id">{{ say.t('field.id') }} {{ circuit.id }}</h2>
      <div class="row" role="status" :aria-label="say.t('detail.verdict')">
        <VerdictBadge v-if="result?.warnings" verdict="warn" plain class="small">
          {{ say.t('count.warn', { count: result.warnings }) }}
        </VerdictBadge>
        <VerdictBadge :verdict="result?.verdict ?? 'pending'" />
      </div>
    </div>
    <div class="row small">
      <p class="spacer muted" :title="facts">{{ facts }}</p>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.heading {
  padding: 8px 12px 4px;
}

h2,
p {
  min-width: 0;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
