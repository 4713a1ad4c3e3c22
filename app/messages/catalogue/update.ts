import type { Catalogue } from '../entry'

export const update = {
  'update.command': { it: 'Aggiorna dall’elenco…', en: 'Update from the list…' },
  'update.short': { it: 'Aggiorna dall’elenco', en: 'Update from the list' },
  'update.title': { it: 'Aggiorna da «{name}»', en: 'Update from “{name}”' },
  'update.readFrom': { it: 'Riletto da {path}', en: 'Read again from {path}' },
  'update.another': { it: 'Scegli un altro file…', en: 'Choose another file…' },
  'update.differences': { it: 'Da controllare prima di aggiornare', en: 'To check before updating' },
  'update.chooseSuspects': {
    it: 'Per proseguire, scegliere il campo di ogni colonna segnalata, oppure «Non importare».',
    en: 'To go on, choose the field of each marked column, or “Do not import”.',
  },
  'update.next': { it: 'Mostra le modifiche', en: 'Show the changes' },
  'update.back': { it: 'Colonne e opzioni', en: 'Columns and options' },
  'update.submit': { it: 'Aggiorna', en: 'Update' },
  'update.done': { it: 'Progetto aggiornato: {counts}.', en: 'Updated: {counts}.' },
  'update.changes': { it: 'Modifiche', en: 'Changes' },
  'update.comparing': { it: 'Confronto con il progetto', en: 'Comparing with the project' },
  'update.same': { it: 'L’elenco non cambia alcun dato.', en: 'The list changes no value.' },
  'update.absent': { it: 'Assenti dall’elenco', en: 'Absent from the list' },
  'update.absentHint': {
    it: 'Restano nel progetto, tranne quelli spuntati.',
    en: 'They stay in the project, except those that you tick.',
  },
  'update.remove': { it: 'Elimina {id}', en: 'Remove {id}' },
  'update.removeAll': { it: 'Elimina tutti ({count})', en: 'Remove all ({count})' },
  'update.keepAll': { it: 'Conserva tutti ({count})', en: 'Keep all ({count})' },
  'update.changed': { it: 'Dati modificati', en: 'Changed values' },
  'update.visits': { it: 'Visite aggiunte', en: 'Visits added' },
  'update.added': { it: 'C.d.b. nuovi', en: 'New circuits' },
  'update.verdicts': { it: 'Esiti che cambiano', en: 'Verdicts that change' },
  'update.results': { it: 'Connessioni induttive e prese che cambiano', en: 'Bonds and taps that change' },
  'update.sheetGone': {
    it: 'il foglio «{text}» non c’è più o è vuoto, e il progetto conserva quell’elenco',
    en: 'the sheet “{text}” is gone or empty, and the project keeps that list',
  },
  'update.noCircuits': { it: 'l’elenco non ha righe di dati', en: 'the list has no row of data' },

  'update.newColumns': {
    it: 'colonna nuova: {columns} | colonne nuove: {columns}',
    en: 'new column: {columns} | new columns: {columns}',
  },
  'update.columnGone': {
    it: 'la colonna «{text}» non c’è più, e il progetto conserva i valori che ha',
    en: 'the column “{text}” is gone, and the project keeps the values that it has',
  },
  'update.columnRenamed': {
    it: 'la colonna «{text}» non c’è più, e potrebbe essere diventata {columns}',
    en: 'the column “{text}” is gone, and may have become {columns}',
  },
  'update.unitUnknown': {
    it: 'la colonna «{text}» era letta in {unit}, e questa non dice la sua unità',
    en: 'the column “{text}” was read in {unit}, and this one does not give its unit',
  },
  'update.otherDecimal': {
    it: 'il separatore decimale non è quello dell’ultima volta, e «{text}» sarebbe letto diversamente',
    en: 'the decimal mark is not that of last time, and “{text}” would be read differently',
  },
  'update.newSheet': {
    it: 'il foglio «{text}» è nuovo e contiene dei c.d.b.; l’ultima volta è stato letto «{sheet}»',
    en: 'the sheet “{text}” is new and holds circuits; last time “{sheet}” was read',
  },

  'update.cli': {
    it: 'aggiorna un progetto dal suo elenco rivisto, e dice che cosa cambia; esce con 0 qualunque sia l’esito',
    en: 'update a project from its revised list, and say what changes; exits with 0 whatever the verdict',
  },
  'cli.file.sheet': { it: 'l’elenco rivisto: XLSX, XLS, ODS o CSV', en: 'the revised list: XLSX, XLS, ODS or CSV' },
  'update.cli.column': {
    it: 'il campo di una colonna, come D=feedCableM, E=lengthM:km, F=none o Segnali!C=at; il progetto lo ricorda',
    en: 'a column’s field, such as D=feedCableM, E=lengthM:km, F=none or Signals!C=at; the project remembers it',
  },
  'update.cli.removeAbsent': {
    it: 'elimina i c.d.b., i segnali e le altre voci che l’elenco non ha',
    en: 'remove the circuits, signals and other items that the list does not have',
  },
  'update.cli.badColumn': {
    it: '«{text}» non ha la forma D=feedCableM: la lettera della colonna, poi il campo',
    en: '“{text}” is not of the form D=feedCableM: the column’s letter, then the field',
  },
  'update.cli.noSuchColumn': { it: 'l’elenco non ha la colonna {text}', en: 'the list has no column {text}' },
  'update.cli.notAList': {
    it: 'non è un foglio di calcolo. Indicare prima il progetto, poi l’elenco rivisto',
    en: 'this is not a spreadsheet. Give the project first, then the revised list',
  },
  'update.cli.settle': {
    it: 'indicare come leggere l’elenco con --column (per esempio D=feedCableM o D=none), --sheet o --decimal, oppure aggiornare dalla finestra',
    en: 'say how to read the list with --column (such as D=feedCableM or D=none), --sheet or --decimal, or update in the window',
  },
  'update.cli.kept': {
    it: 'Assente dall’elenco e conservato: {ids} | Assenti dall’elenco e conservati: {ids}',
    en: 'Absent from the list, and kept: {ids} | Absent from the list, and kept: {ids}',
  },
  'update.cli.removed': {
    it: 'Assente dall’elenco ed eliminato: {ids} | Assenti dall’elenco ed eliminati: {ids}',
    en: 'Absent from the list, and removed: {ids} | Absent from the list, and removed: {ids}',
  },
} satisfies Catalogue
