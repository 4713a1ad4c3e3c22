<script setup lang="ts">
/**
 * The frame of every dialog, and a form: a `type="submit"` button in the `footer` slot, or Enter, emits `submit`, but
 * only when every field can be read. Escape and the corner button emit `close`. `autofocus` marks the first focus.
 */
import { X } from '@lucide/vue'
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue'
import { useSay } from '../stores/language'
import AppButton from './AppButton.vue'

const { size = 'medium' } = defineProps<{
  title: string
  /** 440, 640 or 960 pixels wide, or nearly the whole window. */
  size?: 'small' | 'medium' | 'large' | 'full'
  /** The body has no padding, and scrolls its own parts. */
  flush?: boolean
}>()
const emit = defineEmits<{ close: []; submit: [] }>()
const say = useSay()
const titleId = useId()
const dialog = useTemplateRef('dialog')

// The browser closes it by itself on a second Escape. Only its owner may, so the template opens it again.
onMounted(() => dialog.value?.showModal())
// Closing it before it is removed gives the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog
    ref="dialog"
    :class="size"
    :aria-labelledby="titleId"
    @cancel.self.prevent="emit('close')"
    @close.self="dialog?.showModal()"
  >
    <form @submit.prevent="emit('submit')">
      <h2 :id="titleId">{{ title }}</h2>
      <div :class="['body', { flush }]"><slot /></div>
      <div v-if="$slots.footer" class="footer row"><slot name="footer" /></div>
      <AppButton class="corner" kind="quiet" :icon="X" :label="say.t('window.close')" @click="emit('close')" />
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 640px;
  max-width: calc(100vw - 32px);
  max-height: none;
  padding: 0;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
  color: inherit;
}

dialog::backdrop {
  background: rgb(10 14 22 / 50%);
}

dialog.small {
  width: 440px;
  font-size: inherit;
}

.large {
  width: 960px;
}

.full {
  width: 1280px;
}

form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 48px);
}

.full form {
  height: min(100vh - 48px, 900px);
}

h2 {
  padding: 12px 48px 12px 16px;
  border-bottom: 1px solid var(--border);
  overflow-wrap: anywhere;
}

.corner {
  position: absolute;
  top: 9px;
  right: 9px;
}

.body {
  position: relative;
  flex: 1;
  min-height: 0;
  padding: 16px;
  overflow: auto;
}

.flush {
  padding: 0;
}

.footer {
  justify-content: flex-end;
  padding: 10px 16px;
  border-top: 1px solid var(--border);
  background: var(--surface-muted);
}
</style>
