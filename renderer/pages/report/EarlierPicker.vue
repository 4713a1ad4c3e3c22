<script setup lang="ts">
/** Chooses the revision that a chapter of comparison compares with. */
import { FolderOpen } from '@lucide/vue'
import { shallowRef } from 'vue'
import { openDocument } from '../../../app/open'
import { describeProblem } from '../../../app/project/problems/describe'
import { InputError } from '../../../app/project/problems/problem'
import { pickFile } from '../../frame/files/transfer'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import type { EarlierRevision } from './choices'
import { signatureNote } from './signature'

const earlier = defineModel<EarlierRevision | null>({ required: true })
const say = useSay()
const refusal = shallowRef('')
const signature = shallowRef<string>()

async function pick(): Promise<void> {
  refusal.value = ''
  try {
    const file = await pickFile('revision')
    if (!file) return
    const { project, notes } = await openDocument(file.bytes, { name: file.name })
    earlier.value = { name: file.name, project }
    signature.value = signatureNote(notes)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    earlier.value = null
    refusal.value = error.problems[0] ? describeProblem(say.value, error.problems[0]) : ''
  }
}
</script>

<template>
  <div class="stack">
    <div class="row">
      <AppButton :icon="FolderOpen" @click="pick">{{ say.t('report.dialog.pickEarlier') }}</AppButton>
      <span :class="['name', { muted: !earlier }]">{{ earlier?.name ?? say.t('report.dialog.noEarlier') }}</span>
    </div>
    <p v-if="earlier && signature" class="muted small" role="status">{{ signature }}</p>
    <p v-if="refusal" class="callout fail" role="alert">{{ refusal }}</p>
  </div>
</template>

<style scoped>
.name {
  overflow-wrap: anywhere;
}
</style>
