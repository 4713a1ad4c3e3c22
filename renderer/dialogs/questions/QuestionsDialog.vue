<script setup lang="ts">
/** Every open question, to settle many in one step. It stays open while some are left. */
import { computed, reactive, watch } from 'vue'
import { questionWords } from '../../../app/checks/questions'
import { subjectWords } from '../../../app/checks/words'
import { questionKey, type Question } from '../../../calc/questions/question'
import { useSay } from '../../stores/language'
import { useVerificationStore } from '../../stores/verification/index'
import AppButton from '../../ui/AppButton.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import VerdictBadge from '../../ui/VerdictBadge.vue'
import SettleButtons from './SettleButtons.vue'

const MOST_LISTED = 500

const emit = defineEmits<{ close: [] }>()
const say = useSay()
const verification = useVerificationStore()
const questions = computed(() => verification.questions ?? [])
const listed = computed(() => questions.value.slice(0, MOST_LISTED))
const leftOut = reactive(new Set<string>())
const isChosen = (question: Question): boolean => !leftOut.has(questionKey(question))
const allChosen = computed(() => listed.value.every(isChosen))
const chosen = computed(() => (allChosen.value ? questions.value : listed.value.filter(isChosen)))

function choose(some: readonly Question[], wanted: boolean): void {
  for (const question of some) leftOut[wanted ? 'delete' : 'add'](questionKey(question))
}

watch(
  () => verification.questions?.length,
  (count) => count === 0 && emit('close'),
)
</script>

<template>
  <ModalDialog :title="say.t('settle.title')" size="large" @close="emit('close')">
    <div class="stack">
      <p>{{ say.t(verification.questions ? 'settle.intro' : 'findings.waiting') }}</p>
      <table v-if="listed.length > 0" class="data-table" :aria-label="say.t('settle.title')">
        <thead>
          <tr>
            <th scope="col">
              <input
                type="checkbox"
                :checked="allChosen"
                :aria-label="say.t('settle.all')"
                @change="choose(listed, !allChosen)"
              />
            </th>
            <th scope="col">{{ say.t('findings.subject') }}</th>
            <th scope="col">{{ say.t('settle.field') }}</th>
            <th scope="col" class="number">{{ say.t('settle.typed') }}</th>
            <th scope="col" class="number">{{ say.t('settle.implied') }}</th>
            <th scope="col">{{ say.t('field.verdict') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="question in listed" :key="questionKey(question)" :title="questionWords(say, question).text">
            <td>
              <input
                type="checkbox"
                :checked="isChosen(question)"
                :aria-label="
                  say.t('settle.choose', {
                    subject: subjectWords(say, question),
                    field: questionWords(say, question).field,
                  })
                "
                @change="choose([question], !isChosen(question))"
              />
            </td>
            <th scope="row">{{ subjectWords(say, question) }}</th>
            <td>{{ questionWords(say, question).field }}</td>
            <td class="number">{{ questionWords(say, question).typed }}</td>
            <td class="number">{{ questionWords(say, question).implied }}</td>
            <td>
              <VerdictBadge v-if="question.decisive" verdict="incomplete" plain>{{
                say.t('settle.decisive')
              }}</VerdictBadge>
              <VerdictBadge v-else verdict="warn" plain />
            </td>
          </tr>
        </tbody>
      </table>
      <p v-if="questions.length > listed.length" class="muted">
        {{ say.t('settle.unlisted', { count: questions.length - listed.length }) }}
      </p>
    </div>
    <template #footer>
      <SettleButtons :questions="chosen" @settled="leftOut.clear()" />
      <AppButton @click="emit('close')">{{ say.t('window.close') }}</AppButton>
    </template>
  </ModalDialog>
</template>
