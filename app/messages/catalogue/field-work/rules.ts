import type { Catalogue } from '../../entry'

/** The rules on measurements. */
export const rules = {
  'rule.measured.shunt.title': { it: 'Shunt limite misurato', en: 'Measured limit shunt' },
  'rule.measured.shunt.text': {
    it: 'Lo shunt limite misurato in campo, riportato alla tensione di alimentazione massima con il rapporto dato dal modello, rispetta il limite del c.d.b. È la misura di un giorno e non sostituisce la verifica nel caso peggiore.',
    en: 'The limit shunt measured in the field, moved to the highest supply by the model’s ratio, meets the circuit’s limit. It is one day’s reading, and does not replace the worst-case check.',
  },
  'why.measured.shunt': {
    it: 'Lo shunt limite misurato vale {value}, meno dei {limit} richiesti.',
    en: 'The measured limit shunt comes to {value}, under the {limit} required.',
  },
  'rule.measured.relay.title': { it: 'Tensione al relè misurata', en: 'Measured relay voltage' },
  'rule.measured.relay.text': {
    it: 'La tensione al relè misurata a binario libero, riportata in proporzione alla tensione di alimentazione minima, raggiunge quella di eccitazione; riportata alla massima, non supera l’eventuale limite del relè. Se nessuna massicciata la spiega, il c.d.b. in campo non è quello verificato e l’esito è incompleto.',
    en: 'The relay voltage measured on a clear track, moved in proportion to the lowest supply, reaches pick-up; moved to the highest, it stays within any limit of the relay. If no ballast explains it, the circuit on site is not the one that was verified, and the check is incomplete.',
  },
  'why.measured.relay': {
    it: 'La tensione al relè misurata vale {value}, meno dei {limit} necessari per l’eccitazione.',
    en: 'The measured relay voltage comes to {value}, under the {limit} needed to pick up.',
  },
  'aspect.measured.relay.overload': { it: 'sovraccarico', en: 'overload' },
  'why.measured.relay.overload': {
    it: 'Alla tensione di alimentazione massima il relè avrebbe {value}, oltre i {limit} ammessi.',
    en: 'At the highest supply the relay would have {value}, over the {limit} allowed.',
  },
  'rule.measured.axle.title': { it: 'Corrente d’asse misurata', en: 'Measured axle current' },
  'rule.measured.axle.text': {
    it: 'La corrente d’asse misurata in campo, riportata in proporzione alla tensione di alimentazione minima, raggiunge quella richiesta. È la misura di un giorno e non sostituisce la verifica nel caso peggiore.',
    en: 'The axle current measured in the field, moved in proportion to the lowest supply, reaches that required. It is one day’s reading, and does not replace the worst-case check.',
  },
  'why.measured.axle': {
    it: 'La corrente d’asse misurata vale {value}, meno dei {limit} richiesti.',
    en: 'The measured axle current comes to {value}, under the {limit} required.',
  },
  'aspect.code.timing.rate': { it: 'cadenza', en: 'rate' },
  'why.code.timing.rate': {
    it: 'La cadenza, {value}, è lontana da ogni codice: controllare il codificatore e i tempi inseriti.',
    en: 'The rate, {value}, is far from every code: check the coder and the times entered.',
  },

  'note.movedToTestSupply': {
    it: 'Misura: {read}\u00a0{unit} con alimentazione a {supplyV}\u00a0V, pari a {moved}\u00a0{unit} ai {testSupplyV}\u00a0V della prova.',
    en: 'Read: {read}\u00a0{unit} on a supply of {supplyV}\u00a0V, which is {moved}\u00a0{unit} at the test’s {testSupplyV}\u00a0V.',
  },
  'note.notMoved': {
    it: 'La misura di {read}\u00a0{unit} a {supplyV}\u00a0V non si può riportare ai {testSupplyV}\u00a0V della prova: il c.d.b. non è calcolabile, o nel modello il relè non resta eccitato.',
    en: 'The {read}\u00a0{unit} read at {supplyV}\u00a0V cannot be moved to the test’s {testSupplyV}\u00a0V: the circuit cannot be solved, or in the model its relay does not hold.',
  },
  'note.noBallastExplains': {
    it: 'Nessuna massicciata spiega {read}\u00a0{unit}: il modello dà da {least} a {most}\u00a0{unit}. Controllare la misura e la sua unità, le prese impostate e i dati delle apparecchiature.',
    en: 'No ballast explains {read}\u00a0{unit}: the model gives {least} to {most}\u00a0{unit}. Check the reading and its unit, the taps as set and the equipment figures.',
  },
  'note.shuntTooHigh': {
    it: 'Nessuna massicciata spiega {read}\u00a0Ω: con un relè appena eccitato lo shunt limite sarebbe {most}\u00a0Ω. Controllare la misura e la sua unità.',
    en: 'No ballast explains {read}\u00a0Ω: with a relay that only just picks up, the limit shunt would be {most}\u00a0Ω. Check the reading and its unit.',
  },
  'report.doubt.supplyNotMeasured': {
    it: 'misura senza tensione di alimentazione',
    en: 'a reading with no supply voltage',
  },
  'doubt.supplyNotMeasured': {
    it: 'manca la tensione di alimentazione a cui è stata fatta la misura, che è quindi valutata così com’è',
    en: 'the supply voltage at which the reading was taken is missing, so it is judged as it is',
  },

  'symbol.U_m': { it: 'tensione di alimentazione misurata', en: 'supply voltage as measured' },
  'symbol.U_t': { it: 'tensione di alimentazione della prova', en: 'supply voltage of the test' },
  'symbol.R_m': { it: 'shunt limite misurato', en: 'limit shunt as measured' },
  'symbol.R_cm': {
    it: 'shunt limite del modello alla tensione misurata, con massicciata asciutta',
    en: 'the model’s limit shunt at the measured supply, on dry ballast',
  },
  'symbol.R_ct': {
    it: 'shunt limite del modello alla tensione della prova',
    en: 'the model’s limit shunt at the supply of the test',
  },
  'symbol.R_t': { it: 'shunt limite alla tensione della prova', en: 'limit shunt at the supply of the test' },
  'symbol.E_m': { it: 'tensione al relè misurata', en: 'relay voltage as measured' },
  'symbol.k_f': {
    it: 'quota della tensione in fase con il relè, dal modello',
    en: 'share of the voltage in the relay’s phase, from the model',
  },
  'symbol.E_t': { it: 'tensione al relè alla tensione della prova', en: 'relay voltage at the supply of the test' },
  'symbol.I_m': { it: 'corrente d’asse misurata', en: 'axle current as measured' },
  'symbol.I_t': { it: 'corrente d’asse alla tensione della prova', en: 'axle current at the supply of the test' },
} satisfies Catalogue
