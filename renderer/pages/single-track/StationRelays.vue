<script setup lang="ts">
/** One station's relays, with those that the last step moved marked, and its operator's buttons. */
import { computed, useId } from 'vue'
import { relayWords } from '../../../app/checks/single-track/words'
import type { BlockState, Move, StationName } from '../../../calc/single-track/reversal'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'

const { station, state, before } = defineProps<{ station: StationName; state: BlockState; before: BlockState }>()
defineEmits<{ act: [move: Move] }>()

const say = useSay()
const titleId = useId()
const earlier = computed(() => relayWords(say.value, before, station))
const acts = computed(() => {
  const { rc, signal } = state[station]
  return [rc ? 'requestLapses' : 'request', 'consent', signal ? 'cancelSignal' : 'clearSignal'] as const
})
</script>

<template>
  <div class="stack" role="group" :aria-labelledby="titleId">
    <h4 :id="titleId">{{ say.t('reversal.stationNamed', { name: station }) }}</h4>
    <table class="data-table">
      <tbody>
        <tr
          v-for="(relay, index) in relayWords(say, state, station)"
          :key="index"
          :class="{ moved: relay.on !== earlier[index]?.on }"
        >
          <th scope="row">{{ relay.name }}</th>
          <td class="muted small">{{ relay.role }}</td>
          <td :class="['state', relay.on ? 'on' : 'muted']">
            <span aria-hidden="true">{{ relay.on ? '●' : '○' }}</span> {{ relay.state }}
          </td>
        </tr>
      </tbody>
    </table>
    <div class="row acts">
      <AppButton v-for="(event, index) in acts" :key="index" @click="$emit('act', { event, station })">
        {{ say.t(`reversal.act.${event}`) }}
      </AppButton>
    </div>
  </div>
</template>

<style scoped>
.moved {
  background: var(--accent-soft);
}

.state {
  width: 9em;
  white-space: nowrap;
}

.on {
  font-weight: 600;
}

.acts {
  flex-wrap: wrap;
}
</style>
