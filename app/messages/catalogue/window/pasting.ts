import type { Catalogue } from '../../entry'

export const pasting = {
  'paste.twoWays.title': { it: 'Come va letto «{text}»?', en: 'How should “{text}” be read?' },
  'paste.twoWays.text': {
    it: 'La risposta vale per tutte le celle incollate che sono scritte così.',
    en: 'The answer holds for every pasted cell that is written this way.',
  },
  'paste.twoWays.thousands': { it: '{value} (migliaia)', en: '{value} (thousands)' },
  'paste.twoWays.decimals': { it: '{value} (decimali)', en: '{value} (decimals)' },
  'paste.unplaced': {
    it: 'Le celle copiate hanno unioni, note o testo barrato che non è stato possibile collocare, forse per righe o colonne nascoste. Controllare i valori incollati: le celle coperte da un’unione restano vuote.',
    en: 'The copied cells have merges, footnotes or struck text that could not be placed, perhaps because rows or columns are hidden. Check the pasted values: cells under a merge stay empty.',
  },
  'paste.resolved.merged': {
    it: 'Una cella ha preso il valore di quella a cui è unita. | {count} celle hanno preso il valore di quella a cui sono unite.',
    en: 'One cell took the value of the cell it is merged with. | {count} cells took the value of the cell they are merged with.',
  },
  'paste.resolved.ditto': {
    it: 'Un «idem» ripete la cella sopra. | {count} «idem» ripetono la cella sopra.',
    en: 'One ditto mark repeats the cell above. | {count} ditto marks repeat the cell above.',
  },
  'paste.resolved.struck': {
    it: 'Il testo barrato di una cella non è stato letto. | Il testo barrato di {count} celle non è stato letto.',
    en: 'Struck text was left out of one cell. | Struck text was left out of {count} cells.',
  },
  'paste.resolved.footnote': {
    it: 'Il richiamo di nota di una cella non è stato letto. | I richiami di nota di {count} celle non sono stati letti.',
    en: 'A footnote’s call was left out of one cell. | Footnotes’ calls were left out of {count} cells.',
  },
  'paste.rows': {
    it: 'Righe aggiunte: {added}. Modificate: {changed}.',
    en: 'Rows added: {added}. Changed: {changed}.',
  },
  'paste.columnsLeft': { it: 'Colonne non lette: {titles}.', en: 'Columns not read: {titles}.' },
  'edit.cleared': { it: 'Valori cancellati: {fields}.', en: 'Values cleared: {fields}.' },
  'edit.reasonsCleared': {
    it: 'I valori sono cambiati, e la loro motivazione è stata tolta: {places}.',
    en: 'The figures have changed, so the reason given for them is gone: {places}.',
  },
  'edit.unapplied.title': { it: 'Dati non applicati', en: 'Data not applied' },
  'edit.unapplied.text': {
    it: 'Questi dati sono nella finestra ma non nel progetto, e restano fuori dal file:',
    en: 'These are in the window but not in the project, and are left out of the file:',
  },
  'edit.unapplied.row': { it: '{list}: una riga incompleta.', en: '{list}: an unfinished row.' },
  'edit.unapplied.continue': { it: 'Continua senza', en: 'Go on without them' },
} satisfies Catalogue
