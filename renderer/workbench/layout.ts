import { defineStore } from 'pinia'
import { remembered } from '../stores/remembered'

/** The sizes of the main page's panes, and which of them show. */
export const useLayoutStore = defineStore('layout', () => ({
  diagramPx: remembered<number>('diagramPx', null, 236),
  detailPx: remembered<number>('detailPx', null, 420),
  showsDiagram: remembered<boolean>('showsDiagram', null, true),
  showsDetail: remembered<boolean>('showsDetail', null, true),
}))
