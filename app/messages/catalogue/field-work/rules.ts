import type { Catalogue } from '../../entry'

/** The rules on measurements. */
export const rules = {
  'rule.measured.shunt.title': { it: 'Shunt limite misurato', en: 'Measured limit shunt' },
  'rule.measured.shunt.text': {
    it: 'Lo shunt limite misurato in campo, riportato alla tensione di alimentazione massima con il rapporto dato dal modello, rispetta il limite del c.d.b. Se lo manca solo una volta riportato alla massicciata asciutta, va rimisurato.',
    en: 'The limit shunt measured in the field, moved to the highest supply by the model’s ratio, meets the circuit’s limit. If it misses only once moved to dry ballast, it must be measured again.',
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
    it: 'La corrente d’asse misurata in campo, riportata in proporzione alla tensione di alimentazione minima, raggiunge quella richiesta. Se la manca solo una volta riportata alla massicciata bagnata, va rimisurata.',
    en: 'The axle current measured in the field, moved in proportion to the lowest supply, reaches that required. If it misses only once moved to wet ballast, it must be measured again.',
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
  'note.failsAsRead': {
    it: 'Una misura sotto il limite non è conforme, qualunque fosse l’alimentazione.',
    en: 'A reading under its limit fails, whatever the supply was.',
  },
  'note.movedToTestBallast': {
    it: 'Sulla massicciata della prova ({testSPerKm}\u00a0S/km) può scendere a {moved}\u00a0{unit}.',
    en: 'On the test’s ballast ({testSPerKm}\u00a0S/km) it may be as low as {moved}\u00a0{unit}.',
  },
  'note.measureWhenDry': { it: 'Ripetere la misura con tempo asciutto.', en: 'Measure it again in dry weather.' },
  'note.measureWhenWet': { it: 'Ripetere la misura con massicciata bagnata.', en: 'Measure it again in wet weather.' },
  'note.readOn': { it: 'Visita del {date}.', en: 'Visit of {date}.' },
  'note.missedOnEarlierDesign': {
    it: 'La misura non rispettava il limite, e da allora il progetto è cambiato: va ripetuta.',
    en: 'The reading missed its limit, and the design has changed since: measure it again.',
  },
  'note.repeatedOnUnknownBallast': {
    it: 'Non basta a superare la misura precedente, fuori limite, perché la massicciata del giorno non si può dedurre: servono anche le tensioni di alimentazione e al relè.',
    en: 'It does not clear the earlier reading that missed its limit, because that day’s ballast cannot be inferred: read the supply and relay voltages too.',
  },
  'note.repeatedOnOtherBallast': {
    it: 'Una visita successiva è nei limiti, ma non sulla massicciata della prova: bagnata per l’eccitazione, asciutta per il sovraccarico.',
    en: 'A later visit is within the limit, but not on the test’s ballast: wet for pick-up, dry for overload.',
  },
  'note.clearsEarlierMiss': {
    it: 'Supera la misura fuori limite di una visita precedente.',
    en: 'It clears an earlier visit’s reading that missed the limit.',
  },

  'rule.visit.taps.title': { it: 'Regolazione trovata in campo', en: 'Taps found on site' },
  'rule.visit.taps.text': {
    it: 'Presa e rapporto trovati all’ultima visita sono quelli di progetto. Le misure fatte con altre prese non valgono per il progetto.',
    en: 'The tap and ratio found at the last visit are the design’s. Readings taken on other taps do not vouch for the design.',
  },
  'question.tapsFound': {
    it: '{field}: il progetto ha {typed}, ma l’ultima visita ha trovato {implied}.',
    en: '{field}: the design has {typed}, but the last visit found {implied}.',
  },
  'rule.visit.current.title': { it: 'Misure da ripetere', en: 'Readings out of date' },
  'rule.visit.current.text': {
    it: 'Una visita vale per il progetto su cui è stata fatta. Se cambiano lunghezza, rami, apparecchiature o prese resta agli atti, ma non conta più come conforme.',
    en: 'A visit belongs to the design that it was made on. After a change of length, branches, set or taps it is kept, but no longer counts as a pass.',
  },
  'why.visit.current': {
    it: 'Le misure sono state fatte su un c.d.b. diverso da quello ora in progetto.',
    en: 'The readings were taken on a circuit that differs from the present design.',
  },
  'note.changedSinceVisit': { it: 'Cambia: {field}.', en: 'Changed: {field}.' },
  'rule.visit.valid.title': { it: 'Elenco delle visite', en: 'List of visits' },
  'rule.visit.valid.text': {
    it: 'Ogni visita ha una data possibile e nomina un c.d.b. del progetto.',
    en: 'Each visit has a possible date and names one of the project’s circuits.',
  },
  'aspect.visit.valid': { it: 'riga {aspect}', en: 'row {aspect}' },
  'why.visit.valid': { it: 'La visita resta agli atti, e non conta.', en: 'The visit is kept, and does not count.' },
  'note.visit.noSuchCircuit': {
    it: 'Il progetto non ha un c.d.b. «{circuit}»: correggere il nome nella visita.',
    en: 'The project has no circuit “{circuit}”: correct the name in the visit.',
  },
  'note.visit.circuitRemoved': {
    it: 'Il c.d.b. {circuit} è stato tolto dal progetto.',
    en: 'Circuit {circuit} has been removed from the project.',
  },
  'note.visit.supplyFailed': {
    it: 'La sua alimentazione era fuori limite: assegnare la visita al c.d.b. che ne ha preso il posto.',
    en: 'Its supply was out of limits: give the visit to the circuit that took its place.',
  },
  'note.visit.noDate': { it: 'Manca la data della visita.', en: 'The visit has no date.' },
  'note.visit.impossibleDate': {
    it: '{date} non può essere la data di una visita.',
    en: '{date} cannot be the date of a visit.',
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
