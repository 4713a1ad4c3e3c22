<script setup lang="ts">
/** The circuit on its present taps in a situation of the user's choosing. Nothing here changes the project. */
import { computed, ref, shallowRef, watch, type WritableComputedRef } from 'vue'
import { stateWords } from '../../../../app/checks/words'
import { markAt, modelFigures } from '../../../../app/drawing/branches/figures'
import type { PlanFigures } from '../../../../app/drawing/branches/plan'
import { relayVoltsWords } from '../../../../app/drawing/circuit/relay'
import { NOMINAL_SUPPLY_V, type Position } from '../../../../calc/circuit/model'
import { operatingPoint, type Situation } from '../../../../calc/circuit/operating-point'
import { restingState, type State } from '../../../../calc/circuit/states'
import type { Solved } from '../../../../calc/studies/solved'
import { useSay } from '../../../stores/language'
import AppButton from '../../../ui/AppButton.vue'
import { isHeavy } from '../../../stores/verification/heavy'
import TrackPlan from '../points/TrackPlan.vue'
import { useStudy } from '../studies/use-study'
import PlaceField from './PlaceField.vue'
import SliderField from './SliderField.vue'
import WhatIfAnswer from './WhatIfAnswer.vue'

const { solved } = defineProps<{ solved: Solved }>()
const say = useSay()

/** An ordinary day, between the dry and the wet ballast of the checks. */
const ORDINARY: Situation = { supplyV: NOMINAL_SUPPLY_V, conductanceSPerKm: 0.2 }

const supplyV = ref(ORDINARY.supplyV)
const conductanceSPerKm = ref(ORDINARY.conductanceSPerKm)
const shunted = ref(false)
const shuntOhm = ref(0.25)
const broken = ref(false)
/** On the track as it now is: a branch may have gone, or be shorter, since the place was chosen. */
function usePlace(): WritableComputedRef<Position> {
  const wanted = shallowRef<Position>({ on: null, atM: 0 })
  return computed({
    get() {
      const branch = solved.model.branches?.find(({ id }) => id === wanted.value.on)
      return { on: branch?.id ?? null, atM: Math.min(wanted.value.atM, (branch ?? solved.model).lengthM) }
    },
    set: (place) => (wanted.value = place),
  })
}
const [shuntAt, breakAt] = [usePlace(), usePlace()]
const breakable = computed(() => Boolean(solved.model.earthing ?? solved.model.branches))
const chosenState = shallowRef<State>()
// A state belongs to one circuit: another may have no substation bond, or not be reversible.
watch(
  [
    () => solved.circuit.id,
    () => solved.model.substationBondAtM,
    () => solved.model.reversible,
    () => solved.circuit.branches,
    () => JSON.stringify([solved.model.crossBondsAtM, solved.equipment.tolerancePercent]),
  ],
  () => (chosenState.value = undefined),
)
const state = computed(() => chosenState.value ?? restingState(solved.model))

const judged = useStudy('situations', () => solved, isHeavy)
const presets = computed(() => {
  if (!judged.value) return [{ name: 'ordinary', situation: ORDINARY } as const]
  const { shunt, relay, axle, broken: worstFracture } = judged.value
  return [
    { name: 'ordinary', situation: ORDINARY } as const,
    { name: 'shunt', situation: shunt } as const,
    { name: 'relay', situation: relay } as const,
    ...(solved.model.coded ? [{ name: 'axle', situation: axle } as const] : []),
    ...(worstFracture ? [{ name: 'broken', situation: worstFracture } as const] : []),
  ]
})

function start(situation: Situation): void {
  supplyV.value = situation.supplyV
  conductanceSPerKm.value = situation.conductanceSPerKm
  chosenState.value = situation.state
  shunted.value = situation.shunt !== undefined
  shuntOhm.value = situation.shunt?.ohm ?? shuntOhm.value
  if (situation.shunt) shuntAt.value = { on: situation.shunt.on ?? null, atM: situation.shunt.atM }
  broken.value = situation.break !== undefined
  if (situation.break) breakAt.value = { on: situation.break.on, atM: Number(situation.break.atM.toFixed(1)) }
}

const shunt = computed(() => (shunted.value ? { ohm: shuntOhm.value, ...shuntAt.value } : undefined))
const fracture = computed(() => (breakable.value && broken.value ? breakAt.value : undefined))
const point = computed(() =>
  operatingPoint(solved.model, solved.regulation, {
    supplyV: supplyV.value,
    conductanceSPerKm: conductanceSPerKm.value,
    shunt: shunt.value,
    break: fracture.value,
    state: state.value,
  }),
)
const plan = computed<PlanFigures>(() => ({
  ...modelFigures(solved.model),
  reversed: state.value.reversed,
  receivers: point.value.relays
    ?.filter(({ relayV }) => Number.isFinite(relayV))
    .map(({ on, relayV, effectiveRelayV }) => ({
      on,
      words: relayVoltsWords(say.value, relayV, solved.equipment),
      fails: !shunt.value && !fracture.value && effectiveRelayV < solved.equipment.pickUpV,
    })),
  train: shunt.value && markAt(say.value, 'train', shuntAt.value),
  broken: fracture.value && markAt(say.value, 'break', fracture.value),
}))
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
    <div role="group" :aria-label="say.t('whatIf.shunted')">
      <label class="row"><input v-model="shunted" type="checkbox" />{{ say.t('whatIf.shunted') }}</label>
      <template v-if="shunted || !breakable">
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
        <PlaceField v-model="shuntAt" :model="solved.model" :disabled="!shunted" />
      </template>
    </div>
    <div v-if="breakable" role="group" :aria-label="say.t('whatIf.broken')">
      <label class="row"><input v-model="broken" type="checkbox" />{{ say.t('whatIf.broken') }}</label>
      <template v-if="broken">
        <PlaceField v-model="breakAt" :model="solved.model" />
        <p v-if="!solved.model.earthing" class="callout warn small">{{ say.t('whatIf.noEarthing') }}</p>
      </template>
    </div>
    <TrackPlan v-if="solved.model.branches" :circuit="solved.circuit" :figures="plan" bare />
    <WhatIfAnswer :broken="fracture !== undefined" :point :equipment="solved.model.equipment" :shunted />
    <p class="muted small">{{ stateWords(say, state) }}</p>
  </div>
</template>

<style scoped>
.what-if,
[role='group']:not(.presets) {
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

.presets > button {
  padding: 0 5px;
}

input {
  margin: 0;
}
</style>
