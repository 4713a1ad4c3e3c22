import { DraftingCompass } from '@lucide/vue'
import type { Feature } from '../../feature'
import { afterFirstPaint } from '../../ui/deferred'
import { exportPlan } from './plan/export'

export const feature: Feature = {
  commands: (['pdf', 'dxf', 'svg'] as const).map((format) => ({
    id: `plan.${format}`,
    label: `circuitPlan.export.${format}`,
    menu: 'file',
    group: 'export',
    icon: format === 'pdf' ? DraftingCompass : undefined,
    run: () => exportPlan(format),
  })),
  slots: { diagram: afterFirstPaint(() => import('./DiagramPane.vue')) },
  keys: [
    {
      title: 'diagram.title',
      keys: [
        { shortcut: '← → ↑ ↓', label: 'diagram.step' },
        { shortcut: 'Shift+← →', label: 'diagram.pan' },
        { shortcut: '+ −', label: 'diagram.zoom' },
        { shortcut: ', .', label: 'diagram.moveJoint' },
        { shortcut: '0', label: 'diagram.showWhole' },
      ],
    },
  ],
}
