import type { Catalogue } from '../../entry'

export const plan = {
  'design.plan.command': { it: 'Posiziona i giunti…', en: 'Plan joints…' },
  'design.plan.title': { it: 'Posizionamento dei giunti', en: 'Joint planner' },
  'design.plan.intro': {
    it: 'Indicare inizio e fine della tratta: Binario la divide nel minor numero di c.d.b. conformi, di lunghezza il più possibile uniforme, e sceglie connessioni induttive e prese.',
    en: 'Give the two ends of a stretch. Binario divides it into the fewest circuits that pass, as even as can be, and chooses their bonds and taps.',
  },
  'design.plan.stretch': { it: 'Tratta', en: 'Stretch' },
  'design.plan.template': { it: 'C.d.b. da creare', en: 'New circuits' },
  'design.plan.line': { it: 'Dati della linea, per tutto il progetto', en: 'The line, for the whole project' },
  'design.plan.joints': { it: 'Giunti obbligati', en: 'Fixed joints' },
  'design.plan.list': { it: 'es. 12+345; 14+100', en: 'e.g. 12+345; 14+100' },
  'design.plan.firstId': { it: 'Primo c.d.b.', en: 'First circuit' },
  'design.plan.illustrative': { it: 'valori illustrativi', en: 'illustrative values' },
  'design.plan.asBefore': { it: 'quelli attuali', en: 'as at present' },
  'design.plan.signals': {
    it: 'Un segnale su questo binario: riceve un giunto da {min} a {max} m a valle. | {count} segnali su questo binario: ciascuno riceve un giunto da {min} a {max} m a valle.',
    en: 'One signal on this track: it gets a joint {min} to {max} m past it. | {count} signals on this track: each gets a joint {min} to {max} m past it.',
  },
  'design.plan.preview': { it: 'Anteprima sullo schema di linea', en: 'Preview on the line diagram' },
  'design.plan.unread': { it: 'Correggere i campi segnalati.', en: 'Mend the marked fields.' },
  'design.plan.circuits': { it: 'C.d.b. proposti', en: 'Planned circuits' },
  'design.plan.equal': {
    it: '{count} c.d.b. di {longest} m | {count} c.d.b. di {longest} m',
    en: '{count} circuit, {longest} m long | {count} circuits, each {longest} m long',
  },
  'design.plan.range': {
    it: '{count} c.d.b., da {shortest} a {longest} m',
    en: '{count} circuits, {shortest} to {longest} m long',
  },
  'design.plan.bond': { it: 'C.I.', en: 'Bond' },
  'design.plan.tap': { it: 'Presa', en: 'Tap' },
  'design.plan.ratio': { it: 'Rapporto', en: 'Ratio' },
  'design.plan.replaces': {
    it: 'Sostituisce un c.d.b., con tutti i suoi dati: {ids}. | Sostituisce {count} c.d.b., con tutti i loro dati: {ids}.',
    en: 'It replaces one circuit, with all its data: {ids}. | It replaces {count} circuits, with all their data: {ids}.',
  },
  'design.plan.carried': {
    it: 'Restano però validi i dati del sito: {fields}.',
    en: 'The facts of the site still hold, though: {fields}.',
  },
  'design.plan.binding': {
    it: 'Valgono anche i dati dei c.d.b. esistenti: {fields}.',
    en: 'What the existing circuits state counts too: {fields}.',
  },
  'design.plan.idStep': { it: 'Passo della numerazione', en: 'Numbering step' },
  'design.plan.thin': {
    it: 'Margine inferiore al {margin}: {ids}. Un giunto obbligato in più dà c.d.b. più corti.',
    en: 'Margin under {margin}: {ids}. One more fixed joint gives shorter circuits.',
  },
  'design.plan.impossible': { it: 'Nessuna suddivisione possibile.', en: 'There is no plan.' },
  'design.plan.apply': { it: 'Inserisci nel progetto', en: 'Put in the project' },
  'design.plan.applied': {
    it: 'Inserito un c.d.b. | Inseriti {count} c.d.b.',
    en: 'One circuit was put in. | {count} circuits were put in.',
  },

  'design.obstacle.noLength': {
    it: 'La tratta inizia e finisce al km {from}.',
    en: 'The stretch starts and ends at km {from}.',
  },
  'design.obstacle.tooLong': {
    it: 'La tratta dal km {from} al km {to} supera i {longestKm} km: controllare le progressive.',
    en: 'The stretch from km {from} to km {to} is over {longestKm} km long: check its kilometric points.',
  },
  'design.obstacle.jointOutside': {
    it: 'Il giunto obbligato al km {at} è fuori dalla tratta, che va dal km {from} al km {to}.',
    en: 'The fixed joint at km {at} is outside the stretch, which runs from km {from} to km {to}.',
  },
  'design.obstacle.straddled': {
    it: 'Il c.d.b. {subjects} è a cavallo di un estremo della tratta: farla iniziare e finire a un giunto esistente.',
    en: 'Circuit {subjects} lies across an end of the stretch: start and end it at existing joints.',
  },
  'design.obstacle.unread': {
    it: 'C.d.b. {subjects}: c’è una cella non interpretata, che andrebbe persa. Correggerla prima.',
    en: 'Circuit {subjects}: a cell could not be read, and would be lost. Mend it first.',
  },
  'design.obstacle.break': {
    it: 'C.d.b. {subjects}: la lunghezza differisce dalle progressive, e non si sa dove cada il salto di progressiva. Correggere la lunghezza, o posizionare i giunti separatamente prima e dopo.',
    en: 'Circuit {subjects}: its length differs from its kilometres, and nothing says where the break lies. Mend the length, or plan each side of it apart.',
  },
  'design.obstacle.points': {
    it: 'C.d.b. {subjects}: contiene deviatoi, i cui rami andrebbero persi. Posizionare i giunti separatamente prima e dopo, o dividerlo con il suo rimedio, che li conserva.',
    en: 'Circuit {subjects}: it holds points, whose branches would be lost. Plan each side of it apart, or split it by its remedy, which keeps them.',
  },
  'design.obstacle.substationBond': {
    it: 'C.d.b. {subjects}: contiene una connessione di SSE in un punto in cui il progetto non ha una SSE. Aggiungere la SSE con quella progressiva.',
    en: 'Circuit {subjects}: it holds a substation bond at a place where the project has no substation. Add the substation at that kilometric point.',
  },
  'design.obstacle.station': {
    it: 'C.d.b. {subjects}: è di stazione, e un c.d.b. di linea al suo posto avrebbe limiti meno severi. Trattare stazione e linea separatamente, o cambiarne prima il tipo.',
    en: 'Circuit {subjects}: it is a station circuit, and a line circuit in its place would have laxer limits. Plan the station and the line apart, or change its kind first.',
  },
  'design.obstacle.throughStation': {
    it: 'Al km {at} c’è una stazione, che richiede c.d.b. di stazione. Trattare separatamente la linea prima e dopo.',
    en: 'At km {at} there is a station, which needs station circuits. Plan the line on each side of it apart.',
  },
  'design.obstacle.nearPoints': {
    it: 'Un giunto cadrebbe a meno di {clearM} m da un deviatoio del c.d.b. {subjects}: indicare lì un giunto obbligato, o spostare l’estremo della tratta.',
    en: 'A joint would lie within {clearM} m of the points of circuit {subjects}: fix a joint there, or move the end of the stretch.',
  },
  'design.obstacle.traction': {
    it: 'Dal km {from} al km {to}: la corrente di trazione supera la portata delle connessioni induttive.',
    en: 'From km {from} to km {to}: the traction current is more than the bonds are rated for.',
  },
  'design.obstacle.tooShort': {
    it: 'Fra i giunti al km {from} e al km {to} non c’è spazio per un c.d.b. della lunghezza minima.',
    en: 'Between the joints at km {from} and km {to} there is no room for a circuit of the minimum length.',
  },
  'design.obstacle.nothingWorks': {
    it: 'Dal km {from} al km {to}: con questi dati nessun c.d.b. è conforme, di qualunque lunghezza.',
    en: 'From km {from} to km {to}: with these data no circuit passes, at any length.',
  },
  'design.obstacle.signals': {
    it: 'Presso il km {at} non è possibile porre il primo giunto da {min} a {max} m a valle di ogni segnale ({subjects}) con c.d.b. conformi: spostare un segnale o un giunto obbligato.',
    en: 'Near km {at}, the first joint cannot lie {min} to {max} m past each signal ({subjects}) with circuits that pass: move a signal or a fixed joint.',
  },
  'design.obstacle.substation': {
    it: 'Dal km {from} al km {to}: nessun c.d.b. conforme può contenere la connessione della SSE al km {at}, e in quel punto non può stare un giunto.',
    en: 'From km {from} to km {to}: no circuit that passes can hold the bond of the substation at km {at}, and no joint can go there.',
  },
  'design.obstacle.lengths': {
    it: 'Partendo dal km {from}, con c.d.b. conformi si arriva al più al km {at}, e non al giunto del km {to}.',
    en: 'From km {from}, circuits that pass reach km {at} at most, and not the joint at km {to}.',
  },
  'design.obstacle.rejected': {
    it: 'La suddivisione trovata dal km {from} al km {to} non ha superato la verifica finale: aggiungere un giunto obbligato presso il c.d.b. indicato.',
    en: 'The plan found from km {from} to km {to} did not pass its final verification: add a fixed joint near the circuit named.',
  },
} satisfies Catalogue
