<script setup lang="ts">
/** Derives one impedance of a set from measurements. It closes with the changed set. */
import { computed, ref, shallowRef, useId } from 'vue'
import { EQUIPMENT_FIELDS, figureLabel, figureOf, printFigure } from '../../../app/project/equipment/fields'
import {
  impedanceDerivation,
  railDerivation,
  TESTED_LENGTH,
  withDerived,
} from '../../../app/studies/field-work/derivation'
import type { FieldValue } from '../../../app/project/fields/field'
import type { MeterReading } from '../../../calc/field-work/derive'
import type { EquipmentSet } from '../../../calc/project/equipment'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import FormField from '../../ui/FormField.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import { useAnyUnread } from '../../ui/unread'
import MeterFields from './MeterFields.vue'

const IMPEDANCES = EQUIPMENT_FIELDS.filter(({ type }) => type === 'impedance')
const RAILS = 'railOhmPerKm'

const { set } = defineProps<{ set: EquipmentSet }>()
const emit = defineEmits<{ close: [changed?: EquipmentSet] }>()
const say = useSay()
const id = useId()
const anyUnread = useAnyUnread()

const path = ref(RAILS)
const lengthM = ref<FieldValue>()
const remark = ref<FieldValue>()
const open = shallowRef<Partial<MeterReading>>({})
const shorted = shallowRef<Partial<MeterReading>>({})
const single = shallowRef<Partial<MeterReading>>({})

const field = computed(() => IMPEDANCES.find((each) => each.path === path.value))
const present = computed(() => field.value && printFigure(say.value, figureOf(set, field.value)))

function isWhole(measurement: Partial<MeterReading>): measurement is MeterReading {
  return measurement.volts !== undefined && measurement.amperes !== undefined && measurement.phaseDeg !== undefined
}

const outcome = computed(() => {
  if (anyUnread.value) return null
  if (path.value !== RAILS)
    return isWhole(single.value) ? impedanceDerivation(say.value, single.value, path.value) : null
  if (typeof lengthM.value !== 'number' || !isWhole(open.value) || !isWhole(shorted.value)) return null
  return railDerivation(say.value, { lengthM: lengthM.value, open: open.value, shorted: shorted.value })
})

function write(): void {
  if (!field.value || !outcome.value || outcome.value.fault) return
  emit('close', withDerived(set, field.value, outcome.value, String(remark.value ?? '')))
}
</script>

<template>
  <ModalDialog :title="say.t('fieldWork.derive.title')" @close="emit('close')" @submit="write">
    <div class="stack">
      <div class="choice">
        <div class="form-field">
          <label :for="id">{{ say.t('fieldWork.derive.figure') }}</label>
          <select :id v-model="path" autofocus>
            <option v-for="each in IMPEDANCES" :key="each.path" :value="each.path">{{ figureLabel(say, each) }}</option>
          </select>
        </div>
        <FormField
          v-if="path === RAILS"
          v-model="lengthM"
          :field="{ path: 'lengthM', type: 'number', ...TESTED_LENGTH }"
          :label="say.t('fieldWork.derive.lengthM')"
          live
        />
      </div>
      <p class="muted small">
        {{ say.t(path === RAILS ? 'fieldWork.derive.rails.how' : 'fieldWork.derive.impedance.how') }}
        {{ say.t('fieldWork.derive.sign') }}
      </p>
      <template v-if="path === RAILS">
        <MeterFields v-model="open" :legend="say.t('fieldWork.derive.open')" />
        <MeterFields v-model="shorted" :legend="say.t('fieldWork.derive.shorted')" />
      </template>
      <MeterFields v-else v-model="single" :legend="say.t('fieldWork.derive.single')" />
      <FormField
        v-model="remark"
        :field="{ path: 'source', type: 'text' }"
        :label="say.t('fieldWork.derive.remark')"
        :placeholder="say.t('fieldWork.derive.remark.hint')"
        live
      />
      <div class="outcome" role="status">
        <p v-if="!outcome" class="callout incomplete">{{ say.t('fieldWork.derive.waiting') }}</p>
        <p v-else-if="outcome.fault" class="callout fail">{{ say.t(`fieldWork.derive.fault.${outcome.fault}`) }}</p>
        <div v-else :class="['callout', { warn: outcome.warnings.length > 0 }]">
          <p class="figure">{{ outcome.figure }}</p>
          <p v-for="warning in outcome.warnings" :key="warning">{{ warning }}</p>
          <p v-for="words in outcome.remarks" :key="words" class="small">{{ words }}</p>
          <p v-if="present" class="small">
            {{ say.t('fieldWork.derive.present', { figure: `${present} ${field?.unit}` }) }}
          </p>
          <p v-if="set.confirmed" class="small">{{ say.t('fieldWork.derive.clearsMark') }}</p>
        </div>
      </div>
    </div>
    <template #footer>
      <AppButton @click="emit('close')">{{ say.t('window.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" :disabled="!outcome || outcome.fault !== undefined">
        {{ say.t('fieldWork.derive.apply') }}
      </AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.choice {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 16px;
}

.choice > :first-child {
  grid-column: span 2;
}

/* The fields stay still when the result appears. */
.outcome {
  min-height: 112px;
}

.figure {
  font-size: var(--text-title);
  font-weight: 600;
}
</style>
