import type { Catalogue } from '../../entry'

export const fields = {
  'field.traffic': { it: 'Traffico', en: 'Traffic' },
  'field.peakA': { it: 'Corrente di picco', en: 'Peak current' },
  'field.meanA': { it: 'Corrente efficace', en: 'RMS current' },
  'field.headwayMin': { it: 'Distanziamento', en: 'Headway' },
  'field.traction': { it: 'Rete di trazione', en: 'Traction network' },
  'field.traction.substationOhm': { it: 'Resistenza interna della SSE', en: 'Substation resistance' },
  'field.traction.railOhmPerKm': { it: 'Resistenza di una rotaia in c.c.', en: 'DC resistance of one rail' },
  'field.traction.unbalancePercent': { it: 'Squilibrio fra le rotaie', en: 'Unbalance between the rails' },
  'field.traction.source': { it: 'Fonte dei dati di trazione', en: 'Source of the traction figures' },
  'field.traction.confirmed': { it: 'Dati di trazione confermati', en: 'Traction figures confirmed' },

  'field.cabinets': { it: 'Garitte', en: 'Cabinets' },
  'field.otherLoadVa': { it: 'Altri carichi', en: 'Other loads' },
  'field.feederRuns': { it: 'Tratte di dorsale', en: 'Feeder runs' },
  'field.sectionMm2': { it: 'Sezione', en: 'Section' },
  'field.phases': { it: 'Fasi', en: 'Phases' },
  'field.eitherEnd': { it: 'Alimentabile dai due estremi', en: 'Fed from either end' },
  'field.feedCabinet': { it: 'Garitta alimentazione', en: 'Feed cabinet' },
  'field.receiverCabinet': { it: 'Garitta ricezione', en: 'Receiver cabinet' },
  'field.cableMm2': { it: 'Sezione cavo', en: 'Cable section' },
  'power.cabinet': { it: 'Garitta', en: 'Cabinet' },
  'power.run': { it: 'Tratta di dorsale', en: 'Feeder run' },
  'power.run.from': { it: 'Alimentata da km', en: 'Fed from km' },

  'subject.traffic': { it: 'traffico del binario', en: 'traffic on track' },
  'subject.traction': { it: 'rete di trazione', en: 'traction network' },
  'subject.cabinet': { it: 'garitta', en: 'cabinet' },
  'subject.feederRun': { it: 'tratta di dorsale', en: 'feeder run' },
} satisfies Catalogue
