import type { Catalogue } from '../../entry'

export const materials = {
  'design.materials.title': { it: 'Distinta dei materiali', en: 'Bill of materials' },
  'design.materials.intro': {
    it: 'Quantità ricavate dai c.d.b. del progetto, secondo CT 1982 II-7-03.',
    en: 'Quantities that follow from the project’s circuits, by CT 1982 II-7-03.',
  },
  'design.materials.empty': { it: 'Il progetto non ha ancora c.d.b.', en: 'The project has no circuits yet.' },
  'design.materials.wholeProject': {
    it: 'La distinta riguarda l’intero progetto, non solo i c.d.b. di questa relazione.',
    en: 'The bill covers the whole project, not only the circuits of this report.',
  },
  'design.materials.excel': { it: 'Esporta in Excel…', en: 'Export to Excel…' },
  'design.materials.totals': { it: 'Totali', en: 'Totals' },
  'design.materials.total': { it: 'Totale', en: 'Total' },
  'design.materials.item': { it: 'Materiale', en: 'Item' },
  'design.materials.quantity': { it: 'Quantità', en: 'Quantity' },
  'design.materials.unit': { it: 'U.M.', en: 'Unit' },
  'design.materials.basis': { it: 'Criterio', en: 'Basis' },
  'design.materials.pieces': { it: 'pz', en: 'pcs' },
  'design.materials.pairs': { it: 'coppie', en: 'pairs' },
  'design.materials.breakdown': { it: 'Ripartizione', en: 'Breakdown' },
  'design.materials.byTrack': { it: 'Per binario', en: 'By track' },
  'design.materials.byStation': { it: 'Per stazione', en: 'By station' },
  'design.materials.byTrackAndStation': { it: 'Per binario e stazione', en: 'By track and station' },
  'design.materials.without.track': { it: '(non indicato)', en: '(not named)' },
  'design.materials.without.station': { it: '(nessuna)', en: '(none)' },
  'design.materials.incomplete': {
    it: 'Distinta incompleta per mancanza di dati',
    en: 'The bill is short, for lack of data',
  },
  'design.materials.omission': {
    it: '{what} Un c.d.b.: {ids}. | {what} {count} c.d.b.: {ids}.',
    en: '{what} One circuit: {ids}. | {what} {count} circuits: {ids}.',
  },
  'design.materials.notes': { it: 'Criteri di conteggio', en: 'How it is counted' },
  'design.materials.note.joints': {
    it: 'Un giunto comune a due c.d.b. o rami è contato una volta; al confine di una stazione è attribuito alla stazione. Sono contati anche i giunti agli estremi del progetto. I c.d.b. senza nome di binario sono considerati su un unico binario.',
    en: 'A joint that two circuits or branches share counts once, and at a station’s border it is the station’s. The joints at the project’s ends count too. Circuits that name no track are taken as one track.',
  },
  'design.materials.note.bonds': {
    it: 'Le connessioni induttive sono del tipo installato o, se non indicato, di quello scelto da Binario; tutte con isolanti di classe H o migliore. Per l’impiego delle CI.500 si rimanda alla Dirigenza.',
    en: 'Bonds are of the installed type, or else of the one that Binario selects, all with class H insulation or better. The use of CI.500 is referred to the works management (Dirigenza).',
  },
  'design.materials.note.notCounted': {
    it: 'Non sono contati i giunti interni ai deviatoi, i cavi dei collegamenti trasversali, le connessioni tipo AC necessarie dove il binario non è a lunga rotaia saldata, le scorte e gli sfridi: il progetto non ne contiene i dati.',
    en: 'Not counted: joints inside points, the cables of cross bonds, the type AC rail bonds that jointed track needs, spares and offcuts. The project holds no data for them.',
  },

  'design.material.circuits.short': { it: 'C.d.b.', en: 'Circuits' },
  'design.material.bonds.basis': {
    it: 'Una a ogni estremo del c.d.b., in fondo a ogni ramo che la prevede e a ogni collegamento trasversale lontano dai giunti.',
    en: 'One at each end of a circuit, at the end of each branch that has one, and at each cross bond away from a joint.',
  },
  'design.material.CI.180': { it: 'Connessione induttiva CI.180', en: 'Inductive bond CI.180' },
  'design.material.CI.300': { it: 'Connessione induttiva CI.300', en: 'Inductive bond CI.300' },
  'design.material.CI.500': { it: 'Connessione induttiva CI.500', en: 'Inductive bond CI.500' },
  'design.material.bondsOfUnknownType': {
    it: 'Connessione induttiva, tipo da definire',
    en: 'Inductive bond, type not known',
  },
  'design.material.bondsOfUnknownType.short': { it: 'C.I. da definire', en: 'Bond, no type' },
  'design.material.substationBonds': { it: 'Connessione induttiva risonante di SSE', en: 'Resonant substation bond' },
  'design.material.substationBonds.short': { it: 'C.I. di SSE', en: 'Substation bonds' },
  'design.material.substationBonds.basis': {
    it: 'Una per ogni c.d.b. che contiene una SSE. Di fornitura FS.',
    en: 'One for each circuit with a substation inside it. Supplied by FS.',
  },
  'design.material.joints': { it: 'Giunto isolante', en: 'Insulated joint' },
  'design.material.joints.short': { it: 'Giunti', en: 'Joints' },
  'design.material.joints.basis': {
    it: 'Una coppia, uno per rotaia, a ogni confine di c.d.b. e in fondo a ogni ramo.',
    en: 'A pair, one in each rail, wherever a circuit or a branch ends.',
  },
  'design.material.railBraids': { it: 'Treccia di rame isolata da 95 mm²', en: 'Insulated copper braid, 95 mm²' },
  'design.material.railBraids.short': { it: 'Trecce 95\u00a0mm²', en: 'Braids 95\u00a0mm²' },
  'design.material.railBraids.basis': {
    it: 'Quattro per connessione induttiva, due per rotaia, tutte di pari lunghezza.',
    en: 'Four for each bond, two to each rail, all of one length.',
  },
  'design.material.centreBraids': {
    it: 'Treccia di rame isolata da almeno 185 mm²',
    en: 'Insulated copper braid, at least 185 mm²',
  },
  'design.material.centreBraids.short': { it: 'Trecce 185\u00a0mm²', en: 'Braids 185\u00a0mm²' },
  'design.material.centreBraids.basis': {
    it: 'Due per coppia di giunti, fra i centri delle connessioni; oppure una sbarra equivalente.',
    en: 'Two for each pair of joints, between the bonds’ centres; or one equal bar.',
  },
  'design.material.suppressors': { it: 'Soppressore di sovratensioni', en: 'Surge suppressor' },
  'design.material.suppressors.short': { it: 'Soppressori', en: 'Suppressors' },
  'design.material.suppressors.basis': {
    it: 'Uno all’alimentazione e uno a ogni ricezione di ogni c.d.b., compresi i sovrapposti.',
    en: 'One at the feed and one at each receiver of each circuit, overlays included.',
  },
  'design.material.feedCableM': { it: 'Cavo di alimentazione', en: 'Feed cable' },
  'design.material.feedCableM.short': { it: 'Cavo alim. (m)', en: 'Feed cable (m)' },
  'design.material.feedCableM.basis': { it: 'Somma delle lunghezze indicate.', en: 'The sum of the stated lengths.' },
  'design.material.receiverCableM': { it: 'Cavo di ricezione', en: 'Receiver cable' },
  'design.material.receiverCableM.short': { it: 'Cavo ric. (m)', en: 'Receiver cable (m)' },
  'design.material.receiverCableM.basis': {
    it: 'Somma delle lunghezze indicate.',
    en: 'The sum of the stated lengths.',
  },

  'design.order.cable': { it: 'Cavo 2 × {sectionMm2} mm²', en: 'Cable, 2 × {sectionMm2} mm²' },
  'design.order.cableUnsized': {
    it: 'Cavo da {ohmPerKm} Ω/km, sezione non indicata',
    en: 'Cable of {ohmPerKm} Ω/km, section not stated',
  },
  'design.order.cable.basis': {
    it: '{feedCableM} m di alimentazione e {receiverCableM} m di ricezione.',
    en: '{feedCableM} m to feeds and {receiverCableM} m to receivers.',
  },
  'design.order.feeds': { it: 'Alimentatore ({set})', en: 'Feed ({set})' },
  'design.order.feeds.basis': { it: 'Uno per c.d.b.', en: 'One for each circuit.' },
  'design.order.receivers': { it: 'Ricevitore ({set})', en: 'Receiver ({set})' },
  'design.order.receivers.basis': {
    it: 'Uno per c.d.b. e uno per ogni ramo con ricezione.',
    en: 'One for each circuit, and one for each branch that ends in one.',
  },
  'design.order.relays': { it: 'Relè di binario ({set})', en: 'Track relay ({set})' },
  'design.order.relays.basis': { it: 'Uno per ricevitore.', en: 'One for each receiver.' },
  'design.order.feeder': {
    it: 'Cavo di dorsale {cores} × {sectionMm2} mm²',
    en: 'Feeder cable, {cores} × {sectionMm2} mm²',
  },
  'design.order.feederUnsized': {
    it: 'Cavo di dorsale, sezione o fasi non indicate',
    en: 'Feeder cable, section or phases not stated',
  },
  'design.order.feeder.basis': {
    it: 'Tratta {id}, dal km {from} al km {to}.',
    en: 'Run {id}, from km {from} to km {to}.',
  },
  'design.order.feeder.unplaced': {
    it: 'Tratta {id}: mancano le progressive.',
    en: 'Run {id}: its kilometric points are missing.',
  },

  'design.cabinets.at': { it: 'Garitta {id}, km {at}', en: 'Cabinet {id}, km {at}' },
  'design.cabinets.item': { it: 'Apparato', en: 'Unit' },
  'design.cabinets.feed': { it: 'Alimentatore', en: 'Feed' },
  'design.cabinets.receiver': { it: 'Ricevitore e relè', en: 'Receiver and relay' },
  'design.cabinets.branchReceiver': {
    it: 'Ricevitore e relè, ramo {branch}',
    en: 'Receiver and relay, branch {branch}',
  },
  'design.cabinets.verdict': { it: 'Esito del c.d.b.', en: 'Circuit’s verdict' },
  'design.cabinets.cable': { it: 'Cavo (m)', en: 'Cable (m)' },
  'design.cabinets.section': { it: 'Sezione (mm²)', en: 'Section (mm²)' },
  'design.cabinets.otherLoad': { it: 'Altri carichi: {load} VA.', en: 'Other loads: {load} VA.' },
  'design.cabinets.provisional': {
    it: 'Presa provvisoria: poggia su dati non confermati o mancanti.',
    en: 'A provisional tap: it rests on data that are unconfirmed or missing.',
  },

  'design.omission.cabinet': {
    it: 'Apparati contati ma non assegnati: manca la garitta di alimentazione o di ricezione.',
    en: 'Units counted but not housed: the feed’s or the receiver’s cabinet is missing.',
  },
  'design.omission.faultyInput': {
    it: 'Nulla è contato dove i dati contengono un errore.',
    en: 'Nothing is counted where the data have a fault.',
  },
  'design.omission.bondType': {
    it: 'Tipo di connessione induttiva non determinato: manca la sezione della linea di contatto o la distanza dalla SSE.',
    en: 'Bond type not known: the catenary section or the substation distance is missing.',
  },
  'design.omission.equipmentWithoutBonds': {
    it: 'Connessioni induttive e trecce non contate: le apparecchiature indicate non ne prevedono.',
    en: 'Bonds and braids not counted: the equipment set has no bonds.',
  },
  'design.omission.position': {
    it: 'Giunti e trecce da 185 mm² non contati: mancano le progressive.',
    en: 'Joints and 185 mm² braids not counted: the kilometric points are missing.',
  },
  'design.omission.track': {
    it: 'Giunti e trecce da 185 mm² non contati: senza il nome del binario non si sa quali siano in comune.',
    en: 'Joints and 185 mm² braids not counted: without a track’s name, which are shared cannot be told.',
  },
  'design.omission.substationBond': {
    it: 'Connessione di SSE non contata: la sua posizione nel c.d.b. non è nota.',
    en: 'Substation bond not counted: its position in the circuit is not known.',
  },
  'design.omission.feedCable': {
    it: 'Cavo di alimentazione non contato: manca la lunghezza.',
    en: 'Feed cable not counted: its length is missing.',
  },
  'design.omission.receiverCable': {
    it: 'Cavo di ricezione non contato: manca la lunghezza.',
    en: 'Receiver cable not counted: its length is missing.',
  },
  'design.omission.points': {
    it: 'Giunti e connessioni dei rami non contati: i deviatoi indicati sono più dei rami descritti.',
    en: 'Joints and bonds of branches not counted: more points are stated than branches described.',
  },
  'design.omission.bondInQuestion': {
    it: 'Tipo di connessione induttiva incerto: i dati del progetto danno due distanze dalla SSE, ed è contato secondo la minore.',
    en: 'Bond type in doubt: the project’s data give two distances from a substation, and it is counted by the shorter.',
  },
} satisfies Catalogue
