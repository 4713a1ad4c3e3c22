<script setup lang="ts">
import { computed, ref } from 'vue'
import { FEEDER_FIELDS } from '../../../app/project/fields/block-fields'
import { CABINETS, FEEDER_RUNS } from '../../../app/project/lists/power'
import type { Row } from '../../../app/project/lists/rows'
import { runProfile, sectionWords } from '../../../app/studies/power/feeder'
import { explainSubject } from '../../../calc/explain'
import { withCabinetsAtJoints } from '../../../calc/power/feeder/cabinets-at-joints'
import { leastSectionMm2, runStudies, type RunStudy } from '../../../calc/rules/power/feeder-runs'
import type { FeederRun } from '../../../calc/project/power'
import type { Check } from '../../../calc/rules/check'
import { useSay } from '../../stores/language'
import { useChecksOf } from '../../stores/lists'
import { useProjectStore } from '../../stores/project'
import { useVerificationStore } from '../../stores/verification/index'
import AppButton from '../../ui/AppButton.vue'
import CheckList from '../../ui/CheckList.vue'
import ListEditor from '../../ui/ListEditor.vue'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import ProfileChart from './ProfileChart.vue'
import ProjectFields from './ProjectFields.vue'
import TwoColumns from './TwoColumns.vue'

const say = useSay()
const projects = useProjectStore()
const verification = useVerificationStore()
const runChecks = useChecksOf('feederRun')
const cabinetChecks = useChecksOf('cabinet')

/** While a worker solves the loads, the last runs stay, dimmed, so that the page does not jump. */
const studies = computed<RunStudy[]>((last = []) => (verification.awaitsLine ? last : runStudies(verification.line)))
const runs = computed(() =>
  studies.value.map((study) => ({
    run: study.run,
    profile: runProfile(say.value, study),
    section: sectionWords(say.value, study),
    leastMm2: study.notes.length > 0 ? null : leastSectionMm2(study),
    faults: runChecks.value.get(study.run.id) ?? [],
    atCabinets: study.worst.flatMap(({ cabinet }) => cabinetChecks.value.get(cabinet.id) ?? []),
  })),
)
const checksOfRun = ({ id }: Row): Check[] =>
  runs.value.flatMap(({ run, faults, atCabinets }) => (run.id === id ? [...faults, ...atCabinets] : []))

const selected = ref<number>()
const explained = computed(() => {
  const cabinet = projects.project.cabinets?.[selected.value ?? -1]
  return cabinet && !verification.awaitsLine ? explainSubject(verification.line, 'cabinet', cabinet.id) : []
})
const lacksCabinets = computed(() => withCabinetsAtJoints(projects.project) !== projects.project)

function useSection(run: FeederRun, sectionMm2: number): void {
  projects.edit((project) => ({
    ...project,
    feederRuns: project.feederRuns?.map((each) => (each.id === run.id ? { ...each, sectionMm2 } : each)),
  }))
}
</script>

<template>
  <PageFrame :title="say.t('power.feeder')" :intro="say.t('power.feeder.about')">
    <PageSection :title="say.t('field.feederRuns')">
      <ProjectFields :fields="FEEDER_FIELDS" />
      <ListEditor :list="FEEDER_RUNS" :checks-of="checksOfRun" />
    </PageSection>
    <TwoColumns :busy="verification.awaitsLine">
      <PageSection :title="say.t('field.cabinets')" :intro="say.t('power.cabinets.about')">
        <div v-if="lacksCabinets">
          <AppButton @click="projects.edit(withCabinetsAtJoints)">{{ say.t('power.cabinets.atJoints') }}</AppButton>
        </div>
        <ListEditor v-model:selected="selected" :list="CABINETS">
          <template #under="{ index }">
            <CheckList v-if="index === selected && explained.length > 0" :checks="explained" />
          </template>
        </ListEditor>
      </PageSection>

      <template #beside>
        <PageSection
          v-for="{ run, profile, section, leastMm2, faults } in runs"
          :key="run.id"
          :title="say.t('power.run.named', { id: run.id })"
          :intro="section ?? undefined"
        >
          <template v-if="leastMm2 !== null && leastMm2 > (run.sectionMm2 ?? 0)" #actions>
            <AppButton @click="useSection(run, leastMm2)">{{ say.t('power.useSection', { mm2: leastMm2 }) }}</AppButton>
          </template>
          <CheckList v-if="faults.length > 0" :checks="faults" />
          <ProfileChart v-if="profile" :profile :panel-height="130" />
        </PageSection>
      </template>
    </TwoColumns>
  </PageFrame>
</template>
