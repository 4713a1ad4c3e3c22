<script setup lang="ts">
/**
 * The control for one `Field`, without a visible label: give it `aria-label`, or use `FormField`. It emits only values
 * that the field allows, and `undefined` when it is emptied. Other attributes go to the control itself.
 */
import { computed } from 'vue'
import { readCell, type Parsed } from '../../app/project/cells/read-cell'
import { showValue, type Field, type FieldValue } from '../../app/project/fields/field'
import type { Problem } from '../../app/project/problems/problem'
import { useSay } from '../stores/language'
import TypedInput from './TypedInput.vue'

const { field, modelValue, refuse, readOwn } = defineProps<{
  field: Field
  modelValue: FieldValue
  /** What holds while it is empty, such as `automatic`. */
  placeholder?: string
  /** See `TypedInput`. */
  live?: boolean
  suggestions?: readonly string[]
  /** Leaves the unit to a column's heading. */
  unitless?: boolean
  /** The words for a choice, instead of the catalogue's. */
  choiceName?: (choice: string) => string
  /** Reads text that is not in the field's own form. Undefined for any other text. */
  readOwn?: (text: string) => Parsed<FieldValue> | undefined
  /** A further reason not to take a value that was typed. */
  refuse?: (value: FieldValue) => Problem | undefined
}>()
const emit = defineEmits<{ 'update:modelValue': [value: FieldValue] }>()
const say = useSay()

/** A flag is a list too: left empty, it means its default, which a tick box could not show. */
const options = computed<readonly (string | boolean)[] | null>(() => {
  if (field.type === 'flag') return [true, false]
  return field.type === 'choice' ? field.choices : null
})

function choose(event: Event): void {
  const { value } = event.target as HTMLSelectElement
  emit(
    'update:modelValue',
    options.value?.find((option) => String(option) === value),
  )
}

function read(typed: string): Parsed<FieldValue> {
  const parsed = readOwn?.(typed) ?? readCell(field, typed, { language: say.value.language })
  const problem = parsed.problem ?? refuse?.(parsed.value)
  return problem ? { problem } : parsed
}
</script>

<template>
  <select
    v-if="options"
    :class="{ empty: modelValue === undefined }"
    :value="String(modelValue ?? '')"
    :required="field.required"
    @change="choose"
  >
    <option v-if="!field.required || modelValue === undefined" value="">{{ placeholder ?? '—' }}</option>
    <option v-for="option in options" :key="String(option)" :value="String(option)">
      {{ choiceName?.(String(option)) ?? showValue(say, field, option) }}
    </option>
  </select>
  <TypedInput
    v-else
    :text="showValue(say, field, modelValue)"
    :read
    :live
    :placeholder
    :suggestions
    :required="field.required"
    :unit="field.type === 'number' && !unitless ? field.unit : undefined"
    @apply="emit('update:modelValue', $event)"
  />
</template>

<style scoped>
select {
  width: 100%;
}

.empty {
  color: var(--text-muted);
  font-style: italic;
}

option {
  color: var(--text);
  font-style: normal;
}
</style>
