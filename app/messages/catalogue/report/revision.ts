import type { Catalogue } from '../../entry'

/** What changed since the last issue, and how an issue is recorded. */
export const reportRevision = {
  'revision.title': { it: 'Modifiche di questa revisione', en: 'Changes in this revision' },
  'revision.heading': { it: 'Che cosa cambia rispetto {since}', en: 'What has changed since {since}' },
  'revision.since.named': { it: 'alla rev. {rev}', en: 'rev. {rev}' },
  'revision.since.unnamed': { it: 'alla relazione precedente', en: 'the earlier report' },
  'revision.since.dated': { it: '{name} del {date}', en: '{name} of {date}' },
  'revision.about': {
    it: 'Modifiche rispetto {since}, con i valori che vi erano stampati.',
    en: 'Changes since {since}, with the figures that it printed.',
  },
  'revision.about.recomputed': {
    it: 'Modifiche rispetto {since}, ricalcolata dai suoi dati con questa versione di Binario.',
    en: 'Changes since {since}, recomputed from its data by this version of Binario.',
  },
  'revision.marked': {
    it: 'Nelle tabelle le righe nuove o cambiate portano il segno {sign}.',
    en: 'In the tables, rows that are new or changed bear the sign {sign}.',
  },
  'revision.unchanged': { it: 'Il progetto non è cambiato.', en: 'The design has not changed.' },
  'revision.noWork': {
    it: 'Connessioni induttive, regolazioni e giunti restano gli stessi.',
    en: 'Bonds, settings and joints stay as they were.',
  },
  'revision.work': { it: 'Lavori in campo', en: 'Work on site' },
  'revision.work.bonds': { it: 'Connessioni induttive da sostituire', en: 'Bonds to replace' },
  'revision.work.substationBondsNew': { it: 'Connessioni di SSE da posare', en: 'Substation bonds to fit' },
  'revision.work.substationBondsGone': { it: 'Connessioni di SSE da togliere', en: 'Substation bonds to remove' },
  'revision.work.taps': { it: 'C.d.b. da regolare di nuovo', en: 'Circuits to set again' },
  'revision.work.jointsMoved': { it: 'Giunti da spostare', en: 'Joints to move' },
  'revision.work.jointsNew': { it: 'Giunti da posare', en: 'Joints to fit' },
  'revision.work.jointsGone': { it: 'Giunti da togliere', en: 'Joints to remove' },
  'revision.work.circuitsNew': { it: 'C.d.b. nuovi', en: 'New circuits' },
  'revision.work.circuitsGone': { it: 'C.d.b. soppressi', en: 'Circuits removed' },
  'revision.work.readings': { it: 'Misure da ripetere', en: 'Readings to repeat' },
  'revision.data': { it: 'Dati ed esiti cambiati', en: 'Data and verdicts that changed' },
  'revision.otherOfCircuits': { it: 'C.d.b. con altri dati cambiati', en: 'Circuits with other data changed' },
  'revision.otherOfProject': {
    it: 'Parti del progetto con dati cambiati',
    en: 'Parts of the project with data changed',
  },
  'revision.compareForMore': {
    it: 'Il confronto con il PDF precedente, in Binario, elenca questi dati uno per uno.',
    en: 'Comparing with the earlier PDF, in Binario, lists these data one by one.',
  },
  'revision.issuedAlready': {
    it: 'La rev. {rev} è già stata emessa il {date}, con dati o risultati diversi. Se questa è una nuova revisione, aggiungerla nel cartiglio.',
    en: 'Rev. {rev} was already issued on {date}, with other data or results. If this is a new revision, add it in the title block.',
  },

  'revision.dialog.legend': { it: 'Revisione', en: 'Revision' },
  'revision.dialog.remember': { it: 'Registra come emissione', en: 'Record as an issue' },
  'revision.dialog.rememberHint': {
    it: 'La prossima revisione dirà che cosa è cambiato da questa. Non serve per una bozza.',
    en: 'The next revision will say what has changed since this one. A draft needs no record.',
  },
  'revision.dialog.changes': {
    it: 'Apri con le modifiche dall’emissione precedente',
    en: 'Open with the changes since the earlier issue',
  },
  'revision.dialog.again': {
    it: 'La rev. {rev} è già stata emessa il {date}: questa la sostituisce.',
    en: 'Rev. {rev} was already issued on {date}: this one replaces it.',
  },
  'revision.dialog.add': { it: 'Passa alla rev. {rev}', en: 'Make it rev. {rev}' },

  'cli.report.issue': {
    it: 'scrive in questo file il progetto con ciò che la relazione dichiara: la successiva dirà che cosa è cambiato',
    en: 'write the project to this file with what the report states, so that the next one says what has changed',
  },
  'revision.notAnIssue': {
    it: 'Solo la relazione di tutto il progetto può essere registrata come emissione.',
    en: 'Only the report of the whole project can be recorded as an issue.',
  },
  'revision.notAProjectFile': {
    it: 'Serve il nome di un file di progetto, che termini in .binario.',
    en: 'The name of a project file is needed, ending in .binario.',
  },
  'revision.otherData': { it: 'altri dati cambiati', en: 'other data changed' },
} satisfies Catalogue
