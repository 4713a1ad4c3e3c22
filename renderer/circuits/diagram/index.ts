import type { Feature } from '../../feature'
import { afterFirstPaint } from '../../ui/deferred'

export const feature: Feature = {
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
