<script setup lang="ts">
/** A place anywhere on a circuit: which run, if it has branches, and how far along it. */
import { computed, useId } from 'vue'
import type { CircuitModel, Position } from '../../../../calc/circuit/model'
import { useSay } from '../../../stores/language'
import SliderField from './SliderField.vue'

const { model } = defineProps<{ model: CircuitModel; disabled?: boolean }>()
const place = defineModel<Position>({ required: true })
const say = useSay()
const id = useId()
const branches = computed(() => model.branches ?? [])
const lengthM = computed(() => (branches.value.find(({ id }) => id === place.value.on) ?? model).lengthM)

function choose({ target }: Event): void {
  const branch = branches.value[(target as HTMLSelectElement).selectedIndex - 1]
  place.value = { on: branch?.id ?? null, atM: place.value.atM }
}
</script>

<template>
  <div v-if="branches.length > 0" class="run">
    <label :for="id" :class="{ muted: disabled }">{{ say.t('whatIf.run') }}</label>
    <select :id :disabled @change="choose">
      <option :selected="place.on === null">{{ say.t('points.main') }}</option>
      <option v-for="branch in branches" :key="branch.id" :selected="place.on === branch.id">
        {{ say.t('points.branch', { id: branch.id }) }}
      </option>
    </select>
  </div>
  <SliderField
    :model-value="place.atM"
    :label="say.t('whatIf.position')"
    unit="m"
    :min="0"
    :max="lengthM"
    :step="1"
    :disabled
    @update:model-value="place = { on: place.on, atM: $event }"
  />
</template>

<style scoped>
.run {
  display: grid;
  grid-template-columns: 96px minmax(0, 1fr);
  align-items: center;
  gap: 8px;
}
</style>
