<script setup lang="ts">
/** The worst status among one row's checks. */
import { computed } from 'vue'
import { markOf } from '../../app/checks/words'
import type { Check } from '../../calc/rules/check'
import { byUrgency } from '../../calc/rules/verdict'
import VerdictBadge from './VerdictBadge.vue'

const { checks = [] } = defineProps<{ checks?: readonly Check[] }>()

const worst = computed(() => checks.toSorted(byUrgency)[0])
</script>

<template>
  <VerdictBadge v-if="worst" :verdict="markOf(worst)" plain class="small" />
</template>
