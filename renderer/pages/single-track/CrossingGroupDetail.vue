<script setup lang="ts">
/** One installation: its crossings, their checks, and what its scheme needs at each place. */
import { computed } from 'vue'
import { CROSSINGS } from '../../../app/project/lists/single-track'
import { provisionWords } from '../../../app/checks/single-track/words'
import { explainSubject } from '../../../calc/explain'
import type { CrossingGroup } from '../../../calc/project/single-track'
import { panelName } from '../../../calc/single-track/provisions'
import { useSay } from '../../stores/language'
import { useChecksOfRows } from '../../stores/lists'
import { useProjectStore } from '../../stores/project'
import CheckList from '../../ui/CheckList.vue'
import PageSection from '../../ui/PageSection.vue'
import ListEditor from '../../ui/ListEditor.vue'

const { group } = defineProps<{ group: CrossingGroup }>()

const say = useSay()
const projects = useProjectStore()
const crossingChecks = useChecksOfRows(() => CROSSINGS)
const checks = computed(() => [
  ...explainSubject(projects.project, 'crossingGroup', group.id),
  ...group.crossings.flatMap(({ id }) => crossingChecks({ owner: group.id, id })),
])
const places = computed(() => provisionWords(say.value, group))
</script>

<template>
  <PageSection :title="say.t('crossings.of', { id: group.id })" :intro="say.t('crossings.nextSignal.hint')">
    <ListEditor :list="CROSSINGS" :where="{ owner: group.id }" />
    <CheckList :checks with-subject />
  </PageSection>
  <PageSection :title="say.t('crossings.provisions')">
    <dl>
      <dt>{{ say.t('crossings.panelName') }}</dt>
      <dd>
        <strong v-if="panelName(group)">{{ panelName(group) }}</strong>
        <span v-else class="muted">{{ say.t('crossings.panelName.unknown') }}</span>
      </dd>
      <template v-for="{ place, items } in places" :key="place">
        <dt>{{ place }}</dt>
        <dd v-for="item in items" :key="item">{{ item }}</dd>
      </template>
    </dl>
    <p v-if="places.length === 0" class="muted">{{ say.t('crossings.noScheme') }}</p>
  </PageSection>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content 1fr;
  gap: 4px 24px;
  margin: 0;
}

dt {
  grid-column: 1;
  color: var(--text-muted);
}

dd {
  grid-column: 2;
  margin: 0;
}
</style>
