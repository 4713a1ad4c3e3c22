<script setup lang="ts">
import { useSay } from '../../stores/language'
import ModalDialog from '../../ui/ModalDialog.vue'
import ExampleList from './ExampleList.vue'

const emit = defineEmits<{ close: [] }>()
const say = useSay()
</script>

<template>
  <ModalDialog :title="say.t('start.examples')" @close="emit('close')">
    <ExampleList @chosen="emit('close')" />
  </ModalDialog>
</template>
