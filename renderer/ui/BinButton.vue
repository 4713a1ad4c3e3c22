<script setup lang="ts">
/** Deletes one thing. The second click of a double click would fall on the bin that has moved into its place. */
import { Trash2 } from '@lucide/vue'
import AppButton from './AppButton.vue'

const emit = defineEmits<{ click: [] }>()
</script>

<template>
  <AppButton kind="quiet" :icon="Trash2" @click="$event.detail < 2 && emit('click')">
    <template v-if="$slots.default" #default><slot /></template>
  </AppButton>
</template>
