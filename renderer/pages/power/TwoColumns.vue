<script setup lang="ts">
/** `busy` dims the results beside the inputs, until those of the last edit come. */
defineProps<{ busy: boolean }>()
</script>

<template>
  <div class="columns">
    <div class="stack"><slot /></div>
    <div class="stack" :aria-busy="busy"><slot name="beside" /></div>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 560px), 1fr));
  align-items: start;
  gap: 12px;
}

.stack {
  min-width: 0;
}

[aria-busy='true'] {
  opacity: 0.5;
}
</style>
