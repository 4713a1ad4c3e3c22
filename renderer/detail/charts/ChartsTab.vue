<script setup lang="ts">
import { computed } from 'vue'
import { ballastChart, shuntChart } from '../../../app/drawing/circuit/charts'
import type { Solved } from '../../../calc/design/requirements'
import { useSay } from '../../stores/language'
import LimitChart from './LimitChart.vue'

const { solved } = defineProps<{ solved: Solved }>()
const say = useSay()
const charts = computed(() =>
  [shuntChart, ballastChart].map((chart) => chart(solved.model, solved.regulation, say.value)),
)
</script>

<template>
  <div class="stack">
    <LimitChart v-for="(chart, at) in charts" :key="at" :chart />
  </div>
</template>
