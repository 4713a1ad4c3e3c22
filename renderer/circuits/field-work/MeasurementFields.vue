<script setup lang="ts">
import { withEntry } from '../table/editing/entry'
import { valueAt, type Field, type FieldValue } from '../../../app/project/fields/field'
import type { Circuit } from '../../../calc/project/circuit'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import FormField from '../../ui/FormField.vue'

const { circuit } = defineProps<{ circuit: Circuit; fields: readonly Field[] }>()
const say = useSay()
const projects = useProjectStore()

function enter(field: Field, value: FieldValue): void {
  projects.editCircuit(circuit.id, (before) => withEntry(before, { field, value }))
}

/** Text from the table that could not be read. A value typed here replaces it. */
function unreadHint({ path }: Field): string | undefined {
  const text = circuit.unread?.[path]
  return text === undefined ? undefined : say.value.t('report.unread', { text })
}
</script>

<template>
  <div class="fields">
    <FormField
      v-for="field in fields"
      :key="field.path"
      :field
      :label="say.lookUp(field.path.replace('measured', 'fieldWork.quantity'))"
      :hint="unreadHint(field)"
      :model-value="valueAt(circuit, field.path)"
      @update:model-value="enter(field, $event)"
    />
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(108px, 1fr));
  align-items: start;
  gap: 6px 8px;
}
</style>
