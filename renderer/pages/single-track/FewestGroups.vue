<script setup lang="ts">
import { computed } from 'vue'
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
</script>

<template>
  <PageSection :title="say.t('crossings.fewest')" :intro="say.t('crossings.fewest.intro')">
    <template v-if="proposal && changes" #actions>
      <AppButton @click="$emit('apply', proposal)">{{ say.t('crossings.fewest.apply') }}</AppButton>
    </template>
    <p v-if="!proposal">{{ say.t('crossings.fewest.unplaced') }}</p>
    <p v-else-if="!changes">{{ say.t('crossings.fewest.already') }}</p>
    <div v-else>
      <p>{{ say.t('crossings.fewest.found', { count: proposal.length }) }}</p>
      <p v-for="{ id, crossings } in proposal" :key="id">
        <strong>{{ id }}</strong>: {{ crossings.map((crossing) => crossing.id).join(', ') }}
      </p>
    </div>
  </PageSection>
</template>
