<script setup lang="ts">
/**
 * Checks in words, failures first. Each opens to its clause, its worst state and, when it comes from `calc/explain`,
 * its working. The slot `more` adds to each, as with a remedy.
 */
import { computed } from 'vue'
import { doubtWords } from '../../app/checks/words'
import { questionKey } from '../../calc/questions/question'
import type { Check } from '../../calc/rules/check'
import { byUrgency } from '../../calc/rules/verdict'
import SettleButtons from '../dialogs/questions/SettleButtons.vue'
import { useSay } from '../stores/language'
import CheckItem from './CheckItem.vue'

const { checks } = defineProps<{
  checks: readonly Check[]
  /** Names each one's signal, crossing or circuit. */
  withSubject?: boolean
  /** The caller says why they are provisional, so a reason that they all share is left out. */
  doubtsShown?: boolean
  /** They are not of the open project, so their questions cannot be settled from here. */
  draft?: boolean
}>()
defineSlots<{ more?(props: { check: Check }): unknown }>()
const say = useSay()

/** Keyed by what it is, so that an open working stays open when an edit changes the order. */
const sorted = computed(() => {
  const seen = new Map<string, number>()
  const keyed = checks.map((check) => {
    const name = `${check.rule} ${check.aspect}`
    seen.set(name, (seen.get(name) ?? 0) + 1)
    return { check, key: `${name} ${seen.get(name)}` }
  })
  return keyed.sort((a, b) => byUrgency(a.check, b.check))
})

/** Several checks may wait on one question. Its buttons go under the one that puts it, or else the first. */
function asksOnce(check: Check): boolean {
  const keys = (each: Check): string => each.questions?.map(questionKey).join() ?? ''
  const alike = checks.filter((each) => keys(each) === keys(check))
  return check === (alike.find(({ aspect, questions }) => aspect === questions?.[0]?.field) ?? alike[0])
}

/** When the provisional checks all have the same reason, it is given once. */
const commonDoubts = computed(() => {
  const reasons = new Set(
    checks.flatMap(({ provisionalBecause: doubts }) => (doubts ? doubtWords(say.value, doubts) : [])),
  )
  return reasons.size === 1 ? [...reasons][0] : undefined
})
</script>

<template>
  <div>
    <p v-if="commonDoubts && !doubtsShown" class="callout provisional small">{{ commonDoubts }}</p>
    <ul>
      <CheckItem v-for="{ check, key } in sorted" :key :check :with-subject :with-doubts="!commonDoubts">
        <SettleButtons v-if="check.questions && !draft && asksOnce(check)" :questions="check.questions" />
        <slot name="more" :check />
      </CheckItem>
    </ul>
  </div>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}

.callout {
  margin: 6px 8px;
  padding: 5px 8px;
}
</style>
