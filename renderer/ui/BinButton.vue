<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import AppButton from './AppButton.vue'
</script>

<template>
  <AppButton kind="quiet" :icon="Trash2">
    <template v-if="$slots.default" #default><slot /></template>
  </AppButton>
</template>
