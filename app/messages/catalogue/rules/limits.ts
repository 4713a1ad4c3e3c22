import type { Catalogue } from '../../entry'

/** Figures within limits, and the worst cases that lie outside the tests of II-7-03. */
export const limits = {
  'field.tolerancePercent': { it: 'Tolleranza', en: 'Tolerance' },
  'field.assumed': { it: 'Valori assunti', en: 'Assumed figures' },
  'state.within': { it: 'entro le tolleranze: {figures}', en: 'within the limits: {figures}' },
  'limits.railOhmPerKm': { it: 'rotaie', en: 'rails' },
  'limits.bondOhm': { it: 'connessioni', en: 'bonds' },
  'limits.bondUnbalanceFactor': { it: 'fattore di squilibrio', en: 'unbalance factor' },
  'limits.feedSeriesOhm': { it: 'limitatore', en: 'limiter' },
  'limits.receiverSeriesOhm': { it: 'serie di ricezione', en: 'receiver series' },
  'limits.relayOhm': { it: 'relè', en: 'relay' },
  'limits.cableOhmPerKm': { it: 'cavo', en: 'cable' },
  'limits.axleOhm': { it: 'asse', en: 'axle' },
  'limits.fromTo': {
    it: '«{figure}» da ±{from}\u00a0% a ±{to}\u00a0%',
    en: '“{figure}” from ±{from}\u00a0% to ±{to}\u00a0%',
  },
  'limits.narrow': {
    it: 'Le tolleranze sono troppo ampie per qualunque presa. Basta restringere quella di {ways}. Chiedere il dato al costruttore, o misurarlo.',
    en: 'The tolerances are too wide for any taps. It is enough to narrow that of {ways}. Ask the maker for the figure, or measure it.',
  },
  'limits.narrowFor': {
    it: 'Famiglia «{name}», c.d.b. {ids}. {advice}',
    en: 'Set “{name}”, circuit {ids}. {advice} | Set “{name}”, circuits {ids}. {advice}',
  },
  'limits.or': { it: 'oppure di', en: 'or of' },
  'limits.atAngle': { it: '{limits}, a {angle}°', en: '{limits}, at {angle}°' },
  'limits.assumedTitle': {
    it: '{name}: valori assunti dal progettista',
    en: '{name}: figures that the designer assumed',
  },
  'limits.column.limits': { it: 'Limiti', en: 'Limits' },
  'limits.column.basis': { it: 'Base dell’ipotesi', en: 'Basis' },
  'limits.holdsBetween': {
    it: 'Ogni risultato elettrico è il peggiore trovato provando ogni combinazione dei limiti e cercando al loro interno: l’esito vale fra i limiti, agli angoli indicati.',
    en: 'Each electrical result is the worst found by trying every combination of the limits and searching between them: the verdict holds between the limits, at the stated angles.',
  },
  'chart.band': { it: 'Entro le tolleranze', en: 'Within the tolerances' },
  'schematic.crossBond': { it: 'C.I. a {atM} m', en: 'Bond at {atM} m' },
  'doubt.assumptionUnsupported': {
    it: 'un valore assunto delle apparecchiature non ha la tolleranza o la motivazione',
    en: 'an assumed figure of the equipment lacks its tolerance or its source',
  },
  'report.doubt.assumptionUnsupported': { it: 'valori assunti incompleti', en: 'incomplete assumptions' },
  'note.toleranceAbsurd': {
    it: 'La tolleranza di «{field}» deve essere fra 0 e {max} %.',
    en: 'The tolerance of “{field}” must be from 0 to {max} %.',
  },
  'note.toleranceNotTaken': { it: '«{field}» non ammette tolleranza.', en: '“{field}” takes no tolerance.' },
  'question.angle': {
    it: '{field}: l’angolo è {typed}, mentre a 50 Hz è {implied}. Forse è stato scritto il solo modulo.',
    en: '{field}: the angle is {typed}, while at 50 Hz it is {implied}. Perhaps only its size was typed.',
  },

  'note.onBallast': {
    it: 'Il caso peggiore è con conduttanza di {conductance} S/km.',
    en: 'The worst case is at a conductance of {conductance} S/km.',
  },
  'note.loadClear': { it: 'Il carico è massimo a binario libero.', en: 'The load is highest on a clear track.' },
  'note.loadShorted': {
    it: 'Il carico è massimo con un treno a {atM} m dall’estremo iniziale.',
    en: 'The load is highest with a train {atM} m from the first end.',
  },
  'note.loadOnBranch': {
    it: 'Il carico è massimo con un treno sul ramo {branch}, a {atM} m.',
    en: 'The load is highest with a train {atM} m down branch {branch}.',
  },
  'field.feedHighestVa': { it: 'Potenza massima assorbita', en: 'Highest feed load' },
  'symbol.V_cc': { it: 'tensione all’alimentazione, con il treno', en: 'voltage at the feed, with the train' },
  'symbol.S_max': { it: 'potenza massima assorbita', en: 'highest feed load' },
  'state.crossBondsBalanced': {
    it: 'connessioni intermedie senza squilibrio',
    en: 'the intermediate bonds balanced',
  },
  'state.crossBondsSaturated': {
    it: 'connessione intermedia satura a {places} m',
    en: 'the intermediate bond saturated at {places} m',
  },
  'note.manyCrossBonds': {
    it: 'Nel c.d.b. cadono più di {max} collegamenti trasversali lontani dai giunti: il modello non ne ammette di più.',
    en: 'More than {max} cross bonds lie in the circuit, away from its joints: the model takes no more.',
  },

  'rule.regulation.frequency.title': { it: 'Regolazione fuori dai 50 Hz', en: 'Regulation off 50 Hz' },
  'rule.regulation.frequency.text': {
    it: 'I requisiti elettrici soddisfatti a 50 Hz lo sono anche a {minHz} e a {maxHz} Hz, con le reattanze induttive proporzionali alla frequenza e le capacitive inversamente. Altrimenti è un avviso.',
    en: 'The electrical requirements that are met at 50 Hz are met at {minHz} and {maxHz} Hz too, with inductive reactances in proportion to the frequency and capacitive ones inversely. Otherwise it warns.',
  },
  'why.regulation.frequency': {
    it: 'Il requisito è soddisfatto a 50 Hz, ma a un estremo della frequenza ammessa si ha {value}, contro un limite di {limit}.',
    en: 'The requirement is met at 50 Hz, but an end of the allowed frequency gives {value}, against a limit of {limit}.',
  },
  'note.atFrequency': { it: 'A {frequencyHz} Hz.', en: 'At {frequencyHz} Hz.' },
  'aspect.regulation.frequency.shunt.limit': { it: 'shunt limite', en: 'limit shunt' },
  'aspect.regulation.frequency.relay.pickup': { it: 'eccitazione del relè', en: 'relay pick-up' },
  'aspect.regulation.frequency.axle.current': { it: 'corrente d’asse', en: 'axle current' },
  'aspect.regulation.frequency.feed.rating': { it: 'potenza', en: 'feed rating' },
  'aspect.regulation.frequency.relay.overload': { it: 'sovraccarico del ricevitore', en: 'receiver overload' },

  'rule.substation.unbalance.title': { it: 'Squilibrio alla connessione di SSE', en: 'Unbalance at a substation bond' },
  'rule.substation.unbalance.text': {
    it: 'La connessione di SSE ha almeno {ohm} Ω solo fino a {maxA} A di squilibrio. Oltre è un avviso.',
    en: 'A substation bond has at least {ohm} Ω only up to {maxA} A of unbalance. Past that it warns.',
  },
  'why.substation.unbalance': {
    it: 'Lo squilibrio è {value}, e l’impedenza della connessione di SSE è garantita solo fino a {limit}: potrebbe essere più bassa di quella calcolata.',
    en: 'The unbalance is {value}, and the substation bond’s impedance is stated only up to {limit}: it could be lower than was solved for.',
  },
} satisfies Catalogue
