<script setup lang="ts">
/** The feeder, and the checks on what the equipment sets declare for the block. */
import { computed } from 'vue'
import { FEEDER_FIELDS } from '../../../app/project/fields/block-fields'
import { explainSubject } from '../../../calc/explain'
import { ILLUSTRATIVE_KEY } from '../../../calc/project/equipment'
import { FEEDER_V } from '../../../calc/rules/block/supply'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useWorkbenchStore } from '../../stores/workbench'
import AppButton from '../../ui/AppButton.vue'
import CheckList from '../../ui/CheckList.vue'
import PageSection from '../../ui/PageSection.vue'
import ProjectFields from '../power/ProjectFields.vue'
import { useChecksOf } from '../../stores/lists'

const say = useSay()
const projects = useProjectStore()
const workbench = useWorkbenchStore()
const feederChecks = useChecksOf('feeder')
const equipmentChecks = useChecksOf('equipment')
const sets = computed(() => [...equipmentChecks.value.keys()])
const explained = computed(() => sets.value.flatMap((key) => explainSubject(projects.project, 'equipment', key)))

function openEquipment(): void {
  workbench.showSubject({ subjectKind: 'equipment', subject: sets.value[0] ?? ILLUSTRATIVE_KEY })
}
</script>

<template>
  <div class="supply">
    <PageSection :title="say.t('field.feeder')" :intro="say.t('block.feeder.about', FEEDER_V)">
      <template #actions>
        <AppButton @click="workbench.showPage('feeder')">{{ say.t('power.feeder') }}</AppButton>
      </template>
      <ProjectFields :fields="FEEDER_FIELDS" />
      <CheckList :checks="[...feederChecks.values()].flat()" />
    </PageSection>
    <PageSection :title="say.t('block.equipment')" :intro="say.t('block.equipment.about')">
      <template #actions>
        <AppButton @click="openEquipment">{{ say.t('block.equipment.open') }}</AppButton>
      </template>
      <CheckList v-if="explained.length > 0" :checks="explained" :with-subject="sets.length > 1" />
      <p v-else class="muted">{{ say.t('block.equipment.none') }}</p>
    </PageSection>
  </div>
</template>

<style scoped>
.supply {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: start;
  gap: 12px;
  padding: 12px;
}
</style>
