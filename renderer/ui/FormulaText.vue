<script setup lang="ts">
import type { Run } from '../../app/checks/working'

defineProps<{ runs: readonly Run[] }>()
</script>

<template>
  <span>
    <component :is="run.lowered ? 'sub' : 'span'" v-for="(run, index) in runs" :key="index">{{ run.text }}</component>
  </span>
</template>

<style scoped>
sub {
  line-height: 0;
}
</style>
