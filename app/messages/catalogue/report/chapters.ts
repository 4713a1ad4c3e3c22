import type { Catalogue } from '../../entry'

export const reportChapters = {
  'report.column.check': { it: 'Verifica', en: 'Check' },
  'report.column.clause': { it: 'Riferimento', en: 'Clause' },
  'report.column.value': { it: 'Valore', en: 'Value' },
  'report.column.limit': { it: 'Limite', en: 'Limit' },
  'report.column.margin': { it: 'Margine', en: 'Margin' },
  'report.column.leastMargin': { it: 'Margine minimo', en: 'Least margin' },
  'report.column.electricalMargin': { it: 'Margine elettrico', en: 'Electrical margin' },
  'report.column.subject': { it: 'Ente', en: 'Subject' },
  'report.column.figure': { it: 'Grandezza', en: 'Figure' },
  'report.column.meaning': { it: 'Significato', en: 'Meaning' },
  'report.column.citedAs': { it: 'Sigla', en: 'Cited as' },
  'report.column.document': { it: 'Documento', en: 'Document' },
  'report.column.bond': { it: 'C.I.', en: 'Bond' },
  'report.column.tap': { it: 'Presa', en: 'Tap' },
  'report.column.ratio': { it: 'Rapporto', en: 'Ratio' },
  'report.column.axleAtPickUp': { it: 'Corrente d’asse all’eccitazione', en: 'Axle current at pick-up' },
  'report.notGiven': { it: 'non indicata', en: 'not given' },
  'report.unread': { it: '«{text}» (non valido)', en: '“{text}” (not valid)' },

  'report.summary.title': { it: 'Sintesi', en: 'Summary' },
  'report.summary.extent': {
    it: '{count} c.d.b. ({line} di linea, {station} di stazione), per uno sviluppo di {length}.',
    en: '{count} circuit ({line} line, {station} station), {length} long. | {count} circuits ({line} line, {station} station), {length} in all.',
  },
  'report.summary.warned': {
    it: 'Nessuna non conformità, ma vi sono avvisi da valutare.',
    en: 'Nothing fails, but there are warnings to weigh.',
  },

  'report.findings.title': { it: 'Non conformità, dati mancanti e avvisi', en: 'Failures, missing data and warnings' },
  'report.findings.remedy': { it: 'Rimedio possibile:', en: 'Possible remedy:' },
  'report.findings.orElse': { it: 'Oppure:', en: 'Or:' },
  'report.findings.notApplied': {
    it: 'I rimedi sono proposte, ricalcolate una per volta: non fanno parte del progetto verificato.',
    en: 'Remedies are proposals, each recomputed on its own. They are no part of the project that was verified.',
  },
  'report.findings.firstOnly': {
    it: 'I rimedi sono stati cercati solo per i primi {most} c.d.b. Per gli altri li mostra la finestra di Binario.',
    en: 'Remedies were sought only for the first {most} circuits. Binario’s window shows them for the others.',
  },
  'report.findings.none': {
    it: 'Non risultano non conformità, verifiche incomplete o avvisi.',
    en: 'No check fails or is incomplete, and there is no warning.',
  },
  'report.findings.noneInSelection': {
    it: 'Per i c.d.b. selezionati non risultano non conformità, verifiche incomplete o avvisi.',
    en: 'For the selected circuits, no check fails or is incomplete, and there is no warning.',
  },
  'report.findings.nothingChecked': {
    it: 'Il progetto non contiene nulla da verificare.',
    en: 'The project has nothing to check.',
  },

  'report.diagram.title': { it: 'Schema della linea', en: 'Line diagram' },
  'report.diagram.wholeLine': {
    it: 'Lo schema mostra l’intero progetto, compresi i c.d.b. che questa relazione non documenta.',
    en: 'The diagram shows the whole project, including circuits that this report does not document.',
  },

  'report.inputs.title': { it: 'Dati di ingresso', en: 'Inputs' },
  'report.inputs.project': { it: 'Progetto e linea', en: 'Project and line' },
  'report.inputs.circuits': { it: 'Circuiti di binario', en: 'Track circuits' },
  'report.inputs.confirmed': { it: 'Dati confermati dall’utente', en: 'Figures confirmed by the user' },
  'report.inputs.unconfirmed': { it: 'Dati non confermati', en: 'Figures not confirmed' },
  'report.inputs.defaults': {
    it: 'Dove un dato manca: la lunghezza e la distanza dalla SSE seguono dalle progressive; la sezione della linea di contatto è quella del progetto; la connessione di SSE è alla progressiva della SSE, se questa cade nel c.d.b.; il tipo di connessione induttiva, la presa e il rapporto sono scelti da Binario; l’impianto è nuovo; il c.d.b. è codificato e reversibile; le apparecchiature sono quelle illustrative e i cavi sono quelli abituali del progetto o, in mancanza, lunghi 0 m, il che rende provvisori i risultati elettrici.',
    en: 'Where a value is left out: the length and the substation distance follow from the kilometric points; the catenary is the project’s; a substation inside the circuit has its bond there; Binario chooses bond, tap and ratio; the installation is new; the circuit is coded and reversible; the equipment is the illustrative set and cables are the project’s usual ones, or else 0 m long, which makes the electrical results provisional.',
  },

  'report.method.title': { it: 'Norme, ipotesi e interpretazioni', en: 'Sources, assumptions and interpretations' },
  'report.method.sources': { it: 'Documenti di riferimento', en: 'Reference documents' },
  'report.method.rules': { it: 'Requisiti applicati', en: 'Rules applied' },
  'report.method.assumptions': { it: 'Ipotesi di calcolo', en: 'Assumptions' },
  'report.method.readings': { it: 'Interpretazioni', en: 'Interpretations' },
  'report.method.aboutReadings': {
    it: 'Dove il testo di una circolare ammette più significati, Binario adotta i seguenti:',
    en: 'Where the text of a circular allows more than one meaning, Binario takes these:',
  },
  'report.method.fixedCurrent': { it: 'Blocco a correnti fisse', en: 'Fixed-current block' },
  'report.method.condition': {
    it: 'Condizioni di verifica (CT 1982 II-7-03)',
    en: 'Test conditions (CT 1982 II-7-03)',
  },
  'report.method.highSupply': {
    it: 'Alimentazione massima, con massicciata asciutta ({dry})',
    en: 'Highest supply, with dry ballast ({dry})',
  },
  'report.method.minShunt': {
    it: 'Shunt limite richiesto in tali condizioni',
    en: 'Limit shunt required in those conditions',
  },
  'report.method.lowSupply': {
    it: 'Alimentazione minima, con massicciata bagnata ({wet})',
    en: 'Lowest supply, with wet ballast ({wet})',
  },
  'report.method.minAxle': {
    it: 'Corrente d’asse richiesta in tali condizioni',
    en: 'Axle current required in those conditions',
  },
  'report.assumption.chain': {
    it: 'Il c.d.b. è calcolato in regime sinusoidale a 50 Hz, con valori efficaci, come una cascata di doppi bipoli: cavo, trasformatore ideale e limitatore di alimentazione; connessione induttiva; rotaie, come linea a parametri distribuiti; connessione induttiva; collegamenti, trasformatore ideale e cavo di ricezione; relè.',
    en: 'A circuit is solved with RMS phasors at 50 Hz, as a cascade of two-ports: feed cable, ideal transformer and limiter; bond; the rails, as a distributed line; bond; receiver leads, ideal transformer and cable; relay.',
  },
  'report.assumption.states': {
    it: 'Ogni risultato è il peggiore fra tutte le combinazioni di: ciascuna connessione induttiva di estremità, con o senza saturazione per squilibrio; l’eventuale connessione di SSE assente, a 4 Ω, a 3 Ω o fuori risonanza a 3 Ω; alimentazione dall’uno o dall’altro estremo, se il c.d.b. è reversibile. La regolazione è la stessa nei due sensi.',
    en: 'Each result is the worst over every combination of: each end bond, balanced or saturated by unbalance; any substation bond absent, at 4 Ω, at 3 Ω or detuned to 3 Ω; and the feed at either end, if the circuit is reversible. One setting serves both directions.',
  },
  'report.assumption.shunt': {
    it: 'Lo shunt limite è la massima resistenza che diseccita il relè in qualunque punto del c.d.b. sia posta. La corrente d’asse è quella in un asse all’estremo ricevente. Le posizioni si contano dall’estremo iniziale, quello della progressiva «Da km», che è di norma l’estremo di alimentazione.',
    en: 'The limit shunt is the largest resistance that drops the relay wherever in the circuit it is put. The axle current is that through an axle at the receiving end. Positions count from the first end, the one at “From km”, where the feed normally is.',
  },
  'report.assumption.taps': {
    it: 'Presa e rapporto non indicati sono scelti fra quelli delle apparecchiature: la presa più bassa che raggiunge il margine obiettivo o, se questo non è raggiungibile, che resta entro 2 punti percentuali dal margine migliore. Se nessuna coppia è conforme, è riportata quella con il margine migliore.',
    en: 'A tap or ratio that is not given is chosen from the equipment’s: the lowest tap that reaches the target margin or, if that is out of reach, that comes within 2 percentage points of the best margin. If no pair passes, the one with the best margin is shown.',
  },
  'report.assumption.limits': {
    it: 'Un valore pari al limite lo rispetta. Lunghezze e posizioni sono confrontate al millimetro. Il margine è la distanza dal limite, in percentuale del limite. Un dato mancante non dà mai un esito conforme.',
    en: 'A value equal to its limit meets it. Lengths and positions are compared in whole millimetres. The margin is the distance from the limit, as a percentage of the limit. A missing input never gives a pass.',
  },
  'report.assumption.provisional': {
    it: 'Un risultato elettrico, favorevole o no, è provvisorio se i dati delle apparecchiature non sono confermati, se un dato è fuori dai valori usuali o se ne è stato assunto uno mancante, come la lunghezza di un cavo.',
    en: 'An electrical result, pass or fail, is provisional when the equipment figures are not confirmed, a figure is outside its usual range, or a missing one, such as a cable length, was assumed.',
  },

  'report.scope.title': { it: 'Limiti della verifica', en: 'What was not assessed' },
  'report.scope.partial': {
    it: 'Questa relazione non documenta i c.d.b. non selezionati, né le verifiche sugli altri enti del progetto.',
    en: 'This report documents neither the circuits that were not selected, nor the checks on the project’s other parts.',
  },

  'report.results.title': { it: 'Risultati e regolazioni', en: 'Results and settings' },
  'report.results.about': {
    it: 'Valori nel caso peggiore. La lunghezza comprende gli eventuali rami, e i rapporti delle loro ricezioni seguono quello principale. Il margine è il minore fra quelli delle verifiche elettriche. La corrente d’asse con il relè al limite di eccitazione è data per informazione, senza esito.',
    en: 'Worst-case figures. A length includes any branches, and their receivers’ ratios follow the main one. The margin is the least among the electrical checks. The axle current with the relay just at pick-up is for information, and has no verdict.',
  },
  'report.checks.about': {
    it: 'Sotto ogni verifica elettrica è indicato il caso peggiore, al quale si riferisce il valore.',
    en: 'Under each electrical check stands the worst state, which is the one that gave its value.',
  },
  'report.checks.bondBasis': {
    it: 'Linea di contatto di {catenaryMm2} mm², SSE a {distanceM} m.',
    en: 'Catenary of {catenaryMm2} mm², substation at {distanceM} m.',
  },
  'report.checks.substationBondAt': {
    it: 'La connessione di SSE è a {atM} m dall’estremo iniziale.',
    en: 'The substation bond is {atM} m from the first end.',
  },
  'report.otherChecks.title': { it: 'Verifiche degli altri enti', en: 'Checks of the other parts' },

  'report.calculations.title': { it: 'Sviluppo dei calcoli', en: 'Working' },
  'report.calculations.all': {
    it: 'Sono sviluppate tutte le verifiche che richiedono un calcolo.',
    en: 'The working is given for every check that takes a calculation.',
  },
  'report.calculations.which': {
    it: 'Sono sviluppate le verifiche non soddisfatte, quelle con avviso e, per ogni requisito che richiede un calcolo, quella con il margine minore. La relazione dettagliata le sviluppa tutte.',
    en: 'The working is given for each check that fails or warns and, for each rule that takes a calculation, for the check with the least margin. The detailed report gives it for all.',
  },
  'report.calculations.how': {
    it: 'Nelle verifiche elettriche si pone 1 V sulle rotaie alla ricezione (punto 0), si risale tratto per tratto fino alla tensione N che occorre alla sorgente, e si riporta il risultato alla tensione effettiva E. Ogni riga dice che cosa trova, e ne dà formula, numeri e risultato. La legenda dei simboli chiude il capitolo.',
    en: 'An electrical check puts 1 V across the rails at the receiver (point 0), works back span by span to the voltage N that this takes at the source, and scales to the actual voltage E. Each line says what it finds, and gives the formula, its numbers and the result. A legend of the symbols closes the chapter.',
  },
  'report.working.state': { it: 'Caso peggiore:', en: 'Worst state:' },
  'report.working.shuntAt': {
    it: 'Shunt a {position} dall’estremo iniziale.',
    en: 'Shunt at {position} from the first end.',
  },
  'report.working.given': { it: 'Dati:', en: 'Given:' },
  'report.working.result': { it: '{value} (limite {requirement})', en: '{value} (limit {requirement})' },
  'report.symbols.title': { it: 'Legenda dei simboli', en: 'Legend of symbols' },
  'report.symbols.notation': {
    it: "j è l’unità immaginaria; {'|'}x{'|'}, arg(x) e Re(x) sono modulo, fase in radianti e parte reale; 2E−5 vale 0,00002. I numeri sono stampati con cinque cifre significative e calcolati con tutte: rifacendo il calcolo l’ultima cifra può differire.",
    en: "j is the imaginary unit; {'|'}x{'|'}, arg(x) and Re(x) are size, phase in radians and real part; 2E−5 is 0.00002. Numbers are printed to five significant digits and computed with all of them, so a repeated calculation may differ in the last digit.",
  },

  'report.sheets.title': { it: 'Schede dei circuiti di binario', en: 'Circuit sheets' },
  'report.sheets.about': {
    it: 'Ogni scheda riporta i dati di un c.d.b., le sue verifiche, lo schema elettrico, i diagrammi e lo sviluppo dei calcoli. Dopo le schede sono sviluppati i calcoli degli eventuali altri enti.',
    en: 'Each sheet gives one circuit’s data, checks, schematic, charts and working. The working of any other parts follows the sheets.',
  },
  'report.sheets.derived': { it: '* Calcolato o scelto da Binario.', en: '* Computed or chosen by Binario.' },
  'report.sheets.figures': { it: 'Schema elettrico e diagrammi', en: 'Schematic and charts' },
  'report.inputs.source': { it: 'Fonte: {source}', en: 'Source: {source}' },
  'report.checks.title': { it: 'Tutte le verifiche', en: 'Every check' },
  'report.column.worst': { it: 'Caso peggiore', en: 'Worst case' },
  'report.column.where': { it: 'Dove', en: 'Where' },
  'report.allCircuits.line': { it: 'tutti i c.d.b. di linea', en: 'all line circuits' },
  'report.allCircuits.station': { it: 'tutti i c.d.b. di stazione', en: 'all station circuits' },
  'report.summary.toDo': { it: 'Che cosa resta da fare', en: 'What must be done' },
  'report.summary.task.fail': { it: 'Correggere', en: 'Mend' },
  'report.summary.task.incomplete': { it: 'Completare', en: 'Complete' },
  'report.summary.task.warn': { it: 'Valutare', en: 'Weigh' },
  'report.summary.task.provisional': { it: 'Confermare', en: 'Confirm' },
  'report.summary.whole': { it: 'Cause e rimedi sono in «{chapter}».', en: 'Causes and remedies are in “{chapter}”.' },
  'report.summary.more': {
    it: 'Un altro rilievo, le cause e i rimedi sono in «{chapter}». | Altri {count} rilievi, le cause e i rimedi sono in «{chapter}».',
    en: 'One more finding, the causes and the remedies are in “{chapter}”. | {count} more findings, the causes and the remedies are in “{chapter}”.',
  },
  'report.summary.restsOn': { it: 'Su che cosa poggia l’esito', en: 'What the verdict rests on' },
  'report.summary.set': {
    it: '{count} c.d.b. Fonte: {source} | {count} c.d.b. Fonte: {source}',
    en: '{count} circuit. Source: {source} | {count} circuits. Source: {source}',
  },
  'report.summary.assumed': { it: 'Valori assunti', en: 'Assumed figures' },
  'report.summary.notes': { it: 'Da leggere', en: 'To be read' },
  'report.summary.onRequest': {
    it: 'L’elenco di tutte le verifiche e lo sviluppo dei calcoli sono capitoli facoltativi, che Binario ricava dal progetto allegato.',
    en: 'The list of every check and the working are optional chapters, which Binario makes from the attached project.',
  },
  'report.summary.byRule': { it: 'Numero di verifiche per esito:', en: 'Number of checks by verdict:' },
  'report.findings.ofChapter': { it: 'Per questo capitolo, {counts}.', en: 'For this chapter, {counts}.' },
  'report.inputs.captionRows': {
    it: 'Saltate le righe che hanno solo una scritta: {rows}.',
    en: 'Rows with nothing but a caption were passed over: {rows}.',
  },
  'report.visits.key': {
    it: 'Fra parentesi la lettura riportata alla tensione di alimentazione della sua prova, che è quella valutata. Una lettura contrassegnata non era conforme quel giorno. L’esito tiene conto di tutte le visite.',
    en: 'In brackets stands the reading moved to the supply voltage of its test, which is the one judged. A marked reading was no pass on its day. The verdict takes in all the visits.',
  },
  'report.findings.measureAgain': {
    it: 'Le misure in campo andranno ripetute.',
    en: 'The field readings will have to be repeated.',
  },
  'report.visits.oddBallast': {
    it: 'Con {sign} la dispersione che esce dal campo delle verifiche, o che il modello non spiega.',
    en: '{sign} marks a ballast outside the range of the checks, or one that the model cannot explain.',
  },
  'report.column.sectionFrom': { it: 'Sezione da km', en: 'Section from km' },
  'report.column.sectionLength': { it: 'Lunghezza (m)', en: 'Length (m)' },
  'report.column.sectionTo': { it: 'Sezione a km', en: 'Section to km' },
  'report.crossings.noScheme': { it: 'Impianti senza schema', en: 'Groups with no scheme' },
} satisfies Catalogue
