<script setup lang="ts">
/** A form of the open project's own fields, by their paths from it. */
import { valueAt, withValue, type Field, type FieldValue } from '../../../app/project/fields/field'
import { saysNothing } from '../../../calc/project/names'
import { useProjectStore } from '../../stores/project'
import FormField from '../../ui/FormField.vue'

defineProps<{ fields: readonly Field[] }>()
const projects = useProjectStore()

function set({ path }: Field, value: FieldValue): void {
  projects.edit((project) => {
    const edited = withValue(project, path, value)
    // A confirmation lapses with its source.
    const lapses = path === 'traction.source' && saysNothing(edited.traction?.source)
    return lapses ? withValue(edited, 'traction.confirmed', undefined) : edited
  })
}
</script>

<template>
  <div class="form-grid">
    <FormField
      v-for="field in fields"
      :key="field.path"
      :field
      :wide="field.type === 'text'"
      :model-value="valueAt(projects.project, field.path)"
      @update:model-value="set(field, $event)"
    />
  </div>
</template>
