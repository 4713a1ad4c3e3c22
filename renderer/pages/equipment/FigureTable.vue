<script setup lang="ts">
import { EQUIPMENT_GROUPS } from '../../../app/project/equipment/fields'
import type { EquipmentSet } from '../../../calc/project/equipment'
import type { Question } from '../../../calc/questions/question'
import { useSay } from '../../stores/language'
import FigureRow from './FigureRow.vue'

defineProps<{ set: EquipmentSet; locked: boolean; questions: Question[] }>()
const emit = defineEmits<{ change: [set: EquipmentSet] }>()
const say = useSay()
</script>

<template>
  <table class="data-table" :aria-label="say.t('equipment.figures')">
    <thead>
      <tr>
        <th scope="col">{{ say.t('equipment.figure') }}</th>
        <th scope="col" class="value">{{ say.t('equipment.value') }}</th>
        <template v-if="!locked">
          <th scope="col" class="tolerance">{{ say.t('field.tolerancePercent') }}</th>
          <th scope="col" class="source">{{ say.t('equipment.origin') }}</th>
        </template>
      </tr>
    </thead>
    <tbody v-for="{ name, fields } in EQUIPMENT_GROUPS" :key="name">
      <tr>
        <th class="group" scope="rowgroup" :colspan="locked ? 2 : 4">{{ say.t(`equipment.group.${name}`) }}</th>
      </tr>
      <FigureRow
        v-for="field in fields"
        :key="field.path"
        :set
        :field
        :locked
        :question="questions.find((question) => question.field === field.path)"
        @change="emit('change', $event)"
      />
    </tbody>
  </table>
</template>

<style scoped>
table {
  table-layout: fixed;
}

.value {
  width: 24%;
}

.tolerance {
  width: 92px;
}

.source {
  width: 38%;
}

.group {
  padding-top: 14px;
  color: var(--accent);
  font-weight: 600;
}
</style>
