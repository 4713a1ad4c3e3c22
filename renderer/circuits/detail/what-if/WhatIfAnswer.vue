<script setup lang="ts">
/** What the relays do in one situation, and what a meter would read. */
import { computed } from 'vue'
import { relayVoltsWords } from '../../../../app/drawing/circuit/relay'
import type { OperatingPoint } from '../../../../calc/circuit/operating-point'
import { relayCondition, type RelayCondition } from '../../../../calc/studies/what-if'
import type { EquipmentSet } from '../../../../calc/project/equipment'
import { useSay } from '../../../stores/language'
import VerdictBadge from '../../../ui/VerdictBadge.vue'
import RelayGauge from './RelayGauge.vue'

const { point, equipment, shunted, broken } = defineProps<{
  point: OperatingPoint
  equipment: EquipmentSet
  shunted: boolean
  broken: boolean
}>()
const say = useSay()

const relays = computed(() => (point.relays && point.relays.length > 1 ? point.relays : []))
const conditionOf = ({ relayV, effectiveRelayV }: Pick<OperatingPoint, 'relayV' | 'effectiveRelayV'>): RelayCondition =>
  relayCondition(equipment, { ...point, relayV, effectiveRelayV })

/** One relay that drops is enough to show the circuit occupied. */
const decisive = computed(() => {
  const conditions = (relays.value.length > 0 ? relays.value : [point]).map(conditionOf)
  return (['down', 'between'] as const).find((each) => conditions.includes(each)) ?? 'up'
})
const verdict = computed(() => say.value.t(`whatIf.${relays.value.length > 0 ? 'relays' : 'relay'}.${decisive.value}`))
/** A train or a broken rail must drop a relay, and a clear track must pick up them all. */
const fails = computed(() => decisive.value !== (shunted || broken ? 'down' : 'up'))

const figures = computed(() => {
  const { t, quantity } = say.value
  const printed = (value: number, unit: string): string => (Number.isFinite(value) ? quantity(value, unit, 2) : '—')
  const several = relays.value.length > 0
  const relayRows = (several ? relays.value : [{ ...point, on: null }]).flatMap((relay) => {
    const name = relay.on === null ? t('whatIf.mainRelay') : t('whatIf.branchRelay', { id: relay.on })
    return [
      [
        several ? `${name}: ${t(`whatIf.state.${conditionOf(relay)}`)}` : t('field.relayClearV'),
        relayVoltsWords(say.value, relay.relayV, equipment),
      ],
      ...(equipment.idealPhaseDeg === undefined
        ? []
        : [[t('whatIf.effectiveRelayV'), relayVoltsWords(say.value, relay.effectiveRelayV, equipment)]]),
    ]
  })
  return [
    ...relayRows,
    [t('whatIf.shuntA'), printed(shunted ? point.shuntA : NaN, 'A')],
    [t('whatIf.feedA'), printed(point.feedA, 'A')],
    [t('whatIf.feedRailV'), printed(point.feedRailV, 'V')],
    [t('whatIf.receiverRailV'), printed(point.receiverRailV, 'V')],
  ]
})
</script>

<template>
  <div v-if="Number.isFinite(point.relayV)" class="answer">
    <p role="status" :aria-label="say.t('schematic.relay')">
      <VerdictBadge v-if="fails" verdict="fail" plain
        ><strong>{{ verdict }}</strong></VerdictBadge
      >
      <strong v-else>{{ verdict }}</strong>
    </p>
    <RelayGauge :volts="point.effectiveRelayV" :equipment :fails />
    <table class="data-table">
      <tbody>
        <tr v-for="([name, value], at) in figures" :key="at">
          <th scope="row">{{ name }}</th>
          <td class="number">{{ value }}</td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-else class="callout warn">{{ say.t('whatIf.notFinite') }}</p>
</template>

<style scoped>
.answer {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding: 8px 10px 2px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-muted);
}

.data-table :is(th, td) {
  padding: 3px 0;
  border-top: 1px solid var(--border);
  border-bottom: 0;
}
</style>
