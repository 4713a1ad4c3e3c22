import { ChartBar, ClipboardList, FileCode } from '@lucide/vue'
import type { Feature } from '../../feature'
import { openReportDialog } from '../../pages/report/open'
import { useDialogStore } from '../../stores/dialogs'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import { deferred } from '../../ui/deferred'

const EquipmentActions = deferred(() => import('./EquipmentActions.vue'))
const MeasurementsTab = deferred(() => import('./MeasurementsTab.vue'))
const SensitivityDialog = deferred(() => import('./SensitivityDialog.vue'))

const IN_TOOLS = { menu: 'tools', group: 'field' } as const
const hasCircuit = (): boolean => useSelectionStore().circuit !== null

export const feature: Feature = {
  commands: [
    {
      ...IN_TOOLS,
      id: 'field.sheets',
      label: 'fieldWork.sheet.command',
      icon: ClipboardList,
      enabled: () => useProjectStore().project.circuits.length > 0,
      run: () => openReportDialog({ only: 'adjustment-sheets', selected: useSelectionStore().circuits.length > 1 }),
    },
    {
      ...IN_TOOLS,
      id: 'field.sensitivity',
      label: 'fieldWork.sensitivity.command',
      icon: ChartBar,
      enabled: hasCircuit,
      run: () => useDialogStore().open(SensitivityDialog, { circuit: useSelectionStore().circuit }),
    },
    {
      ...IN_TOOLS,
      id: 'field.netlist',
      label: 'fieldWork.netlist.command',
      icon: FileCode,
      enabled: hasCircuit,
      run: async () => (await import('./netlist')).exportNetlist(),
    },
  ],
  detailTabs: [{ id: 'measurements', label: 'fieldWork.measurements.tab', component: MeasurementsTab }],
  slots: { equipmentActions: EquipmentActions },
}
