import type { Catalogue } from '../../entry'

export const start = {
  'start.tagline': {
    it: 'Verifica e dimensionamento dei circuiti di binario.',
    en: 'Verification and sizing of railway track circuits.',
  },
  'start.begin': { it: 'Inizia', en: 'Start' },
  'start.oneCircuit': { it: 'Verifica un c.d.b.', en: 'Check one circuit' },
  'start.oneCircuit.text': {
    it: 'Pochi dati, risposta immediata e relazione PDF.',
    en: 'A few figures, an answer at once, and a PDF.',
  },
  'start.new': { it: 'Nuovo progetto', en: 'New project' },
  'start.new.text': {
    it: 'Una linea da compilare, o da incollare da Excel.',
    en: 'A line to type in, or to paste from Excel.',
  },
  'start.open': { it: 'Apri un progetto', en: 'Open a project' },
  'start.open.text': {
    it: 'Un file .binario o una relazione PDF di Binario.',
    en: 'A .binario file, or a PDF report made by Binario.',
  },
  'start.import': { it: 'Importa un foglio di calcolo', en: 'Import a spreadsheet' },
  'start.import.text': {
    it: 'Un elenco di c.d.b. in Excel, ODS o CSV.',
    en: 'A list of circuits in Excel, ODS or CSV.',
  },
  'start.openExample': { it: 'Apri un esempio…', en: 'Open an example…' },
  'start.examples': { it: 'Esempi', en: 'Examples' },

  'oneCircuit.command': { it: 'Verifica un solo circuito…', en: 'Check one circuit…' },
  'oneCircuit.title': { it: 'Verifica di un circuito di binario', en: 'Check one track circuit' },
  'oneCircuit.group.circuit': { it: 'Circuito di binario', en: 'Track circuit' },
  'oneCircuit.group.traction': { it: 'Trazione elettrica', en: 'Traction' },
  'oneCircuit.group.cables': { it: 'Cavi', en: 'Cables' },
  'oneCircuit.group.further': { it: 'Regolazione e altri dati', en: 'Taps and further data' },
  'oneCircuit.given': { it: '({count} indicato) | ({count} indicati)', en: '({count} given)' },
  'oneCircuit.label.id': { it: 'Nome', en: 'Name' },
  'oneCircuit.hint.speedKmh': { it: 'Massima di tracciato', en: 'The highest that the alignment allows' },
  'oneCircuit.hint.catenaryMm2': { it: 'In rame, es. 320 o 440', en: 'Copper section, e.g. 320 or 440' },
  'oneCircuit.hint.substationDistanceM': { it: 'Dalla SSE più vicina', en: 'To the nearest one' },
  'oneCircuit.hint.points': {
    it: 'Per descriverne i rami, continuare come progetto',
    en: 'To describe their branches, continue as a project',
  },
  'oneCircuit.automatic': { it: 'automatico', en: 'automatic' },
  'oneCircuit.chosen': { it: '{value} (automatico)', en: '{value} (automatic)' },
  'oneCircuit.results': { it: 'Risultati', en: 'Results' },
  'oneCircuit.waiting': {
    it: 'Inserire la lunghezza del c.d.b.: i risultati compaiono mentre si scrive.',
    en: 'Enter the circuit’s length: the results appear as you type.',
  },
  'oneCircuit.unread': {
    it: 'Un dato non è leggibile: i risultati tornano appena è corretto.',
    en: 'One of the figures cannot be read. The results come back once it is mended.',
  },
  'oneCircuit.clear': { it: 'Svuota', en: 'Clear' },
  'oneCircuit.continue': { it: 'Continua come progetto', en: 'Continue as a project' },
  'oneCircuit.splitText': {
    it: 'Questo rimedio porta a {count} c.d.b., che si verificano insieme in un progetto.',
    en: 'This remedy makes {count} circuits, which are verified together in a project.',
  },
} satisfies Catalogue
