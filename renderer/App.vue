<script setup lang="ts">
import DialogStack from './ui/DialogStack.vue'
import { useThemeStore } from './stores/theme'
import { useWorkbenchStore } from './stores/workbench'

const workbench = useWorkbenchStore()
useThemeStore()
</script>

<template>
  <main>
    <component :is="pane" v-for="(pane, name) in workbench.slots" :key="name" />
  </main>
  <DialogStack />
</template>
