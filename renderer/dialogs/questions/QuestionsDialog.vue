<script setup lang="ts">
/** Every open question, kind by kind, each kind settled in one step. It stays open while some are left. */
import { computed, watch } from 'vue'
import { byKind, questionKey } from '../../../calc/questions/question'
import { useSay } from '../../stores/language'
import { useVerificationStore } from '../../stores/verification/index'
import AppButton from '../../ui/AppButton.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import QuestionKind from './QuestionKind.vue'

const emit = defineEmits<{ close: [] }>()
const say = useSay()
const verification = useVerificationStore()
const kinds = computed(() => byKind(verification.questions ?? []))

watch(
  () => verification.questions?.length,
  (count) => count === 0 && emit('close'),
)
</script>

<template>
  <ModalDialog :title="say.t('settle.title')" size="large" @close="emit('close')">
    <div class="stack">
      <p>{{ say.t(verification.questions ? 'settle.intro' : 'findings.waiting') }}</p>
      <QuestionKind v-for="questions in kinds" :key="questionKey(questions[0]!)" :questions />
    </div>
    <template #footer>
      <AppButton @click="emit('close')">{{ say.t('window.close') }}</AppButton>
    </template>
  </ModalDialog>
</template>
