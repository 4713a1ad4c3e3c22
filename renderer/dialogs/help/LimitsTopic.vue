<script setup lang="ts">
import { scopeWords, sourceWords } from '../../../app/checks/rules'
import { useSay } from '../../stores/language'

const say = useSay()
</script>

<template>
  <h3>{{ say.t('help.notSaid') }}</h3>
  <ul>
    <li v-for="limit in scopeWords(say)" :key="limit">{{ limit }}</li>
  </ul>
  <h3>{{ say.t('help.sources') }}</h3>
  <table class="data-table">
    <tbody>
      <tr v-for="{ citedAs, text } in sourceWords(say)" :key="citedAs">
        <th scope="row">{{ citedAs }}</th>
        <td>{{ text }}</td>
      </tr>
    </tbody>
  </table>
</template>
