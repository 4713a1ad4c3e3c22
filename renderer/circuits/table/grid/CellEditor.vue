<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { pastedText } from '../../../../app/project/cells/clipboard-html'
import { readClipboard } from '../editing/copied-cells'
import { useSay } from '../../../stores/language'
import { columnName } from '../columns/columns'
import { pasteFrom } from '../editing/clipboard'
import { useEditorStore } from '../editing/editor'
import { useCursorStore } from './cursor'

defineProps<{ placeholder: string }>()
const say = useSay()
const cursor = useCursorStore()
const editor = useEditorStore()
const box = useTemplateRef('box')

/** Several cells go into as many: joined in one box, `1` and `350` would read as 1350. */
function paste(event: ClipboardEvent): void {
  const { clipboardData } = event
  if (!clipboardData) return
  const plain = clipboardData.getData('text/plain')
  // A raised or struck figure shows only in the HTML.
  if (readClipboard(plain).flat().length < 2 && pastedText(plain, clipboardData.getData('text/html')) === plain) return
  event.preventDefault()
  editor.cancel()
  void pasteFrom(clipboardData)
}

onMounted(() => box.value?.focus({ preventScroll: true }))
// Otherwise the focus would fall to the page, and the next key be lost.
onBeforeUnmount(() => {
  if (document.activeElement === box.value)
    box.value?.closest<HTMLElement>('[role=grid]')?.focus({ preventScroll: true })
})
</script>

<template>
  <input
    ref="box"
    v-model="editor.text"
    class="grid-editor"
    autocomplete="off"
    spellcheck="false"
    :placeholder
    :aria-label="cursor.column && columnName(say, cursor.column)"
    :style="{ width: `${Math.min(editor.text.length + 2, 48)}ch` }"
    @blur="editor.commit()"
    @mousedown="editor.mode = 'amending'"
    @paste.stop="paste"
  />
</template>
