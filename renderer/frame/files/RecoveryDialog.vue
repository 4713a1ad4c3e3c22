<script setup lang="ts">
import { watch } from 'vue'
import type { LeftDraft } from '../../../app/host'
import { host } from '../../host'
import { useSay } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import AppButton from '../../ui/AppButton.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import { ask } from './ask'
import { useRecoveryStore } from './recovery'

const emit = defineEmits<{ close: [] }>()
const say = useSay()
const recovery = useRecoveryStore()
const notices = useNoticeStore()

const LOCALES = { it: 'it-IT', en: 'en-GB' }

function timeOf({ keptAtMs }: LeftDraft): string {
  return new Date(keptAtMs).toLocaleString(LOCALES[say.value.language], { dateStyle: 'long', timeStyle: 'short' })
}

/** It stays open while there is more to recover. */
async function recover(draft: LeftDraft): Promise<void> {
  const failed = say.value.t('files.recovery.failed')
  if (recovery.left.length === 1 || !host.desktop) emit('close')
  await recovery.recover(draft).catch((error: unknown) => notices.showError(error, failed))
}

async function discard(draft: LeftDraft): Promise<void> {
  const answer = await ask({
    title: say.value.t('files.recovery.discard.title', { name: draft.name }),
    text: say.value.t('files.recovery.discard.text'),
    answers: [{ value: 'discard', label: say.value.t('files.recovery.discard'), danger: true }],
  })
  if (answer) await recovery.discard(draft.id)
}

// Another window may take the last one, too.
watch(
  () => recovery.left.length,
  (count) => count === 0 && emit('close'),
)
</script>

<template>
  <ModalDialog :title="say.t('files.recovery.title')" @close="emit('close')">
    <p>{{ say.t('files.recovery.text') }}</p>
    <ul>
      <li v-for="(draft, index) in recovery.left" :key="draft.id" class="row">
        <div class="spacer">
          <strong>{{ draft.name }}</strong>
          <div v-if="draft.path" class="small muted">{{ draft.path }}</div>
          <div class="small muted">{{ say.t('files.recovery.kept', { time: timeOf(draft) }) }}</div>
        </div>
        <AppButton :kind="index === 0 ? 'primary' : 'normal'" :autofocus="index === 0" @click="recover(draft)">
          {{ say.t('files.recovery.recover') }}
        </AppButton>
        <AppButton @click="discard(draft)">{{ say.t('files.recovery.discard') }}</AppButton>
      </li>
    </ul>
    <template #footer>
      <AppButton @click="emit('close')">{{ say.t('files.recovery.later') }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
ul {
  margin: 12px 0 0;
  padding: 0;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  list-style: none;
}

li {
  padding: 10px 12px;
  overflow-wrap: anywhere;
}

li + li {
  border-top: 1px solid var(--border);
}
</style>
