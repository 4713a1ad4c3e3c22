<script setup lang="ts">
/** `<FormField v-model="value" :field />`: a `FieldInput`, whose props it also takes, under its label. */
import { computed, onMounted, useId, watch } from 'vue'
import type { Field, FieldValue } from '../../app/project/fields/field'
import { fieldLabel } from '../../app/project/fields/label'
import { useSay } from '../stores/language'
import { useSelectionStore } from '../stores/selection'
import FieldInput from './FieldInput.vue'
import { focusBox } from './typing'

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
const selection = useSelectionStore()

/** Takes the focus when a finding leads to this field. A circuit's fields are reached in its table. */
function focusIfAtFault(): void {
  const { subject } = selection
  if (!subject || subject.reached || subject.kind === 'circuit' || subject.fields?.[0] !== field.path) return
  subject.reached = true
  focusBox(document.getElementById(id))
}
onMounted(focusIfAtFault)
watch(() => selection.subject, focusIfAtFault, { flush: 'post' })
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
