<script setup lang="ts">
import { computed } from 'vue'
import { valueAt, withValue, type Field, type FieldValue } from '../../../app/project/fields/field'
import { STATIONS } from '../../../app/project/lists/places'
import { PROJECT, USUAL_CABLES } from '../../../app/project/fields/project-fields'
import { RANGES } from '../../../app/project/fields/ranges'
import { fieldsOf } from '../../../app/project/fields/shape'
import { DEFAULT_TARGET_MARGIN } from '../../../calc/circuit/regulation'
import { implausibleInProject } from '../../../calc/questions/ranges'
import { NEAR_SUBSTATION_M } from '../../../calc/rules/track-circuits/bond'
import QuestionNote from '../../dialogs/questions/QuestionNote.vue'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import FormField from '../../ui/FormField.vue'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import RecordList from '../../ui/RecordList.vue'
import CrossBonds from './CrossBonds.vue'

const TITLE: Field = { path: 'title', type: 'text' }
const CATENARY: Field = { path: 'catenaryMm2', ...PROJECT.members.catenaryMm2 } as Field
/** The file holds a fraction, and engineers think in per cent. */
const TARGET_MARGIN: Field = { path: 'targetMargin', type: 'number', unit: '%', ...RANGES.percent }
const CABLES = fieldsOf(USUAL_CABLES, 'usualCables.')
const PLACE_FIELDS = STATIONS.fields

const say = useSay()
const projects = useProjectStore()
const project = computed(() => projects.project)

function set(path: string, value: unknown): void {
  projects.edit((before) => withValue(before, path, Array.isArray(value) && value.length === 0 ? undefined : value))
}

function scaled(value: FieldValue, factor: number): number | undefined {
  return typeof value === 'number' ? Number((value * factor).toPrecision(12)) : undefined
}
</script>

<template>
  <PageFrame :title="say.t('project.page')" :intro="say.t('project.intro')">
    <PageSection :title="say.t('project.general')">
      <div class="general">
        <FormField
          :field="TITLE"
          :model-value="project.title"
          :placeholder="say.t('project.titleExample')"
          @update:model-value="set('title', $event)"
        />
        <FormField
          :field="CATENARY"
          :model-value="project.catenaryMm2"
          :hint="say.t('project.catenaryHint')"
          @update:model-value="set('catenaryMm2', $event)"
        />
        <FormField
          :field="TARGET_MARGIN"
          :model-value="scaled(project.targetMargin, 100)"
          :placeholder="say.number(DEFAULT_TARGET_MARGIN * 100)"
          :hint="say.t('project.marginHint')"
          @update:model-value="set('targetMargin', scaled($event, 0.01))"
        />
      </div>
      <QuestionNote v-for="question in implausibleInProject(project)" :key="question.field" :question />
    </PageSection>
    <div class="places">
      <PageSection
        v-for="list in ['substations', 'stations'] as const"
        :key="list"
        :title="say.t(`field.${list}`)"
        :intro="say.t(`project.${list}.hint`, { km: NEAR_SUBSTATION_M / 1000 })"
      >
        <RecordList
          :model-value="project[list]"
          :fields="PLACE_FIELDS"
          :label="say.t(`field.${list}`)"
          :add-label="say.t(`project.${list}.add`)"
          @update:model-value="set(list, $event)"
        />
      </PageSection>
      <CrossBonds />
      <PageSection :title="say.t('field.usualCables')" :intro="say.t('project.usualCables.hint')">
        <div class="form-grid">
          <FormField
            v-for="field in CABLES"
            :key="field.path"
            :field
            :model-value="valueAt(project, field.path)"
            @update:model-value="set(field.path, $event)"
          />
        </div>
      </PageSection>
    </div>
  </PageFrame>
</template>

<style scoped>
.general {
  display: grid;
  grid-template-columns: 2fr 1fr 1fr;
  gap: 16px;
}

.places {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: start;
  gap: 12px;
}
</style>
