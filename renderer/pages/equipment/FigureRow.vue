<script setup lang="ts">
import { computed, useId } from 'vue'
import {
  figureLabel,
  figureMeaning,
  figureOf,
  printFigure,
  printPolar,
  type EquipmentField,
} from '../../../app/project/equipment/fields'
import FigureOrigin from './FigureOrigin.vue'
import { parseFigure, parseTolerance } from './parse-figure'
import { withTolerance } from '../../../app/project/equipment/origin'
import { withFigure } from '../../../app/project/equipment/sets'
import { earthFigures } from '../../../calc/circuit/broken-rail/earth'
import { toleranceKey, toleranceOf, type EquipmentSet } from '../../../calc/project/equipment'
import type { Question } from '../../../calc/questions/question'
import QuestionNote from '../../dialogs/questions/QuestionNote.vue'
import { useSay } from '../../stores/language'
import TypedInput from '../../ui/TypedInput.vue'

const { set, field } = defineProps<{ set: EquipmentSet; field: EquipmentField; locked: boolean; question?: Question }>()
const emit = defineEmits<{ change: [set: EquipmentSet] }>()
const say = useSay()
const id = useId()

const figure = computed(() => figureOf(set, field))
const label = computed(() => figureLabel(say.value, field))
/** What holds while it is empty. */
const fallback = computed(() => printFigure(say.value, figureOf({ ...set, ...earthFigures(set) }, field)))
const polar = computed(() => {
  const z = figure.value
  return z && typeof z === 'object' && 'r' in z ? `= ${printPolar(say.value, z)}` : ''
})
</script>

<template>
  <tr :data-figure="field.path">
    <th scope="row">
      <label :for="id"
        >{{ label }}<span v-if="field.unit" class="visually-hidden"> ({{ field.unit }})</span></label
      >
      <p :id="`${id}-meaning`" class="muted small">{{ figureMeaning(say, field) }}</p>
    </th>
    <td>
      <TypedInput
        :id
        :text="printFigure(say, figure)"
        :read="(typed) => parseFigure(set, field, typed, { language: say.language })"
        :unit="field.unit"
        :required="field.required"
        :disabled="locked"
        :placeholder="field.required ? undefined : fallback || say.t('equipment.optional')"
        :aria-describedby="`${id}-meaning`"
        @apply="emit('change', withFigure(set, field, $event))"
      />
      <p v-if="polar" class="muted small">{{ polar }}</p>
      <QuestionNote v-if="question" :question role="status" />
    </td>
    <template v-if="!locked">
      <td>
        <TypedInput
          v-if="figure != null && toleranceKey(field.path)"
          :text="printFigure(say, toleranceOf(set, field.path))"
          :read="(typed) => parseTolerance(typed, { language: say.language })"
          unit="%"
          placeholder="±"
          :aria-label="say.t('equipment.toleranceOf', { figure: label })"
          @apply="emit('change', withTolerance(set, field, $event))"
        />
      </td>
      <td><FigureOrigin v-if="figure !== undefined" :set :field @change="emit('change', $event)" /></td>
    </template>
  </tr>
</template>

<style scoped>
th {
  position: relative;
}

th,
td {
  padding: 6px 8px;
  vertical-align: top;
}

label {
  font-weight: 500;
}

.callout {
  margin-top: 4px;
}
</style>
