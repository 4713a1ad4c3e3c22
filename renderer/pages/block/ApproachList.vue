<script setup lang="ts">
import { Eye } from '@lucide/vue'
import { computed, nextTick } from 'vue'
import { approachExtent } from '../../../app/checks/block/annotations'
import { approachWords, idsWords } from '../../../app/checks/block/words'
import type { Approach } from '../../../calc/block'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import { useScenarioStore } from './scenario'
import { useBlockStore } from './store'

const { approaches } = defineProps<{ approaches: readonly Approach[] }>()

const say = useSay()
const block = useBlockStore()
const trial = useScenarioStore()
const rows = computed(() => approaches.map((approach) => ({ approach, ...approachWords(say.value, approach) })))

async function show(approach: Approach): Promise<void> {
  trial.showAtDanger(approach.signal)
  // The diagram zooms only when its focus changes, and the user may have moved away from this one.
  block.focus = null
  await nextTick()
  block.focus = approachExtent(approach)
}
</script>

<template>
  <div class="approaches">
    <ul v-if="rows.length > 0" :aria-label="say.t('block.approaches')">
      <li v-for="{ approach, reach, doubts } in rows" :key="approach.signal">
        <div class="row">
          <div class="spacer">
            <strong>{{ approach.signal }}: {{ reach }}</strong>
            <p v-if="approach.lengthM > 0" class="muted small">
              {{ say.km(approach.from) }} → {{ say.km(approach.to) }} · {{ say.t('block.approach.circuits') }}:
              {{ idsWords(say, approach.circuits) }}
            </p>
          </div>
          <AppButton
            :icon="Eye"
            :label="say.t('block.approach.show', { id: approach.signal })"
            @click="show(approach)"
          />
        </div>
        <p v-for="doubt in doubts" :key="doubt" class="callout warn small">{{ doubt }}</p>
      </li>
    </ul>
    <p v-else>{{ say.t('block.approaches.none') }}</p>
    <p class="muted small">{{ say.t('block.approaches.derived') }}</p>
  </div>
</template>

<style scoped>
.approaches,
ul,
li {
  display: grid;
  gap: 6px;
}

.approaches {
  padding: 0 12px 12px;
}

ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
</style>
