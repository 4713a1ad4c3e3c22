<script setup lang="ts">
/** Whether a report is recorded as an issue, and whether it opens with what changed since the last. */
import { computed } from 'vue'
import { printDate } from '../../../app/project/fields/field'
import { nextRevision, revisionOf, withRevisions } from '../../../calc/project/title-block'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import AppButton from '../../ui/AppButton.vue'

const remember = defineModel<boolean>('remember', { required: true })
const changes = defineModel<boolean>('changes', { required: true })
const say = useSay()
const projects = useProjectStore()

const last = computed(() => projects.project.issues?.at(-1))
/** The last issue, if it bears the name that this one would. */
const namesake = computed(() => {
  const { rev, date = '' } = last.value ?? {}
  return rev && rev === revisionOf(projects.project.titleBlock) ? { rev, date: printDate(say.value, date) } : undefined
})
const next = computed(() => nextRevision(projects.project.titleBlock, last.value?.rev))

function addRevision(): void {
  projects.edit(({ titleBlock, ...project }) => ({
    ...project,
    titleBlock: withRevisions(titleBlock, [...(titleBlock?.revisions ?? []), next.value]),
  }))
}
</script>

<template>
  <fieldset>
    <legend>{{ say.t('revision.dialog.legend') }}</legend>
    <p v-if="namesake && remember" class="callout warn small row" role="status">
      <span class="spacer">{{ say.t('revision.dialog.again', namesake) }}</span>
      <AppButton v-if="next.rev" @click="addRevision">{{ say.t('revision.dialog.add', { rev: next.rev }) }}</AppButton>
    </p>
    <label v-if="last" class="option">
      <input v-model="changes" type="checkbox" />
      {{ say.t('revision.dialog.changes') }}
    </label>
    <label class="option">
      <input v-model="remember" type="checkbox" />
      <span>
        {{ say.t('revision.dialog.remember') }}
        <span class="muted small hint">{{ say.t('revision.dialog.rememberHint') }}</span>
      </span>
    </label>
  </fieldset>
</template>
