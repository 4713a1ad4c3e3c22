<script setup lang="ts">
/** The project's cross bonds. Saying that there is none is not the same as saying nothing. */
import { computed } from 'vue'
import { withValue } from '../../../app/project/fields/field'
import { CROSS_BONDS } from '../../../app/project/lists/places'
import { trackKey } from '../../../calc/project/names'
import type { CrossBond } from '../../../calc/project/project'
import { useSay } from '../../stores/language'
import { useTrackNames } from '../../stores/lists'
import { useProjectStore } from '../../stores/project'
import PageSection from '../../ui/PageSection.vue'
import RecordList from '../../ui/RecordList.vue'

const FIELDS = CROSS_BONDS.fields
const say = useSay()
const projects = useProjectStore()
const tracks = useTrackNames()
const list = computed(() => projects.project.crossBonds)

const strays = computed(() => {
  const known = new Set(tracks.value.map(trackKey))
  return [...new Set(list.value?.flatMap(({ track }) => (track && !known.has(trackKey(track)) ? track : [])))]
})

function set(crossBonds: CrossBond[] | undefined): void {
  projects.edit((project) => withValue(project, 'crossBonds', crossBonds))
}
</script>

<template>
  <PageSection :title="say.t('field.crossBonds')" :intro="say.t('crossBonds.hint')">
    <!-- Deleting the last one does not say that there is none: only the tick box does. -->
    <RecordList
      :model-value="list"
      :fields="FIELDS"
      :label="say.t('field.crossBonds')"
      :add-label="say.t('crossBonds.add')"
      :suggestions="{ track: tracks }"
      @update:model-value="set($event.length > 0 ? $event : undefined)"
    />
    <p v-if="strays.length > 0" class="callout warn small" role="status">
      {{ say.t('crossBonds.stray', { tracks: strays.join(', ') }) }}
    </p>
    <label v-if="!list?.length" class="row">
      <input type="checkbox" :checked="list !== undefined" @change="set(list ? undefined : [])" />
      {{ say.t('crossBonds.none') }}
    </label>
  </PageSection>
</template>

<style scoped>
input {
  margin: 0;
}
</style>
