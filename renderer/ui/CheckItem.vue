<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { computed, ref } from 'vue'
import { checkWords, hasFigures, subjectWords } from '../../app/checks/words'
import type { Check } from '../../calc/rules/check'
import { useSay } from '../stores/language'
import VerdictBadge from './VerdictBadge.vue'
import WorkingSteps from './WorkingSteps.vue'

/** A figure ten times past its limit has a margin that tells nothing. */
const WIDEST_MARGIN = 10

const { check } = defineProps<{ check: Check; withSubject?: boolean; withDoubts: boolean }>()
const say = useSay()
const words = computed(() => checkWords(say.value, check))
const open = ref(false)
</script>

<template>
  <li>
    <button type="button" class="head" :aria-expanded="open" @click="open = !open">
      <ChevronRight class="chevron" aria-hidden="true" />
      <span class="title">
        <template v-if="withSubject">{{ subjectWords(say, check) }} · </template>{{ words.title }}
      </span>
      <VerdictBadge :verdict="words.mark" plain class="small">{{ words.status }}</VerdictBadge>
      <span v-if="hasFigures(check) && (check.value !== null || check.limit !== null)" class="figures">
        {{ words.value }} <span v-if="check.limit !== null" class="muted">({{ words.requirement }})</span>
      </span>
      <span v-if="check.margin !== null && check.margin < WIDEST_MARGIN" class="margin muted small">{{
        say.t('window.margin', { margin: words.margin })
      }}</span>
    </button>
    <div class="body">
      <p v-if="words.why" :class="['callout', check.status]">{{ words.why }}</p>
      <p v-for="note in words.notes" :key="note" class="muted small">{{ note }}</p>
      <p v-if="withDoubts && words.doubts" class="doubts small">{{ words.doubts }}</p>
      <slot />
      <template v-if="open">
        <p class="small">
          <span class="muted">{{ say.t('window.clause') }}:</span> {{ check.clause }}
        </p>
        <p v-if="words.state" class="small">
          <span class="muted">{{ say.t('window.worstState') }}:</span> {{ words.state }}
        </p>
        <WorkingSteps v-if="check.working?.length" :steps="check.working" />
      </template>
    </div>
  </li>
</template>

<style scoped>
li {
  border-bottom: 1px solid var(--border);
}

.head {
  display: grid;
  grid-template-columns: 16px minmax(0, 1fr) auto;
  align-items: start;
  gap: 0 6px;
  width: 100%;
  padding: 5px 8px 5px 4px;
  border: 0;
  background: none;
  text-align: left;
  cursor: pointer;
}

.title::first-letter {
  text-transform: uppercase;
}

.head:hover {
  background: var(--surface-muted);
}

.chevron {
  margin-top: 2px;
  color: var(--text-muted);
}

[aria-expanded='true'] .chevron {
  transform: rotate(90deg);
}

.title {
  font-weight: 600;
  overflow-wrap: anywhere;
}

.head > :nth-child(3),
.margin {
  justify-self: end;
}

.figures {
  grid-column: 2;
}

.body {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding: 0 8px 0 26px;
  overflow-wrap: anywhere;
}

.body:has(*) {
  padding-bottom: 8px;
}

.callout {
  padding: 5px 8px;
}

.doubts {
  color: var(--provisional);
}
</style>
