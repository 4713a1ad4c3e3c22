<script setup lang="ts" generic="Value">
/**
 * A text box for any value that is typed: `text` is the value in force, and `read` gives a new one or the reason why
 * not. Text that cannot be read stays, marked as not applied, until it is mended or Escape takes it back.
 */
import { computed, nextTick, onBeforeUnmount, ref, shallowRef, useId, useTemplateRef, watch, watchEffect } from 'vue'
import type { Parsed } from '../../app/project/cells/parsed'
import { describeProblem } from '../../app/project/problems/describe'
import { useSay } from '../stores/language'
import { useNoticeStore } from '../stores/notices'
import { useUnappliedStore } from '../stores/unapplied'
import { reportUnread } from './unread'

defineOptions({ inheritAttrs: false })
const { text, read, live, required } = defineProps<{
  text: string
  read: (typed: string) => Parsed<Value>
  /** Applies at each key, not on Enter or on leaving. Not for the project itself: each would be an undo step. */
  live?: boolean
  required?: boolean
  unit?: string
  suggestions?: readonly string[]
}>()
const emit = defineEmits<{ apply: [value: Value] }>()
const say = useSay()
const id = useId()
const input = useTemplateRef('input')

/** What has been typed, as it read then: refused text must not come to look applied when something else changes. */
const draft = shallowRef<{ text: string; parsed: Parsed<Value> } | null>(null)
/** Half-typed text is no mistake yet: the reason shows once the user has finished. */
const finished = ref(false)
/** Suggestions wait for it: a list of many rows would hold every name once for each row. */
const wasFocused = ref(false)
const problem = computed(() => draft.value?.parsed.problem ?? null)
const reason = computed(() =>
  problem.value ? describeProblem(say.value, problem.value).replace(/(?<![.?])$/, '.') : '',
)
const showsReason = computed(() => problem.value !== null && finished.value)

function type(event: Event): void {
  const typed = (event.target as HTMLInputElement).value
  const parsed = read(typed)
  draft.value = { text: typed, parsed }
  if (parsed.problem) return
  finished.value = false
  if (live) emit('apply', parsed.value)
}

function finish(): void {
  if (draft.value === null) return
  const typed = draft.value.text
  const parsed = read(typed)
  finished.value = parsed.problem !== undefined
  draft.value = parsed.problem ? { text: typed, parsed } : null
  if (!parsed.problem && typed !== text) emit('apply', parsed.value)
}

/** At the foot of the window, the reason would otherwise be out of sight. */
async function enter(): Promise<void> {
  finish()
  await nextTick()
  document.getElementById(`${id}-reason`)?.scrollIntoView({ block: 'nearest' })
}

function takeBack(event: KeyboardEvent): void {
  if (draft.value === null || (live && !problem.value)) return
  event.preventDefault()
  draft.value = null
  finished.value = false
}

// A value that changes from outside, as by undo, replaces what was typed.
watch(
  () => text,
  () => {
    if (!live || document.activeElement !== input.value) draft.value = null
  },
)
watchEffect(() => input.value?.setCustomValidity(reason.value))
reportUnread(() => problem.value !== null)

const fieldName = (): string => input.value?.ariaLabel ?? input.value?.labels?.[0]?.textContent?.trim() ?? ''

const { refused } = useUnappliedStore()
watch(reason, (why) => (why ? refused.set(id, `${fieldName()}: ${why}`) : refused.delete(id)), { flush: 'sync' })

// Closing a dialog gives up its text knowingly. Leaving a page does not.
onBeforeUnmount(() => {
  refused.delete(id)
  if (!problem.value || input.value?.closest('dialog')) return
  const text = say.value.t('window.leftUnapplied', { field: fieldName(), reason: reason.value })
  useNoticeStore().show({ tone: 'warning', text })
})
</script>

<template>
  <div class="typed">
    <div :class="['box', { unread: showsReason }]">
      <input
        ref="input"
        type="text"
        autocomplete="off"
        spellcheck="false"
        :value="draft?.text ?? text.replace(/\s*\n\s*/g, ' ')"
        :required
        :list="suggestions && `${id}-list`"
        :aria-invalid="showsReason"
        :aria-errormessage="showsReason ? `${id}-reason` : undefined"
        :data-typing="live || draft !== null"
        v-bind="$attrs"
        @focus="wasFocused = true"
        @input="type"
        @blur="finish"
        @keydown.enter="enter"
        @keydown.esc="takeBack"
      />
      <span v-if="unit" class="unit small muted" aria-hidden="true">{{ unit }}</span>
    </div>
    <datalist v-if="suggestions" :id="`${id}-list`">
      <option v-for="suggestion in wasFocused ? suggestions : []" :key="suggestion" :value="suggestion" />
    </datalist>
    <p v-if="showsReason" :id="`${id}-reason`" class="reason small" role="alert">
      <strong>{{ say.t('window.notApplied') }}</strong>
      {{ reason }}
      <template v-if="text !== '' && !live">{{ say.t('window.stillInForce', { text }) }}</template>
    </p>
  </div>
</template>

<style scoped>
.typed {
  min-width: 0;
}

.box {
  display: flex;
  align-items: center;
  height: var(--control-height);
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
}

.box:focus-within {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}

.box:has(:disabled) {
  border-color: var(--border);
  background: var(--surface-muted);
}

.box.unread {
  border-color: var(--fail);
  outline-color: var(--fail);
  background: var(--fail-soft);
}

.unread input {
  text-decoration: underline wavy var(--fail);
}

input {
  flex: 1;
  width: 100%;
  height: 100%;
  min-height: 0;
  border: 0;
  outline: 0;
  background: none;
  text-overflow: ellipsis;
}

.unit {
  padding-right: 8px;
  white-space: nowrap;
}

.reason {
  margin-top: 2px;
  color: var(--fail);
  overflow-wrap: anywhere;
  white-space: normal;
}
</style>
