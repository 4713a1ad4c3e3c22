import type { Catalogue } from '../../entry'
import { checks } from './checks'
import { symbols } from './symbols'

/**
 * For each rule: `rule.<id>.title`, `rule.<id>.text` (what it requires), and `why.<id>` or `why.<id>.<aspect>` (the
 * sentence for a failure or a warning, with the terms `value`, `limit` and `other`). `aspect.<id>.<aspect>` names one of
 * its several checks.
 */
export const rules = {
  ...checks,
  ...symbols,

  'rule.length.max.title': { it: 'Lunghezza massima', en: 'Maximum length' },
  'rule.length.max.text': {
    it: 'Un c.d.b. di linea non supera 2000 m; un c.d.b. di stazione, 900 m.',
    en: 'A line circuit is at most 2000 m long; a station circuit, 900 m.',
  },
  'why.length.max': {
    it: 'Il c.d.b. è lungo {value}, oltre il massimo di {limit}.',
    en: 'The circuit is {value} long, over the maximum of {limit}.',
  },
  'note.lengthDiffers': {
    it: 'Vale la lunghezza indicata, {typedM} m; le progressive ne darebbero {betweenM}.',
    en: 'The stated length, {typedM} m, is used; the kilometric points would give {betweenM} m.',
  },

  'rule.length.min.title': { it: 'Lunghezza minima', en: 'Minimum length' },
  'rule.length.min.text': {
    it: 'Almeno 0,45 v metri, con v velocità massima di tracciato in km/h, e mai meno di 36 m. Almeno 100 m per il c.d.b. di occupazione permanente di un segnale di protezione o di partenza.',
    en: 'At least 0.45 v metres, with v the highest speed of the alignment in km/h, and never under 36 m. At least 100 m for the permanent-occupation circuit of a protection or departure signal.',
  },
  'why.length.min': {
    it: 'Il c.d.b. è lungo {value}, meno del minimo di {limit}.',
    en: 'The circuit is {value} long, under the minimum of {limit}.',
  },
  'reading.formulaBindsNewStations': {
    it: 'La formula 0,45 v vincola i nuovi impianti di stazione; altrove dà solo un avviso. Riguarda la regolarità, non la sicurezza.',
    en: 'The 0.45 v formula binds new station installations, and only warns elsewhere. It concerns regularity, not safety.',
  },

  'rule.bond.type.title': { it: 'Tipo di connessione induttiva', en: 'Bond type' },
  'rule.bond.type.text': {
    it: 'Con linea di contatto fino a 320 mm²: CI.300 entro 5 km dalla SSE più vicina, CI.180 oltre. Con sezioni maggiori: CI.500 entro 5 km, CI.300 oltre.',
    en: 'With a catenary of up to 320 mm²: CI.300 within 5 km of the nearest substation, CI.180 beyond. With a larger one: CI.500 within 5 km, CI.300 beyond.',
  },
  'why.bond.type': {
    it: 'È installata una {value}, ma sezione della linea di contatto e distanza dalla SSE richiedono una {limit}.',
    en: 'A {value} is installed, but the catenary section and the distance from the substation call for a {limit}.',
  },
  'note.bondSelected': { it: 'Tipo scelto da Binario.', en: 'Type selected by Binario.' },
  'note.bondHeavier': { it: 'Di portata superiore a quella richiesta.', en: 'Heavier than the required type.' },
  'note.distanceDiffers': {
    it: 'Vale la distanza indicata; la SSE più vicina del progetto dista {nearestM} m, e richiederebbe una {bond}.',
    en: 'The stated distance is used; the project’s nearest substation is {nearestM} m away, and would call for a {bond}.',
  },
  'note.bondNeedsManagement': {
    it: 'Per l’impiego della CI.500 il testo rimanda alla Dirigenza.',
    en: 'The text refers the use of CI.500 to the works management (Dirigenza).',
  },
  'reading.anyPartWithin5Km': {
    it: 'Un c.d.b. è entro 5 km dalla SSE se lo è una sua parte qualsiasi, 5000 m compresi. Ne risulta la connessione di portata maggiore.',
    en: 'A circuit is within 5 km of a substation when any part of it is, 5000 m included. That picks the heavier bond.',
  },
  'reading.heavierBondPasses': {
    it: 'Il testo indica un solo tipo di connessione per ogni caso. Uno di portata superiore è accettato, con una nota.',
    en: 'The text names one type of bond for each case. A heavier one passes, with a note.',
  },

  'rule.bond.unbalance.title': { it: 'Squilibrio di trazione', en: 'Traction unbalance' },
  'rule.bond.unbalance.text': {
    it: 'Lo squilibrio dichiarato fra le due fughe di rotaie non supera 200 A (CI.500), 175 A in linea e 120 A in stazione (CI.300), 105 A in linea e 70 A in stazione (CI.180).',
    en: 'The stated unbalance between the two rails is at most 200 A (CI.500), 175 A on the line and 120 A in stations (CI.300), 105 A on the line and 70 A in stations (CI.180).',
  },
  'why.bond.unbalance': {
    it: 'Lo squilibrio di {value} supera i {limit} ammessi dalla connessione induttiva.',
    en: 'The unbalance of {value} exceeds the {limit} that the bond allows.',
  },

  'rule.bond.duty.title': { it: 'Portata della connessione induttiva', en: 'Bond duty' },
  'rule.bond.duty.text': {
    it: 'Le correnti di rotaia dichiarate per 3 minuti, per 20 minuti e permanenti non superano 1300, 800 e 500 A (CI.500), 800, 500 e 300 A (CI.300), 500, 300 e 180 A (CI.180).',
    en: 'The stated 3-minute, 20-minute and permanent rail currents are at most 1300, 800 and 500 A (CI.500), 800, 500 and 300 A (CI.300), 500, 300 and 180 A (CI.180).',
  },
  'aspect.bond.duty.threeMinutes': { it: '3 minuti', en: '3 minutes' },
  'aspect.bond.duty.twentyMinutes': { it: '20 minuti', en: '20 minutes' },
  'aspect.bond.duty.permanent': { it: 'permanente', en: 'permanent' },
  'why.bond.duty': {
    it: 'La corrente di rotaia di {value} supera i {limit} ammessi dalla connessione induttiva.',
    en: 'The rail current of {value} exceeds the {limit} that the bond is rated for.',
  },
  'reading.ratingsPerRail': {
    it: 'Le portate delle connessioni induttive si intendono per rotaia.',
    en: 'The ratings of the bonds are per rail.',
  },

  'rule.shunt.limit.title': { it: 'Shunt limite', en: 'Limit shunt' },
  'rule.shunt.limit.text': {
    it: 'Con conduttanza di dispersione di 0,05 S/km lo shunt limite è almeno 0,25 Ω in linea (alimentazione 165 V) e 0,5 Ω in stazione (157,5 V), in ogni punto del c.d.b.',
    en: 'At a ballast conductance of 0.05 S/km the limit shunt is at least 0.25 Ω on the line (165 V supply) and 0.5 Ω in stations (157.5 V), at every point of the circuit.',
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
    it: 'Il punto II-6 ammette per l’alimentazione +5 % e −10 %; il punto II-7-03 prova a ±10 % in linea e ±5 % in stazione. Gli esiti seguono il II-7-03.',
    en: 'II-6 allows the supply +5 % and −10 %, while II-7-03 tests at ±10 % on the line and ±5 % in stations. Verdicts follow II-7-03.',
  },

  'rule.relay.pickup.title': { it: 'Eccitazione del relè', en: 'Relay pick-up' },
  'rule.relay.pickup.text': {
    it: 'A binario libero il relè si eccita con conduttanza di dispersione di 0,5 S/km e alimentazione di 135 V in linea, 142,5 V in stazione.',
    en: 'On a clear track the relay picks up at a ballast conductance of 0.5 S/km, with a supply of 135 V on the line and 142.5 V in stations.',
  },
  'why.relay.pickup': {
    it: 'Con massicciata bagnata al relè arrivano {value}, e per eccitarsi ne richiede {limit}: il c.d.b. risulterebbe occupato senza treno.',
    en: 'On wet ballast the relay gets {value}, and needs {limit} to pick up: the circuit would show occupied with no train.',
  },
  'reading.reEnergises': {
    it: 'La «rieccitazione dopo un’occupazione ad un valore di corrente d’asse non inferiore a 2,7 A» dà due verifiche nello stesso caso peggiore: eccitazione del relè e corrente d’asse. La corrente d’asse con il relè al limite di eccitazione è mostrata senza esito.',
    en: '“Re-energises after an occupation at an axle current of at least 2.7 A” gives two checks at the same worst case: relay pick-up and axle current. The axle current with the relay just at pick-up is shown with no verdict.',
  },

  'rule.axle.current.title': { it: 'Corrente d’asse', en: 'Axle current' },
  'rule.axle.current.text': {
    it: 'All’estremo ricevente la corrente d’asse è almeno 2,7 A, con alimentazione minima e conduttanza di dispersione di 0,5 S/km.',
    en: 'At the receiving end the axle current is at least 2.7 A, at the lowest supply and a ballast conductance of 0.5 S/km.',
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

  'rule.layout.continuity.title': { it: 'Continuità del binario', en: 'Continuity of the track' },
  'rule.layout.continuity.text': {
    it: 'Sullo stesso binario ogni c.d.b. inizia dove finisce il precedente. Una sovrapposizione non è conforme; un tratto scoperto dà un avviso. I c.d.b. senza binario sono esclusi.',
    en: 'On one track each circuit starts where the one before it ends. An overlap fails; a gap warns. Circuits without a track are left out.',
  },
  'why.layout.continuity.overlap': {
    it: 'I c.d.b. {other} e {subject} si sovrappongono per {value}.',
    en: 'Circuits {other} and {subject} overlap by {value}.',
  },
  'why.layout.continuity.gap': {
    it: 'Fra i c.d.b. {other} e {subject} restano scoperti {value}.',
    en: 'A gap of {value} lies between circuits {other} and {subject}.',
  },

  'rule.input.valid.title': { it: 'Dati leggibili e coerenti', en: 'Readable, consistent input' },
  'rule.input.valid.text': {
    it: 'Un c.d.b. con un dato illeggibile o contraddittorio non è verificato, e resta incompleto finché il dato non è corretto.',
    en: 'A circuit with an unreadable or contradictory figure is not verified, and stays incomplete until that is mended.',
  },
  'note.unread': { it: '{field}: «{text}» non è un valore valido.', en: '{field}: “{text}” is not a valid value.' },
  'note.notAQuantity': {
    it: '{field}: serve un numero finito e non negativo.',
    en: '{field}: a finite number that is not negative is needed.',
  },
  'note.noLength': { it: 'Il c.d.b. ha lunghezza nulla.', en: 'The circuit has no length.' },
  'note.unknownEquipment': {
    it: 'Nel progetto non ci sono apparecchiature di nome «{name}».',
    en: 'The project has no equipment set named “{name}”.',
  },
  'note.bondOutside': {
    it: 'La connessione induttiva di SSE cade oltre la fine del c.d.b., che è lungo {lengthM} m.',
    en: 'The substation bond lies past the end of the circuit, which is {lengthM} m long.',
  },
  'note.dropAwayTooHigh': {
    it: 'La tensione di diseccitazione ({dropAwayV} V) deve essere inferiore a quella di eccitazione ({pickUpV} V).',
    en: 'The drop-away voltage ({dropAwayV} V) must be lower than the pick-up voltage ({pickUpV} V).',
  },
  'note.notFinite': {
    it: 'Con questi dati il calcolo non dà un numero finito.',
    en: 'With these figures the calculation gives no finite number.',
  },
  'note.borrowedLimit': {
    it: 'Limite preso dalle CT 1982: per un c.d.b. a corrente fissa superarlo dà un avviso.',
    en: 'Limit borrowed from CT 1982: on a fixed-current circuit, exceeding it gives a warning.',
  },
} satisfies Catalogue
