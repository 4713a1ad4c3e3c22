import { ChartBar, ClipboardCheck, ClipboardList, FileCode, FileSpreadsheet } from '@lucide/vue'
import { isAtDesignStage } from '../../../calc/project/visits-made'
import type { Feature } from '../../feature'
import { openReportDialog } from '../../pages/report/open'
import { useDialogStore } from '../../stores/dialogs'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import { deferred } from '../../ui/deferred'

const EquipmentActions = deferred(() => import('./EquipmentActions.vue'))
const MeasurementsTab = deferred(() => import('./MeasurementsTab.vue'))
const SensitivityDialog = deferred(() => import('./SensitivityDialog.vue'))
const VisitsPage = deferred(() => import('./VisitsPage.vue'))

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
      id: 'field.workbook',
      label: 'crew.command',
      icon: FileSpreadsheet,
      enabled: () => useProjectStore().project.circuits.length > 0,
      run: async () => (await import('./workbook')).exportCrewWorkbook(),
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
  pages: [
    {
      id: 'visits',
      label: 'field.visits',
      icon: ClipboardCheck,
      component: VisitsPage,
      inUse: (project) => !isAtDesignStage(project),
    },
  ],
  lists: ['visits'],
  detailTabs: [{ id: 'measurements', label: 'fieldWork.measurements.tab', component: MeasurementsTab }],
  slots: { equipmentActions: EquipmentActions },
}
