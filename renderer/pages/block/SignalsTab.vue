<script setup lang="ts">
import { computed } from 'vue'
import { SIGNALS } from '../../../app/project/lists/block'
import type { Signal } from '../../../calc/project/block'
import { useSay } from '../../stores/language'
import ListEditor from '../../ui/ListEditor.vue'
import { useList } from '../../stores/lists'
import SignalDetail from './SignalDetail.vue'
import { useBlockStore } from './store'
import WithSide from './WithSide.vue'

/** Few signals have the other fields, which stand beside the list. */
const COLUMNS = SIGNALS.fields.map(({ path }) => path).filter((path) => !/^(?:flashingYellow|overlap)/.test(path))

const say = useSay()
const block = useBlockStore()
const signals = useList('signals')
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
    <ListEditor v-model:selected="block.signalIndex" :list="SIGNALS" :paths="COLUMNS" :rules="{ create: following }" />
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
