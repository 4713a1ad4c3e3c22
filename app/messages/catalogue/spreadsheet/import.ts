import type { Catalogue } from '../../entry'

export const spreadsheetImport = {
  'import.command': { it: 'Importa da foglio di calcolo…', en: 'Import a spreadsheet…' },
  'import.title': { it: 'Importa «{name}»', en: 'Import “{name}”' },
  'import.titlePasted': { it: 'Importa le celle incollate', en: 'Import the pasted cells' },
  'import.failed': { it: 'Impossibile leggere «{name}»', en: '“{name}” cannot be read' },
  'import.failedPasted': { it: 'Impossibile leggere le celle incollate', en: 'The pasted cells cannot be read' },
  'import.parsing': { it: 'Lettura dell’elenco', en: 'Reading the list' },
  'import.parsingFile': { it: 'Lettura di «{name}»', en: 'Reading “{name}”' },
  'import.projectTitle': { it: 'Titolo del progetto', en: 'Project title' },
  'import.sheet': { it: 'Foglio', en: 'Sheet' },
  'import.headerRow': { it: 'Riga di intestazione', en: 'Header row' },
  'import.numbers': { it: 'Numeri', en: 'Numbers' },
  'import.numbers.auto': { it: 'Come risulta dal file', en: 'As the file shows' },
  'import.numbers.comma': { it: 'Virgola decimale: 1.234,5', en: 'Decimal comma: 1.234,5' },
  'import.numbers.point': { it: 'Punto decimale: 1,234.5', en: 'Decimal point: 1,234.5' },
  'import.numbers.clear': {
    it: 'Ogni numero ha una sola lettura possibile.',
    en: 'Each number can be read only one way.',
  },
  'import.numbers.read': {
    it: '«{text}» (cella {cell}) è letto come {value}.',
    en: '“{text}” (cell {cell}) is read as {value}.',
  },
  'import.numbers.question': {
    it: 'Quanto vale «{text}», nella cella {cell}? | Quanto vale «{text}», nella cella {cell}? La risposta si applica a {count} celle.',
    en: 'What is “{text}”, in cell {cell}? | What is “{text}”, in cell {cell}? The answer settles {count} cells.',
  },
  'import.numbers.answer.comma': { it: '{value} (virgola decimale)', en: '{value} (decimal comma)' },
  'import.numbers.answer.point': { it: '{value} (punto decimale)', en: '{value} (decimal point)' },
  'import.kind': { it: 'Tipo, dove manca', en: 'Kind, where missing' },
  'import.kind.unset': { it: 'Non indicato', en: 'Not given' },
  'import.preview': {
    it: 'Colonne e prime righe, come saranno lette',
    en: 'Columns and first rows, as they will be read',
  },
  'import.row': { it: 'Riga', en: 'Row' },
  'import.untitled': { it: 'senza intestazione', en: 'no header' },
  'import.fieldOf': { it: 'Campo della colonna {column}', en: 'Field of column {column}' },
  'import.unitOf': { it: 'Unità della colonna {column}', en: 'Unit of column {column}' },
  'import.ignore': { it: 'Non importare', en: 'Do not import' },
  'import.choose': { it: 'Scegliere…', en: 'Choose…' },
  'import.noUnit': { it: 'nessuna', en: 'none' },
  'import.badCell': { it: 'Non leggibile', en: 'Not readable' },
  'import.problems': { it: '{count} problema | {count} problemi', en: '{count} problem | {count} problems' },
  'import.noProblems': { it: 'Nessun problema', en: 'No problems' },
  'import.allRead': {
    it: '{count} c.d.b. letto. | {count} c.d.b. letti.',
    en: '{count} circuit was read. | {count} circuits were read.',
  },
  'import.blocked': {
    it: 'Per importare, correggere le colonne qui sopra oppure il file.',
    en: 'To import, correct the columns above, or the file.',
  },
  'import.mendLater': {
    it: 'Si può importare comunque: queste celle restano da correggere nella tabella, e fino ad allora i loro c.d.b. non sono verificati.',
    en: 'You can import all the same: these cells are left to mend in the table, and their circuits are not verified until then.',
  },
  'import.more': { it: '… e un altro | … e altri {count}', en: '… and one more | … and {count} more' },
  'import.notes': { it: 'Note di lettura', en: 'Notes on the reading' },
  'import.noNotes': { it: 'Non è stato saltato nulla.', en: 'Nothing was passed over.' },
  'import.mode': { it: 'Destinazione', en: 'Where the circuits go' },
  'import.mode.add': { it: 'Aggiungi', en: 'Add' },
  'import.mode.update': { it: 'Aggiorna per nome', en: 'Update by id' },
  'import.mode.replace': { it: 'Sostituisci tutti', en: 'Replace all' },
  'import.mode.new': { it: 'Nuovo progetto', en: 'New project' },
  'import.count.added': {
    it: '{count} c.d.b. nuovo | {count} c.d.b. nuovi',
    en: '{count} new circuit | {count} new circuits',
  },
  'import.count.changed': { it: '{count} modificato | {count} modificati', en: '{count} changed | {count} changed' },
  'import.count.unchanged': {
    it: '{count} invariato | {count} invariati',
    en: '{count} unchanged | {count} unchanged',
  },
  'import.count.absent': {
    it: '{count} assente dall’elenco e conservato | {count} assenti dall’elenco e conservati',
    en: '{count} absent from the list and kept | {count} absent from the list and kept',
  },
  'import.count.removed': { it: '{count} eliminato | {count} eliminati', en: '{count} removed | {count} removed' },
  'import.submit': { it: 'Importa', en: 'Import' },
  'import.done': { it: 'Importazione eseguita: {counts}.', en: 'Imported: {counts}.' },
  'import.nearMiss': {
    it: 'l’intestazione «{text}» somiglia a questo campo: scegliere il campo della colonna, oppure «Non importare»',
    en: 'the header “{text}” resembles this field: choose the column’s field, or “Do not import”',
  },
  'import.noIdColumn': {
    it: 'nessuna colonna dà il nome del c.d.b.: scegliere «C.d.b.» per quella che lo contiene',
    en: 'no column gives the circuit’s id: choose “Circuit” for the one that holds it',
  },
  'import.noKindColumn': {
    it: 'nessuna colonna dice se il c.d.b. è di linea o di stazione: sceglierne una, oppure indicare «Tipo, dove manca»',
    en: 'no column says whether a circuit is of the line or of a station: choose one, or set “Kind, where missing”',
  },
  'import.tableBeside': {
    it: 'qui accanto sembrano esserci altri c.d.b., che non sarebbero letti: metterli sotto gli altri nel file, oppure scegliere «Non importare» per questa colonna',
    en: 'more circuits seem to stand here at the side, and would not be read: put them under the others in the file, or choose “Do not import” for this column',
  },
  'import.tableAbove': {
    it: 'sopra l’intestazione della riga {row} sembrano esserci altri c.d.b., che non sarebbero letti: unire le tabelle nel file, oppure scrivere la «Riga di intestazione» e premere Invio',
    en: 'more circuits seem to stand above the header in row {row}, and would not be read: join the tables in the file, or type the “Header row” and press Enter',
  },
  'import.idsTaken': {
    it: 'Il c.d.b. {names} è già nel progetto: scegliere «Aggiorna per nome» o «Sostituisci tutti». | I c.d.b. {names} sono già nel progetto: scegliere «Aggiorna per nome» o «Sostituisci tutti».',
    en: 'Circuit {names} is in the project already: choose “Update by id” or “Replace all”. | Circuits {names} are in the project already: choose “Update by id” or “Replace all”.',
  },
  'import.valuesCleared': {
    it: 'Alcuni valori saranno cancellati, perché la cella è vuota o perché cambiano le progressive da cui dipendono: c.d.b. {names}.',
    en: 'Some values will be cleared, because their cell is empty or the kilometric points that they depend on change: {names}.',
  },
  'import.setAssigned': {
    it: 'Il nuovo c.d.b. non indica apparecchiature e prende «{text}», la sola famiglia confermata del progetto. | {count} nuovi c.d.b. non indicano apparecchiature e prendono «{text}», la sola famiglia confermata del progetto.',
    en: 'The new circuit names no equipment, and takes “{text}”, the project’s only confirmed set. | {count} new circuits name no equipment, and take “{text}”, the project’s only confirmed set.',
  },
  'import.unknownEquipment': {
    it: 'Apparecchiature che il progetto non ha: {names}. I loro c.d.b. non sono verificati finché non vengono aggiunte.',
    en: 'Equipment that the project lacks: {names}. Its circuits are not verified until it is added.',
  },
  'import.ownEquipmentKept': {
    it: 'Il file ha dati diversi per le apparecchiature {names}: restano quelli del progetto.',
    en: 'The file has other figures for the equipment {names}: the project’s own are kept.',
  },
  'import.ownLineKept': {
    it: 'Il file ha dati di linea (linea di contatto, SSE, segnali…) diversi da quelli del progetto: restano quelli del progetto.',
    en: 'The file’s line data (catenary, substations, signals…) differs from the project’s: the project’s own is kept.',
  },
} satisfies Catalogue
