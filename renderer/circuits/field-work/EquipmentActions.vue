<script setup lang="ts">
/** Two steps towards a confirmed set: find which figures matter, then measure them. */
import { ChartBar, Gauge } from '@lucide/vue'
import { computed } from 'vue'
import type { EquipmentSet } from '../../../calc/project/equipment'
import { useDialogStore } from '../../stores/dialogs'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import AppButton from '../../ui/AppButton.vue'
import DeriveDialog from './DeriveDialog.vue'
import SensitivityDialog from './SensitivityDialog.vue'

const { name, set } = defineProps<{ name: string; set: EquipmentSet }>()
const emit = defineEmits<{ change: [set: EquipmentSet] }>()
const say = useSay()
const dialogs = useDialogStore()
const projects = useProjectStore()
const selection = useSelectionStore()

/** The selected circuit if it has this set, else the first that has. */
const circuit = computed(() =>
  selection.circuit?.equipment === name
    ? selection.circuit
    : projects.project.circuits.find(({ equipment }) => equipment === name),
)

async function derive(): Promise<void> {
  const changed = await dialogs.open<EquipmentSet>(DeriveDialog, { set })
  if (changed) emit('change', changed)
}
</script>

<template>
  <div class="row">
    <AppButton :icon="ChartBar" :disabled="!circuit" @click="dialogs.open(SensitivityDialog, { circuit })">
      {{ say.t('fieldWork.sensitivity.short') }}
    </AppButton>
    <AppButton :icon="Gauge" @click="derive">{{ say.t('fieldWork.derive.command') }}</AppButton>
  </div>
</template>
