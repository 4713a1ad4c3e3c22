<script setup lang="ts">
/** A tab's list, and beside it what belongs to the chosen row. Each scrolls by itself. */
defineProps<{ sideLabel: string }>()
</script>

<template>
  <div class="with-side">
    <div class="main stack"><slot /></div>
    <section class="side" tabindex="0" :aria-label="sideLabel"><slot name="side" /></section>
  </div>
</template>

<style scoped>
.with-side {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(300px, 26%, 440px);
  height: 100%;
}

.main,
.side {
  position: relative;
  overflow: auto;
}

.main {
  gap: 8px;
  padding: 8px 12px 12px;
}

.side {
  border-left: 1px solid var(--border);
  overflow-wrap: anywhere;
}

.side > :slotted(:is(h3, p, .stack)) {
  margin: 10px 12px;
}

.side > :slotted(h3) {
  font-size: 14px;
}
</style>
