<script setup lang="ts">
/** The open questions of one kind, with the answers that settle all those that are ticked. */
import { computed, reactive } from 'vue'
import { questionWords } from '../../../app/checks/questions'
import { subjectWords } from '../../../app/checks/words'
import { questionKey, type Question } from '../../../calc/questions/question'
import type { OpenQuestion } from '../../../calc/edits/settle'
import { useSay } from '../../stores/language'
import VerdictBadge from '../../ui/VerdictBadge.vue'
import SettleButtons from './SettleButtons.vue'

const MOST_LISTED = 200

const { questions } = defineProps<{ questions: readonly OpenQuestion[] }>()
const say = useSay()
const title = computed(() => questionWords(say.value, questions[0] as Question).title)
const listed = computed(() => questions.slice(0, MOST_LISTED))
const leftOut = reactive(new Set<string>())
const isChosen = (question: Question): boolean => !leftOut.has(questionKey(question))
const allChosen = computed(() => listed.value.every(isChosen))
const chosen = computed(() => (allChosen.value ? questions : listed.value.filter(isChosen)))

function choose(some: readonly Question[], wanted: boolean): void {
  for (const question of some) leftOut[wanted ? 'delete' : 'add'](questionKey(question))
}
</script>

<template>
  <section class="stack kind" :aria-label="title">
    <header class="row">
      <input
        v-if="questions.length > 1"
        type="checkbox"
        :checked="allChosen"
        :aria-label="say.t('settle.all')"
        @change="choose(listed, !allChosen)"
      />
      <h3>{{ title }}</h3>
      <VerdictBadge v-if="questions.some(({ decisive }) => decisive)" verdict="incomplete" plain>
        {{ say.t('settle.decisive') }}
      </VerdictBadge>
      <VerdictBadge v-else verdict="warn" plain />
    </header>
    <ul :tabindex="questions.length > 5 ? 0 : undefined">
      <li v-for="question in listed" :key="questionKey(question)">
        <input
          v-if="questions.length > 1"
          type="checkbox"
          :checked="isChosen(question)"
          :aria-label="
            say.t('settle.choose', { subject: subjectWords(say, question), field: questionWords(say, question).field })
          "
          @change="choose([question], !isChosen(question))"
        />
        <strong>{{ subjectWords(say, question) }}</strong>
        <span>{{ questionWords(say, question).text }}</span>
      </li>
    </ul>
    <p v-if="questions.length > listed.length" class="muted">
      {{ say.t('settle.unlisted', { count: questions.length - listed.length }) }}
    </p>
    <SettleButtons :questions="chosen" @settled="leftOut.clear()" />
  </section>
</template>

<style scoped>
.kind {
  gap: 8px;
  padding-top: 12px;
  border-top: 1px solid var(--border);
}

h3 {
  flex: 1;
  margin: 0;
}

ul {
  max-height: 220px;
  margin: 0;
  padding: 0;
  overflow-y: auto;
  list-style: none;
}

li {
  display: flex;
  gap: 8px;
  align-items: baseline;
  padding: 2px 0;
}

strong {
  flex: none;
  min-width: 96px;
}
</style>
