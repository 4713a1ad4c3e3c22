import { defineStore } from 'pinia'
import { remembered } from '../stores/remembered'

/** The sizes of the main page's panes, and which of them show. */
export const useLayoutStore = defineStore('layout', () => ({
  /** Zero until the bar is dragged: the pane then takes the height that the line needs. */
  diagramPx: remembered<number>('diagramPx', null, 0),
  detailPx: remembered<number>('detailPx', null, 420),
  showsDiagram: remembered<boolean>('showsDiagram', null, true),
  showsDetail: remembered<boolean>('showsDetail', null, true),
}))
