<script setup lang="ts">
/** The open project's diagram, on the shared selection. */
import { useProjectStore } from '../stores/project'
import { useSelectionStore } from '../stores/selection'
import { useVerificationStore } from '../stores/verification'
import LineDiagram from './LineDiagram.vue'

const projects = useProjectStore()
const selection = useSelectionStore()
const verification = useVerificationStore()
</script>

<template>
  <LineDiagram
    :key="projects.openings"
    class="pane"
    :project="projects.project"
    :results="verification.results"
    :selected="selection.id"
    @select="selection.reveal($event)"
  />
</template>

<style scoped>
.pane {
  height: 100%;
}
</style>
