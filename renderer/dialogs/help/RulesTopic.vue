<script setup lang="ts">
import { computed, ref } from 'vue'
import { allInterpretations, ruleWords } from '../../../app/checks/rules'
import { useSay } from '../../stores/language'

const say = useSay()
const query = ref('')

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase()
const matches = (text: string): boolean =>
  plain(query.value)
    .split(/\s+/)
    .every((word) => plain(text).includes(word))

const rules = computed(() => ruleWords(say.value))
const found = computed(() => rules.value.filter((rule) => matches(Object.values(rule).join(' '))))
const otherInterpretations = computed(() => {
  const ofRules = new Set(rules.value.flatMap(({ readings }) => readings))
  return allInterpretations(say.value).filter(
    (interpretation) => !ofRules.has(interpretation) && matches(interpretation),
  )
})
</script>

<template>
  <div class="row">
    <p class="muted spacer">{{ say.t('help.rulesIntro') }}</p>
    <input v-model="query" type="search" :aria-label="say.t('help.search')" :placeholder="say.t('help.search')" />
  </div>
  <article v-for="rule in found" :key="rule.id">
    <div class="row">
      <h3>{{ rule.title }}</h3>
      <code class="muted spacer">{{ rule.id }}</code>
      <span class="muted">{{ rule.clause }}</span>
    </div>
    <p>{{ rule.text }}</p>
    <p v-for="interpretation in rule.readings" :key="interpretation" class="callout small">
      <strong>{{ say.t('help.reading') }}</strong> {{ interpretation }}
    </p>
  </article>
  <article v-if="otherInterpretations.length > 0">
    <h3>{{ say.t('help.otherReadings') }}</h3>
    <p v-for="interpretation in otherInterpretations" :key="interpretation" class="callout small">
      {{ interpretation }}
    </p>
  </article>
  <p v-if="found.length + otherInterpretations.length === 0" role="status">{{ say.t('help.noRuleFound') }}</p>
</template>

<style scoped>
input {
  flex: 0 0 240px;
}

article {
  display: grid;
  gap: 5px;
  padding-top: 12px;
  border-top: 1px solid var(--border);
}

.callout {
  padding-block: 5px;
}
</style>
