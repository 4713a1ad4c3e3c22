import type { Catalogue } from '../../entry'

export const equipment = {
  'equipment.page': { it: 'Apparecchiature', en: 'Equipment' },
  'equipment.intro': {
    it: 'Le circolari fissano i limiti, non i dati delle apparecchiature: vanno presi dai documenti del costruttore o da misure.',
    en: 'The circulars set the limits, not the equipment figures: those come from data sheets or measurements.',
  },
  'equipment.sets': { it: 'Famiglie di apparecchiature', en: 'Equipment sets' },
  'equipment.illustrative': { it: 'Valori illustrativi', en: 'Illustrative figures' },
  'equipment.notReal': { it: 'Dati non reali', en: 'Not real figures' },
  'equipment.illustrativeText': {
    it: 'Sono valori scelti per poter provare il programma e non descrivono alcun prodotto. Ogni risultato che li usa è provvisorio.',
    en: 'They were chosen so that the program can be tried out, and describe no product. Every result that uses them is provisional.',
  },
  'equipment.enterOwn': { it: 'Inserisci i dati reali…', en: 'Enter the real figures…' },
  'equipment.unnamed': {
    it: 'Un c.d.b. non indica alcuna famiglia: usa i valori illustrativi e resta provvisorio. | {count} c.d.b. non indicano alcuna famiglia: usano i valori illustrativi e restano provvisori.',
    en: 'One circuit names no set: it uses the illustrative figures and stays provisional. | {count} circuits name no set: they use the illustrative figures and stay provisional.',
  },

  'equipment.new': { it: 'Nuova famiglia', en: 'New set' },
  'equipment.create': { it: 'Crea', en: 'Create' },
  'equipment.newName': { it: 'Famiglia', en: 'Set' },
  'equipment.newHint': {
    it: 'La famiglia parte dai valori illustrativi. Sostituire quelli noti; gli altri si possono assumere, con una tolleranza.',
    en: 'The set starts from the illustrative figures. Replace those that you know; the others can be assumed, with a tolerance.',
  },
  'equipment.copyHint': { it: 'Una copia di «{name}», non confermata.', en: 'A copy of “{name}”, not confirmed.' },
  'equipment.duplicate': { it: 'Duplica', en: 'Duplicate' },
  'equipment.rename': { it: 'Rinomina', en: 'Rename' },
  'equipment.renameTitle': { it: 'Rinomina «{name}»', en: 'Rename “{name}”' },
  'equipment.deleteTitle': { it: 'Eliminare «{name}»?', en: 'Delete “{name}”?' },
  'equipment.deleteText': {
    it: 'Un c.d.b. usa questa famiglia: tornerà ai valori illustrativi e sarà provvisorio. | {count} c.d.b. usano questa famiglia: torneranno ai valori illustrativi e saranno provvisori.',
    en: 'One circuit uses this set. It will go back to the illustrative figures, and be provisional. | {count} circuits use this set. They will go back to the illustrative figures, and be provisional.',
  },
  'equipment.deleteUnusedText': {
    it: 'Nessun c.d.b. la usa. I suoi valori e le loro fonti saranno eliminati.',
    en: 'No circuit uses it. Its figures and their sources will be deleted.',
  },
  'equipment.import': { it: 'Importa famiglia…', en: 'Import set…' },
  'equipment.export': { it: 'Esporta…', en: 'Export…' },
  'equipment.imported': {
    it: 'Famiglia importata: {names}. | Famiglie importate: {names}.',
    en: 'Set imported: {names}. | Sets imported: {names}.',
  },
  'equipment.noSetInFile': {
    it: 'il file non contiene famiglie di apparecchiature',
    en: 'the file holds no equipment set',
  },

  'equipment.usedBy': { it: 'Assegnata a {count} c.d.b. su {total}.', en: 'Assigned to {count} of {total} circuits.' },
  'equipment.assignUnnamed': {
    it: 'Assegna a quelli senza famiglia ({count})',
    en: 'Assign to those with no set ({count})',
  },
  'equipment.offer': {
    it: 'Assegnala al c.d.b. che non ne indica una | Assegnala ai {count} c.d.b. che non ne indicano una',
    en: 'Assign it to the circuit that names none | Assign it to the {count} circuits that name none',
  },
  'equipment.offer.title': { it: 'Assegnare «{name}»?', en: 'Assign “{name}”?' },
  'equipment.offer.text': {
    it: 'Un c.d.b. non indica alcuna famiglia di apparecchiature. | {count} c.d.b. non indicano alcuna famiglia di apparecchiature.',
    en: 'One circuit names no equipment set. | {count} circuits name no equipment set.',
  },
  'equipment.offer.yes': { it: 'Assegna', en: 'Assign' },
  'equipment.offer.no': { it: 'Importa soltanto', en: 'Only import' },
  'equipment.takenByNew': {
    it: 'È la sola confermata: i nuovi c.d.b. la prendono da sé.',
    en: 'It is the only confirmed set, so new and imported circuits take it.',
  },
  'equipment.assignAll': { it: 'Assegna a tutti i c.d.b.', en: 'Assign to all circuits' },
  'equipment.assignSelected': { it: 'Assegna ai selezionati ({count})', en: 'Assign to selected ({count})' },

  'equipment.figures': { it: 'Dati della famiglia', en: 'Figures of the set' },
  'equipment.figure': { it: 'Grandezza', en: 'Figure' },
  'equipment.value': { it: 'Valore', en: 'Value' },
  'equipment.source': { it: 'Fonte', en: 'Source' },
  'equipment.sourceOf': { it: 'Fonte di: {figure}', en: 'Source of: {figure}' },
  'equipment.origin': { it: 'Provenienza', en: 'Origin' },
  'equipment.originOf': { it: 'Provenienza di: {figure}', en: 'Origin of: {figure}' },
  'equipment.origin.maker': { it: 'Costruttore', en: 'Maker' },
  'equipment.origin.measured': { it: 'Misurato', en: 'Measured' },
  'equipment.origin.assumed': { it: 'Assunto', en: 'Assumed' },
  'equipment.origin.illustrative': { it: 'Illustrativo', en: 'Illustrative' },
  'equipment.toleranceOf': { it: 'Tolleranza di: {figure}', en: 'Tolerance of: {figure}' },
  'equipment.basisHint': { it: 'Su che base', en: 'On what basis' },
  'equipment.lacks.ownSource': {
    it: 'È ancora il valore illustrativo: cambiarlo, o scrivere la fonte che lo riporta.',
    en: 'It is still the illustrative value: change it, or write the source that gives it.',
  },
  'equipment.lacks.tolerance': { it: 'Manca la tolleranza.', en: 'It needs a tolerance.' },
  'equipment.lacks.reason': { it: 'Scrivere su che base è assunto.', en: 'Write on what basis it is assumed.' },
  'equipment.lacks.guarantee': {
    it: 'Non si può assumere: serve il valore garantito.',
    en: 'It cannot be assumed: it takes the guaranteed value.',
  },
  'equipment.needsAngle': {
    it: '«{text}» è il solo modulo: qual è l’angolo? Scrivere per esempio {text} < 84, oppure {text} cos φ 0,1. Per una vera resistenza, {text} < 0',
    en: '“{text}” is only a size: what is the angle? Write, for example, {text} < 84, or {text} cos φ 0.1. For a true resistance, {text} < 0',
  },
  'equipment.sourceHint': {
    it: 'Catalogo, capitolato o verbale di misura, con numero e data',
    en: 'Data sheet, specification or test record, with its number and date',
  },
  'equipment.optional': { it: 'facoltativo', en: 'optional' },
  'equipment.howToType': {
    it: 'Impedenze: «0,25 + j0,54», «0,6 < 65» (modulo e angolo), «2,1 cos φ 0,1», «0,2 + 6,4 mH», «0,5 + 2200 µF». Cavo: anche «2,5 mm²». Elenchi: «6; 7,5; 9».',
    en: 'Impedances: “0.25 + j0.54”, “0.6 < 65” (size and angle), “2.1 cos φ 0.1”, “0.2 + 6.4 mH”, “0.5 + 2200 µF”. Cable: also “2.5 mm²”. Lists: “6; 7.5; 9”.',
  },
  'equipment.doubted': {
    it: 'Un valore è dubbio: {figures}. Finché non è corretto o motivato, i risultati restano provvisori anche con la conferma. | {count} valori sono dubbi: {figures}. Finché non sono corretti o motivati, i risultati restano provvisori anche con la conferma.',
    en: 'One figure is doubted: {figures}. Until it is mended or given a reason, results stay provisional, confirmed or not. | {count} figures are doubted: {figures}. Until they are mended or given a reason, results stay provisional, confirmed or not.',
  },
  'equipment.notVerified': {
    it: 'Fino ad allora i c.d.b. con questa famiglia non sono verificati.',
    en: 'Until it is, circuits with this set are not verified.',
  },

  'equipment.confirmed': { it: 'Confermata', en: 'Confirmed' },
  'equipment.confirmedText': {
    it: 'La conferma decade se cambia un valore o una tolleranza, o se si cancella una fonte.',
    en: 'Changing a figure or a tolerance, or erasing a source, clears this mark.',
  },
  'equipment.withdraw': { it: 'Ritira la conferma', en: 'Withdraw confirmation' },
  'equipment.unconfirmed': { it: 'Non confermata', en: 'Not confirmed' },
  'equipment.unconfirmedText': {
    it: 'Ogni valore ha la sua provenienza. I risultati elettrici restano provvisori fino alla conferma.',
    en: 'Every figure has its origin. Electrical results stay provisional until you confirm.',
  },
  'equipment.lacking': {
    it: 'Resta un valore da completare. Scrivere quello reale, oppure la fonte se è proprio questo. Se non è noto, assumerlo: una tolleranza e la base dell’ipotesi. | Restano {count} valori da completare. Per ciascuno scrivere quello reale, oppure la fonte se è proprio questo. Se non è noto, assumerlo: una tolleranza e la base dell’ipotesi.',
    en: 'One figure is left to complete. Type the real one, or its source if it is this very value. If it is not known, assume it: a tolerance, and the basis for it. | {count} figures are left to complete. For each, type the real one, or its source if it is this very value. If it is not known, assume it: a tolerance, and the basis for it.',
  },
  'equipment.unsupported': {
    it: 'Valori assunti senza tolleranza o senza base: {figures}. I risultati restano provvisori.',
    en: 'Assumed with no tolerance or no basis: {figures}. Results stay provisional.',
  },
  'equipment.markCleared': {
    it: 'Dopo questa modifica «{name}» non è più confermata.',
    en: 'After this change “{name}” is no longer confirmed.',
  },
  'equipment.confirm': { it: 'Conferma i dati…', en: 'Confirm the figures…' },
  'equipment.confirm.title': { it: 'Conferma i dati di «{name}»', en: 'Confirm the figures of “{name}”' },
  'equipment.confirm.text': {
    it: 'Con la conferma si dichiara che ogni valore corrisponde alle apparecchiature installate. I risultati non saranno più provvisori per questo motivo, e la relazione citerà la fonte.',
    en: 'By confirming, you state that every figure is that of the installed equipment. Results will no longer be provisional on this account, and the report will cite the source.',
  },
  'equipment.confirm.withAssumed': {
    it: 'Con la conferma si dichiara che i valori reali di queste grandezze, assunte dal progettista, stanno entro le tolleranze, e che ogni altro valore è quello della sua fonte. La relazione le riporta a parte.',
    en: 'By confirming, you state that the real values of these figures, which the designer assumed, lie within their tolerances, and that every other figure is that of its source. The report prints them apart.',
  },
  'equipment.confirm.action': { it: 'Conferma', en: 'Confirm' },
} satisfies Catalogue
