<script setup lang="ts">
import { ref } from 'vue'
import { isNameTaken } from './sets'
import type { FieldValue } from '../../../app/project/fields/field'
import type { Problem } from '../../../app/project/problems/problem'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import AppButton from '../../ui/AppButton.vue'
import FormField from '../../ui/FormField.vue'
import ModalDialog from '../../ui/ModalDialog.vue'

const { proposed, renaming, offer } = defineProps<{
  title: string
  action: string
  proposed: string
  hint?: string
  renaming?: string
  /** How many circuits a new set can be assigned to at once, and whether that is proposed. */
  offer?: { count: number; proposed: boolean }
}>()
const emit = defineEmits<{ close: [answer?: { name: string; assign: boolean }] }>()
const say = useSay()
const projects = useProjectStore()
const name = ref<FieldValue>(proposed)
const assign = ref(offer?.proposed ?? false)

function taken(value: FieldValue): Problem | undefined {
  const text = String(value)
  return isNameTaken(projects.project, text, renaming) ? { cause: 'window.nameTaken', terms: { text } } : undefined
}
</script>

<template>
  <ModalDialog :title size="small" @close="emit('close')" @submit="emit('close', { name: String(name), assign })">
    <FormField
      v-model="name"
      :field="{ path: 'name', type: 'text', required: true }"
      :refuse="taken"
      :hint
      live
      autofocus
      @focus.once="$event.target.select()"
    />
    <label v-if="offer && offer.count > 0" class="row offer">
      <input v-model="assign" type="checkbox" />{{ say.t('equipment.offer', { count: offer.count }) }}
    </label>
    <template #footer>
      <AppButton @click="emit('close')">{{ say.t('window.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit">{{ action }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.offer {
  margin-top: 12px;
}
</style>
