<script setup lang="ts">
/** What a revised list would do to the open project. Both are verified off the window's thread. */
import { computed, shallowRef, watch } from 'vue'
import type { Merged } from '../../../app/spreadsheet/merge'
import type { ListChanges } from '../../../app/spreadsheet/update/changes'
import { absentWords, changeListings, verdictWords } from '../../../app/spreadsheet/update/words'
import type { Project } from '../../../calc/project/project'
import ListingTable from '../../pages/design/ListingTable.vue'
import { runJob } from '../../jobs/run'
import { useSay } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import PageSection from '../../ui/PageSection.vue'
import AbsentList from './AbsentList.vue'
import type { job } from './changes.worker'
import ChangesWorker from './changes.worker?worker'

const { merged } = defineProps<{ merged: Merged }>()
const removed = defineModel<ReadonlySet<string>>({ required: true })
const say = useSay()
const before = useProjectStore().project

/** The last answer stays in view while the next is awaited, so that ticking a box moves nothing under the pointer. */
const found = shallowRef<{ after: Project; changes: ListChanges }>()
watch(
  () => merged.project,
  async (after, _earlier, onCleanup) => {
    const stop = new AbortController()
    onCleanup(() => stop.abort())
    const changes = await runJob<typeof job>(ChangesWorker, { before, after }, stop).catch(useNoticeStore().showError)
    if (changes) found.value = { after, changes }
  },
  { immediate: true },
)

const absent = computed(() => [
  ...merged.absent.map((id) => ({ key: id, name: id })),
  ...merged.absentRows.map((row) => ({ key: row.key, name: absentWords(say.value, row) })),
])
const current = computed(() => (found.value?.after === merged.project ? found.value.changes : undefined))
const listings = computed(() => (found.value ? changeListings(say.value, found.value.after, found.value.changes) : []))
</script>

<template>
  <div class="changes stack" role="region" :aria-label="say.t('update.changes')" :aria-busy="!current" tabindex="0">
    <p v-if="current" :class="['callout', current.verdict.new]" role="status">
      <template v-if="listings.length + absent.length === 0">{{ `${say.t('update.same')} ` }}</template>
      <strong>{{ verdictWords(say, current) }}</strong>
    </p>
    <p v-else class="callout pending row" role="status">
      {{ say.t('update.comparing') }} <progress :aria-label="say.t('update.comparing')" />
    </p>
    <AbsentList v-if="absent.length > 0" v-model="removed" :absent />
    <div class="listings">
      <PageSection
        v-for="listing in listings"
        :key="listing.title"
        :title="listing.title"
        :class="{ wide: listing.columns.length > 4 }"
      >
        <ListingTable :listing />
      </PageSection>
    </div>
  </div>
</template>

<style scoped>
.changes {
  flex: 1;
  min-height: 120px;
  overflow: auto;
}

/* The changes stand beside the verdicts that they cause. */
.listings {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
}

.listings > * {
  flex: 1 1 520px;
}

.listings > .wide {
  flex-basis: 100%;
}
</style>
