<script setup lang="ts">
/** How each sheet of a file is read, with the means to correct it. */
import { computed, shallowRef, useId } from 'vue'
import { DECIMAL_MARKS, type DecimalMark } from '../../../app/project/cells/parsed'
import { choiceLabel, fieldLabel } from '../../../app/project/fields/label'
import { LISTS } from '../../../app/project/lists'
import type { SheetChoice } from '../../../app/spreadsheet/book/sort'
import type { Recalled } from '../../../app/spreadsheet/update/recall'
import type { Choices } from '../../../app/spreadsheet/update/source'
import { DIRECTIONS, type Direction } from '../../../calc/project/block'
import { BRANCH_ENDS, CIRCUIT_KINDS, type CircuitKind } from '../../../calc/project/circuit'
import { useSay } from '../../stores/language'
import ColumnPreview from './ColumnPreview.vue'
import NumberQuestion from './NumberQuestion.vue'
import SheetStrip from './SheetStrip.vue'

const UNDECIDED = '?'

const { parsed } = defineProps<{ parsed: Recalled; updates: boolean }>()
const given = defineModel<Choices>({ required: true })
const say = useSay()
const id = useId()

const sheets = computed(() => parsed.book.sheets)
const first =
  sheets.value.find(({ key, isUndecided }) => isUndecided || parsed.suspects[key]) ??
  sheets.value.find(({ isMain }) => isMain)
const shown = shallowRef(first?.key ?? '')
const sheet = computed(() => sheets.value.find(({ key }) => key === shown.value))
const table = computed(() => sheet.value?.table)
const own = computed(() => given.value.sheets?.[shown.value] ?? {})
const ownProblems = computed(() => parsed.book.problems.filter(({ at }) => at?.sheet === table.value?.sheet))

const choose = (more: Choices): void => void (given.value = { ...given.value, ...more })
const chooseForSheet = (more: SheetChoice): void =>
  choose({ sheets: { ...given.value.sheets, [shown.value]: { ...own.value, ...more } } })

const list = computed({
  get: () =>
    (own.value.list === undefined ? (sheet.value?.isUndecided ? UNDECIDED : sheet.value?.list) : own.value.list) ?? '',
  set: (key) => chooseForSheet({ list: key || null, headerRow: undefined, mapping: undefined }),
})
const decimal = computed({
  get: () => given.value.decimal ?? parsed.choices.decimal,
  set: (mark: DecimalMark | undefined) => choose({ decimal: mark }),
})
const kind = computed({
  get: () => ('kind' in given.value ? given.value.kind : parsed.choices.kind),
  set: (usual: CircuitKind | undefined) => choose({ kind: usual }),
})
const end = computed({
  get: () => given.value.end ?? parsed.choices.end,
  set: (usual: Choices['end']) => choose({ end: usual }),
})
const lacksKinds = computed(
  () => 'kind' in given.value || kind.value || parsed.book.circuits.some(({ unread }) => unread?.kind === '?'),
)
const lacksEnds = computed(() => end.value || parsed.book.problems.some(({ cause }) => cause === 'sheet.noBranchEnd'))
const directions = computed(() => ({ ...parsed.choices.directions, ...given.value.directions }))
/** The words for a direction that the file uses, and that only the user can turn into rising or falling. */
const ways = computed(() =>
  [...parsed.book.problems, ...parsed.book.notes]
    .flatMap(({ cause, terms }) => (/^sheet\.(?:whichWay|way\.)/.test(cause) ? { cause, text: `${terms?.text}` } : []))
    .filter(({ cause, text }) => cause === 'sheet.whichWay' || text in directions.value)
    .map(({ text }) => text)
    .sort(),
)
const setWay = (text: string, { target }: Event): void =>
  choose({ directions: { ...given.value.directions, [text]: (target as HTMLSelectElement).value as Direction } })
/** One answer settles every sheet, so the question shows whichever sheet is in view. */
const numbered = computed(() => sheets.value.find((each) => each.table?.numbers.open)?.table ?? table.value)

function setHeaderRow(event: Event): void {
  const row = Math.floor((event.target as HTMLInputElement).valueAsNumber)
  const headerRow = row >= 1 && Number.isSafeInteger(row) ? row : undefined
  if (headerRow !== own.value.headerRow) chooseForSheet({ headerRow, mapping: undefined })
}
</script>

<template>
  <SheetStrip v-if="sheets.length > 1" v-model="shown" :sheets :problems="parsed.book.problems" />
  <div class="choices">
    <div class="form-field">
      <label :for="`${id}-list`">{{ say.t('import.holds') }}</label>
      <select :id="`${id}-list`" v-model="list">
        <option v-if="list === UNDECIDED" :value="UNDECIDED" disabled>{{ say.t('import.choose') }}</option>
        <option v-if="sheets.length > 1" value="">{{ say.t('import.ignore') }}</option>
        <option v-for="{ key } in LISTS" :key :value="key">{{ fieldLabel(say, key) }}</option>
      </select>
    </div>
    <div v-if="table" class="form-field narrow">
      <label :for="`${id}-header`">{{ say.t('import.headerRow') }}</label>
      <input
        :id="`${id}-header`"
        type="number"
        min="1"
        :value="own.headerRow ?? table.headerRow"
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
        <option v-for="each in CIRCUIT_KINDS" :key="each" :value="each">{{ choiceLabel(say, each) }}</option>
      </select>
    </div>
    <div v-if="lacksEnds" class="form-field">
      <label :for="`${id}-end`">{{ say.t('import.end') }}</label>
      <select :id="`${id}-end`" v-model="end">
        <option :value="undefined" disabled>{{ say.t('import.choose') }}</option>
        <option v-for="each in BRANCH_ENDS" :key="each" :value="each">{{ choiceLabel(say, each) }}</option>
      </select>
    </div>
    <div v-for="(text, index) in ways" :key="text" class="form-field">
      <label :for="`${id}-way-${index}`">{{ say.t('import.way', { text }) }}</label>
      <select :id="`${id}-way-${index}`" :value="directions[text] ?? ''" @change="setWay(text, $event)">
        <option value="" disabled>{{ say.t('import.choose') }}</option>
        <option v-for="each in DIRECTIONS" :key="each" :value="each">{{ choiceLabel(say, each) }}</option>
      </select>
    </div>
  </div>
  <NumberQuestion v-if="numbered" v-model="decimal" :numbers="numbered.numbers" :columns="numbered.columns" />
  <ColumnPreview
    v-if="table"
    :key="shown"
    :model-value="own.mapping ?? {}"
    :table
    :problems="ownProblems"
    :fresh="(updates && parsed.fresh[shown]) || []"
    :suspects="(updates && parsed.suspects[shown]) || []"
    @update:model-value="chooseForSheet({ mapping: $event })"
  />
  <table v-else-if="sheet" class="data-table unread" :aria-label="say.t('import.preview')">
    <tbody>
      <tr v-for="(texts, row) in sheet.glimpse" :key="row">
        <td v-for="(text, column) in texts" :key="column">{{ text }}</td>
      </tr>
    </tbody>
  </table>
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

.unread {
  align-self: start;
  width: auto;
  margin-bottom: auto;
  color: var(--text-muted);
}

.narrow {
  width: 130px;
}
</style>
