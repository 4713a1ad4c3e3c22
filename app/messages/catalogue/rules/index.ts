import type { Catalogue } from '../../entry'
import { checks } from './checks'
import { electrical } from './electrical'
import { input } from './input'
import { layout } from './layout'
import { limits } from './limits'
import { layoutQuestions } from './layout-questions'
import { network } from './network'
import { networkWorking } from './network-working'
import { symbols } from './symbols'

/**
 * For each rule: `rule.<id>.title`, `rule.<id>.text` (what it requires), and `why.<id>` or `why.<id>.<aspect>` (the
 * sentence for a failure or a warning, with the terms `value`, `limit` and `other`). `aspect.<id>.<aspect>` names one of
 * its several checks.
 */
export const rules = {
  ...checks,
  ...input,
  ...layout,
  ...layoutQuestions,
  ...electrical,
  ...limits,
  ...network,
  ...networkWorking,
  ...symbols,

  'rule.length.max.title': { it: 'Lunghezza massima', en: 'Maximum length' },
  'rule.length.max.text': {
    it: 'Un c.d.b. di linea non supera {lineM} m; un c.d.b. di stazione, {stationM} m.',
    en: 'A line circuit is at most {lineM} m long; a station circuit, {stationM} m.',
  },
  'why.length.max': {
    it: 'Il c.d.b. è lungo {value}, oltre il massimo di {limit}.',
    en: 'The circuit is {value} long, over the maximum of {limit}.',
  },
  'note.lengthDiffers': {
    it: 'Vale la lunghezza indicata, {typedM} m; le progressive darebbero {betweenM} m.',
    en: 'The stated length, {typedM} m, is used; the kilometric points would give {betweenM} m.',
  },

  'note.withBranches': {
    it: 'Tracciato principale {mainM} m, rami {branchesM} m, percorso più lungo {pathM} m.',
    en: 'Main run {mainM} m, branches {branchesM} m, longest path {pathM} m.',
  },
  'interpretation.branchesCount': {
    it: 'In un c.d.b. con deviatoi la lunghezza massima vincola il percorso più lungo fra due estremi, e dà un avviso se la supera la somma delle rotaie. La minima conta il solo tracciato principale.',
    en: 'In a circuit over points the maximum length binds the longest path between two ends, and warns if the sum of its rails is over. The minimum counts the main run alone.',
  },
  'symbol.l_rami': {
    it: 'lunghezza dei rami',
    en: 'length of the branches',
  },
  'symbol.l_tot': {
    it: 'lunghezza con i rami',
    en: 'length with the branches',
  },
  'rule.length.min.title': { it: 'Lunghezza minima', en: 'Minimum length' },
  'rule.length.min.text': {
    it: 'Almeno {metresPerKmh} v metri, con v velocità massima di tracciato in km/h, e mai meno di {floorM} m. Almeno {permanentM} m per il c.d.b. di occupazione permanente di un segnale di protezione o di partenza.',
    en: 'At least {metresPerKmh} v metres, with v the highest speed of the alignment in km/h, and never under {floorM} m. At least {permanentM} m for the permanent-occupation circuit of a protection or departure signal.',
  },
  'aspect.length.min.bySpeed': {
    it: 'per la velocità',
    en: 'for the speed',
  },
  'why.length.min': {
    it: 'Il c.d.b. è lungo {value}, meno del minimo di {limit}.',
    en: 'The circuit is {value} long, under the minimum of {limit}.',
  },
  'interpretation.formulaBindsNewStations': {
    it: 'La formula {metresPerKmh} v vincola i nuovi impianti di stazione; altrove dà solo un avviso. Riguarda la regolarità, non la sicurezza.',
    en: 'The {metresPerKmh} v formula binds new station installations, and only warns elsewhere. It concerns regularity, not safety.',
  },

  'rule.bond.type.title': { it: 'Tipo di connessione induttiva', en: 'Bond type' },
  'rule.bond.type.text': {
    it: 'Con linea di contatto fino a {lightMm2} mm²: CI.300 entro {nearKm} km dalla SSE più vicina, CI.180 oltre. Con sezioni maggiori: CI.500 entro {nearKm} km, CI.300 oltre.',
    en: 'With a catenary of up to {lightMm2} mm²: CI.300 within {nearKm} km of the nearest substation, CI.180 beyond. With a larger one: CI.500 within {nearKm} km, CI.300 beyond.',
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
  'interpretation.anyPartWithin5Km': {
    it: 'Un c.d.b. è entro {nearKm} km dalla SSE se lo è una sua parte qualsiasi, {nearM} m compresi. Ne risulta la connessione di portata maggiore.',
    en: 'A circuit is within {nearKm} km of a substation when any part of it is, {nearM} m included. That picks the heavier bond.',
  },
  'interpretation.heavierBondPasses': {
    it: 'Il testo indica un solo tipo di connessione per ogni caso. Uno di portata superiore è accettato, con una nota.',
    en: 'The text names one type of bond for each case. A heavier one passes, with a note.',
  },

  'rule.bond.unbalance.title': { it: 'Squilibrio di trazione', en: 'Traction unbalance' },
  'rule.bond.unbalance.text': {
    it: 'Lo squilibrio fra le due fughe di rotaie non supera {line500} A (CI.500), {line300} A in linea e {station300} A in stazione (CI.300), {line180} A in linea e {station180} A in stazione (CI.180).',
    en: 'The unbalance between the two rails is at most {line500} A (CI.500), {line300} A on the line and {station300} A in stations (CI.300), {line180} A on the line and {station180} A in stations (CI.180).',
  },
  'why.bond.unbalance': {
    it: 'Lo squilibrio di {value} supera i {limit} ammessi dalla connessione induttiva.',
    en: 'The unbalance of {value} exceeds the {limit} that the bond allows.',
  },

  'rule.bond.duty.title': { it: 'Portata della connessione induttiva', en: 'Bond duty' },
  'rule.bond.duty.text': {
    it: 'Le correnti di rotaia per 3 minuti, per 20 minuti e permanenti non superano {threeMinutes500}, {twentyMinutes500} e {permanent500} A (CI.500), {threeMinutes300}, {twentyMinutes300} e {permanent300} A (CI.300), {threeMinutes180}, {twentyMinutes180} e {permanent180} A (CI.180).',
    en: 'The 3-minute, 20-minute and permanent rail currents are at most {threeMinutes500}, {twentyMinutes500} and {permanent500} A (CI.500), {threeMinutes300}, {twentyMinutes300} and {permanent300} A (CI.300), {threeMinutes180}, {twentyMinutes180} and {permanent180} A (CI.180).',
  },
  'aspect.bond.duty.threeMinutes': { it: '3 minuti', en: '3 minutes' },
  'aspect.bond.duty.twentyMinutes': { it: '20 minuti', en: '20 minutes' },
  'aspect.bond.duty.permanent': { it: 'permanente', en: 'permanent' },
  'why.bond.duty': {
    it: 'La corrente di rotaia di {value} supera i {limit} ammessi dalla connessione induttiva.',
    en: 'The rail current of {value} exceeds the {limit} that the bond is rated for.',
  },
  'interpretation.ratingsPerRail': {
    it: 'Le portate delle connessioni induttive si intendono per rotaia.',
    en: 'The ratings of the bonds are per rail.',
  },

  'rule.layout.continuity.title': { it: 'Continuità del binario', en: 'Continuity of the track' },
  'rule.layout.continuity.text': {
    it: 'Sullo stesso binario ogni c.d.b. inizia dove finisce il precedente, entro {sameJointM} m. Una sovrapposizione non è conforme. Un tratto scoperto è incompleto se è più corto di {shortGapM} m o sta fra due segnali, salvo che contenga una stazione senza c.d.b. nel progetto; altrimenti dà un avviso. Un c.d.b. senza binario deve trovare posto su uno di quelli del progetto.',
    en: 'On one track each circuit starts where the one before it ends, within {sameJointM} m. An overlap fails. A gap is incomplete if it is under {shortGapM} m or lies between two signals, unless it holds a station with no circuits in the project; other gaps warn. A circuit without a track must find room on one of the project’s.',
  },
  'why.layout.continuity.overlap': {
    it: 'I c.d.b. {other} e {subject} si sovrappongono per {value}.',
    en: 'Circuits {other} and {subject} overlap by {value}.',
  },
  'why.layout.continuity.gap': {
    it: 'Fra i c.d.b. {other} e {subject} restano scoperti {value}.',
    en: 'A gap of {value} lies between circuits {other} and {subject}.',
  },

  'aspect.layout.continuity.repeat': {
    it: 'progressive ripetute',
    en: 'kilometres that repeat',
  },
  'note.kilometresRepeat': {
    it: 'In questo c.d.b. le progressive tornano indietro, e i due c.d.b. vicini ne hanno {sharedM} m in comune.',
    en: 'The kilometres go back in this circuit, and its two neighbours share {sharedM} m of them.',
  },
  'note.fitsNoTrack': {
    it: 'Su ogni binario del progetto si sovrapporrebbe a un altro c.d.b.',
    en: 'On each of the project’s tracks it would overlap another circuit.',
  },
  'rule.layout.names.title': {
    it: 'Nomi di binari e tratte',
    en: 'Names of tracks and stretches',
  },
  'rule.layout.names.text': {
    it: 'Nei nomi di binari e tratte non contano maiuscole, spazi, trattini e la parola «binario», né da quale estremo è nominata una tratta. Due nomi che differiscono di poco danno un avviso.',
    en: 'In the names of tracks and stretches, case, spacing, dashes and the word “track” do not count, nor the end from which a stretch is named. Two names that differ slightly give a warning.',
  },
  'why.layout.names.track': {
    it: '«{value}» e «{limit}» sono trattati come due binari. Se sono lo stesso, vanno scritti allo stesso modo: altrimenti una sovrapposizione non si vede.',
    en: '“{value}” and “{limit}” are taken as two tracks. If they are one, spell them alike: otherwise an overlap goes unseen.',
  },
  'why.layout.names.unknownTrack': {
    it: 'Nessun c.d.b. del progetto è sul binario «{value}», quindi ciò che vi si trova non è confrontato con alcun c.d.b.',
    en: 'None of the project’s circuits is on track “{value}”, so what stands on it is held against no circuit.',
  },
  'why.layout.names.stretch': {
    it: '«{value}» e «{limit}» sono trattate come due tratte. Se sono la stessa, vanno scritte allo stesso modo: altrimenti una seconda fonte di energia non si vede.',
    en: '“{value}” and “{limit}” are taken as two stretches. If they are one, spell them alike: otherwise a second source goes unseen.',
  },
  'rule.input.valid.title': {
    it: 'Dati completi e leggibili',
    en: 'Complete, readable input',
  },
  'rule.input.valid.text': {
    it: 'Un c.d.b. con un dato illeggibile o impossibile non è verificato, e resta incompleto finché il dato non è corretto. Sono incompleti anche un c.d.b. senza l’impedenza delle sue connessioni induttive e un progetto senza c.d.b.',
    en: 'A circuit with an unreadable or impossible figure is not verified, and stays incomplete until that is mended. So does a circuit with no impedance for its bonds, and a project with no circuit.',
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
  'why.length.max.allRails': {
    it: 'Con tutti i rami le rotaie sommano a {value}, oltre {limit}; nessun percorso supera il limite.',
    en: 'With every branch its rails add up to {value}, over {limit}, though no one path does.',
  },
  'aspect.length.max.allRails': {
    it: 'somma dei rami',
    en: 'all its rails',
  },
  'symbol.l_perc': {
    it: 'percorso più lungo fra due estremi',
    en: 'longest path between two ends',
  },
} satisfies Catalogue
