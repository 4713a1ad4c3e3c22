import type { Catalogue } from '../entry'

export const examples = {
  'example.lodi-piacenza.title': { it: 'Lodi – Piacenza', en: 'Lodi – Piacenza' },
  'example.lodi-piacenza.about': {
    it: 'Doppio binario con sei stazioni, senza non conformità. Giunti, SSE, cavi, traffico, garitte e dorsale sono inventati.',
    en: 'A double track with six stations and no failure. Joints, substations, cables, traffic, cabinets and feeder are invented.',
  },
  'example.design-mistakes.title': { it: 'Errori tipici', en: 'Typical mistakes' },
  'example.design-mistakes.about': {
    it: 'Nove c.d.b. inventati, con gli errori di progetto più comuni e i loro rimedi.',
    en: 'Nine invented circuits, with the commonest design mistakes and their remedies.',
  },
  'example.station.title': { it: 'Stazione con deviatoi', en: 'Station with points' },
  'example.station.about': {
    it: 'Precedenza, comunicazione e un ramo troppo lungo. Posizioni e dati sono inventati.',
    en: 'A loop, a crossover and one branch that is too long. Positions and figures are invented.',
  },
  'example.coded-block.title': { it: 'Blocco a correnti codificate', en: 'Coded block' },
  'example.coded-block.about': {
    it: 'Segnali, sequenza dei codici, approcci e c.d.b. sovrapposti fra due stazioni. Posizioni e dati sono inventati.',
    en: 'Signals, code sequence, approaches and overlays between two stations. Positions and figures are invented.',
  },
  'example.single-track.title': { it: 'Semplice binario', en: 'Single track' },
  'example.single-track.about': {
    it: 'Una tratta inventata con blocco a correnti fisse, passaggi a livello e una riduzione a semplice binario.',
    en: 'An invented stretch with fixed-current block, level crossings and temporary single-line working.',
  },
} satisfies Catalogue
