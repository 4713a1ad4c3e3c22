<script setup lang="ts">
import { computed } from 'vue'
import { glossary } from '../../../app/messages/catalogue/window/glossary'
import type { MessageKey } from '../../../app/messages/translator'
import { TERMS } from '../../../calc/rules/track-circuits/requirements'
import { useSay } from '../../stores/language'

const say = useSay()
const entries = computed(() =>
  Object.keys(glossary)
    .filter((key) => !key.endsWith('.meaning'))
    .map((key) => ({ term: say.value.t(key as MessageKey), meaning: say.value.lookUp(`${key}.meaning`, TERMS) }))
    .sort((a, b) => a.term.localeCompare(b.term, say.value.language)),
)
</script>

<template>
  <table class="data-table" :aria-label="say.t('help.glossary')">
    <tbody>
      <tr v-for="{ term, meaning } in entries" :key="term">
        <th scope="row">{{ term }}</th>
        <td>{{ meaning }}</td>
      </tr>
    </tbody>
  </table>
</template>
