<script setup lang="ts">
/** A figure that can be dragged or typed. */
import { computed, useId } from 'vue'
import type { Field } from '../../../../app/project/fields/field'
import { useSay } from '../../../stores/language'
import FieldInput from '../../../ui/FieldInput.vue'

const { unit, min, max, typedMax } = defineProps<{
  label: string
  unit: string
  min: number
  max: number
  step: number
  /** A typed figure may go past the slider's end, as far as this. */
  typedMax?: number
  disabled?: boolean
}>()
const value = defineModel<number>({ required: true })
const say = useSay()
const id = useId()
const field = computed<Field>(() => ({
  path: '',
  type: 'number',
  unit,
  min: Math.min(0, min),
  max: typedMax ?? max,
  required: true,
}))
</script>

<template>
  <div class="slider">
    <label :for="id" :class="{ muted: disabled }">{{ label }}</label>
    <input
      :id
      v-model.number="value"
      type="range"
      :min
      :max
      :step
      :disabled
      :aria-valuetext="say.quantity(value, unit)"
    />
    <FieldInput
      :field
      :model-value="value"
      :aria-label="`${label} (${unit})`"
      :disabled
      live
      @update:model-value="typeof $event === 'number' && (value = $event)"
    />
  </div>
</template>

<style scoped>
.slider {
  display: grid;
  grid-template-columns: 96px minmax(0, 1fr) 104px;
  align-items: start;
  gap: 8px;
}

label,
input {
  height: var(--control-height);
  margin: 0;
  line-height: var(--control-height);
}
</style>
