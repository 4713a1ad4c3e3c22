import { defineStore } from 'pinia'
import { computed, ref, type Ref } from 'vue'
import { remembered } from '../../stores/remembered'

/** Such as half of a laptop's screen, beside another project: the table then needs all of it. */
const NARROW = '(max-width: 899px)'

/** A narrow window starts without the detail pane, and what is chosen there is not kept for wide ones. */
function detailSwitch(): Ref<boolean> {
  const [whenWide, whenNarrow] = [remembered<boolean>('showsDetail', null, true), ref(false)]
  const query = matchMedia(NARROW)
  const isNarrow = ref(query.matches)
  query.addEventListener('change', ({ matches }) => (isNarrow.value = matches))
  const current = (): Ref<boolean> => (isNarrow.value ? whenNarrow : whenWide)
  return computed({ get: () => current().value, set: (shown) => (current().value = shown) })
}

/** The sizes of the main page's panes, and which of them show. */
export const useLayoutStore = defineStore('layout', () => ({
  /** Zero until the bar is dragged: the pane then takes the height that the line needs. */
  diagramPx: remembered<number>('diagramPx', null, 0),
  detailPx: remembered<number>('detailPx', null, 420),
  showsDiagram: remembered<boolean>('showsDiagram', null, true),
  showsDetail: detailSwitch(),
}))
