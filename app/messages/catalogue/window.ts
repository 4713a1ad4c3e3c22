import type { Catalogue } from '../entry'
import { figures } from './window/figures'
import { workbench } from './window/workbench'

export const window = {
  ...figures,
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
  'window.stillInForce': { it: 'Resta valido: {text}', en: 'Still in force: {text}' },
  'window.status.pass': { it: 'Conforme', en: 'Pass' },
  'window.status.provisional': { it: 'Provvisorio', en: 'Provisional' },
  'window.status.warn': { it: 'Avviso', en: 'Warning' },
  'window.status.incomplete': { it: 'Incompleto', en: 'Incomplete' },
  'window.status.fail': { it: 'Non conforme', en: 'Fail' },
  'window.status.pending': { it: 'Da calcolare', en: 'Not solved yet' },
} satisfies Catalogue
