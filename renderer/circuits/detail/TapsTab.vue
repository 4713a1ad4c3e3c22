<script setup lang="ts">
/** Which pairs of taps pass. Choosing one sets it. */
import { computed, ref, useTemplateRef } from 'vue'
import { printMargin } from '../../../app/checks/figures'
import { ruleTitle } from '../../../app/checks/rules'
import { statusWords } from '../../../app/checks/words'
import { conflictWords } from '../../../app/checks/remedies/words'
import { furtherReceivers, type Taps } from '../../../calc/circuit/model'
import type { Solved } from '../../../calc/studies/solved'
import { setTo, tapsTyped } from '../../../calc/studies/setting'
import type { TapPair } from '../../../calc/remedies/taps'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import AppButton from '../../ui/AppButton.vue'
import VerdictBadge from '../../ui/VerdictBadge.vue'
import { useStudy } from './studies/use-study'

const { solved } = defineProps<{ solved: Solved }>()
const say = useSay()
const projects = useProjectStore()
const table = useTemplateRef('table')

/** The map does not depend on the taps in force, so choosing a pair need not wait for it again. */
const mapped = computed<Solved>((before) =>
  before?.circuit.id === solved.circuit.id && JSON.stringify(before.model) === JSON.stringify(solved.model)
    ? before
    : solved,
)
const map = useStudy('tapPairs', () => mapped.value)
const rows = computed(() => map.value?.pairs ?? [])
const further = computed(() => furtherReceivers(solved.model))
const conflict = computed(() => map.value?.conflict ?? [])
const provisional = computed(() => solved.doubts.length > 0)
const mark = computed(() => (provisional.value ? 'provisional' : 'pass'))
const typed = computed(() => tapsTyped(solved.circuit).includes(true))

const setting = ({ feedTapV, receiverRatio, branchRatios = [] }: Taps): string =>
  [feedTapV, receiverRatio, ...branchRatios].join()
const inForce = (pair: TapPair): boolean => setting(pair) === setting(solved.regulation)

function furtherWords({ branchRatios }: Taps): string[] {
  return further.value.map(({ id }, at) => say.value.t('taps.further', { id, ratio: branchRatios?.[at] ?? NaN }))
}

/** A margin is rounded down, so that it never shows more than there is. */
function caption({ margin, unmet: [furthest] }: TapPair): string {
  return furthest ? (say.value.lookUp(`taps.short.${furthest}`) ?? furthest) : `+${Math.floor(margin * 100)}%`
}

const describe = (pair: TapPair): string => [outcome(pair), ...furtherWords(pair)].join('; ')

function outcome({ feedTapV, receiverRatio, margin, unmet }: TapPair): string {
  const terms = { feedTapV, ratio: receiverRatio, margin: printMargin(say.value, margin) }
  if (unmet.length > 0) {
    return say.value.t('taps.fails', { ...terms, rules: unmet.map((rule) => ruleTitle(say.value, rule)).join(', ') })
  }
  return say.value.t('taps.passes', {
    ...terms,
    status: statusWords(say.value, { status: 'pass', provisional: provisional.value }),
  })
}

function set(pair: TapPair): void {
  const already = inForce(pair) && !tapsTyped(solved.circuit).includes(false)
  if (!already) projects.editCircuit(solved.circuit.id, (circuit) => setTo(circuit, pair))
}

function free(): void {
  projects.editCircuit(solved.circuit.id, ({ feedTapV, receiverRatio, ...circuit }) =>
    circuit.branches
      ? { ...circuit, branches: circuit.branches.map(({ receiverRatio, ...branch }) => branch) }
      : circuit,
  )
}

/** The grid is one stop for the Tab key, and the arrows move within it. */
const focused = ref<[row: number, column: number] | null>(null)
const stop = computed(() => {
  const [row = -1, column = -1] = focused.value ?? []
  return rows.value[row]?.[column] ?? rows.value.flat().find(inForce) ?? rows.value[0]?.[0]
})
const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
}

function move(event: KeyboardEvent, row: number, column: number): void {
  const by = MOVES[event.key]
  if (!by) return
  event.preventDefault()
  table.value?.tBodies[0]?.rows[row + by[0]]?.querySelectorAll('button')[column + by[1]]?.focus()
}
</script>

<template>
  <div class="taps">
    <div class="row">
      <p class="spacer">
        <strong>{{
          say.t('taps.inForce', { feedTapV: solved.regulation.feedTapV, ratio: solved.regulation.receiverRatio })
        }}</strong>
        <strong v-for="words in furtherWords(solved.regulation)" :key="words">; {{ words }}</strong>
        <span class="muted"> · {{ say.t(typed ? 'taps.typed' : 'taps.chosen') }}</span>
      </p>
      <AppButton :disabled="!typed" @click="free">{{ say.t('taps.free') }}</AppButton>
    </div>
    <p v-if="conflict.length > 0" class="callout warn small">{{ conflictWords(say, conflict) }}</p>
    <p v-if="!map" class="muted" role="status">{{ say.t('detail.solving') }}</p>
    <div v-else class="scroller">
      <table ref="table" role="grid" :aria-label="say.t('taps.map')">
        <thead>
          <tr>
            <th scope="col" rowspan="2">{{ say.t('taps.feed') }}</th>
            <th scope="colgroup" :colspan="rows[0]?.length">
              {{ say.t(further.length > 0 ? 'taps.mainRatio' : 'field.receiverRatio') }}
            </th>
          </tr>
          <tr>
            <th v-for="{ receiverRatio } in rows[0]" :key="receiverRatio" scope="col">
              {{ say.number(receiverRatio) }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(pairs, row) in rows" :key="row">
            <th scope="row">{{ say.quantity(pairs[0]?.feedTapV ?? 0, 'V') }}</th>
            <td v-for="(pair, column) in pairs" :key="column">
              <button
                type="button"
                :class="pair.unmet.length === 0 && ['passes', 'toned', mark]"
                :tabindex="pair === stop ? 0 : -1"
                :title="describe(pair)"
                :aria-label="`${caption(pair)} · ${describe(pair)}`"
                :aria-pressed="inForce(pair)"
                @click="set(pair)"
                @focus="focused = [row, column]"
                @keydown="move($event, row, column)"
              >
                {{ caption(pair) }}
              </button>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p class="muted small"><VerdictBadge :verdict="mark" /> {{ say.t('taps.key') }}</p>
    <p v-if="further.length > 0" class="muted small">{{ say.t('taps.furtherKey') }}</p>
  </div>
</template>

<style scoped>
.taps {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}

.scroller {
  overflow-x: auto;
}

table {
  width: 100%;
  border-collapse: collapse;
  font-size: 11px;
}

th {
  padding: 0 4px;
  font-weight: 600;
  white-space: nowrap;
}

th[scope='row'],
th[rowspan] {
  width: 0;
  text-align: right;
  vertical-align: bottom;
}

th[scope='row'] {
  vertical-align: middle;
}

td {
  padding: 0;
  border: 1px solid var(--border);
}

td button {
  display: block;
  width: 100%;
  min-width: 38px;
  height: 24px;
  padding: 0;
  border: 0;
  background: none;
  color: var(--text-muted);
  cursor: pointer;
}

td .passes {
  background: var(--soft);
  color: var(--ink);
  font-weight: 700;
}

td button:hover {
  background: var(--surface-hover);
}

td button[aria-pressed='true'] {
  box-shadow: inset 0 0 0 2px var(--text);
}
</style>
