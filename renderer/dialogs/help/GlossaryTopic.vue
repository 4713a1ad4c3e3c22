<script setup lang="ts">
import { computed } from 'vue'
import { useSay } from '../../stores/language'
import { glossaryEntries } from './search'

const say = useSay()
const entries = computed(() => glossaryEntries(say.value))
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
