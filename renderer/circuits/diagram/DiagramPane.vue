<script setup lang="ts">
/** The open project's diagram, on the shared selection. */
import { shallowRef, watch } from 'vue'
import { openMoveJoint } from '../../pages/design/joint/open'
import { useCommandStore } from '../../stores/commands'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import { useVerificationStore } from '../../stores/verification/index'
import { useCovered } from '../covered'
import LineDiagram from './LineDiagram.vue'

const commands = useCommandStore()
const projects = useProjectStore()
const selection = useSelectionStore()
const verification = useVerificationStore()

/** Laying out more circuits than this would hold up the verdict of an edit, so their diagram follows once the edits pause. */
const DRAWN_AT_ONCE = 1000
const PAUSE_MS = 300

const now = (): Pick<InstanceType<typeof LineDiagram>, 'project' | 'results' | 'checks'> => ({
  project: projects.project,
  results: verification.results,
  checks: verification.lineChecks,
})
const drawn = shallowRef(now())
const isCovered = useCovered()
const inView = (): ReturnType<typeof now> | null => (isCovered() ? null : now())
watch(inView, (next, _, onCleanup) => {
  if (!next) return
  if (next.project.circuits.length <= DRAWN_AT_ONCE || next.project === drawn.value.project) {
    drawn.value = next
    return
  }
  const timer = setTimeout(() => (drawn.value = next), PAUSE_MS)
  onCleanup(() => clearTimeout(timer))
})
</script>

<template>
  <LineDiagram
    :key="projects.openings"
    class="pane"
    :project="drawn.project"
    :results="drawn.results"
    :checks="drawn.checks"
    movable
    :selected="selection.id"
    @ask="commands.run('questions.settle')"
    @move="openMoveJoint"
    @select="selection.reveal($event)"
  />
</template>

<style scoped>
.pane {
  height: 100%;
}
</style>
