<script setup lang="ts">
/** Ends with the reason. An empty one takes the old reason away. */
import { computed, ref } from 'vue'
import { questionWords } from '../../../app/checks/questions'
import type { FieldValue } from '../../../app/project/fields/field'
import { saysNothing } from '../../../calc/project/names'
import type { Question } from '../../../calc/questions/question'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import FormField from '../../ui/FormField.vue'
import ModalDialog from '../../ui/ModalDialog.vue'

const { questions } = defineProps<{ questions: readonly Question[] }>()
const emit = defineEmits<{ close: [reason?: string] }>()
const say = useSay()
const [first] = questions
const reason = ref<FieldValue>(first?.reason)
const about = computed(() =>
  first && questions.length === 1
    ? questionWords(say.value, first).text
    : say.value.t('settle.reasonForMany', { count: questions.length }),
)
const isEmptyWords = computed(() => Boolean(reason.value) && saysNothing(String(reason.value)))
const usual = computed(() => (first?.about === 'kilometres' ? [say.value.t('settle.breakExample')] : undefined))
</script>

<template>
  <ModalDialog
    :title="say.t(first?.about === 'connection' ? 'settle.whyAlone' : 'settle.reasonTitle')"
    @close="emit('close')"
    @submit="isEmptyWords || emit('close', String(reason))"
  >
    <div class="stack">
      <p>{{ about }}</p>
      <FormField
        v-model="reason"
        :field="{ path: 'reasons', type: 'text', required: true }"
        :label="say.t('settle.reason')"
        :hint="say.t('settle.reasonHint')"
        :suggestions="usual"
        live
        autofocus
      />
      <p v-if="isEmptyWords" class="callout small warn" role="alert">
        {{ say.t('settle.noReason', { reason: String(reason) }) }}
      </p>
    </div>
    <template #footer>
      <AppButton v-if="first?.reason" @click="emit('close', '')">{{ say.t('settle.removeReason') }}</AppButton>
      <AppButton @click="emit('close')">{{ say.t('window.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit">{{ say.t('settle.keep') }}</AppButton>
    </template>
  </ModalDialog>
</template>
