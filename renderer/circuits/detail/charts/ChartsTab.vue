<script setup lang="ts">
import type { Solved } from '../../../../calc/studies/solved'
import { useSay } from '../../../stores/language'
import { isHeavy } from '../../../stores/verification/heavy'
import { useStudy } from '../studies/use-study'
import LimitChart from './LimitChart.vue'

const { solved } = defineProps<{ solved: Solved }>()
const say = useSay()
const charts = useStudy('charts', () => ({ ...solved, language: say.value.language }), isHeavy)
</script>

<template>
  <div class="stack">
    <p v-if="!charts" class="muted" role="status">{{ say.t('detail.solving') }}</p>
    <LimitChart v-for="(chart, at) in charts" :key="at" :chart />
  </div>
</template>
