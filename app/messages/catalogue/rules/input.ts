import type { Catalogue } from '../../entry'

/** The rules on the data themselves, and the questions that they put. */
export const input = {
  'rule.input.agreement.title': { it: 'Dati concordi', en: 'Data that agree' },
  'rule.input.agreement.text': {
    it: 'Un dato che contrasta con il resto del progetto è verificato con entrambi i valori. Se l’esito cambia resta incompleto, finché non si adotta il valore ricavato o si motiva quello indicato. Fino a {roundingM} m o {roundingPercent} % la differenza è un arrotondamento, e conta solo se in mezzo cade un limite.',
    en: 'A figure that the rest of the project contradicts is judged under both. If the result differs it is incomplete, until the implied figure is taken or a reason is given for the typed one. Up to {roundingM} m or {roundingPercent} % is rounding, which counts only if a limit lies between the two.',
  },
  'rule.input.plausible.title': { it: 'Valori plausibili', en: 'Plausible figures' },
  'rule.input.plausible.text': {
    it: 'Rotaie da {railsMin} a {railsMax} Ω/km, connessione induttiva da {bondMin} a {bondMax} Ω, cavo da {cableMin} a {cableMax} Ω/km, asse da {axleMin} a {axleMax} Ω, diseccitazione da {dropAwayMin} a {dropAwayMax} volte l’eccitazione, linea di contatto da {catenaryMin} a {catenaryMax} mm², shunt di un c.d.b. ad audiofrequenza fino a {overlayShuntMax} Ω, nessuna soglia nulla, nessuna lunghezza in km o corrente in mA o kA. Altrimenti i risultati che ne dipendono sono provvisori, finché il valore non è motivato.',
    en: 'Rails of {railsMin} to {railsMax} Ω/km, a bond of {bondMin} to {bondMax} Ω, cable of {cableMin} to {cableMax} Ω/km, an axle of {axleMin} to {axleMax} Ω, drop-away at {dropAwayMin} to {dropAwayMax} times pick-up, a catenary of {catenaryMin} to {catenaryMax} mm², an overlay’s shunt of up to {overlayShuntMax} Ω, no threshold of zero, no length in km and no current in mA or kA. Otherwise the results that rest on the figure are provisional until a reason is given.',
  },
  'doubt.figureInQuestion': {
    it: 'un dato è in discussione, e con l’altro valore la verifica non è soddisfatta',
    en: 'a figure is in question, and the check fails on the other one',
  },
  'doubt.figureImplausible': {
    it: 'un dato è fuori dal campo plausibile e non è motivato',
    en: 'a figure is outside its plausible range, and no reason is given',
  },

  'question.kilometres': {
    it: 'La lunghezza indicata è {typed}, ma le progressive danno {implied}.',
    en: 'The typed length is {typed}, but the kilometric points give {implied}.',
  },
  'question.substations': {
    it: 'La distanza dalla SSE indicata è {typed}, ma la SSE più vicina del progetto dista {implied}.',
    en: 'The typed distance from a substation is {typed}, but the project’s nearest is {implied} away.',
  },
  'question.substationBond': {
    it: 'La distanza dalla SSE indicata è {typed}, ma il c.d.b. contiene la connessione induttiva di una SSE, che lo pone a {implied}.',
    en: 'The typed distance from a substation is {typed}, but the circuit holds a substation’s bond, which puts it at {implied}.',
  },
  'question.substationBond.leftOut': {
    it: 'La SSE più vicina del progetto dista {typed}, ma il c.d.b. contiene la connessione induttiva di una SSE, che lo pone a {implied}.',
    en: 'The project’s nearest substation is {typed} away, but the circuit holds a substation’s bond, which puts it at {implied}.',
  },
  'question.substationPlace': {
    it: 'Per la connessione induttiva di SSE è indicato: {typed}. Una SSE del progetto cade però a {implied} dall’inizio del c.d.b.',
    en: 'The substation bond is given as: {typed}. But one of the project’s substations lies {implied} into the circuit.',
  },
  'question.signals': {
    it: 'La distanza dal segnale successivo indicata è {typed}, ma il progetto ha un segnale a {implied}.',
    en: 'The typed distance to the next signal is {typed}, but the project’s next signal is {implied} away.',
  },
  'question.singleTrackFields': {
    it: 'Indica l’ubicazione della ricezione, come i c.d.b. del blocco a correnti fisse (SBA2), ma non se la corrente di binario è codificata o fissa.',
    en: 'It says where its receiver is, as a circuit of the fixed-current block (SBA2) does, but not whether it is coded or fixed.',
  },
  'question.projectCatenary': {
    it: 'La sua linea di contatto è di {typed}, mentre quella del progetto è di {implied}.',
    en: 'Its own catenary is {typed}, while the project’s is {implied}.',
  },
  'question.stationFields': {
    it: 'È indicato come c.d.b. di linea, ma ha dati propri di un c.d.b. di stazione.',
    en: 'It is given as a line circuit, but has fields that only a station circuit has.',
  },
  'question.range': {
    it: '{field}: {typed}, mentre è plausibile un valore {implied}.',
    en: '{field}: {typed}, while a plausible figure is {implied}.',
  },
  'question.range.dropAwayV': {
    it: 'Il rapporto fra diseccitazione ed eccitazione è {typed}, mentre è plausibile un valore {implied}.',
    en: 'Drop-away over pick-up is {typed}, while a plausible figure is {implied}.',
  },
  'question.zero': {
    it: '{field}: {typed}. Una soglia nulla non è plausibile.',
    en: '{field}: {typed}. A threshold of zero is not plausible.',
  },
  'question.ofBranch': { it: '{field} del ramo {branch}', en: '{field} of branch {branch}' },
  'question.between': { it: 'da {min} a {max}', en: '{min} to {max}' },
  'question.atLeast': { it: 'di almeno {min}', en: 'at least {min}' },
  'question.of': { it: 'Vedi {subject}. {text}', en: 'See {subject}. {text}' },
  'question.reason': { it: 'Motivazione: {reason}', en: 'Reason: {reason}' },
  'question.decisive': {
    it: 'L’esito dipende da quale è giusto: adottare il dato ricavato dal progetto, o motivare quello attuale.',
    en: 'The result depends on which is right: take what the project implies, or give a reason.',
  },
  'question.stands': {
    it: 'I risultati usano il dato attuale, che va corretto o motivato.',
    en: 'The results use the data as they stand: correct them, or give a reason.',
  },
  'question.doubted': {
    it: 'Controllare l’unità di misura, o motivare il valore.',
    en: 'Check its unit, or give a reason.',
  },

  'note.breakAdds': {
    it: 'Il salto di progressiva nel c.d.b. {circuit} allunga la distanza di {byM} m.',
    en: 'The break in the kilometres in circuit {circuit} adds {byM} m to the distance.',
  },
  'note.breakTakes': {
    it: 'Il salto di progressiva nel c.d.b. {circuit} accorcia la distanza di {byM} m.',
    en: 'The break in the kilometres in circuit {circuit} takes {byM} m from the distance.',
  },
  'note.breakPlaceAssumed': {
    it: 'La sua posizione nel c.d.b. non è nota, ed è assunta la più sfavorevole.',
    en: 'Its place in the circuit is unknown, and the less favourable one is taken.',
  },
  'note.bondsLeftOut': {
    it: 'Il c.d.b. ha connessioni {bond}, ma è calcolato senza: le sue apparecchiature non ne danno l’impedenza.',
    en: 'The circuit has {bond} bonds, but is solved without them: its equipment set gives no impedance for them.',
  },
  'note.noCircuits': {
    it: 'Il progetto non ha c.d.b. da verificare.',
    en: 'The project has no track circuit to verify.',
  },
  'note.bondForCurrents': {
    it: 'Le correnti di trazione richiedono una portata superiore a quella dovuta per posizione.',
    en: 'The traction currents need a heavier one than its position calls for.',
  },
  'note.bondForEitherDistance': {
    it: 'Finché la distanza dalla SSE è in dubbio, è scelto il tipo adatto alla minore.',
    en: 'While the distance from the substation is in question, the type that suits the shorter one is selected.',
  },
  'symbol.d_salti': {
    it: 'correzione per i salti di progressiva',
    en: 'correction for breaks in the kilometres',
  },
} satisfies Catalogue
