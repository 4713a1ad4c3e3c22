import type { Catalogue } from '../../entry'

export const checks = {
  'status.pass': { it: 'Conforme', en: 'Pass' },
  'status.warn': { it: 'Avviso', en: 'Warning' },
  'status.fail': { it: 'Non conforme', en: 'Fail' },
  'status.incomplete': { it: 'Incompleto', en: 'Incomplete' },
  'status.provisional': { it: 'Provvisorio', en: 'Provisional' },
  'check.provisional': { it: '{status} (provvisorio)', en: '{status} (provisional)' },

  'verdict.pass': { it: 'Tutte le verifiche eseguite sono soddisfatte.', en: 'Every check that was made is met.' },
  'verdict.provisional': {
    it: 'Nessuna non conformità, ma alcuni risultati poggiano su dati non confermati.',
    en: 'Nothing fails, but some results rest on unconfirmed data.',
  },
  'verdict.incomplete': {
    it: 'Mancano dati per concludere la verifica.',
    en: 'Data are missing, so the verification cannot be concluded.',
  },
  'verdict.fail': { it: 'Almeno una verifica non è soddisfatta.', en: 'At least one check is not met.' },

  'count.fail': { it: '{count} non conforme | {count} non conformi', en: '{count} failure | {count} failures' },
  'count.incomplete': { it: '{count} incompleta | {count} incomplete', en: '{count} incomplete | {count} incomplete' },
  'count.warn': { it: '{count} avviso | {count} avvisi', en: '{count} warning | {count} warnings' },
  'count.pass': { it: '{count} soddisfatta | {count} soddisfatte', en: '{count} met | {count} met' },
  'count.provisional': {
    it: '{count} su dati provvisori | {count} su dati provvisori',
    en: '{count} on provisional data | {count} on provisional data',
  },
  'count.checks': { it: '{count} verifica | {count} verifiche', en: '{count} check | {count} checks' },

  'check.missing': { it: 'Manca: {fields}. | Mancano: {fields}.', en: 'Missing: {fields}. | Missing: {fields}.' },
  'notChecked.title': { it: 'Non verificato per mancanza di dati', en: 'Not checked, for want of a figure' },
  'notChecked.allCircuits': { it: 'tutti i c.d.b.', en: 'all circuits' },
  'remarks.title': { it: 'Note alle verifiche soddisfatte', en: 'Notes on the checks that are met' },
  'check.why': { it: 'Risulta {value}; è richiesto {requirement}.', en: 'It is {value}; {requirement} is required.' },
  'check.provisionalBecause': { it: 'Provvisorio: {doubts}.', en: 'Provisional: {doubts}.' },
  'doubt.equipmentNotNamed': {
    it: 'apparecchiature non indicate, sono usati valori illustrativi che non descrivono alcun prodotto reale',
    en: 'no equipment is named, so illustrative figures that describe no real product are used',
  },
  'doubt.equipmentUnconfirmed': {
    it: 'i dati delle apparecchiature non sono confermati',
    en: 'the equipment figures are not confirmed',
  },
  'doubt.feedCableMissing': {
    it: 'manca la lunghezza del cavo di alimentazione, assunta pari a 0 m',
    en: 'the length of the feed cable is missing, and taken as 0 m',
  },
  'doubt.receiverCableMissing': {
    it: 'manca la lunghezza del cavo di ricezione, assunta pari a 0 m',
    en: 'the length of the receiver cable is missing, and taken as 0 m',
  },
  'doubt.tapNotOffered': {
    it: 'la presa o il rapporto indicati non sono fra quelli delle apparecchiature',
    en: 'the stated tap or ratio is not among those of the equipment',
  },
  'doubt.substationBondUnplaced': {
    it: 'la SSE dista 0 m, ma non è indicato se e dove la sua connessione induttiva cade nel c.d.b.',
    en: 'the substation is 0 m away, but whether and where its bond lies in the circuit is not stated',
  },

  'state.normal': { it: 'Alimentazione all’estremo iniziale', en: 'Fed from the first end' },
  'state.reversed': { it: 'Alimentazione all’estremo finale (invertita)', en: 'Fed from the far end (reversed)' },
  'state.balanced': { it: 'connessioni induttive senza squilibrio', en: 'both bonds balanced' },
  'state.bothSaturated': {
    it: 'entrambe le connessioni induttive sature per squilibrio',
    en: 'both bonds saturated by unbalance',
  },
  'state.feedSaturated': {
    it: 'connessione lato alimentazione satura per squilibrio',
    en: 'the bond at the feed saturated by unbalance',
  },
  'state.receiverSaturated': {
    it: 'connessione lato ricezione satura per squilibrio',
    en: 'the bond at the receiver saturated by unbalance',
  },
  'state.substation.absent': { it: 'connessione di SSE assente', en: 'substation bond absent' },
  'state.substation.resonant': { it: 'connessione di SSE a 4 Ω', en: 'substation bond at 4 Ω' },
  'state.substation.saturated': { it: 'connessione di SSE a 3 Ω', en: 'substation bond at 3 Ω' },
  'state.substation.detuned': {
    it: 'connessione di SSE fuori risonanza, a 3 Ω',
    en: 'substation bond detuned to 3 Ω',
  },

  'scope.notAssessed': {
    it: 'Non sono valutati: i rami collegati in serie, i c.d.b. a una sola fuga isolata, le interferenze dei c.d.b. adiacenti a giunti integri e le portanti diverse da 50 Hz.',
    en: 'Not assessed: series-bonded branches, single-rail circuits, interference from neighbouring circuits through sound joints, and carriers other than 50 Hz.',
  },
  'scope.ownMethods': {
    it: 'I metodi per deviatoi, rotaia rotta, giunto rotto, correnti di trazione e dorsale sono di Binario, e non sono stati confrontati con un binario reale. Le correnti di trazione non considerano la frenatura né una SSE fuori servizio.',
    en: 'The methods for points, broken rails, failed joints, traction currents and the feeder are Binario’s own, and have not been compared with a real track. Traction currents leave out braking and a substation out of service.',
  },
  'scope.laterRules': {
    it: 'Le circolari applicate sono state emanate fra il 1964 e il 1984. Non è stato accertato se norme RFI successive le modifichino.',
    en: 'The circulars applied date from 1964 to 1984. Whether later RFI rules amend them has not been established.',
  },
  'scope.equipment': {
    it: 'Le circolari fissano i limiti ma non i dati delle apparecchiature, che sono forniti dall’utente.',
    en: 'The circulars give limits but no equipment figures: those are the user’s.',
  },
  'scope.judgement': {
    it: 'Binario è un ausilio al giudizio del progettista e non certifica nulla.',
    en: 'Binario aids a designer’s judgement, and certifies nothing.',
  },
  'source.CT 1982': {
    it: 'I.E. 5.211/29271 del 30-6-1982, condizioni tecniche per le linee con blocco automatico a correnti codificate',
    en: 'I.E. 5.211/29271 of 30-6-1982, technical conditions for lines with coded-current automatic block',
  },
  'source.Circ. 215/1975': {
    it: 'Circolare 215/540/822 del 27-12-1975, codificazione dei c.d.b. di stazione',
    en: 'Circolare 215/540/822 of 27-12-1975, coding of station track circuits',
  },
  'source.Circ. 351/1984': {
    it: 'Circolare I.E. 351/333 dell’8-5-1984, schemi di principio V 303 e V 308',
    en: 'Circolare I.E. 351/333 of 8-5-1984, schemes V 303 and V 308',
  },
  'source.SBA2 1972': {
    it: 'IE.841/13396 dell’11-3-1972, blocco automatico a correnti fisse su linee a semplice binario',
    en: 'IE.841/13396 of 11-3-1972, fixed-current automatic block on single track',
  },
  'source.Circ. 43/1964': {
    it: 'Circolare I.E. 43 del 6-3-1964, schemi SAP.8 per la riduzione a semplice binario',
    en: 'Circolare I.E. 43 of 6-3-1964, schemes SAP.8 for temporary single-line working',
  },
  'source.Software Binario': {
    it: 'Verifica propria di Binario, non prescritta dalle circolari',
    en: 'A check of Binario’s own, which no circular prescribes',
  },
} satisfies Catalogue
