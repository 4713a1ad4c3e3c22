<script setup lang="ts">
/** Where one figure is from: the kind of source, and the source itself. */
import { computed, ref } from 'vue'
import { figureLabel, type EquipmentField } from '../../../app/project/equipment/fields'
import { lackOf, originOf, withOrigin, type Origin } from '../../../app/project/equipment/origin'
import { withFigureSource } from '../../../app/project/equipment/sets'
import { toleranceKey, type EquipmentSet } from '../../../calc/project/equipment'
import { useSay } from '../../stores/language'
import TypedInput from '../../ui/TypedInput.vue'

const { set, field } = defineProps<{ set: EquipmentSet; field: EquipmentField }>()
const emit = defineEmits<{ change: [set: EquipmentSet] }>()
const say = useSay()

const figure = computed(() => figureLabel(say.value, field))
const origin = computed(() => originOf(set, field))
/** A made-up figure stays so until it has a source. Meanwhile the list shows what the user chose. */
const awaited = ref<Origin>()
const shown = computed(() => (origin.value === 'illustrative' && awaited.value) || origin.value)
const choices = computed(() =>
  (['illustrative', 'maker', 'measured', 'assumed'] as const).filter(
    (each) => each === origin.value || (each !== 'illustrative' && (each !== 'assumed' || toleranceKey(field.path))),
  ),
)
const lack = computed(() => (shown.value === origin.value ? lackOf(set, field) : 'ownSource'))
const placeholder = computed(() => {
  if (origin.value === 'assumed') return say.value.t('equipment.basisHint')
  return (origin.value === 'maker' && set.source) || say.value.t('equipment.source')
})

function choose(event: Event): void {
  awaited.value = (event.target as HTMLSelectElement).value as Origin
  emit('change', withOrigin(set, field, awaited.value))
  if (awaited.value === 'assumed') awaited.value = undefined
}
</script>

<template>
  <div class="origin">
    <select :class="shown" :value="shown" :aria-label="say.t('equipment.originOf', { figure })" @change="choose">
      <option v-for="choice in choices" :key="choice" :value="choice">{{ say.t(`equipment.origin.${choice}`) }}</option>
    </select>
    <TypedInput
      :text="set.sources?.[field.path] ?? ''"
      :read="(typed) => ({ value: typed.trim() || undefined })"
      :placeholder
      :aria-label="say.t('equipment.sourceOf', { figure })"
      @apply="emit('change', withFigureSource(set, field, $event))"
    />
    <p v-if="lack && lack !== 'realFigure'" class="small lack">
      {{ say.t(`equipment.lacks.${lack}`) }}
    </p>
  </div>
</template>

<style scoped>
.origin {
  display: grid;
  grid-template-columns: 112px minmax(0, 1fr);
  gap: 2px 6px;
}

select.illustrative {
  border-color: var(--provisional);
  background-color: var(--provisional-soft);
  color: var(--provisional);
}

.lack {
  grid-column: 1 / -1;
  color: var(--provisional);
}
</style>
