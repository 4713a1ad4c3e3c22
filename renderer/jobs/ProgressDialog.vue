<script setup lang="ts">
import type { Ref } from 'vue'
import { useSay } from '../stores/language'
import AppButton from '../ui/AppButton.vue'
import ModalDialog from '../ui/ModalDialog.vue'
import type { Progress } from './serve'

const { ended } = defineProps<{ title: string; progress: Ref<Progress | undefined>; ended: Promise<unknown> }>()
const emit = defineEmits<{ close: [] }>()
const say = useSay()

void ended.then(() => emit('close'))
</script>

<template>
  <ModalDialog :title size="small" @close="emit('close')">
    <progress v-if="progress.value" :value="progress.value.done" :max="progress.value.total" :aria-label="title" />
    <progress v-else :aria-label="title" />
    <template #footer>
      <AppButton autofocus @click="emit('close')">{{ say.t('window.cancel') }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
progress {
  width: 100%;
}
</style>
