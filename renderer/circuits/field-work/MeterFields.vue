<script setup lang="ts">
/** Volts, amperes and phase, as read together. */
import { METERS } from '../../../app/studies/field-work/derivation'
import type { MeterReading } from '../../../calc/field-work/derive'
import { useSay } from '../../stores/language'
import FormField from '../../ui/FormField.vue'

const NAMES = ['volts', 'amperes', 'phaseDeg'] as const

defineProps<{ legend: string }>()
const measurement = defineModel<Partial<MeterReading>>({ required: true })
const say = useSay()
</script>

<template>
  <fieldset>
    <legend>{{ legend }}</legend>
    <FormField
      v-for="name in NAMES"
      :key="name"
      :field="{ path: name, type: 'number', ...METERS[name] }"
      :label="say.t(`fieldWork.derive.${name}`)"
      :model-value="measurement[name]"
      live
      @update:model-value="measurement = { ...measurement, [name]: $event }"
    />
  </fieldset>
</template>

<style scoped>
fieldset {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 16px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

legend {
  padding: 0 0 2px;
  font-weight: 600;
}
</style>
