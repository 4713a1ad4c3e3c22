import type { Catalogue } from '../../entry'

export const visits = {
  'field.visits': { it: 'Visite', en: 'Visits' },
  'field.circuit': { it: 'C.d.b.', en: 'Circuit' },
  'field.date': { it: 'Data', en: 'Date' },
  'field.weather': { it: 'Meteo', en: 'Weather' },
  'field.operator': { it: 'Operatore', en: 'Operator' },
  'field.supplyV': { it: 'Alimentazione', en: 'Supply' },
  'field.feedRailV': { it: 'Binario lato alimentazione', en: 'Rails at the feed' },
  'field.receiverRailV': { it: 'Binario lato ricezione', en: 'Rails at the receiver' },
  'field.relayV': { it: 'Tensione al relè', en: 'Relay voltage' },
  'field.codeOnMs': { it: 'Fase ON', en: 'ON time' },
  'field.codeOffMs': { it: 'Fase OFF', en: 'OFF time' },
  'field.frequencyHz': { it: 'Frequenza', en: 'Frequency' },
  'field.distortionPercent': { it: 'Distorsione', en: 'Distortion' },
  'field.design': { it: 'Progetto alla visita', en: 'Design at the visit' },
  'field.measuredOn': { it: 'Progetto alle misure', en: 'Design when measured' },
  'field.fieldState': { it: 'In campo', en: 'In the field' },
  'fieldState.notMeasured': { it: 'non misurato', en: 'not measured' },
  'fieldState.passed': { it: 'conforme', en: 'passed' },
  'fieldState.provisional': { it: 'provvisorio', en: 'provisional' },
  'fieldState.failed': { it: 'non conforme', en: 'failed' },
  'fieldState.incomplete': { it: 'incompleto', en: 'incomplete' },
  'fieldState.outOfDate': { it: 'da ripetere', en: 'out of date' },
  'visits.designStage': {
    it: 'Fase di progetto: nessun c.d.b. è ancora stato misurato in campo.',
    en: 'Design stage: no circuit has been measured in the field yet.',
  },
  'visit.feedTapV': { it: 'Presa trovata (V)', en: 'Feed tap found (V)' },
  'visit.receiverRatio': { it: 'Rapporto trovato', en: 'Ratio found' },
  'visit.noSuchCircuit': {
    it: 'Il progetto non ha un c.d.b. «{text}»: correggi il nome. Una visita non crea un c.d.b.',
    en: 'The project has no circuit “{text}”: correct the name. A visit never creates a circuit.',
  },
  'visit.noDate': {
    it: 'Manca la data della visita, che serve a mettere in ordine le misure.',
    en: 'The visit has no date, which is needed to put the readings in order.',
  },
  'visit.impossibleDate': {
    it: '{text} non può essere la data di una visita già fatta.',
    en: '{text} cannot be the date of a visit that has been made.',
  },
} satisfies Catalogue
