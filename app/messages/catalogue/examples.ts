import type { Catalogue } from '../entry'

export const examples = {
  'example.lodi-piacenza.title': { it: 'Lodi – Piacenza', en: 'Lodi – Piacenza' },
  'example.lodi-piacenza.about': {
    it: 'Doppio binario con sei stazioni, senza non conformità. Giunti, SSE e cavi sono inventati.',
    en: 'A double track with six stations and no failure. Joints, substations and cables are invented.',
  },
  'example.design-mistakes.title': { it: 'Errori tipici', en: 'Typical mistakes' },
  'example.design-mistakes.about': {
    it: 'Nove c.d.b. inventati, con gli errori di progetto più comuni e i loro rimedi.',
    en: 'Nine invented circuits, with the commonest design mistakes and their remedies.',
  },
} satisfies Catalogue
