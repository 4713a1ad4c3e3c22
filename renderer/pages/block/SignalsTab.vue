<script setup lang="ts">
import { computed } from 'vue'
import { SIGNAL_FIELDS, signalHeading } from '../../../app/project/fields/block-fields'
import type { Signal } from '../../../calc/project/block'
import { useSay } from '../../stores/language'
import RecordList from '../../ui/RecordList.vue'
import { useChecksOf, useList, useTrackNames } from '../../stores/lists'
import SignalDetail from './SignalDetail.vue'
import { useBlockStore } from './store'
import SubjectVerdict from '../../ui/SubjectVerdict.vue'
import WithSide from './WithSide.vue'

const say = useSay()
const block = useBlockStore()
const signals = useList('signals')
const checks = useChecksOf('signal')
const tracks = useTrackNames()
const chosen = computed(() => signals.value[block.signalIndex])

/** Signals are entered one after another along a track. */
function following(): Partial<Signal> {
  const { track, direction } = signals.value.at(-1) ?? {}
  return { ...(track !== undefined && { track }), ...(direction && { direction }) }
}
</script>

<template>
  <WithSide :side-label="say.t('block.checksOf')">
    <p class="muted small">{{ say.t('block.signals.about') }}</p>
    <RecordList
      v-model="signals"
      :fields="SIGNAL_FIELDS"
      :label="say.t('field.signals')"
      :add-label="say.t('block.signals.add')"
      :create="following"
      :heading="(field) => signalHeading(say, field)"
      :suggestions="{ track: tracks }"
      :extra-heading="say.t('field.verdict')"
      :selected="block.signalIndex"
      @select="block.signalIndex = $event"
    >
      <template #extra="{ item }"><SubjectVerdict :checks="checks.get(item.id)" /></template>
    </RecordList>
    <template #side>
      <template v-if="chosen">
        <h3>{{ say.t('block.signal.named', { id: chosen.id }) }}</h3>
        <SignalDetail
          :key="`${block.signalIndex} of ${signals.length}`"
          :signal="chosen"
          @change="signals = signals.with(block.signalIndex, $event)"
        />
      </template>
      <p v-else class="muted">{{ say.t('block.signals.choose') }}</p>
    </template>
  </WithSide>
</template>
