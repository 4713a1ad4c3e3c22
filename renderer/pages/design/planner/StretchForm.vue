<script setup lang="ts">
import { computed } from 'vue'
import { setLabel } from '../../../../app/project/equipment/fields'
import { onlyConfirmedSet } from '../../../../app/project/equipment/sets'
import { CIRCUIT_FIELDS } from '../../../../app/project/fields/circuit-fields'
import { valueAt, withValue, type Field, type FieldValue } from '../../../../app/project/fields/field'
import { ID_STEP } from '../../../../calc/design/plan/stretch'
import type { Circuit } from '../../../../calc/project/circuit'
import { groupByName, groupByTrack } from '../../../../calc/project/names'
import type { Project } from '../../../../calc/project/project'
import { useSay } from '../../../stores/language'
import FormField from '../../../ui/FormField.vue'
import type { Draft } from './draft'
import KmListField from './KmListField.vue'

const TEMPLATE_PATHS = ['kind', 'speedKmh', 'station', 'equipment', 'feedCableM', 'receiverCableM']

const {
  project,
  modelValue: draft,
  replaces,
} = defineProps<{ project: Project; modelValue: Draft; replaces: boolean }>()
const emit = defineEmits<{ 'update:modelValue': [draft: Draft] }>()
const say = useSay()

function fieldAt(path: string): Field {
  if (path === 'idStep') return { path, type: 'number', unit: '', ...ID_STEP }
  if (path === 'equipment') return { path, type: 'choice', choices: Object.keys(project.equipment ?? {}) }
  return CIRCUIT_FIELDS.find((field) => field.path === path) ?? { path, type: 'text' }
}

function set(path: string, value: unknown): void {
  emit('update:modelValue', withValue(draft, path, value))
}

/** The props that tie a `FormField` to the value at a path of the draft. */
function tied(path: string): { field: Field; modelValue: FieldValue } & Record<string, unknown> {
  return {
    field: fieldAt(path.replace('circuit.', '')),
    modelValue: valueAt(draft, path),
    live: true,
    'onUpdate:modelValue': (value: FieldValue) => set(path, value),
  }
}

const setLeftOut = computed(() =>
  replaces
    ? say.value.t('design.plan.asBefore')
    : (onlyConfirmedSet(project) ?? say.value.t('design.plan.illustrative')),
)

const suggestions = computed(() => {
  const names = (name: 'track' | 'station', groups: Map<string, Circuit[]>): string[] =>
    [...groups.values()].map(([first]) => first?.[name] ?? '')
  const stations = groupByName(project.circuits, ({ station }) => station)
  return { track: names('track', groupByTrack(project.circuits)), station: names('station', stations) }
})
</script>

<template>
  <div class="stack">
    <fieldset>
      <legend>{{ say.t('design.plan.stretch') }}</legend>
      <FormField v-bind="tied('from')" :placeholder="say.t('window.kmExample')" autofocus />
      <FormField v-bind="tied('to')" :placeholder="say.t('window.kmExample')" />
      <FormField v-bind="tied('circuit.track')" :suggestions="suggestions.track" />
      <KmListField
        :model-value="draft.joints"
        :label="say.t('design.plan.joints')"
        @update:model-value="set('joints', $event)"
      />
    </fieldset>
    <fieldset>
      <legend>{{ say.t('design.plan.template') }}</legend>
      <FormField v-bind="tied('firstId')" :label="say.t('design.plan.firstId')" placeholder="1" />
      <FormField v-bind="tied('idStep')" :label="say.t('design.plan.idStep')" placeholder="1" />
      <FormField
        v-for="path in TEMPLATE_PATHS"
        :key="path"
        v-bind="tied(`circuit.${path}`)"
        :placeholder="path === 'equipment' ? setLeftOut : undefined"
        :choice-name="path === 'equipment' ? (name: string) => setLabel(say, name) : undefined"
        :suggestions="path === 'station' ? suggestions.station : undefined"
      />
    </fieldset>
    <fieldset>
      <legend>{{ say.t('design.plan.line') }}</legend>
      <FormField v-bind="tied('catenaryMm2')" />
      <KmListField
        :model-value="draft.substations"
        :label="say.t('field.substations')"
        @update:model-value="set('substations', $event)"
      />
    </fieldset>
  </div>
</template>

<style scoped>
fieldset {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  gap: 8px 12px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

legend {
  margin-bottom: 4px;
  padding: 0;
  font-weight: 600;
}
</style>
