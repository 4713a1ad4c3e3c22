<script setup lang="ts">
import { computed, ref } from 'vue'
import { figureLabel } from '../../../app/project/equipment/fields'
import { illustrativeFields } from './sets'
import type { FieldValue } from '../../../app/project/fields/field'
import type { EquipmentSet } from '../../../calc/project/equipment'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import FormField from '../../ui/FormField.vue'
import ModalDialog from '../../ui/ModalDialog.vue'

const { set } = defineProps<{ name: string; set: EquipmentSet }>()
const emit = defineEmits<{ close: [source?: string] }>()
const say = useSay()
const source = ref<FieldValue>(set.source)
const untouched = computed(() => illustrativeFields(set).map((field) => figureLabel(say.value, field)))
const vouched = ref(false)
</script>

<template>
  <ModalDialog
    :title="say.t('equipment.confirm.title', { name })"
    @close="emit('close')"
    @submit="emit('close', String(source))"
  >
    <div class="stack">
      <p>{{ say.t('equipment.confirm.text') }}</p>
      <FormField
        v-model="source"
        :field="{ path: 'source', type: 'text', required: true }"
        :hint="say.t('equipment.sourceHint')"
        live
        autofocus
      />
      <div v-if="untouched.length > 0" class="callout warn stack">
        <p>
          <strong>{{ say.t('equipment.confirm.untouched', { count: untouched.length }) }}</strong>
          {{ untouched.join(', ') }}.
        </p>
        <label class="row"
          ><input v-model="vouched" type="checkbox" required />{{ say.t('equipment.confirm.vouch') }}</label
        >
      </div>
    </div>
    <template #footer>
      <AppButton @click="emit('close')">{{ say.t('window.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" :disabled="untouched.length > 0 && !vouched">{{
        say.t('equipment.confirm.action')
      }}</AppButton>
    </template>
  </ModalDialog>
</template>
