<script setup lang="ts">
/** The frame of a `Page`: its title, a sentence on what it is for, buttons in `actions`, and `PageSection`s. */
defineProps<{ title: string; intro?: string }>()
</script>

<template>
  <div class="page">
    <div class="column stack">
      <div class="row">
        <div class="spacer">
          <h2>{{ title }}</h2>
          <p v-if="intro" class="muted">{{ intro }}</p>
        </div>
        <slot name="actions" />
      </div>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.page {
  position: relative;
  height: 100%;
  overflow: auto;
}

.column {
  max-width: 1280px;
  margin: 0 auto;
  padding: 16px 24px 32px;
}

h2 {
  font-size: var(--text-title);
}
</style>
