<script setup lang="ts">
import { computed, ref } from 'vue'
import { allInterpretations, ruleWords } from '../../../app/checks/rules'
import { useSay } from '../../stores/language'
import { glossaryEntries, searchFor } from './search'

const say = useSay()
const query = ref('')

const search = computed(() => searchFor(query.value))
const matches = (text: string): boolean => search.value(text)
const terms = computed(() =>
  query.value.trim().length < 2 ? [] : glossaryEntries(say.value).filter(({ term }) => matches(term)),
)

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
  <p v-for="{ term, meaning } in terms" :key="term">
    <strong>{{ term }}</strong>: {{ meaning }}
  </p>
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
  <p v-if="terms.length + found.length + otherInterpretations.length === 0" role="status">
    {{ say.t('help.noRuleFound') }}
  </p>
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
