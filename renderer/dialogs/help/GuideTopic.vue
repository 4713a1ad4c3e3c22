<script setup lang="ts">
import { useSay } from '../../stores/language'
import VerdictBadge from '../../ui/VerdictBadge.vue'

const STEPS = ['project', 'circuits', 'settle', 'points', 'equipment', 'mend', 'report'] as const
const JOBS = ['titleBlock', 'plan', 'revision', 'signals', 'crossings', 'power', 'readings'] as const
const MARKS = ['pass', 'provisional', 'incomplete', 'fail', 'warn'] as const
const say = useSay()
</script>

<template>
  <h3>{{ say.t('help.steps') }}</h3>
  <ol>
    <li v-for="step in STEPS" :key="step">{{ say.t(`help.step.${step}`) }}</li>
  </ol>

  <h3>{{ say.t('help.verdicts') }}</h3>
  <table class="data-table">
    <tbody>
      <tr v-for="mark in MARKS" :key="mark">
        <th scope="row"><VerdictBadge :verdict="mark" /></th>
        <td>{{ say.t(`help.verdict.${mark}`) }}</td>
      </tr>
    </tbody>
  </table>
  <template v-for="job in JOBS" :key="job">
    <h3>{{ say.t(`help.job.${job}`) }}</h3>
    <p>{{ say.t(`help.job.${job}.text`) }}</p>
  </template>
  <h3>{{ say.t('help.typing') }}</h3>
  <p>{{ say.t('help.typingText') }}</p>
</template>
