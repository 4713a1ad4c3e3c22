import type { Feature } from '../feature'
import DiagramPane from './DiagramPane.vue'

export const feature: Feature = { slots: { diagram: DiagramPane } }
