<script setup lang="ts">
/** A titled card on a page, with buttons in `actions`. */
import { useId } from 'vue'

defineProps<{ title: string; intro?: string }>()
const titleId = useId()
</script>

<template>
  <section class="section stack" :aria-labelledby="titleId">
    <div class="row">
      <div class="spacer">
        <h3 :id="titleId">{{ title }}</h3>
        <p v-if="intro" class="muted small">{{ intro }}</p>
      </div>
      <slot name="actions" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.section {
  min-width: 0;
  padding: 12px 16px 16px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}

h3 {
  font-size: 14px;
}
</style>
