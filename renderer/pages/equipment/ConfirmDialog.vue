<script setup lang="ts">
import { computed, ref } from 'vue'
import { figureLabel, figureOf, printFigure } from '../../../app/project/equipment/fields'
import { assumedFields } from '../../../app/project/equipment/origin'
import type { FieldValue } from '../../../app/project/fields/field'
import { toleranceOf, type EquipmentSet } from '../../../calc/project/equipment'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import FormField from '../../ui/FormField.vue'
import ModalDialog from '../../ui/ModalDialog.vue'

const { set } = defineProps<{ name: string; set: EquipmentSet }>()
const emit = defineEmits<{ close: [source?: string] }>()
const say = useSay()
const source = ref<FieldValue>(set.source)
const assumed = computed(() => assumedFields(set))
</script>

<template>
  <ModalDialog
    :title="say.t('equipment.confirm.title', { name })"
    @close="emit('close')"
    @submit="emit('close', String(source))"
  >
    <div class="stack">
      <p>{{ say.t(assumed.length > 0 ? 'equipment.confirm.withAssumed' : 'equipment.confirm.text') }}</p>
      <ul v-if="assumed.length > 0">
        <li v-for="field in assumed" :key="field.path">
          {{ figureLabel(say, field) }}: {{ printFigure(say, figureOf(set, field)) }} {{ field.unit }} ±
          {{ say.quantity(toleranceOf(set, field.path) ?? 0, '%') }}
        </li>
      </ul>
      <FormField
        v-model="source"
        :field="{ path: 'source', type: 'text', required: true }"
        :hint="say.t('equipment.sourceHint')"
        live
        autofocus
      />
    </div>
    <template #footer>
      <AppButton @click="emit('close')">{{ say.t('window.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit">{{ say.t('equipment.confirm.action') }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
ul {
  margin: 0;
  padding-left: 20px;
}
</style>
