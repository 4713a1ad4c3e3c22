import type { Catalogue } from '../../entry'

export const help = {
  'help.title': { it: 'Guida di Binario', en: 'Binario help' },
  'help.topics': { it: 'Argomenti', en: 'Topics' },
  'help.guide': { it: 'Guida rapida', en: 'Quick guide' },
  'help.rules': { it: 'Regole', en: 'Rules' },
  'help.limits': { it: 'Limiti e fonti', en: 'Limits and sources' },
  'help.glossary': { it: 'Glossario', en: 'Glossary' },
  'help.shortcuts': { it: 'Tastiera', en: 'Keyboard' },
  'help.about': { it: 'Informazioni', en: 'About' },

  'help.steps': { it: 'Verificare una linea', en: 'Verifying a line' },
  'help.step.project': {
    it: 'Nella pagina Progetto indicare la sezione della linea di contatto e le progressive delle SSE: da queste dipende il tipo di connessione induttiva.',
    en: 'On the Project page, give the catenary section and the substations’ kilometric points. The type of bond follows from them.',
  },
  'help.step.circuits': {
    it: 'Nella pagina Circuiti scrivere i c.d.b., incollarli da Excel o importarli. Prese e connessioni lasciate vuote sono scelte da Binario.',
    en: 'On the Circuits page, type the circuits, paste them from Excel or import them. Binario chooses any tap or bond that is left empty.',
  },
  'help.step.settle': {
    it: 'Se ci sono dati da chiarire, adottare quelli ricavati dal progetto o motivare i propri: nella cella, o tutti insieme dal pulsante sopra la tabella.',
    en: 'If there are figures to settle, take those that the project implies or give a reason for yours: in the cell, or all at once from the button above the table.',
  },
  'help.step.points': {
    it: 'Per un c.d.b. con deviatoi scegliere «Aggiungi deviatoi» e descriverne i rami. Per studiare la rottura di rotaia indicare i collegamenti trasversali nella pagina Progetto.',
    en: 'For a circuit over points, choose “Add points” and describe its branches. To study broken rails, list the cross bonds on the Project page.',
  },
  'help.step.equipment': {
    it: 'Nella pagina Apparecchiature creare una famiglia con i dati reali, assegnarla ai c.d.b. e confermarla. Fino ad allora i risultati elettrici sono provvisori.',
    en: 'On the Equipment page, make a set with the real figures, assign it to the circuits and confirm it. Until then the electrical results are provisional.',
  },
  'help.step.mend': {
    it: 'Nella pagina Esiti scorrere le non conformità e ciò che non è stato verificato. Il dettaglio di ogni c.d.b. ne spiega il motivo e, se esiste, propone un rimedio.',
    en: 'On the Findings page, go through the failures and what was not checked. Each circuit’s detail says why it fails, and offers a remedy where there is one.',
  },
  'help.step.report': {
    it: 'Esportare la relazione PDF. Contiene il progetto, che si recupera aprendola con Binario.',
    en: 'Export the PDF report. It carries the project, which you get back by opening it in Binario.',
  },
  'help.revised': { it: 'Quando l’elenco cambia', en: 'When the list is revised' },
  'help.revisedText': {
    it: 'Trascinare l’elenco rivisto sulla finestra, o scegliere «Aggiorna dall’elenco». L’anteprima mostra i dati e gli esiti che cambiano. I c.d.b. assenti dall’elenco restano nel progetto, tranne quelli spuntati.',
    en: 'Drop the revised list on the window, or choose “Update from the list”. The preview shows the values and verdicts that change. Circuits that the list no longer has stay, unless you tick them.',
  },
  'help.verdicts': { it: 'Gli esiti', en: 'The verdicts' },
  'help.verdict.pass': {
    it: 'Le verifiche eseguite sono soddisfatte, con dati confermati e concordi. Le regole rimaste senza dati sono elencate a parte.',
    en: 'Every check that was made is met, on confirmed data that agree. Rules that had no figure to judge are listed apart.',
  },
  'help.verdict.provisional': {
    it: 'Nessuna non conformità, ma un risultato poggia su dati non confermati, come le apparecchiature o un cavo di lunghezza ignota.',
    en: 'Nothing fails, but a result rests on unconfirmed data, such as equipment figures or a missing cable length.',
  },
  'help.verdict.incomplete': {
    it: 'Un dato manca, non è leggibile o è ancora da chiarire, e la verifica non si può concludere.',
    en: 'A figure is missing, unreadable or still to be settled, so a check cannot be decided.',
  },
  'help.verdict.fail': { it: 'Almeno un limite non è rispettato.', en: 'At least one limit is not met.' },
  'help.verdict.warn': {
    it: 'Uno scostamento che la norma tollera o si limita a sconsigliare. È contato a parte e non cambia l’esito.',
    en: 'A departure that the text allows, or only advises against. It is counted apart, and does not change the verdict.',
  },
  'help.typing': { it: 'Scrivere i valori', en: 'Typing figures' },
  'help.typingText': {
    it: 'Le progressive si scrivono 12+345. Un’unità scritta accanto al numero è rispettata: 1,35 km vale 1350 m. Un calcolo come =200+150 lascia nella cella il risultato. Un testo illeggibile o ambiguo non viene mai interpretato a caso: resta dov’è, segnalato con il motivo.',
    en: 'A kilometric point is written 12+345. A unit beside a number is obeyed: 1.35 km is 1350 m. A sum such as =200+150 leaves its result in the cell. Text that cannot be read, or reads two ways, is never guessed at: it stays in place, marked with the reason.',
  },

  'help.rulesIntro': {
    it: 'Dove il testo ammette due significati, l’interpretazione dice quale è stato scelto.',
    en: 'Where the text allows two meanings, a Reading says which was chosen.',
  },
  'help.search': { it: 'Cerca nelle regole', en: 'Search the rules' },
  'help.noRuleFound': { it: 'Nessuna regola corrisponde alla ricerca.', en: 'No rule matches the search.' },
  'help.reading': { it: 'Interpretazione.', en: 'Reading.' },
  'help.otherReadings': { it: 'Altre interpretazioni', en: 'Further Readings' },
  'help.notSaid': { it: 'Che cosa l’esito non dice', en: 'What a verdict does not say' },
  'help.sources': { it: 'Testi applicati', en: 'The texts applied' },

  'help.keys.anywhere': { it: 'Comandi', en: 'Commands' },
  'help.keys.forms': { it: 'Nei moduli', en: 'In forms' },
  'help.keys.apply': { it: 'Applica il valore scritto', en: 'Apply what was typed' },
  'help.keys.next': { it: 'Applica e passa al campo successivo', en: 'Apply, and go to the next field' },
  'help.keys.takeBack': {
    it: 'Torna al valore precedente, o chiude la finestra',
    en: 'Take back what was typed, or close the dialog',
  },
  'help.keys.resize': { it: 'Sposta il divisore tra due riquadri', en: 'Move the bar between two panes' },

  'help.version': { it: 'Versione {version}', en: 'Version {version}' },
  'help.offline': {
    it: 'Funziona senza rete e non invia alcun dato.',
    en: 'It works with no network, and sends no data anywhere.',
  },
  'help.licence': {
    it: 'Software libero con licenza MIT, fornito senza garanzia. Usa il carattere Inter (SIL OFL 1.1) e le icone Lucide (ISC).',
    en: 'Free software under the MIT licence, with no warranty. It uses the Inter typeface (SIL OFL 1.1) and Lucide icons (ISC).',
  },
} satisfies Catalogue
