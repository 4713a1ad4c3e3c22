<script setup lang="ts">
import { computed } from 'vue'
import { valueAt } from '../../../app/project/fields/field'
import { columnHeading } from '../../../app/project/lists/list'
import { CROSSING_GROUPS } from '../../../app/project/lists/single-track'
import type { CrossingGroup } from '../../../calc/project/single-track'
import { fewestGroups } from '../../../calc/single-track/grouping'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import AppButton from '../../ui/AppButton.vue'
import PageSection from '../../ui/PageSection.vue'

defineEmits<{ apply: [groups: CrossingGroup[]] }>()

const say = useSay()
const projects = useProjectStore()
const proposal = computed(() => fewestGroups(projects.project))
const changes = computed(() => proposal.value?.some((group) => !projects.project.crossingGroups?.includes(group)))
/** The values that no proposed group carries on, as when two installations become one. */
const lost = computed(() =>
  (projects.project.crossingGroups ?? []).flatMap((group) => {
    const heir = proposal.value?.find(({ id }) => id === group.id) ?? {}
    const gone = CROSSING_GROUPS.fields.filter(
      ({ path }) => valueAt(group, path) !== undefined && valueAt(heir, path) === undefined,
    )
    return gone.length > 0
      ? `${group.id} (${gone.map((field) => columnHeading(say.value, CROSSING_GROUPS, field)).join(', ')})`
      : []
  }),
)
/** Within one installation, a crossing's name must be its own. */
const clashes = computed(() =>
  proposal.value?.some(({ crossings }) => new Set(crossings.map(({ id }) => id)).size < crossings.length),
)
</script>

<template>
  <PageSection :title="say.t('crossings.fewest')" :intro="say.t('crossings.fewest.intro')">
    <template v-if="proposal && changes && !clashes" #actions>
      <AppButton @click="$emit('apply', proposal)">{{ say.t('crossings.fewest.apply') }}</AppButton>
    </template>
    <p v-if="!proposal">{{ say.t('crossings.fewest.unplaced') }}</p>
    <p v-else-if="!changes">{{ say.t('crossings.fewest.already') }}</p>
    <div v-else>
      <p>{{ say.t('crossings.fewest.found', { count: proposal.length }) }}</p>
      <p v-for="{ id, crossings } in proposal" :key="id">
        <strong>{{ id }}</strong>: {{ crossings.map((crossing) => crossing.id).join(', ') }}
      </p>
      <p v-if="clashes" class="callout warn small">{{ say.t('regroup.clashes') }}</p>
      <p v-else-if="lost.length > 0" class="callout warn small">
        {{ say.t('regroup.loses', { values: lost.join('; ') }) }}
      </p>
    </div>
  </PageSection>
</template>
