<script setup lang="ts">
/** The fields that few signals need, and one signal's checks. */
import { computed } from 'vue'
import { OVERLAP_FIELDS } from '../../../app/project/fields/block-fields'
import { valueAt, withValue, type FieldValue } from '../../../app/project/fields/field'
import { circuitsPast } from '../../../calc/layout/signals'
import { explainSubject } from '../../../calc/explain'
import type { Signal } from '../../../calc/project/block'
import RemedyButton from '../../circuits/detail/remedies/RemedyButton.vue'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import CheckList from '../../ui/CheckList.vue'
import FormField from '../../ui/FormField.vue'

const { signal } = defineProps<{ signal: Signal }>()
const emit = defineEmits<{ change: [signal: Signal] }>()

/** How far past the signal the circuits are that the release may be offered. */
const OFFERED_M = 500

const say = useSay()
const projects = useProjectStore()
const checks = computed(() => explainSubject(projects.project, 'signal', signal.id))
const releaseCircuits = computed(() => circuitsPast(projects.project, signal, OFFERED_M))

function tick(path: string, value: unknown, { target }: Event): void {
  emit('change', withValue(signal, path, (target as HTMLInputElement).checked ? value : undefined))
}

/** An overlap whose fields are emptied is still required, and so incomplete. */
function setOverlap(path: string, value: FieldValue): void {
  emit('change', { overlap: {}, ...withValue(signal, path, value) })
}
</script>

<template>
  <div>
    <div class="options">
      <label class="row">
        <input type="checkbox" :checked="signal.flashingYellow" @change="tick('flashingYellow', true, $event)" />
        {{ say.t('block.signal.flashes') }}
      </label>
      <label class="row">
        <input type="checkbox" :checked="signal.overlap !== undefined" @change="tick('overlap', {}, $event)" />
        {{ say.t('block.signal.overlapRequired') }}
      </label>
      <div v-if="signal.overlap" class="overlap">
        <FormField
          v-for="field in OVERLAP_FIELDS"
          :key="field.path"
          :field
          :model-value="valueAt(signal, field.path)"
          :suggestions="field.type === 'text' ? releaseCircuits : undefined"
          @update:model-value="setOverlap(field.path, $event)"
        />
      </div>
    </div>
    <CheckList :checks />
    <RemedyButton :checks />
  </div>
</template>

<style scoped>
.options {
  display: grid;
  gap: 6px;
  padding: 0 12px 10px;
  border-bottom: 1px solid var(--border);
}

.overlap {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
}
</style>
