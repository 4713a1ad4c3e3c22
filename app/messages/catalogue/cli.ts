import type { Catalogue } from '../entry'

export const cli = {
  'cli.about': {
    it: 'Verifica e dimensionamento dei circuiti di binario, secondo le circolari FS.',
    en: 'Verifies and sizes railway track circuits against the Italian FS circulars.',
  },
  'cli.exitStatus': {
    it: 'Stato di uscita: 0 conforme o provvisorio, 1 non conforme o incompleto, 2 dati non leggibili.',
    en: 'Exit status: 0 for pass and provisional, 1 for fail and incomplete, 2 for input that cannot be read.',
  },
  'cli.heading.Usage': { it: 'Uso:', en: 'Usage:' },
  'cli.heading.Arguments': { it: 'Argomenti:', en: 'Arguments:' },
  'cli.heading.Options': { it: 'Opzioni:', en: 'Options:' },
  'cli.heading.Global Options': { it: 'Opzioni generali:', en: 'Global options:' },
  'cli.heading.Commands': { it: 'Comandi:', en: 'Commands:' },
  'cli.help': { it: 'mostra questo aiuto', en: 'show this help' },
  'cli.version': { it: 'mostra la versione', en: 'show the version' },
  'cli.lang': { it: 'lingua; altrimenti quella del sistema', en: 'language; otherwise the system’s' },
  'cli.file': {
    it: 'un progetto, un foglio di calcolo o una relazione di Binario',
    en: 'a project, a spreadsheet or a Binario report',
  },
  'cli.json': { it: 'scrive il risultato in JSON', en: 'print the result as JSON' },
  'cli.output': { it: 'il file da scrivere', en: 'the file to write' },
  'cli.catenary': {
    it: 'per un foglio di calcolo: sezione della linea di contatto',
    en: 'for a spreadsheet: the catenary section',
  },
  'cli.substation': {
    it: 'per un foglio di calcolo: progressiva di una SSE (ripetibile)',
    en: 'for a spreadsheet: a substation’s kilometric point (repeatable)',
  },
  'cli.decimal': { it: 'per un foglio di calcolo: il separatore decimale', en: 'for a spreadsheet: the decimal mark' },
  'cli.sheet': { it: 'per un foglio di calcolo: il foglio da leggere', en: 'for a spreadsheet: the sheet to read' },
  'cli.circuit': { it: 'il c.d.b.', en: 'the circuit' },
  'cli.check': { it: 'verifica tutti i c.d.b.', en: 'verify every circuit' },
  'cli.check.notes': {
    it: 'mostra anche le note delle verifiche soddisfatte che ripetono un valore',
    en: 'also show the notes of passing checks that only repeat a figure',
  },
  'cli.check.working': {
    it: 'aggiunge formule e numeri di ogni verifica',
    en: 'add each check’s formulas and numbers',
  },
  'cli.report': {
    it: 'scrive la relazione in PDF, qualunque sia l’esito',
    en: 'write the PDF report, whatever the verdict',
  },
  'cli.report.detail': {
    it: 'da sola, o con full, aggiunge una scheda di calcolo per ogni c.d.b.; summary dà le tabelle riassuntive anche per un solo c.d.b., che altrimenti ha la relazione breve',
    en: 'alone, or with full, add a sheet with the working for each circuit; summary gives the summary tables even for one circuit, which otherwise has the brief report',
  },
  'cli.report.circuit': {
    it: 'limita la relazione a questo c.d.b. (ripetibile)',
    en: 'limit the report to this circuit (repeatable)',
  },
  'cli.report.include': {
    it: 'aggiunge un capitolo facoltativo (ripetibile): adjustment-sheets, bill-of-materials, branched-circuits, checks, comparison, headroom, reminders, sensitivity, working',
    en: 'add an optional chapter (repeatable): adjustment-sheets, bill-of-materials, branched-circuits, checks, comparison, headroom, reminders, sensitivity, working',
  },
  'cli.report.only': {
    it: 'stampa come documento a sé uno di quei capitoli, oppure block-reversal, coded-block, feeder, field-readings, level-crossings, single-line-working, traction',
    en: 'print as a document of its own one of those chapters, or block-reversal, coded-block, feeder, field-readings, level-crossings, single-line-working, traction',
  },
  'cli.report.compareWith': {
    it: 'aggiunge il confronto con una revisione precedente',
    en: 'add the comparison with an earlier revision',
  },
  'cli.solve': {
    it: 'calcola un punto di funzionamento, con connessioni induttive senza squilibrio',
    en: 'solve one operating point, with the bonds balanced',
  },
  'cli.solve.supply': { it: 'tensione di alimentazione', en: 'supply voltage' },
  'cli.solve.conductance': { it: 'conduttanza di dispersione', en: 'ballast conductance' },
  'cli.solve.shuntOhm': { it: 'resistenza di uno shunt fra le rotaie', en: 'resistance of a shunt across the rails' },
  'cli.solve.shuntAt': { it: 'sua posizione dall’estremo iniziale', en: 'its position from the circuit’s first end' },
  'cli.solve.heading': {
    it: 'C.d.b. {id}: alimentazione {supply}, conduttanza {conductance}, presa {tap}, rapporto {ratio}',
    en: 'Circuit {id}: supply {supply}, conductance {conductance}, tap {tap}, ratio {ratio}',
  },
  'cli.solve.shunt': {
    it: 'Shunt di {ohm} a {at} dall’estremo iniziale',
    en: 'Shunt of {ohm} at {at} from the first end',
  },
  'cli.solve.shuntOn': {
    it: 'il ramo su cui si trova; la posizione è allora dal suo inizio',
    en: 'the branch that it is on; its position is then from that root',
  },
  'cli.solve.breakAt': { it: 'posizione della rottura di una rotaia', en: 'position of a break in one rail' },
  'cli.solve.breakOn': { it: 'il ramo su cui si trova la rottura', en: 'the branch that the break is on' },
  'cli.solve.shuntOnBranch': {
    it: 'Shunt di {ohm} sul ramo {branch}, a {at} dal suo inizio',
    en: 'Shunt of {ohm} on branch {branch}, {at} from its root',
  },
  'cli.solve.break': { it: 'Rotaia rotta a {at} dall’estremo iniziale', en: 'Rail broken at {at} from the first end' },
  'cli.solve.breakOnBranch': {
    it: 'Rotaia rotta sul ramo {branch}, a {at} dal suo inizio',
    en: 'Rail broken on branch {branch}, {at} from its root',
  },
  'cli.solve.mainRelay': { it: 'Relè principale', en: 'Main relay' },
  'cli.solve.branchRelay': {
    it: 'Relè del ramo {branch}, rapporto {ratio}',
    en: 'Relay of branch {branch}, ratio {ratio}',
  },
  'cli.solve.lowest': { it: 'Per il relè più basso:', en: 'For the lowest relay:' },
  'cli.solve.relayV': { it: 'Tensione al relè', en: 'Relay voltage' },
  'cli.solve.relayA': { it: 'Corrente nel relè', en: 'Relay current' },
  'cli.solve.relayPhaseDeg': { it: 'Fase rispetto all’alimentazione', en: 'Phase against the supply' },
  'cli.solve.feedA': { it: 'Corrente di alimentazione, lato binario', en: 'Feed current, rail side' },
  'cli.solve.shuntA': { it: 'Corrente nello shunt', en: 'Shunt current' },
  'cli.export': {
    it: 'converte in .binario, .xlsx o .csv, o disegna il piano in .pdf, .dxf o .svg',
    en: 'convert to .binario, .xlsx or .csv, or draw the plan as .pdf, .dxf or .svg',
  },
  'cli.template': {
    it: 'scrive un foglio di calcolo .xlsx vuoto da compilare',
    en: 'write a blank .xlsx spreadsheet to fill in',
  },
  'cli.spice': {
    it: 'scrive una netlist per ngspice, che ricalcola le stesse grandezze',
    en: 'write a netlist for ngspice, which computes the same quantities again',
  },
  'cli.spice.brokenRail': {
    it: 'le due rotaie e il terreno, con la rottura peggiore',
    en: 'the two rails and the earth, with the worst break',
  },
  'cli.spice.failedJoint': {
    it: 'questo c.d.b. e quello adiacente indicato, con il giunto rotto',
    en: 'this circuit and the neighbour named, with their joint failed',
  },
  'cli.rules': { it: 'elenca le regole', en: 'list the rules' },
  'cli.ui': {
    it: 'apre l’interfaccia nel browser predefinito, senza server',
    en: 'open the interface in the default browser, with no server',
  },
  'cli.ui.noBrowser': {
    it: 'Non è stato possibile avviare un browser: aprire {file} a mano',
    en: 'No browser could be started: open {file} by hand',
  },
  'cli.reading': { it: 'Interpretazione', en: 'Interpretation' },
  'cli.note': { it: 'nota', en: 'note' },
  'cli.written': { it: 'Scritto {file}', en: 'Wrote {file}' },
  'cli.verdict': { it: 'Esito: {verdict}. {meaning}', en: 'Verdict: {verdict}. {meaning}' },
  'cli.provisionalRows': { it: '* Valori elettrici provvisori.', en: '* Provisional electrical figures.' },
  'cli.circuitCount': { it: '{count} c.d.b. | {count} c.d.b.', en: '{count} circuit | {count} circuits' },
  'cli.column.length': { it: 'L (m)', en: 'L (m)' },
  'cli.column.bond': { it: 'C.I.', en: 'Bond' },
  'cli.column.tap': { it: 'Presa (V)', en: 'Tap (V)' },
  'cli.column.ratio': { it: 'Rapporto', en: 'Ratio' },
  'cli.error.unknownCommand': {
    it: 'comando sconosciuto «{text}»; vedere binario --help',
    en: 'unknown command “{text}”; see binario --help',
  },
  'cli.error.unknownOption': {
    it: 'opzione sconosciuta «{text}»; vedere --help',
    en: 'unknown option “{text}”; see --help',
  },
  'cli.error.missingArgument': {
    it: 'manca l’argomento {text}; vedere --help',
    en: 'the argument {text} is missing; see --help',
  },
  'cli.error.missingOption': { it: 'manca l’opzione {text}', en: 'the option {text} is missing' },
  'cli.error.missingValue': { it: 'manca il valore dell’opzione {text}', en: 'the option {text} has no value' },
  'cli.error.excessArguments': { it: 'troppi argomenti; vedere --help', en: 'too many arguments; see --help' },
  'cli.error.choice': {
    it: '«{text}» non è fra i valori ammessi: {choices}',
    en: '“{text}” is not among the allowed values: {choices}',
  },
  'cli.error.spreadsheetOnly': {
    it: 'vale solo per un foglio di calcolo, e questo file è un progetto',
    en: 'it applies only to a spreadsheet, and this file is a project',
  },
  'cli.error.noSuchCircuit': {
    it: 'nel progetto non c’è un c.d.b. «{text}»',
    en: 'the project has no circuit “{text}”',
  },
  'cli.error.unsolvable': {
    it: 'il c.d.b. «{text}» non può essere calcolato. {why}',
    en: 'circuit “{text}” cannot be solved. {why}',
  },
  'cli.error.noSuchBranch': { it: 'il c.d.b. non ha un ramo «{text}»', en: 'the circuit has no branch “{text}”' },
  'cli.error.oneStudy': {
    it: 'una netlist contiene un solo studio: rotaia rotta, giunto rotto o trazione',
    en: 'a netlist holds one study: the broken rail, the failed joint or the traction',
  },
  'cli.error.noBreakStudy': {
    it: 'lo studio richiede le progressive del c.d.b. e l’elenco dei collegamenti trasversali (crossBonds), anche vuoto',
    en: 'the study needs the circuit’s positions and the list of cross bonds (crossBonds), even an empty one',
  },
  'cli.error.noRunOver': {
    it: 'i c.d.b. «{id}» e «{text}» non hanno un giunto in comune in cui un’alimentazione sia accanto a una ricezione, o uno dei due non è calcolabile',
    en: 'circuits “{id}” and “{text}” share no joint at which a feed stands beside a receiver, or one of them cannot be solved',
  },
  'cli.error.extension': {
    it: 'il nome del file deve finire con {choices}',
    en: 'the file’s name must end in {choices}',
  },
  'cli.error.unexpected': { it: 'errore imprevisto di Binario: {reason}', en: 'unexpected error in Binario: {reason}' },
} satisfies Catalogue
