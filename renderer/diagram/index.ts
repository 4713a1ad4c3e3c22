import type { Feature } from '../feature'
import DiagramPane from './DiagramPane.vue'

export const feature: Feature = {
  slots: { diagram: DiagramPane },
  keys: [
    {
      title: 'diagram.title',
      keys: [
        { shortcut: '← → ↑ ↓', label: 'diagram.step' },
        { shortcut: 'Shift+← →', label: 'diagram.pan' },
        { shortcut: '+ −', label: 'diagram.zoom' },
        { shortcut: '0', label: 'diagram.showWhole' },
      ],
    },
  ],
}
