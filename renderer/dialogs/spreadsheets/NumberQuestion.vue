<script setup lang="ts">
/** How the numbers were read. Where the file does not show its decimal mark, it asks, with a cell as the example. */
import { computed, useId } from 'vue'
import { splitQuantity } from '../../../app/project/cells/numeral'
import { DECIMAL_MARKS, type DecimalMark } from '../../../app/project/cells/parsed'
import type { Column } from '../../../app/spreadsheet/table/columns'
import type { NumberStyle } from '../../../app/spreadsheet/table/values'
import { useSay } from '../../stores/language'

const { numbers, columns } = defineProps<{ numbers: NumberStyle; columns: Column[] }>()
const decimal = defineModel<DecimalMark | undefined>()
const say = useSay()
const id = useId()

const terms = computed(() => {
  const { text = '', column = '', row = '', count = 0 } = numbers.ambiguous ?? {}
  return { text, cell: `${column}${row}`, count }
})

function valueWith(mark: DecimalMark): string {
  const { text = '', column, field } = numbers.ambiguous ?? {}
  const quantity = splitQuantity(text)
  const unit = quantity?.unit ?? columns.find(({ letters }) => letters === column)?.unit
  return say.value.quantity(quantity?.numeral[mark] ?? NaN, unit ?? (field?.type === 'number' ? field.unit : ''))
}
</script>

<template>
  <div
    v-if="numbers.ambiguous && (numbers.open || decimal)"
    :class="['callout', 'question', { warn: numbers.open }]"
    role="radiogroup"
    :aria-labelledby="id"
  >
    <strong :id>{{ say.t('import.numbers.question', terms) }}</strong>
    <label v-for="mark in DECIMAL_MARKS" :key="mark" class="row">
      <input v-model="decimal" type="radio" :name="id" :value="mark" />
      {{ say.t(`import.numbers.answer.${mark}`, { value: valueWith(mark) }) }}
    </label>
  </div>
  <p v-else-if="numbers.decimal" class="callout">
    {{ say.t('import.numbers.read', { ...terms, value: valueWith(numbers.decimal) }) }}
  </p>
</template>

<style scoped>
.question {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 20px;
}

label {
  gap: 2px;
}
</style>
