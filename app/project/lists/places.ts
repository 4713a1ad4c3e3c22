import type { CrossBond, Place } from '../../../calc/project/project'
import { group, km, required, text } from '../fields/shape'
import { list } from './list'

const PLACE = group<Place>({ name: text, at: { ...km, ...required } })

export const STATIONS = list(PLACE, {
  key: 'stations',
  identity: ['name'],
  sheetTitles: ['stazione', 'località', 'località di servizio', 'station'],
  needs: ['at'],
})

export const SUBSTATIONS = list(PLACE, {
  key: 'substations',
  identity: ['name'],
  sheetTitles: [
    'sse',
    'sottostazioni',
    'sottostazione',
    'sottostazioni elettriche',
    'sottostazione elettrica',
    'substation',
  ],
  needs: ['at'],
})

export const CROSS_BONDS = list(group<CrossBond>({ ...PLACE.members, track: text }), {
  key: 'crossBonds',
  identity: ['at', 'track'],
  sheetTitles: ['trasversali', 'trasversale', 'collegamento trasversale', 'collegamento', 'cross bond'],
  needs: ['at'],
  emptyMeansNone: true,
})
