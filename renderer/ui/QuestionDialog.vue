<script setup lang="ts">
import { useSay } from '../stores/language'
import AppButton from './AppButton.vue'
import ModalDialog from './ModalDialog.vue'
import type { Question } from './question'

defineProps<{ question: Question }>()
const emit = defineEmits<{ close: [answer?: string] }>()
const say = useSay()
</script>

<template>
  <ModalDialog :title="question.title" :size="question.answers.length > 2 ? 'medium' : 'small'" @close="emit('close')">
    <p>{{ question.text }}</p>
    <template #footer>
      <AppButton
        v-for="({ value, label, danger }, index) in question.answers"
        :key="value"
        :kind="danger ? 'danger' : index === 0 ? 'primary' : 'normal'"
        :autofocus="index === 0"
        @click="emit('close', value)"
      >
        {{ label }}
      </AppButton>
      <AppButton @click="emit('close')">{{ say.t('window.cancel') }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
