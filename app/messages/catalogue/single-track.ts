import type { Catalogue } from '../entry'
import { crossings } from './crossings'
import { reversal } from './reversal'
import { singleLine } from './single-line'

export const singleTrack = {
  ...crossings,
  ...reversal,
  ...singleLine,
  'example.single-track.title': { it: 'Semplice binario', en: 'Single track' },
  'example.single-track.about': {
    it: 'Una tratta inventata con blocco a correnti fisse, passaggi a livello e una riduzione a semplice binario.',
    en: 'An invented stretch with fixed-current block, level crossings and temporary single-line working.',
  },
} satisfies Catalogue
