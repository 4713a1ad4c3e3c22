<script setup lang="ts">
/** The open dialogs, and the notices: inside the topmost dialog, since all that lies under it is inert. */
import { onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { useDialogStore } from '../stores/dialogs'
import NoticeStack from './NoticeStack.vue'

const store = useDialogStore()
const stack = useTemplateRef('stack')
const topmost = shallowRef<Element>()

function findTopmost(): void {
  topmost.value = [...(stack.value?.querySelectorAll('dialog') ?? [])].at(-1)
}
watch(() => store.dialogs, findTopmost, { flush: 'post' })
onMounted(findTopmost)
</script>

<template>
  <div ref="stack">
    <component
      :is="dialog.component"
      v-for="dialog in store.dialogs"
      :key="dialog.id"
      v-bind="dialog.props"
      @close="dialog.close"
      @vue:mounted="findTopmost"
    />
  </div>
  <Teleport v-if="topmost" :to="topmost"><NoticeStack /></Teleport>
  <NoticeStack v-else />
</template>
