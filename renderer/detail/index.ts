import type { Feature } from '../feature'
import { afterFirstPaint, deferred } from '../ui/deferred'

export const feature: Feature = {
  slots: {
    detail: afterFirstPaint(() => import('./DetailPane.vue')),
    remedies: deferred(() => import('./remedies/RemedyList.vue')),
  },
}
