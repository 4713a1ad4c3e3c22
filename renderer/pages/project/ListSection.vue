<script setup lang="ts">
/** A declared list under its name, and under the message `project.<key>.hint` if there is one. */
import { computed } from 'vue'
import { fieldLabel } from '../../../app/project/fields/label'
import type { List } from '../../../app/project/lists/list'
import { rowsOf } from '../../../app/project/lists/rows'
import { trackKey } from '../../../calc/project/names'
import { NEAR_SUBSTATION_M } from '../../../calc/rules/track-circuits/bond'
import { useSay } from '../../stores/language'
import { useTrackNames } from '../../stores/lists'
import { useProjectStore } from '../../stores/project'
import ListEditor from '../../ui/ListEditor.vue'
import PageSection from '../../ui/PageSection.vue'

const MOST_COLUMNS_IN_HALF_A_PAGE = 3

const { list } = defineProps<{ list: List }>()
const say = useSay()
const projects = useProjectStore()
const tracks = useTrackNames()

const strayTracks = computed(() => {
  const known = new Set(tracks.value.map(trackKey))
  const named = rowsOf(projects.project, list).flatMap(({ track }) => (typeof track === 'string' ? track : []))
  return [...new Set(named.filter((track) => !known.has(trackKey(track))))]
})
</script>

<template>
  <PageSection
    :class="{ wide: list.fields.length > MOST_COLUMNS_IN_HALF_A_PAGE }"
    :title="fieldLabel(say, list.key)"
    :intro="say.lookUp(`project.${list.key}.hint`, { km: NEAR_SUBSTATION_M / 1000 })"
  >
    <ListEditor :list />
    <p v-if="strayTracks.length > 0" class="callout warn small" role="status">
      {{
        say.t(list.key === 'crossBonds' ? 'crossBonds.stray' : 'project.strayTracks', {
          tracks: strayTracks.join(', '),
        })
      }}
    </p>
  </PageSection>
</template>

<style scoped>
.wide {
  grid-column: 1 / -1;
}
</style>
