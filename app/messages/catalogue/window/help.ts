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
    it: 'Trascinare la cartella Excel sulla finestra: l’anteprima mostra ogni foglio. Oppure indicare linea di contatto e SSE nella pagina Progetto, e scrivere o incollare i c.d.b. nella pagina Circuiti.',
    en: 'Drop your workbook on the window: the preview shows every sheet. Or give the catenary and substations on the Project page, and type or paste the circuits on the Circuits page.',
  },
  'help.step.circuits': {
    it: 'Prese e connessioni induttive lasciate vuote sono scelte da Binario; quelle indicate sono verificate come installate.',
    en: 'Binario chooses the taps and bonds that are left empty, and verifies the others as installed.',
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
    it: 'Nella pagina Apparecchiature creare una famiglia con i dati reali, assegnarla ai c.d.b. e confermarla. Un dato che manca nella scheda si può assumere, con una tolleranza e la sua base.',
    en: 'On the Equipment page, make a set with the real figures, assign it to the circuits and confirm it. A figure that the data sheet lacks can be assumed, with a tolerance and its basis.',
  },
  'help.step.mend': {
    it: 'Nella pagina Esiti scorrere le non conformità e ciò che non è stato verificato. Il dettaglio di ogni c.d.b. ne spiega il motivo e, se esiste, propone un rimedio.',
    en: 'On the Findings page, go through the failures and what was not checked. Each circuit’s detail says why it fails, and offers a remedy where there is one.',
  },
  'help.step.report': {
    it: 'Esportare la relazione PDF. Contiene il progetto, che si recupera aprendola con Binario.',
    en: 'Export the PDF report. It carries the project, which you get back by opening it in Binario.',
  },
  'help.job.titleBlock': { it: 'Cartiglio', en: 'Title block' },
  'help.job.titleBlock.text': {
    it: 'In Visualizza › Cartiglio indicare committente, opera, codice dell’elaborato, revisioni e logo. Compare sulla copertina e sul piano, e non influisce sull’esito. «Predefiniti d’ufficio» lo conserva per i progetti successivi.',
    en: 'Under View › Title block, give the client, work, document code, revisions and logo. It appears on the cover and the plan, and affects no verdict. “Office defaults” keeps it for your next project.',
  },
  'help.job.plan': { it: 'Piano dei c.d.b.', en: 'The plan' },
  'help.job.plan.text': {
    it: 'Il menu File lo esporta in PDF, DXF o SVG, disegnato dai dati del progetto. Per spostare un giunto, trascinarlo nello schema di linea.',
    en: 'The File menu exports it as PDF, DXF or SVG, drawn from the project’s data. To move a joint, drag it in the line diagram.',
  },
  'help.job.revision': { it: 'Una nuova revisione', en: 'A new revision' },
  'help.job.revision.text': {
    it: 'Trascinare il file rivisto sulla finestra: l’anteprima mostra dati ed esiti che cambiano. Le righe assenti restano, tranne quelle spuntate. Se la relazione precedente è stata registrata come emissione, la nuova si apre con le modifiche e i lavori in campo.',
    en: 'Drop the revised file on the window: the preview shows the values and verdicts that change. Absent rows stay, unless you tick them. If the last report was recorded as an issue, the new one opens with the changes and the work on site.',
  },
  'help.job.signals': { it: 'Segnali', en: 'Signals' },
  'help.job.signals.text': {
    it: 'In Strumenti › Segnali e blocco indicare binario, progressiva, senso (progressive crescenti o decrescenti) e funzione di ogni segnale di 1ª categoria. Binario verifica la distanza dal giunto e il ricoprimento, e ricava la sequenza dei codici.',
    en: 'Under Tools › Signals and block, give each main signal’s track, kilometre, direction (rising or falling kilometres) and role. Binario checks the distance to its joint and its overlap, and derives the code sequence.',
  },
  'help.job.crossings': { it: 'Passaggi a livello', en: 'Level crossings' },
  'help.job.crossings.text': {
    it: 'In Strumenti › Passaggi a livello elencare i P.L. di ogni impianto. Per gli schemi V 303 e V 308 indicare il treno più lungo e la distanza dal segnale successivo: se il treno fermo può restare sul P.L., serve un c.d.b. di liberazione.',
    en: 'Under Tools › Level crossings, list each installation’s crossings. For schemes V 303 and V 308, give the longest train and the distance to the next signal: if a stopped train can stand on the crossing, it needs a release circuit.',
  },
  'help.job.power': { it: 'Trazione e dorsale', en: 'Traction and the feeder' },
  'help.job.power.text': {
    it: 'In Strumenti › Correnti di trazione indicare il traffico di ogni binario di corsa: Binario sceglie connessioni che lo reggano. «Dorsale e garitte» dà la tensione a ogni garitta e la sezione minima del cavo.',
    en: 'Under Tools › Traction currents, give each running line’s traffic: Binario selects bonds that bear it. “Feeder and cabinets” gives each cabinet’s voltage and the least cable section.',
  },
  'help.job.readings': { it: 'Misure in campo', en: 'Field readings' },
  'help.job.readings.text': {
    it: 'Dal menu Strumenti esportare le schede di regolazione da compilare, poi trascinarle sulla finestra; oppure scrivere le misure nel dettaglio del c.d.b., sotto Campo. Annotare data e tensione di alimentazione. Ogni visita è conservata, ed è da ripetere se cambiano lunghezza, rami, famiglia o prese.',
    en: 'Export the adjustment sheets to fill in from the Tools menu, then drop them on the window; or type the readings in the circuit’s Field tab. Note the date and the supply voltage. Every visit is kept, and goes out of date if the length, branches, set or taps change.',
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
    en: 'Where the text allows two meanings, the interpretation says which was chosen.',
  },
  'help.search': { it: 'Cerca nelle regole', en: 'Search the rules' },
  'help.noRuleFound': { it: 'Nessuna regola corrisponde alla ricerca.', en: 'No rule matches the search.' },
  'help.reading': { it: 'Interpretazione.', en: 'Interpretation.' },
  'help.otherReadings': { it: 'Altre interpretazioni', en: 'Further interpretations' },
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
