import type { Catalogue } from '../entry'
import { blockOverlays } from './block-overlays'
import { blockReminders } from './block-reminders'
import { blockRules } from './block-rules'
import { blockSequence } from './block-sequence'

export const block = {
  ...blockRules,
  ...blockOverlays,
  ...blockSequence,
  ...blockReminders,

  'field.signals': { it: 'Segnali', en: 'Signals' },
  'field.direction': { it: 'Senso di marcia', en: 'Direction' },
  'field.role': { it: 'Funzione', en: 'Role' },
  'field.flashingYellow': { it: 'Giallo lampeggiante', en: 'Flashing yellow' },
  'field.overlap': { it: 'Ricoprimento', en: 'Overlap' },
  'field.overlap.releaseAt': { it: 'Liberazione al km', en: 'Release at km' },
  'field.overlap.circuit': { it: 'C.d.b. di liberazione', en: 'Release circuit' },
  'field.overlays': { it: 'C.d.b. sovrapposti', en: 'Overlays' },
  'field.carrierHz': { it: 'Portante', en: 'Carrier' },
  'field.codeHz': { it: 'Codice', en: 'Code' },
  'field.modulationHz': { it: 'Modulazione', en: 'Modulation' },
  'field.shuntOhm': { it: 'Shunt', en: 'Shunt' },
  'field.immunityMa': { it: 'Immunità', en: 'Immunity' },
  'field.endToleranceM': { it: 'Tolleranza estremi', en: 'End tolerance' },
  'field.feeder': { it: 'Feeder', en: 'Feeder' },
  'field.feeder.voltageV': { it: 'Tensione del feeder', en: 'Feeder voltage' },
  'field.feeder.centreEarthed': { it: 'Centro del secondario a terra', en: 'Centre of the secondary earthed' },

  'choice.rising': { it: 'km crescenti', en: 'rising km' },
  'choice.falling': { it: 'km decrescenti', en: 'falling km' },
  'choice.block': { it: 'blocco', en: 'block' },
  'choice.protection': { it: 'protezione', en: 'protection' },
  'choice.departure': { it: 'partenza', en: 'departure' },

  'block.title': { it: 'Blocco a correnti codificate', en: 'Coded block' },
} satisfies Catalogue
