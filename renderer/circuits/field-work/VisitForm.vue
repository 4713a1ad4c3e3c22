<script setup lang="ts">
/** The fields of one visit to a circuit. The first value typed into a new one adds it to the project. */
import { computed } from 'vue'
import { CIRCUIT_FIELDS } from '../../../app/project/fields/circuit-fields'
import { valueAt, withValue, type Field, type FieldValue } from '../../../app/project/fields/field'
import { VISIT_FIELDS } from '../../../app/studies/field-work/visits'
import type { Circuit } from '../../../calc/project/circuit'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import FormField from '../../ui/FormField.vue'
import { withEntry } from '../table/editing/entry'
import { refusal, today } from './visit-entry'

const USUAL = ['date', 'weather', 'supplyV', 'relayV', 'limitShuntOhm', 'axleCurrentA']

const { circuit, place } = defineProps<{
  circuit: Circuit
  /** Its index in the project's visits, or `own` for the circuit's `measured`. */
  place: number | 'own' | 'new'
}>()
const emit = defineEmits<{ added: [index: number] }>()
const say = useSay()
const projects = useProjectStore()

const ownField = ({ path }: Field): Field | undefined => CIRCUIT_FIELDS.find((own) => own.path === `measured.${path}`)
const fields = computed(() => VISIT_FIELDS.filter((field) => place !== 'own' || ownField(field)))
const visit = computed(() => {
  if (place === 'own') return circuit.measured ?? {}
  return (place !== 'new' && projects.project.visits?.[place]) || { circuit: circuit.id, date: today() }
})

function enter(field: Field, value: FieldValue): void {
  if (place === 'own')
    return projects.editCircuit(circuit.id, (old) => withEntry(old, { field: ownField(field) ?? field, value }))
  const { visits = [] } = projects.project
  const typed = withValue({ circuit: circuit.id, ...visit.value }, field.path, value)
  projects.edit((project) => ({ ...project, visits: place === 'new' ? [...visits, typed] : visits.with(place, typed) }))
  if (place === 'new') emit('added', visits.length)
}

function bound(field: Field): Record<string, unknown> & { field: Field; modelValue: FieldValue } {
  const unread = place === 'own' ? circuit.unread?.[`measured.${field.path}`] : undefined
  return {
    field,
    label:
      say.value.lookUp(`fieldWork.quantity.${field.path}`) ??
      say.value.lookUp(`visit.${field.path}`)?.replace(' (V)', ''),
    hint: unread && say.value.t('report.unread', { text: unread }),
    modelValue: valueAt(visit.value, field.path),
    refuse: (value: FieldValue) =>
      place === 'own' && value === undefined ? undefined : refusal(projects.project, field, value),
    'onUpdate:modelValue': (value: FieldValue) => enter(field, value),
  }
}
</script>

<template>
  <div class="fields">
    <FormField
      v-for="field in fields.filter(({ path }) => USUAL.includes(path))"
      :key="field.path"
      v-bind="bound(field)"
    />
  </div>
  <details>
    <summary class="small">{{ say.t('fieldWork.measurements.more') }}</summary>
    <div class="fields">
      <FormField
        v-for="field in fields.filter(({ path }) => !USUAL.includes(path))"
        :key="field.path"
        v-bind="bound(field)"
      />
    </div>
  </details>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(108px, 1fr));
  align-items: end;
  gap: 6px 8px;
}

summary {
  cursor: pointer;
}

details .fields {
  margin-top: 6px;
}
</style>
