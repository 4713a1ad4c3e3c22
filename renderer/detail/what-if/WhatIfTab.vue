<script setup lang="ts">
/** The circuit on its present taps in a situation of the user's choosing. Nothing here changes the project. */
import { computed, ref, shallowRef, watch } from 'vue'
import { stateWords } from '../../../app/checks/words'
import { NOMINAL_SUPPLY_V } from '../../../calc/circuit/model'
import { operatingPoint, type Situation } from '../../../calc/circuit/operating-point'
import { restingState, type State } from '../../../calc/circuit/states'
import { judgedSituations, relayCondition } from '../../../calc/circuit/what-if'
import type { Solved } from '../../../calc/design/requirements'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import RelayGauge from './RelayGauge.vue'
import SliderField from './SliderField.vue'

const { solved } = defineProps<{ solved: Solved }>()
const say = useSay()

/** An ordinary day, between the dry and the wet ballast of the checks. */
const ORDINARY: Situation = { supplyV: NOMINAL_SUPPLY_V, conductanceSPerKm: 0.2 }

const supplyV = ref(ORDINARY.supplyV)
const conductanceSPerKm = ref(ORDINARY.conductanceSPerKm)
const shunted = ref(false)
const shuntOhm = ref(0.25)
const wantedAtM = ref(0)
const shuntAtM = computed({
  get: () => Math.min(wantedAtM.value, solved.model.lengthM),
  set: (atM) => (wantedAtM.value = atM),
})
const chosenState = shallowRef<State>()
// A state belongs to one circuit: another may have no substation bond, or not be reversible.
watch(
  [() => solved.circuit.id, () => solved.model.substationBondAtM, () => solved.model.reversible],
  () => (chosenState.value = undefined),
)
const state = computed(() => chosenState.value ?? restingState(solved.model))

const presets = computed(() => {
  const { shunt, relay, axle } = judgedSituations(solved.model, solved.regulation)
  return [
    { name: 'ordinary', situation: ORDINARY } as const,
    { name: 'shunt', situation: shunt } as const,
    { name: 'relay', situation: relay } as const,
    ...(solved.model.coded ? [{ name: 'axle', situation: axle } as const] : []),
  ]
})

function start(situation: Situation): void {
  supplyV.value = situation.supplyV
  conductanceSPerKm.value = situation.conductanceSPerKm
  chosenState.value = situation.state
  shunted.value = situation.shunt !== undefined
  shuntOhm.value = situation.shunt?.ohm ?? shuntOhm.value
  wantedAtM.value = situation.shunt?.atM ?? wantedAtM.value
}

const point = computed(() =>
  operatingPoint(solved.model, solved.regulation, {
    supplyV: supplyV.value,
    conductanceSPerKm: conductanceSPerKm.value,
    shunt: shunted.value ? { ohm: shuntOhm.value, atM: shuntAtM.value } : undefined,
    state: state.value,
  }),
)
const condition = computed(() => relayCondition(solved.model.equipment, point.value))
const figures = computed(() => {
  const { relayV, effectiveRelayV, shuntA, feedA, feedRailV, receiverRailV } = point.value
  const twoElement = solved.model.equipment.idealPhaseDeg !== undefined
  return [
    ['field.relayClearV', relayV, 'V'] as const,
    ...(twoElement ? [['whatIf.effectiveRelayV', effectiveRelayV, 'V'] as const] : []),
    ['whatIf.shuntA', shunted.value ? shuntA : NaN, 'A'] as const,
    ['whatIf.feedA', feedA, 'A'] as const,
    ['whatIf.feedRailV', feedRailV, 'V'] as const,
    ['whatIf.receiverRailV', receiverRailV, 'V'] as const,
  ]
})
</script>

<template>
  <div class="what-if">
    <p class="muted small">{{ say.t('whatIf.about') }}</p>
    <div class="row presets small" role="group" :aria-label="say.t('whatIf.presets')">
      <AppButton v-for="{ name, situation } in presets" :key="name" @click="start(situation)">
        {{ say.t(`whatIf.preset.${name}`) }}
      </AppButton>
    </div>
    <SliderField
      v-model="conductanceSPerKm"
      :label="say.t('whatIf.conductance')"
      unit="S/km"
      :min="0"
      :max="2"
      :step="0.01"
      :typed-max="100"
    />
    <SliderField
      v-model="supplyV"
      :label="say.t('schematic.supply')"
      unit="V"
      :min="120"
      :max="180"
      :step="0.5"
      :typed-max="1000"
    />
    <label class="row"><input v-model="shunted" type="checkbox" />{{ say.t('whatIf.shunted') }}</label>
    <SliderField
      v-model="shuntOhm"
      :label="say.t('whatIf.shunt')"
      unit="Ω"
      :min="0"
      :max="2"
      :step="0.01"
      :typed-max="1000"
      :disabled="!shunted"
    />
    <SliderField
      v-model="shuntAtM"
      :label="say.t('whatIf.position')"
      unit="m"
      :min="0"
      :max="solved.model.lengthM"
      :step="1"
      :disabled="!shunted"
    />
    <p class="muted small">{{ stateWords(say, state) }}</p>
    <div v-if="Number.isFinite(point.relayV)" class="answer">
      <p role="status" :aria-label="say.t('schematic.relay')">
        <strong>{{ say.t(`whatIf.relay.${condition}`) }}</strong>
      </p>
      <RelayGauge :volts="point.effectiveRelayV" :equipment="solved.model.equipment" />
      <table class="data-table">
        <tbody>
          <tr v-for="[name, value, unit] in figures" :key="name">
            <th scope="row">{{ say.t(name) }}</th>
            <td class="number">{{ Number.isFinite(value) ? say.quantity(value, unit, 2) : '—' }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="callout warn">{{ say.t('whatIf.notFinite') }}</p>
  </div>
</template>

<style scoped>
.what-if,
.answer {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}

.presets {
  --control-height: 24px;
  flex-wrap: wrap;
  gap: 4px;
  margin-bottom: 4px;
}

input {
  margin: 0;
}

.answer {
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
