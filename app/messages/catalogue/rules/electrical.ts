import type { Catalogue } from '../../entry'

/** The words of the electrical requirements. Besides those of any rule, each has a heading for the terminal. */
export const electrical = {
  'rule.shunt.limit.title': { it: 'Shunt limite', en: 'Limit shunt' },
  'rule.shunt.limit.text': {
    it: 'Con conduttanza di dispersione di {dry} S/km lo shunt limite è almeno {lineShuntOhm} Ω in linea (alimentazione {lineHighV} V) e {stationShuntOhm} Ω in stazione ({stationHighV} V), in ogni punto del c.d.b.',
    en: 'At a ballast conductance of {dry} S/km the limit shunt is at least {lineShuntOhm} Ω on the line ({lineHighV} V supply) and {stationShuntOhm} Ω in stations ({stationHighV} V), at every point of the circuit.',
  },
  'why.shunt.limit': {
    it: 'Con massicciata asciutta il relè si diseccita solo per shunt fino a {value}, contro i {limit} richiesti: un treno potrebbe non essere rilevato.',
    en: 'On dry ballast the relay drops only for a shunt of up to {value}, against the {limit} required: a train could go undetected.',
  },
  'note.relayNeverHolds': {
    it: 'Il relè resta diseccitato anche a binario libero, quindi lo shunt limite non è definito.',
    en: 'The relay stays down even on a clear track, so there is no limit shunt.',
  },
  'note.noPairPasses': {
    it: 'Nessuna delle regolazioni disponibili soddisfa tutti i requisiti: è mostrata quella con il margine migliore.',
    en: 'None of the available settings meets every requirement: the one with the best margin is shown.',
  },
  'note.severalSubstations': {
    it: 'Nel c.d.b. cade più di una SSE; il modello ammette una sola connessione induttiva intermedia.',
    en: 'More than one substation lies in the circuit; the model takes only one intermediate bond.',
  },
  'interpretation.testTolerances': {
    it: 'Il punto II-6 ammette per l’alimentazione +5 % e −10 %; il punto II-7-03 prova a ±{linePercent} % in linea e ±{stationPercent} % in stazione. Gli esiti seguono il II-7-03.',
    en: 'II-6 allows the supply +5 % and −10 %, while II-7-03 tests at ±{linePercent} % on the line and ±{stationPercent} % in stations. Verdicts follow II-7-03.',
  },

  'rule.relay.pickup.title': { it: 'Eccitazione del relè', en: 'Relay pick-up' },
  'rule.relay.pickup.text': {
    it: 'A binario libero il relè si eccita con conduttanza di dispersione di {wet} S/km e alimentazione di {lineLowV} V in linea, {stationLowV} V in stazione. Un relè a due elementi si eccita con ogni conduttanza da {dry} a {wet} S/km.',
    en: 'On a clear track the relay picks up at a ballast conductance of {wet} S/km, with a supply of {lineLowV} V on the line and {stationLowV} V in stations. A two-element relay picks up at any conductance from {dry} to {wet} S/km.',
  },
  'why.relay.pickup': {
    it: 'A binario libero al relè arrivano anche solo {value}, e per eccitarsi ne richiede {limit}: il c.d.b. risulterebbe occupato senza treno.',
    en: 'On a clear track the relay gets as little as {value}, and needs {limit} to pick up: the circuit would show occupied with no train.',
  },
  'interpretation.reEnergises': {
    it: 'La «rieccitazione dopo un’occupazione ad un valore di corrente d’asse non inferiore a {axleA} A» dà due verifiche nello stesso caso peggiore: eccitazione del relè e corrente d’asse. La corrente d’asse con il relè al limite di eccitazione è mostrata senza esito.',
    en: '“Re-energises after an occupation at an axle current of at least {axleA} A” gives two checks at the same worst case: relay pick-up and axle current. The axle current with the relay just at pick-up is shown with no verdict.',
  },

  'rule.axle.current.title': { it: 'Corrente d’asse', en: 'Axle current' },
  'rule.axle.current.text': {
    it: 'All’estremo ricevente la corrente d’asse è almeno {axleA} A, con alimentazione minima e conduttanza di dispersione di {wet} S/km.',
    en: 'At the receiving end the axle current is at least {axleA} A, at the lowest supply and a ballast conductance of {wet} S/km.',
  },
  'why.axle.current': {
    it: 'Con massicciata bagnata la corrente d’asse è {value}, sotto i {limit} necessari per captare il codice a bordo.',
    en: 'On wet ballast the axle current is {value}, under the {limit} that a train needs to pick up the code.',
  },

  'rule.feed.rating.title': { it: 'Potenza dell’alimentazione', en: 'Feed rating' },
  'rule.feed.rating.text': {
    it: 'La potenza massima assorbita non supera quella nominale dichiarata per il trasformatore. È quella in corto circuito all’estremo di alimentazione; con una parte capacitiva si prova anche il binario libero e un treno in ogni punto.',
    en: 'The highest load is within the stated rating of the transformer. It is that with the rails shorted at the feed end; with a capacitive part, a clear track and a train at any point are tried too.',
  },
  'why.feed.rating': {
    it: 'Il trasformatore eroga fino a {value}, oltre i {limit} nominali.',
    en: 'The transformer delivers up to {value}, over its rating of {limit}.',
  },

  'rule.relay.overload.title': { it: 'Sovraccarico del ricevitore', en: 'Receiver overload' },
  'rule.relay.overload.text': {
    it: 'A binario libero, con alimentazione massima e conduttanza di dispersione di {dry} S/km, nessun relè riceve più della tensione massima dichiarata.',
    en: 'On a clear track, at the highest supply and a ballast conductance of {dry} S/km, no relay gets more than its stated maximum voltage.',
  },
  'why.relay.overload': {
    it: 'Con massicciata asciutta al relè arrivano {value}, oltre i {limit} che può ricevere.',
    en: 'On dry ballast the relay gets {value}, over the {limit} that it may be given.',
  },
  'schematic.worst.relay.overload': {
    it: 'Caso peggiore: {highSupplyV}\u00a0V, massicciata asciutta ({dry}\u00a0S/km), binario libero.',
    en: 'Worst case: {highSupplyV}\u00a0V, dry ballast ({dry}\u00a0S/km), clear track.',
  },
  'taps.short.relay.overload': { it: 'V max', en: 'max V' },
  'field.relayHighestV': { it: 'Tensione più alta al relè', en: 'Highest relay voltage' },
  'symbol.U_max': { it: 'tensione più alta al relè', en: 'highest relay voltage' },
  'field.relayMaxV': { it: 'Tensione massima ammessa al relè', en: 'Maximum relay voltage' },
  'equipment.meaning.relayMaxV': {
    it: 'La tensione più alta che il ricevitore può ricevere. Se è indicata, il sovraccarico è verificato e vincola la scelta delle prese.',
    en: 'The most that the receiver may be given. When it is stated, overload is checked, and bounds the choice of taps.',
  },
  'note.relayMaxTooLow': {
    it: 'La tensione massima ammessa ({relayMaxV} V) deve superare quella di eccitazione ({pickUpV} V).',
    en: 'The maximum relay voltage ({relayMaxV} V) must be above the pick-up voltage ({pickUpV} V).',
  },

  'cli.column.relayHighestV': { it: 'Relè max (V)', en: 'Max relay (V)' },
  'cli.column.limitShuntOhm': { it: 'Shunt (Ω)', en: 'Shunt (Ω)' },
  'cli.column.relayClearV': { it: 'Relè (V)', en: 'Relay (V)' },
  'cli.column.axleCurrentA': { it: 'Asse (A)', en: 'Axle (A)' },
} satisfies Catalogue
