<script setup lang="ts">
/** Several kilometric points in one box. */
import { useId } from 'vue'
import { readKmPoint } from '../../../../app/project/cells/km-point'
import type { Parsed } from '../../../../app/project/cells/parsed'
import type { KmPoint } from '../../../../calc/project/distance'
import { useSay } from '../../../stores/language'
import TypedInput from '../../../ui/TypedInput.vue'

/** A comma may be a decimal mark, so it parts two points only with a space after it. */
const BETWEEN_POINTS = /[;\t]|(?<=\d),?\s+(?=[-−–]?\d+\+|km)|,\s+/i

defineProps<{ label: string }>()
const points = defineModel<KmPoint[]>({ required: true })
const say = useSay()
const id = useId()

function read(typed: string): Parsed<KmPoint[]> {
  const value: KmPoint[] = []
  for (const text of typed.split(BETWEEN_POINTS).filter((part) => part.trim() !== '')) {
    const parsed = readKmPoint(text.trim(), { language: say.value.language })
    if (parsed.problem) return parsed
    value.push(parsed.value)
  }
  return { value }
}
</script>

<template>
  <div class="form-field wide">
    <label :for="id">{{ label }}</label>
    <TypedInput
      :id
      :text="points.map(say.km).join('; ')"
      :read
      live
      :placeholder="say.t('design.plan.list')"
      @apply="points = $event"
    />
  </div>
</template>
