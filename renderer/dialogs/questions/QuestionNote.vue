<script setup lang="ts">
/** Beside a figure in a form: what is doubted about it, or the reason that was given, and how to settle it. */
import { questionWords } from '../../../app/checks/questions'
import type { Question } from '../../../calc/questions/question'
import { useSay } from '../../stores/language'
import SettleButtons from './SettleButtons.vue'

defineProps<{ question: Question }>()
const say = useSay()
</script>

<template>
  <div :class="['callout small stack', { warn: question.reason === undefined }]">
    <p>
      {{ questionWords(say, question).text }}
      <template v-if="question.reason">{{ say.t('question.reason', { reason: question.reason }) }}</template>
    </p>
    <SettleButtons :questions="[question]" />
  </div>
</template>

<style scoped>
.stack {
  gap: 6px;
}
</style>
