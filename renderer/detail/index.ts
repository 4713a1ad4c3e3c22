import type { Feature } from '../feature'
import DetailPane from './DetailPane.vue'
import RemedyList from './remedies/RemedyList.vue'

export const feature: Feature = { slots: { detail: DetailPane, remedies: RemedyList } }
