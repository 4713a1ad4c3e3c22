import type { Catalogue } from '../../entry'
import { figures } from './figures'
import { equipment } from './equipment'
import { pages } from './pages'
import { pasting } from './pasting'
import { glossary } from './glossary'
import { help } from './help'
import { settling } from './settling'
import { start } from './start'
import { workbench } from './workbench'

export const window = {
  ...figures,
  ...settling,
  ...equipment,
  ...pages,
  ...pasting,
  ...glossary,
  ...help,
  ...start,
  ...workbench,
  'window.close': { it: 'Chiudi', en: 'Close' },
  'window.cancel': { it: 'Annulla', en: 'Cancel' },
  'window.apply': { it: 'Applica', en: 'Apply' },
  'window.add': { it: 'Aggiungi', en: 'Add' },
  'window.delete': { it: 'Elimina', en: 'Delete' },
  'window.dismiss': { it: 'Chiudi il messaggio', en: 'Dismiss' },
  'window.notices': { it: 'Messaggi', en: 'Messages' },
  'window.andMore': { it: '… e un altro | … e altri {count}', en: '… and {count} more' },
  'window.failed': { it: 'Operazione non riuscita.', en: 'That could not be done.' },
  'window.unexpected': {
    it: 'Errore imprevisto. Il progetto è ancora aperto: conviene salvarlo.',
    en: 'An unexpected error occurred. The project is still open: it is best to save it.',
  },
  'window.notApplied': { it: 'Non applicato:', en: 'Not applied:' },
  'window.leftUnapplied': {
    it: 'Valore non applicato in «{field}»: {reason}',
    en: 'Not applied in “{field}”: {reason}',
  },
  'window.stillInForce': { it: 'Resta valido: {text}', en: 'Still in force: {text}' },
  'window.noRecords': { it: 'Nessuna voce.', en: 'None yet.' },
  'window.recordField': { it: '{field}, riga {row}', en: '{field}, row {row}' },
  'window.deleteRow': { it: 'Elimina la riga {row}', en: 'Delete row {row}' },
  'window.circuitCount': { it: '{count} c.d.b.', en: '{count} circuit | {count} circuits' },
  'window.nothingPasted': { it: 'Non è stato incollato nulla.', en: 'Nothing was pasted.' },
  'window.pasteTooWide': {
    it: 'Le celle copiate non entrano: da qui resta una sola colonna. | Le celle copiate non entrano: da qui restano {count} colonne.',
    en: 'The copied cells do not fit: there is one column from here. | The copied cells do not fit: there are {count} columns from here.',
  },
  'window.actions': { it: 'Azioni', en: 'Actions' },
  'window.kmExample': { it: 'es. 12+345', en: 'e.g. 12+345' },
  'window.notAddedYet': {
    it: 'Questa riga non fa ancora parte del progetto. Manca: {fields}.',
    en: 'This row is not part of the project yet. Missing: {fields}.',
  },
  'window.nameTaken': { it: '«{text}» esiste già', en: '“{text}” exists already' },
  'window.noSuchHolder': { it: '«{text}» non è nel progetto', en: '“{text}” is not in the project' },
  'window.toeOutside': {
    it: '«{text}» non è tra le progressive del c.d.b., o queste mancano: scrivere la posizione in metri',
    en: '“{text}” is not within the circuit’s kilometres, or it has none: give the position in metres',
  },
  'window.working': { it: 'Calcolo', en: 'Working' },
  'window.worstState': { it: 'Caso peggiore', en: 'Worst state' },
  'window.clause': { it: 'Riferimento', en: 'Clause' },
  'window.margin': { it: 'margine {margin}', en: 'margin {margin}' },
  'window.status.pending': { it: 'Da calcolare', en: 'Not solved yet' },
} satisfies Catalogue
