<script setup lang="ts">
/** Which tolerance to narrow, when a set's limits leave some of its circuits with no taps. */
import { shallowRef, watch } from 'vue'
import { narrowingWords } from '../../../app/checks/variation'
import { tapless, type Narrowing } from '../../../calc/studies/narrowing'
import { runJob } from '../../jobs/run'
import { useSay } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useVerificationStore } from '../../stores/verification/index'
import type { job } from './narrowing.worker'
import NarrowingWorker from './narrowing.worker?worker'

const { name } = defineProps<{ name: string }>()
const say = useSay()
const projects = useProjectStore()
const verification = useVerificationStore()
const narrowing = shallowRef<Narrowing>()

watch(
  () => verification.current,
  async (current, _, onCleanup) => {
    narrowing.value = undefined
    const { project } = projects
    const among = current ? tapless(project, current).filter(({ equipment }) => equipment === name) : []
    if (among.length === 0) return
    const abort = new AbortController()
    onCleanup(() => abort.abort())
    try {
      const found = await runJob<typeof job>(NarrowingWorker, { project, among }, { signal: abort.signal })
      if (!abort.signal.aborted) narrowing.value = found?.[0]
    } catch (error) {
      useNoticeStore().showError(error)
    }
  },
  { immediate: true },
)
</script>

<template>
  <p v-if="narrowing" class="callout warn" role="status">{{ narrowingWords(say, narrowing) }}</p>
</template>
