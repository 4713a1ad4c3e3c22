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
  'reading.testTolerances': {
    it: 'Il punto II-6 ammette per l’alimentazione +5 % e −10 %; il punto II-7-03 prova a ±{linePercent} % in linea e ±{stationPercent} % in stazione. Gli esiti seguono il II-7-03.',
    en: 'II-6 allows the supply +5 % and −10 %, while II-7-03 tests at ±{linePercent} % on the line and ±{stationPercent} % in stations. Verdicts follow II-7-03.',
  },

  'rule.relay.pickup.title': { it: 'Eccitazione del relè', en: 'Relay pick-up' },
  'rule.relay.pickup.text': {
    it: 'A binario libero il relè si eccita con conduttanza di dispersione di {wet} S/km e alimentazione di {lineLowV} V in linea, {stationLowV} V in stazione.',
    en: 'On a clear track the relay picks up at a ballast conductance of {wet} S/km, with a supply of {lineLowV} V on the line and {stationLowV} V in stations.',
  },
  'why.relay.pickup': {
    it: 'Con massicciata bagnata al relè arrivano {value}, e per eccitarsi ne richiede {limit}: il c.d.b. risulterebbe occupato senza treno.',
    en: 'On wet ballast the relay gets {value}, and needs {limit} to pick up: the circuit would show occupied with no train.',
  },
  'reading.reEnergises': {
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
    it: 'Con le rotaie in corto circuito all’estremo di alimentazione, la potenza assorbita non supera quella nominale dichiarata per il trasformatore.',
    en: 'With the rails shorted at the feed end, the power drawn is within the stated rating of the transformer.',
  },
  'why.feed.rating': {
    it: 'Con un treno sull’estremo di alimentazione il trasformatore eroga {value}, oltre i {limit} nominali.',
    en: 'With a train on the feed end the transformer delivers {value}, over its rating of {limit}.',
  },

  'cli.column.limitShuntOhm': { it: 'Shunt (Ω)', en: 'Shunt (Ω)' },
  'cli.column.relayClearV': { it: 'Relè (V)', en: 'Relay (V)' },
  'cli.column.axleCurrentA': { it: 'Asse (A)', en: 'Axle (A)' },
} satisfies Catalogue
