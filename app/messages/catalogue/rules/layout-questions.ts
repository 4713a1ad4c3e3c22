import type { Catalogue } from '../../entry'

/**
 * What the layout asks. For each kind of question: `question.<about>` says what conflicts with what, and
 * `question.title.<about>` names it. `question.take.<about>` words its implied answer, and `question.mend.<about>` says
 * what to do, where the usual words would not serve.
 */
export const layoutQuestions = {
  'question.title.kilometres': { it: 'Lunghezza diversa dalle progressive', en: 'Length differs from the kilometres' },
  'question.title.substations': {
    it: 'Distanza SSE diversa dal progetto',
    en: 'Substation distance differs from the project',
  },
  'question.title.substationBond': { it: 'C.I. di SSE lontana dalle SSE', en: 'Substation bond far from a substation' },
  'question.title.substationPlace': { it: 'C.I. di SSE fuori posto', en: 'Substation bond out of place' },
  'question.title.signals': {
    it: 'Distanza dal segnale diversa dal progetto',
    en: 'Distance to the signal differs from the project',
  },
  'question.title.singleTrackFields': { it: 'Corrente codificata o fissa?', en: 'Coded or fixed current?' },
  'question.title.projectCatenary': {
    it: 'Linea di contatto diversa dal progetto',
    en: 'Catenary differs from the project’s',
  },
  'question.title.stationFields': {
    it: 'C.d.b. di linea con dati di stazione',
    en: 'Line circuit with a station’s fields',
  },

  'question.title.mainSignal': {
    it: 'C.d.b. corto a valle di un segnale',
    en: 'Circuit past a signal may be too short',
  },
  'question.mainSignal': {
    it: 'È il primo c.d.b. a valle del segnale {signal} ed è lungo {lengthM} m: se è quello di occupazione permanente, deve essere di almeno {limitM} m.',
    en: 'It is the first circuit past signal {signal}, and is {lengthM} m long: if it is the permanent-occupation one, it needs {limitM} m.',
  },
  'question.take.mainSignal': { it: 'È di occupazione permanente', en: 'It is the permanent-occupation one' },
  'question.title.signalWithoutRole': {
    it: 'C.d.b. corto a valle di un segnale senza funzione',
    en: 'Circuit past a signal with no role may be too short',
  },
  'question.signalWithoutRole': {
    it: 'È il primo c.d.b. a valle del segnale {signal}, di cui non è indicata la funzione, ed è lungo {lengthM} m: a valle di un segnale di protezione o di partenza deve essere di almeno {limitM} m.',
    en: 'It is the first circuit past signal {signal}, whose role is not given, and is {lengthM} m long: past a protection or departure signal it needs {limitM} m.',
  },
  'question.take.signalWithoutRole': { it: 'È di occupazione permanente', en: 'It is the permanent-occupation one' },

  'question.title.neighbourBond': { it: 'SSE più vicina di quanto risulta', en: 'Substation nearer than it seems' },
  'question.neighbourBond': {
    it: 'La distanza dalla SSE risulta {typed}, ma il c.d.b. {circuit} ha la connessione induttiva di una SSE a {implied} da questo.',
    en: 'Its distance from a substation is taken as {typed}, but circuit {circuit} has a substation’s bond {implied} from it.',
  },
  'question.title.neighbourDistance': {
    it: 'Distanze SSE incompatibili',
    en: 'Substation distances that cannot both be',
  },
  'question.neighbourDistance': {
    it: 'La distanza dalla SSE risulta {typed}, ma per quella indicata nel c.d.b. {circuit} non può superare {implied}.',
    en: 'Its distance from a substation is taken as {typed}, but by that of circuit {circuit} it is at most {implied}.',
  },

  'question.title.stationSignals': { it: 'C.d.b. di linea dentro una stazione', en: 'Line circuit inside a station' },
  'question.stationSignals': {
    it: 'È indicato come c.d.b. di linea, ma si trova fra il segnale di protezione {protection} e quello di partenza {departure}, dove valgono i limiti di stazione.',
    en: 'It is given as a line circuit, but lies between protection signal {protection} and departure signal {departure}, where a station’s limits hold.',
  },
  'question.take.stationSignals': { it: 'È di stazione', en: 'It is a station circuit' },

  'question.title.codedNeighbours': {
    it: 'Corrente fissa fra c.d.b. codificati',
    en: 'Fixed current between coded circuits',
  },
  'question.codedNeighbours': {
    it: 'È indicato a corrente fissa, ma si trova sul binario di corsa fra i c.d.b. codificati {before} e {after}, dove il codice deve proseguire (CT 1982 II-4-02).',
    en: 'It is given as fixed-current, but lies on the running line between coded circuits {before} and {after}, where the code must go on (CT 1982 II-4-02).',
  },
  'question.codedNeighbours.secondary': {
    it: 'È indicato su un binario secondario, ma si trova sul binario di corsa fra i c.d.b. codificati {before} e {after} (CT 1982 II-4-02).',
    en: 'It is given as secondary, but lies on the running line between coded circuits {before} and {after} (CT 1982 II-4-02).',
  },
  'question.take.codedNeighbours': { it: 'È codificato', en: 'It is coded' },
  'question.title.runningLine': {
    it: 'C.d.b. secondario su un binario di corsa',
    en: 'Secondary circuit on a running line',
  },
  'question.runningLine': {
    it: 'È indicato su un binario secondario, ma «{track}» è un binario di corsa.',
    en: 'It is given as secondary, but “{track}” is a running line.',
  },
  'question.take.runningLine': { it: 'È sul binario di corsa', en: 'It is on the running line' },

  'question.title.signalsBothWays': {
    it: 'C.d.b. non reversibile, segnali nei due sensi',
    en: 'One-way circuit, signals both ways',
  },
  'question.signalsBothWays': {
    it: 'È indicato come non reversibile, ma il suo binario ha segnali per i due sensi di marcia, come {signal} e {other}.',
    en: 'It is given as not reversible, but its track has signals for both directions, such as {signal} and {other}.',
  },
  'question.take.signalsBothWays': { it: 'È reversibile', en: 'It is reversible' },
  'question.title.electrifiedNeighbours': { it: 'Tratto senza linea di contatto', en: 'Stretch with no catenary' },
  'question.electrifiedNeighbours': {
    it: 'Risulta non elettrificato, ma si trova sul binario di corsa fra i c.d.b. elettrificati {before} e {after}: la loro corrente di trazione lo attraversa.',
    en: 'It is given as not electrified, but lies on the running line between electrified circuits {before} and {after}, whose traction current passes through it.',
  },
  'question.mend.electrifiedNeighbours': {
    it: 'Correggere la sezione della linea di contatto, o motivare.',
    en: 'Correct its catenary section, or give a reason.',
  },
  'question.mend.angle': {
    it: 'Scrivere anche l’angolo o il cos φ, o motivare il valore.',
    en: 'Type its angle or cos φ too, or give a reason.',
  },
  'question.title.feedBehindTrain': { it: 'Alimentazione alle spalle del treno', en: 'Feed behind the train' },
  'question.feedBehindTrain': {
    it: 'Non è reversibile ed è alimentato al km {km}, da dove entrano i treni del segnale {signal}: il primo asse toglierebbe il codice alla locomotiva.',
    en: 'It is not reversible, and is fed at km {km}, where the trains of signal {signal} enter: their own axles would cut the code off from the cab.',
  },
  'question.take.feedBehindTrain': { it: 'È reversibile', en: 'It is reversible' },
  'question.mend.feedBehindTrain': {
    it: 'Scambiare «Da km» e «A km», renderlo reversibile, o motivare.',
    en: 'Swap “From km” and “To km”, make it reversible, or give a reason.',
  },

  'question.title.cableRun': { it: 'Cavo più corto del percorso', en: 'Cable shorter than its way' },
  'question.cableRun': {
    it: '{field}: sono indicati {typed}, ma dal km {km} a «{place}», dove il cavo fa capo, corrono {implied}.',
    en: '{field}: {typed} is given, but “{place}”, where the cable ends, is {implied} from km {km}.',
  },
  'question.cableRun.unnamed': {
    it: '{field}: sono indicati {typed}, ma dal km {km} alla stazione più vicina corrono {implied}.',
    en: '{field}: {typed} is given, but the nearest station is {implied} from km {km}.',
  },

  'question.title.connection': { it: 'Quale binario prosegue?', en: 'Which track does it continue?' },
  'question.connection': {
    it: 'Il binario «{track}» sembra la prosecuzione di «{implied}», ma dalle progressive non è certo.',
    en: 'Track “{track}” seems to continue “{implied}”, but the kilometres do not make that certain.',
  },
  'question.connection.unnamed': {
    it: 'Qui il binario «{track}» sembra la prosecuzione di «{line}», ma altrove lo stesso nome indica un altro binario. Serve prima il nome di questa stazione: scriverlo nella colonna «Stazione» dei suoi c.d.b.',
    en: 'Here track “{track}” seems to continue “{line}”, but elsewhere that name stands for another track. This station needs a name first: type it in the Station column of its circuits.',
  },
  'question.connection.others': { it: 'Potrebbe proseguire anche: {others}.', en: 'It might also continue: {others}.' },
  'question.connection.rivals': { it: 'Nello stesso punto c’è anche: {rivals}.', en: 'Also at that place: {rivals}.' },
  'question.take.connection': { it: '«{track}» prosegue «{implied}»', en: '“{track}” continues “{implied}”' },
  'question.mend.connection': {
    it: 'Confermarlo o correggerlo con una riga in «Binari di corsa».',
    en: 'Confirm or correct it with a row under “Running lines”.',
  },

  'question.title.gap': { it: 'Tratto senza c.d.b.', en: 'Track with no circuit' },
  'question.gap': {
    it: 'Sul binario «{track}», fra i c.d.b. {before} e {next}, {gapM} m non hanno c.d.b.',
    en: 'On track “{track}”, {gapM} m between circuits {before} and {next} have no circuit.',
  },
  'question.gap.signal': {
    it: 'Lì un treno fra i segnali {signal} e {otherSignal} non sarebbe rilevato.',
    en: 'A train there, between signals {signal} and {otherSignal}, would not be detected.',
  },
  'question.mend.gap': {
    it: 'Aggiungere il c.d.b. che manca, correggere le progressive, o motivare.',
    en: 'Add the missing circuit, correct the kilometres, or give a reason.',
  },

  'question.title.signalTrack': { it: 'Segnale su un binario senza c.d.b.', en: 'Signal on a track with no circuit' },
  'question.signalTrack': {
    it: 'Nessun c.d.b. è sul binario «{typed}» del segnale, ma al suo km ce ne sono su altri binari.',
    en: 'No circuit is on the signal’s track “{typed}”, but other tracks have some at its kilometre.',
  },
  'question.take.signalTrack': { it: 'È sul binario «{implied}»', en: 'It is on track “{implied}”' },
  'question.mend.signalTrack': {
    it: 'Correggere il nome, dire in «Binari di corsa» quale binario lo prosegue, o motivare.',
    en: 'Correct the name, say under “Running lines” which track continues it, or give a reason.',
  },
  'question.title.firstCircuit': { it: 'Primo c.d.b. a valle non noto', en: 'First circuit past the signal unknown' },
  'question.firstCircuit': {
    it: 'Non risulta quale sia il primo c.d.b. a valle del segnale, e quindi se ha la lunghezza richiesta. Nei pressi: {circuits}.',
    en: 'The first circuit past the signal cannot be told, nor whether it is long enough. Nearby: {circuits}.',
  },
  'question.mend.firstCircuit': {
    it: 'Aggiungere il c.d.b. che manca, indicare verso quale c.d.b. porta il ramo del deviatoio, o motivare.',
    en: 'Add the missing circuit, say which circuit the branch of the points leads to, or give a reason.',
  },

  'question.title.releaseShort': { it: 'C.d.b. di liberazione che non arriva', en: 'Release circuit that falls short' },
  'question.releaseShort': {
    it: 'Il c.d.b. di liberazione {typed} termina {byM} m prima del punto di liberazione, al km {km}.',
    en: 'Release circuit {typed} ends {byM} m short of the point of release, at km {km}.',
  },
  'question.releaseShort.releaseCircuit': {
    it: 'Il c.d.b. di liberazione {typed} termina a {byM} m dal P.L., e può risultare libero con il treno ancora sull’attraversamento.',
    en: 'Release circuit {typed} ends {byM} m from the crossing, and may show clear with a train still on the road.',
  },
  'question.mend.releaseShort': {
    it: 'Indicare un c.d.b. che vi arrivi, o motivare.',
    en: 'Name a circuit that reaches it, or give a reason.',
  },
  'question.title.releaseTwice': { it: 'C.d.b. di liberazione ambiguo', en: 'Ambiguous release circuit' },
  'question.releaseTwice': {
    it: '«{typed}» è il nome sia di un c.d.b. sia di un c.d.b. sovrapposto.',
    en: '“{typed}” is the name of both a circuit and an overlay.',
  },
  'question.mend.releaseTwice': { it: 'Rinominare uno dei due.', en: 'Rename one of them.' },
  'question.against': { it: 'dal progetto: {implied}', en: 'from the project: {implied}' },
} satisfies Catalogue
