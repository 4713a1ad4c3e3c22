<script setup lang="ts">
/** `<FormField v-model="value" :field />`: a `FieldInput`, whose props it also takes, under its label. */
import { computed, useId } from 'vue'
import type { Field, FieldValue } from '../../app/project/fields/field'
import { fieldLabel } from '../../app/project/fields/label'
import { useSay } from '../stores/language'
import FieldInput from './FieldInput.vue'

defineOptions({ inheritAttrs: false })
const { field } = defineProps<{
  field: Field
  modelValue: FieldValue
  /** Instead of the field's own name. */
  label?: string
  hint?: string
  /** Takes a whole row of a `form-grid`. */
  wide?: boolean
}>()
const emit = defineEmits<{ 'update:modelValue': [value: FieldValue] }>()
const say = useSay()
const id = useId()
const unit = computed(() => (field.type === 'number' ? field.unit : ''))
</script>

<template>
  <div :class="['form-field', { wide }]">
    <label :for="id">
      {{ label ?? fieldLabel(say, field.path) }}<span v-if="unit" class="visually-hidden"> ({{ unit }})</span>
    </label>
    <FieldInput
      :id
      :field
      :model-value
      :aria-describedby="hint && `${id}-hint`"
      v-bind="$attrs"
      @update:model-value="emit('update:modelValue', $event)"
    />
    <p v-if="hint" :id="`${id}-hint`" class="muted small">{{ hint }}</p>
  </div>
</template>
