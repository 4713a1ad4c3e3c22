import type { Catalogue } from '../entry'

const USUAL_IN_THE_MARGIN = { it: 'cavi assunti di lunghezza abituale', en: 'cables taken at their usual length' }
const USUAL_IN_A_CELL = {
  it: 'Lunghezza abituale del progetto. I risultati restano provvisori finché non si scrive quella di questo c.d.b.',
  en: 'The project’s usual length. Results stay provisional until this circuit’s own is typed.',
}

export const office = {
  'office.command': { it: 'Predefiniti d’ufficio…', en: 'Office defaults…' },
  'office.title': { it: 'Predefiniti d’ufficio', en: 'Office defaults' },
  'files.kind.office': { it: 'Predefiniti d’ufficio (JSON)', en: 'Office defaults (JSON)' },
  'office.intro': {
    it: 'Sono proposti per ogni nuovo progetto, che ne riceve una copia: cambiarli qui non tocca i progetti esistenti.',
    en: 'They are offered for each new project, which gets a copy: changing them here touches no existing project.',
  },
  'office.learn': { it: 'Prendi dal progetto aperto', en: 'Take from the open project' },
  'office.coverHint': {
    it: 'Lasciare vuoto ciò che cambia da un lavoro all’altro.',
    en: 'Leave empty whatever changes from job to job.',
  },
  'office.noSets': {
    it: 'Nessuna. Inserirle in un progetto, poi scegliere «Prendi dal progetto aperto».',
    en: 'None. Enter them in a project, then choose “Take from the open project”.',
  },
  'office.cablesHint': {
    it: 'Valgono per i c.d.b. che non indicano i propri. I loro risultati restano provvisori.',
    en: 'For circuits that do not give their own. Their results stay provisional.',
  },
  'office.columns': { it: 'Colonne degli elenchi', en: 'Columns of lists' },
  'office.noColumns': {
    it: 'Nessuna. Quelle assegnate a mano in un’importazione si prendono dal suo progetto.',
    en: 'None. Those that you assign by hand in an import are taken from its project.',
  },
  'office.remove': { it: 'Togli «{name}»', en: 'Remove “{name}”' },
  'office.import': { it: 'Carica da file…', en: 'Load from a file…' },
  'office.export': { it: 'Esporta per un collega…', en: 'Export for a colleague…' },
  'office.save': { it: 'Salva i predefiniti', en: 'Save the defaults' },
  'office.saved': { it: 'Predefiniti d’ufficio salvati.', en: 'The office defaults are saved.' },
  'office.cleared': { it: 'Non ci sono predefiniti d’ufficio.', en: 'There are no office defaults.' },
  'office.received': {
    it: 'Questi vengono dal file, e non sono ancora salvati.',
    en: 'These come from the file, and are not saved yet.',
  },
  'office.receivedReplaces': {
    it: 'Questi vengono dal file. Salvandoli, sostituiscono quelli attuali.',
    en: 'These come from the file. Saving them replaces the present ones.',
  },
  'office.use': { it: 'Usa i predefiniti d’ufficio', en: 'Use the office defaults' },
  'office.offer.title': { it: 'Nuovo progetto', en: 'New project' },
  'office.offer.text': {
    it: 'Copiare nel progetto i predefiniti d’ufficio?\nContengono: {contents}.',
    en: 'Copy the office defaults into the project?\nThey hold: {contents}.',
  },
  'office.offer.with': { it: 'Usa i predefiniti', en: 'Use the defaults' },
  'office.offer.without': { it: 'Progetto vuoto', en: 'Empty project' },
  'office.has.titleBlock': { it: 'cartiglio', en: 'title block' },
  'office.has.logo': { it: 'logo', en: 'logo' },
  'office.has.equipment': { it: 'apparecchiature {text}', en: 'equipment {text}' },
  'office.has.feedCable': { it: 'cavo abituale di alimentazione {text}', en: 'usual feed cable {text}' },
  'office.has.receiverCable': { it: 'cavo abituale di ricezione {text}', en: 'usual receiver cable {text}' },
  'office.columnsAssigned': {
    it: 'Colonna assegnata dai predefiniti d’ufficio: {columns}. | Colonne assegnate dai predefiniti d’ufficio: {columns}.',
    en: 'Column assigned by the office defaults: {columns}. | Columns assigned by the office defaults: {columns}.',
  },
  'office.notDefaults': {
    it: 'il file non contiene predefiniti d’ufficio: manca il campo «officeDefaults»',
    en: 'the file holds no office defaults: it has no “officeDefaults” field',
  },
  'office.isAProject': {
    it: 'il file è un progetto. Aprirlo, poi scegliere «Prendi dal progetto aperto»',
    en: 'the file is a project. Open it, then choose “Take from the open project”',
  },
  'office.untitledColumn': {
    it: 'manca l’intestazione della colonna («title»)',
    en: 'the column has no header (“title”)',
  },
  'office.unknownField': {
    it: 'la colonna «{text}» è assegnata a «{field}», che non è un campo di un c.d.b.',
    en: 'the column “{text}” is assigned to “{field}”, which is no field of a circuit',
  },
  'office.reservedName': {
    it: 'questo nome è riservato alle apparecchiature illustrative',
    en: 'this name is kept for the illustrative set',
  },
  'office.savedUnread': {
    it: 'I predefiniti d’ufficio salvati non sono leggibili, e non vengono usati.',
    en: 'The saved office defaults cannot be read, and are not used.',
  },
  'office.notSaved': {
    it: 'Impossibile conservare i predefiniti: la memoria locale è piena o non è concessa. Esportarli in un file, oppure usare un logo più leggero.',
    en: 'The defaults cannot be kept: local storage is full or is not allowed. Export them to a file, or use a smaller logo.',
  },

  'field.usualCables': { it: 'Cavi abituali', en: 'Usual cables' },
  'field.usualCables.feedCableM': { it: 'Cavo abituale di alimentazione', en: 'Usual feed cable' },
  'field.usualCables.receiverCableM': { it: 'Cavo abituale di ricezione', en: 'Usual receiver cable' },
  'doubt.feedCableUsual': {
    it: 'il cavo di alimentazione ha la lunghezza abituale del progetto, non una propria',
    en: 'the feed cable has the project’s usual length, not one of its own',
  },
  'doubt.receiverCableUsual': {
    it: 'il cavo di ricezione ha la lunghezza abituale del progetto, non una propria',
    en: 'the receiver cable has the project’s usual length, not one of its own',
  },
  'report.doubt.feedCableUsual': USUAL_IN_THE_MARGIN,
  'report.doubt.receiverCableUsual': USUAL_IN_THE_MARGIN,
  'detail.confirm.feedCableUsual': {
    it: 'Inserire la lunghezza del cavo di alimentazione, anche se è quella abituale.',
    en: 'Enter the length of the feed cable, even if it is the usual one.',
  },
  'detail.confirm.receiverCableUsual': {
    it: 'Inserire la lunghezza del cavo di ricezione, anche se è quella abituale.',
    en: 'Enter the length of the receiver cable, even if it is the usual one.',
  },
  'table.automatic.feedCableM': USUAL_IN_A_CELL,
  'table.automatic.receiverCableM': USUAL_IN_A_CELL,
} satisfies Catalogue
