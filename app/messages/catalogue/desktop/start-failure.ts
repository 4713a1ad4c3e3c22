import type { Catalogue } from '../../entry'

/** Plain words with no terms, because they are shown when nothing else, the translator included, has started. */
export const startFailure = {
  'shell.failed': { it: 'Binario non è riuscito ad avviarsi', en: 'Binario could not start' },
  'shell.advice': {
    it: 'Nessun progetto è stato modificato. Se succede di nuovo, reinstallare Binario oppure aprire binario.html in un browser aggiornato, e comunicare la causa all’assistenza informatica.',
    en: 'No project was changed. If it happens again, install Binario anew or open binario.html in a current browser, and pass the cause on to your IT support.',
  },
} satisfies Catalogue
