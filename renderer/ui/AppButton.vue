<script setup lang="ts">
/** `<AppButton :icon="Plus" @click="…">Add</AppButton>`. One with only an icon needs `label`. */
import { Trash2 } from '@lucide/vue'
import type { Component } from 'vue'

const {
  kind = 'normal',
  type = 'button',
  icon,
} = defineProps<{
  /** `quiet` has no frame, for toolbars. A screen has one `primary` at most. */
  kind?: 'normal' | 'primary' | 'quiet' | 'danger'
  type?: 'button' | 'submit'
  /** From `@lucide/vue`. */
  icon?: Component
  /** Its tooltip and accessible name. */
  label?: string
}>()

/** The second click of a double click on a bin would delete whatever has moved into the place of the first thing. */
function guardBin(event: MouseEvent): void {
  if (icon === Trash2 && event.detail > 1) event.stopImmediatePropagation()
}
</script>

<template>
  <button
    :type
    :class="['button', kind, { bare: !$slots.default }]"
    :title="label"
    :aria-label="label"
    @click="guardBin"
  >
    <component :is="icon" v-if="icon" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 10px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}

.bare {
  width: var(--control-height);
  padding: 0;
}

.quiet {
  border-color: transparent;
  background: none;
}

.button:hover:enabled,
.button[aria-expanded='true'] {
  background: var(--surface-hover);
}

.button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.primary {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
}

.primary:hover:enabled {
  background: var(--accent-hover);
}

.primary:focus-visible {
  outline-offset: 2px;
}

.danger {
  border-color: var(--fail);
  color: var(--fail);
}

.button:disabled {
  opacity: 0.45;
  cursor: default;
}
</style>
