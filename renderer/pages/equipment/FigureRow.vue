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
import { parseFigure } from './parse-figure'
import { withFigure, withFigureSource } from '../../../app/project/equipment/sets'
import { illustrativeFields } from './sets'
import { earthFigures } from '../../../calc/circuit/broken-rail/earth'
import type { EquipmentSet } from '../../../calc/project/equipment'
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
const isIllustrative = computed(() => !set.confirmed && illustrativeFields(set).includes(field))
</script>

<template>
  <tr>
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
      <p class="row small">
        <span class="muted spacer">{{ polar }}</span>
        <span v-if="isIllustrative" class="illustrative">{{ say.t('equipment.illustrativeFigure') }}</span>
      </p>
      <QuestionNote v-if="question" :question role="status" />
    </td>
    <td v-if="!locked">
      <TypedInput
        v-if="figure !== undefined"
        :text="set.sources?.[field.path] ?? ''"
        :read="(typed) => ({ value: typed.trim() || undefined })"
        :placeholder="isIllustrative ? undefined : set.source"
        :aria-label="say.t('equipment.sourceOf', { figure: label })"
        @apply="emit('change', withFigureSource(set, field, $event))"
      />
    </td>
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

.illustrative {
  color: var(--provisional);
}

.callout {
  margin-top: 4px;
}
</style>
