<script setup lang="ts">
/** How a spreadsheet is read, with the means to correct it. */
import { computed, useId } from 'vue'
import { DECIMAL_MARKS, type DecimalMark } from '../../../app/project/cells/parsed'
import type { Choices } from '../../../app/spreadsheet/update/source'
import { CIRCUIT_KINDS, type CircuitKind } from '../../../calc/project/circuit'
import { useSay } from '../../stores/language'
import ColumnPreview from './ColumnPreview.vue'
import NumberQuestion from './NumberQuestion.vue'
import type { ParsedList } from './read.worker'

const { parsed } = defineProps<{ parsed: ParsedList; updates: boolean }>()
const given = defineModel<Choices>({ required: true })
const say = useSay()
const id = useId()

const choose = (more: Choices): void => void (given.value = { ...given.value, ...more })

const sheet = computed({
  get: () => given.value.sheet ?? parsed.table?.sheet ?? parsed.choices.sheet,
  set: (name) => choose({ sheet: name, headerRow: undefined, decimal: undefined, mapping: undefined }),
})
const decimal = computed({
  get: () => given.value.decimal ?? parsed.choices.decimal,
  set: (mark: DecimalMark | undefined) => choose({ decimal: mark }),
})
const kind = computed({
  get: () => ('kind' in given.value ? given.value.kind : parsed.choices.kind),
  set: (usual: CircuitKind | undefined) => choose({ kind: usual }),
})
const lacksKinds = computed(
  () => 'kind' in given.value || kind.value || parsed.table?.circuits.some(({ unread }) => unread?.kind === '?'),
)

function setHeaderRow(event: Event): void {
  const row = Math.floor((event.target as HTMLInputElement).valueAsNumber)
  const headerRow = row >= 1 && Number.isSafeInteger(row) ? row : undefined
  if (headerRow !== given.value.headerRow) choose({ headerRow, mapping: undefined })
}
</script>

<template>
  <div class="choices">
    <div v-if="parsed.sheets.length > 0" class="form-field">
      <label :for="`${id}-sheet`">{{ say.t('import.sheet') }}</label>
      <select :id="`${id}-sheet`" v-model="sheet">
        <option v-for="name in parsed.sheets" :key="name" :value="name">{{ name }}</option>
      </select>
    </div>
    <div class="form-field narrow">
      <label :for="`${id}-header`">{{ say.t('import.headerRow') }}</label>
      <input
        :id="`${id}-header`"
        type="number"
        min="1"
        :value="given.headerRow ?? parsed.table?.headerRow"
        @change="setHeaderRow"
        @keydown.enter.prevent="setHeaderRow"
      />
    </div>
    <div class="form-field">
      <label :for="`${id}-numbers`">{{ say.t('import.numbers') }}</label>
      <select :id="`${id}-numbers`" v-model="decimal">
        <option :value="undefined">{{ say.t('import.numbers.auto') }}</option>
        <option v-for="mark in DECIMAL_MARKS" :key="mark" :value="mark">{{ say.t(`import.numbers.${mark}`) }}</option>
      </select>
    </div>
    <div v-if="lacksKinds" class="form-field">
      <label :for="`${id}-kind`">{{ say.t('import.kind') }}</label>
      <select :id="`${id}-kind`" v-model="kind">
        <option :value="undefined">{{ say.t('import.kind.unset') }}</option>
        <option v-for="each in CIRCUIT_KINDS" :key="each" :value="each">{{ say.t(`choice.${each}`) }}</option>
      </select>
    </div>
  </div>
  <template v-if="parsed.table">
    <NumberQuestion v-model="decimal" :numbers="parsed.table.numbers" :columns="parsed.table.columns" />
    <ColumnPreview
      :model-value="given.mapping ?? {}"
      :table="parsed.table"
      :fresh="updates ? parsed.fresh : []"
      :suspects="updates ? parsed.suspects : []"
      @update:model-value="choose({ mapping: $event })"
    />
  </template>
</template>

<style scoped>
.choices {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 16px;
}

.form-field {
  width: 220px;
}

.narrow {
  width: 130px;
}
</style>
