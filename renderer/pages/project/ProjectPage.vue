<script setup lang="ts">
import { computed } from 'vue'
import { valueAt, withValue, type Field, type FieldValue } from '../../../app/project/fields/field'
import { PROJECT, USUAL_CABLES } from '../../../app/project/fields/project-fields'
import { RANGES } from '../../../app/project/fields/ranges'
import { fieldsOf } from '../../../app/project/fields/shape'
import { DEFAULT_TARGET_MARGIN } from '../../../calc/circuit/regulation'
import { implausibleInProject } from '../../../calc/questions/ranges'
import { LISTS } from '../../../app/project/lists'
import QuestionNote from '../../dialogs/questions/QuestionNote.vue'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useWorkbenchStore } from '../../stores/workbench'
import FormField from '../../ui/FormField.vue'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import ListSection from './ListSection.vue'

const TITLE: Field = { path: 'title', type: 'text' }
const CATENARY: Field = { path: 'catenaryMm2', ...PROJECT.members.catenaryMm2 } as Field
/** The file holds a fraction, and engineers think in per cent. */
const TARGET_MARGIN: Field = { path: 'targetMargin', type: 'number', unit: '%', ...RANGES.percent }
const CABLES = fieldsOf(USUAL_CABLES, 'usualCables.')

const say = useSay()
const projects = useProjectStore()
const workbench = useWorkbenchStore()
const project = computed(() => projects.project)
const lists = computed(() => LISTS.filter(({ key }) => !workbench.features.some((each) => each.lists?.includes(key))))

function set(path: string, value: unknown): void {
  projects.edit((before) => withValue(before, path, value))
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
      <ListSection v-for="list in lists" :key="list.key" :list />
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
  grid-auto-flow: dense;
  align-items: start;
  gap: 12px;
}
</style>
