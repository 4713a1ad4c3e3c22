<script setup lang="ts">
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import { useDocumentStore } from './document'
import RecentFiles from './RecentFiles.vue'

const emit = defineEmits<{ close: [] }>()
const say = useSay()

async function clear(): Promise<void> {
  await useDocumentStore().clearRecent()
  emit('close')
}
</script>

<template>
  <ModalDialog :title="say.t('files.recent')" @close="emit('close')">
    <RecentFiles @chosen="emit('close')" />
    <template #footer>
      <AppButton @click="clear">{{ say.t('files.recent.clear') }}</AppButton>
      <AppButton @click="emit('close')">{{ say.t('window.close') }}</AppButton>
    </template>
  </ModalDialog>
</template>
