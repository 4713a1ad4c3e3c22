<script setup lang="ts">
/** A form of the open project's own fields, by their paths from it. */
import { valueAt, withValue, type Field } from '../../../app/project/fields/field'
import { useProjectStore } from '../../stores/project'
import FormField from '../../ui/FormField.vue'

defineProps<{ fields: readonly Field[] }>()
const projects = useProjectStore()
</script>

<template>
  <div class="form-grid">
    <FormField
      v-for="field in fields"
      :key="field.path"
      :field
      :wide="field.type === 'text'"
      :model-value="valueAt(projects.project, field.path)"
      @update:model-value="projects.edit((project) => withValue(project, field.path, $event))"
    />
  </div>
</template>
