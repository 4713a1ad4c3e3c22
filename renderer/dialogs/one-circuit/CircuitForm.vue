<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import { readEquipment } from '../../pages/equipment/file'
import { CIRCUIT_FIELDS } from '../../../app/project/fields/circuit-fields'
import { valueAt, type Field } from '../../../app/project/fields/field'
import { choiceLabel } from '../../../app/project/fields/label'
import type { CircuitResult } from '../../../calc/verify'
import { pickFile } from '../../frame/files/transfer'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import FormField from '../../ui/FormField.vue'
import { useTrialStore } from './trial'

const GROUPS = {
  circuit: ['kind', 'id', 'lengthM', 'speedKmh'],
  traction: ['catenaryMm2', 'substationDistanceM'],
  cables: ['feedCableM', 'receiverCableM'],
}
const FURTHER = [
  'bond',
  'unbalanceA',
  'feedTapV',
  'receiverRatio',
  'permanentOccupation',
  'installation',
  'reversible',
  'substationBondAtM',
  'points',
]

const { result } = defineProps<{ result?: CircuitResult }>()
const say = useSay()
const trial = useTrialStore()

const fieldsAt = (paths: string[]): Field[] =>
  paths.flatMap((path) => CIRCUIT_FIELDS.find((field) => field.path === path) ?? [])
const furtherCount = computed(() => FURTHER.filter((path) => valueAt(trial.circuit, path) !== undefined).length)

/** What holds for each field while it is empty. */
const fallbacks = computed<Record<string, string>>(() => {
  const { t, number } = say.value
  const chosen = (value: string | number | null | undefined): string =>
    value == null
      ? t('oneCircuit.automatic')
      : t('oneCircuit.chosen', { value: typeof value === 'number' ? number(value) : value })
  return {
    bond: chosen(result?.bond),
    feedTapV: chosen(result?.feedTapV),
    receiverRatio: chosen(result?.receiverRatio),
    permanentOccupation: t('choice.no'),
    installation: choiceLabel(say.value, 'new'),
    reversible: t('choice.yes'),
    substationBondAtM: t('choice.none'),
  }
})

async function loadSets(): Promise<void> {
  const file = await pickFile('equipment')
  if (file) trial.addSets(readEquipment(file.bytes, file.name))
}

function chooseSet(event: Event): void {
  trial.chooseSet((event.target as HTMLSelectElement).value)
}
</script>

<template>
  <div class="stack">
    <fieldset v-for="(paths, group) in GROUPS" :key="group">
      <legend>{{ say.t(`oneCircuit.group.${group}`) }}</legend>
      <div class="pairs">
        <FormField
          v-for="field in fieldsAt(paths)"
          :key="field.path"
          :field
          :model-value="valueAt(trial.circuit, field.path)"
          :label="say.lookUp(`oneCircuit.label.${field.path}`)"
          :hint="say.lookUp(`oneCircuit.hint.${field.path}`)"
          :autofocus="field.path === 'lengthM'"
          live
          @update:model-value="trial.set(field.path, $event)"
        />
      </div>
    </fieldset>
    <fieldset>
      <legend>{{ say.t('field.equipment') }}</legend>
      <div class="pairs">
        <select :value="trial.circuit.equipment ?? ''" :aria-label="say.t('field.equipment')" @change="chooseSet">
          <option value="">{{ say.t('equipment.illustrative') }}</option>
          <option v-for="name in trial.offered.keys()" :key="name" :value="name">{{ name }}</option>
        </select>
        <AppButton :icon="Download" @click="loadSets">{{ say.t('equipment.import') }}</AppButton>
      </div>
    </fieldset>
    <details>
      <summary>
        {{ say.t('oneCircuit.group.further') }}
        <span v-if="furtherCount > 0" class="muted small">{{
          say.t('oneCircuit.given', { count: furtherCount })
        }}</span>
      </summary>
      <div class="pairs">
        <FormField
          v-for="field in fieldsAt(FURTHER)"
          :key="field.path"
          :field
          :model-value="valueAt(trial.circuit, field.path)"
          :placeholder="fallbacks[field.path]"
          :hint="say.lookUp(`oneCircuit.hint.${field.path}`)"
          live
          @update:model-value="trial.set(field.path, $event)"
        />
      </div>
    </details>
  </div>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

legend,
summary {
  margin-bottom: 6px;
  padding: 0;
  color: var(--accent);
  font-weight: 600;
}

summary {
  cursor: pointer;
}

.pairs {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 8px 12px;
}
</style>
