<script setup lang="ts">
/** Steps through the reversal. Any act may be tried at any moment: one that the scheme forbids has no effect. */
import { RotateCcw, StepBack, StepForward } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { testStepWords } from '../../../app/checks/single-track/words'
import { departureFrom, farFrom, isStranded, STATIONS, Y_TO_X, type Move } from '../../../calc/single-track/reversal'
import { attempt, nextInReversal, type TestStep } from '../../../calc/single-track/test-sequence'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import PageSection from '../../ui/PageSection.vue'
import StationRelays from './StationRelays.vue'

const say = useSay()
const steps = shallowRef<TestStep[]>([])
const state = computed(() => steps.value.at(-1)?.state ?? Y_TO_X)
const before = computed(() => steps.value.at(-2)?.state ?? Y_TO_X)
const next = computed(() => nextInReversal(state.value))
const sectionEvent = computed(() => (state.value.occupied ? 'vacate' : 'occupy'))

const situation = computed(() => {
  const from = departureFrom(state.value)
  if (from) return say.value.t('reversal.direction', { from, to: farFrom(from) })
  return say.value.t(isStranded(state.value) ? 'reversal.stranded' : 'reversal.changing')
})

function make(move: Move | undefined): void {
  if (move) steps.value = [...steps.value, attempt(state.value, move)]
}
</script>

<template>
  <PageSection :title="say.t('reversal.trial')">
    <template #actions>
      <AppButton :icon="RotateCcw" :disabled="steps.length === 0" @click="steps = []">{{
        say.t('reversal.reset')
      }}</AppButton>
      <AppButton :icon="StepBack" :disabled="steps.length === 0" @click="steps = steps.slice(0, -1)">
        {{ say.t('reversal.back') }}
      </AppButton>
      <AppButton kind="primary" :icon="StepForward" :disabled="!next" @click="make(next)">
        {{ say.t('reversal.next') }}
      </AppButton>
    </template>
    <div :class="['callout row', { warn: state.occupied }]">
      <p class="spacer" role="status">
        <strong>{{ situation }}</strong>
        · {{ say.t(state.occupied ? 'reversal.section.occupied' : 'reversal.section.clear') }}<br />
        <template v-for="step in steps.slice(-1)">{{ steps.length }}. {{ testStepWords(say, step) }}</template>
        <template v-if="steps.length === 0">{{ say.t('reversal.start') }}</template>
      </p>
      <AppButton @click="make({ event: sectionEvent })">{{ say.t(`reversal.act.${sectionEvent}`) }}</AppButton>
    </div>
    <div class="stations">
      <StationRelays v-for="station in STATIONS" :key="station" :station :state :before @act="make" />
    </div>
    <details v-if="steps.length > 1">
      <summary>{{ say.t('reversal.history') }}</summary>
      <p v-for="(step, index) in steps" :key="index">{{ index + 1 }}. {{ testStepWords(say, step) }}</p>
    </details>
  </PageSection>
</template>

<style scoped>
.stations {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 24px;
}
</style>
