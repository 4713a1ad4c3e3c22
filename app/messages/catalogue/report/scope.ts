import type { Catalogue } from '../../entry'

/** What a report says of its own reach: the studies made, the reasons given, and the brief form. */
export const reportScope = {
  'report.study.title': { it: 'Studi eseguiti e non eseguiti', en: 'Studies made and not made' },
  'report.study.points': { it: 'Deviatoi', en: 'Points' },
  'report.study.points.branched': {
    it: 'Calcolato con i suoi rami: {ids}. | Calcolati con i loro rami: {ids}.',
    en: 'Solved with its branches: {ids}. | Solved with their branches: {ids}.',
  },
  'report.study.points.undescribed': {
    it: 'Con più deviatoi che rami descritti, quindi con risultati provvisori: {ids}. | Con più deviatoi che rami descritti, quindi con risultati provvisori: {ids}.',
    en: 'With more points than branches described, so provisional: {ids}. | With more points than branches described, so provisional: {ids}.',
  },
  'report.study.points.plain': {
    it: 'C.d.b. di stazione che non dichiara deviatoi, calcolato come binario senza rami: {ids}. | C.d.b. di stazione che non dichiarano deviatoi, calcolati come binario senza rami: {ids}.',
    en: 'Station circuit that states no points, solved as plain track: {ids}. | Station circuits that state no points, solved as plain track: {ids}.',
  },
  'report.study.points.none': {
    it: 'Nessun c.d.b. è stato calcolato con rami.',
    en: 'No circuit was solved with branches.',
  },
  'report.study.brokenRail': { it: 'Rotaia rotta', en: 'Broken rail' },
  'report.study.brokenRail.made': {
    it: 'Eseguito per {count} c.d.b. | Eseguito per {count} c.d.b.',
    en: 'Made for {count} circuit. | Made for {count} circuits.',
  },
  'report.study.failedJoint': { it: 'Giunto rotto', en: 'Failed joint' },
  'report.study.failedJoint.made': {
    it: 'Eseguito per {count} giunto. | Eseguito per {count} giunti.',
    en: 'Made for {count} joint. | Made for {count} joints.',
  },
  'report.study.incomplete': {
    it: 'Non concluso in {count} caso: si veda la verifica incompleta. | Non concluso in {count} casi: si vedano le verifiche incomplete.',
    en: 'Not finished in {count} case: see the incomplete check. | Not finished in {count} cases: see the incomplete checks.',
  },
  'report.study.notMade': { it: 'Non eseguito ({subjects}).', en: 'Not made ({subjects}).' },
  'report.study.notApplicable': {
    it: 'Non eseguito: non vi sono casi ai quali si applichi.',
    en: 'Not made: there is no case to which it applies.',
  },

  'report.reasons.title': { it: 'Dati motivati dal progettista', en: 'Figures that the designer has explained' },
  'report.reasons.about': {
    it: 'Questi dati non concordano con il resto del progetto, o sono fuori dai valori usuali. Il progettista li ha confermati con una motivazione, e la verifica li assume come indicati:',
    en: 'These figures disagree with the rest of the project, or lie outside the usual range. The designer has given a reason for each, and the verification takes them as stated:',
  },
  'report.column.typed': { it: 'Indicato', en: 'Stated' },
  'report.column.implied': { it: 'Atteso', en: 'Expected' },
  'report.column.reason': { it: 'Motivazione', en: 'Reason' },
  'report.summary.reasons': {
    it: '{count} dato è assunto su motivazione del progettista («{chapter}»). | {count} dati sono assunti su motivazione del progettista («{chapter}»).',
    en: '{count} figure stands on the designer’s reason (“{chapter}”). | {count} figures stand on the designer’s reasons (“{chapter}”).',
  },
  'report.summary.importNotes': {
    it: 'La lettura del foglio di calcolo ha lasciato {count} nota («{chapter}»). | La lettura del foglio di calcolo ha lasciato {count} note («{chapter}»).',
    en: 'Reading the spreadsheet left {count} note (“{chapter}”). | Reading the spreadsheet left {count} notes (“{chapter}”).',
  },

  'report.depth.brief': { it: 'Relazione breve', en: 'Brief report' },
  'report.dialog.brief': {
    it: 'Esito, dati e verifiche del c.d.b. in tre pagine.',
    en: 'The circuit’s verdict, data and checks, in three pages.',
  },
  'report.notBrief': {
    it: 'La relazione breve riguarda un solo c.d.b., senza altri enti. Sceglierne uno, o usare le tabelle riassuntive.',
    en: 'A brief report covers one circuit, and no other parts. Choose one, or use the summary tables.',
  },
  'report.brief.title': { it: 'Esito e verifiche', en: 'Verdict and checks' },
  'report.brief.basis': { it: 'Norme, ipotesi e limiti', en: 'Rules, assumptions and limits' },
  'report.brief.rest': {
    it: 'Il testo dei requisiti, tutte le ipotesi e le interpretazioni, i rimedi e lo sviluppo dei calcoli sono nella relazione estesa, che Binario ricava dal progetto allegato.',
    en: 'The text of the rules, all the assumptions and interpretations, the remedies and the working are in the longer report, which Binario makes from the attached project.',
  },

  'report.branched.title': { it: 'Circuiti di binario con deviatoi', en: 'Track circuits over points' },
  'report.receivers.receiver': { it: 'Ricezione', en: 'Receiver' },
  'report.receivers.main': { it: 'Principale', en: 'Main' },
  'report.receivers.onBranch': { it: 'Ramo {branch}', en: 'Branch {branch}' },
  'report.receivers.lowest': { it: 'Tensione minima al relè (V)', en: 'Lowest relay voltage (V)' },
  'report.receivers.highest': { it: 'Tensione massima al relè (V)', en: 'Highest relay voltage (V)' },
  'report.sheet.shuntOnBranch': { it: 'Lo shunt limite si misura {place}.', en: 'Measure the limit shunt {place}.' },
  'report.inputs.noCrossBonds': { it: 'nessuno', en: 'none' },
  'report.inputs.everyTrack': { it: 'tutti', en: 'all' },
  'report.inputs.list': { it: 'Elenco di origine', en: 'Source list' },
  'report.assumption.branches': {
    it: 'Ogni ramo è un tratto delle stesse rotaie, in parallelo al tracciato da cui si stacca. La tensione al relè è la più bassa fra quelle delle ricezioni. Un treno è rilevato se si diseccita un relè qualsiasi, e lo shunt limite è il minore su tutti i rami.',
    en: 'Each branch is a length of the same rails, in parallel with the run that it leaves. The relay voltage is the lowest of the receivers’. A train is detected when any relay drops, and the limit shunt is the least over all the branches.',
  },
  'report.assumption.brokenRail': {
    it: 'Con una rotaia rotta la corrente aggira l’interruzione attraverso la terra e i centri delle connessioni induttive, fino al collegamento trasversale o alla SSE più vicini. È cercato il caso peggiore per posizione della rottura, dispersione e stato delle connessioni.',
    en: 'With a rail broken, current passes the break through the earth and the bonds’ centres, as far as the nearest cross bond or substation. The worst case is sought over the place of the break, the ballast and the state of the bonds.',
  },
  'report.assumption.failedJoint': {
    it: 'Un giunto rotto di resistenza R collega i due c.d.b. attraverso una resistenza in serie 4 R. La resistenza di rimonto è la massima alla quale la sorgente di un c.d.b. porta il relè dell’altro alla tensione di diseccitazione.',
    en: 'A failed joint of resistance R joins the two circuits through a series 4 R. The run-over resistance is the highest at which one circuit’s source brings the other’s relay to its drop-away voltage.',
  },
  'report.assumption.questions': {
    it: 'Un dato indicato che discorda da quello che risulta dal progetto è valutato con entrambi i valori: se l’esito cambia, la verifica è incompleta finché il progettista non lo corregge o lo motiva.',
    en: 'A stated figure that disagrees with the one that the project implies is judged under both. If the verdict differs, the check is incomplete until the designer corrects the figure or gives a reason.',
  },
  'report.assumption.measured': {
    it: 'Una misura è riportata alla tensione di alimentazione della sua prova prima di essere valutata. Sono stampati entrambi i valori.',
    en: 'A field reading is moved to the supply voltage of its test before it is judged. Both figures are printed.',
  },
  'equipment.illustrativeSource': {
    it: 'Valori illustrativi, non tratti da alcuna scheda tecnica',
    en: 'Illustrative values, not from any data sheet',
  },
  'report.summary.remarks': {
    it: '{count} nota alle verifiche soddisfatte («{chapter}»). | {count} note alle verifiche soddisfatte («{chapter}»).',
    en: '{count} note on checks that are met (“{chapter}”). | {count} notes on checks that are met (“{chapter}”).',
  },
  'report.reasons.same': { it: 'come sopra', en: 'as above' },
} satisfies Catalogue
