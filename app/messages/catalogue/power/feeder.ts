import type { Catalogue } from '../../entry'

export const feeder = {
  'rule.feeder.drop.title': { it: 'Tensione in garitta', en: 'Voltage at the cabinet' },
  'rule.feeder.drop.text': {
    it: 'Con la partenza al −5 % e tutti i carichi al massimo, la dorsale dà a ogni garitta almeno {lineV} V, o {stationV} V se la garitta alimenta un c.d.b. di stazione.',
    en: 'With its source at −5 % and every load at its highest, the feeder gives each cabinet at least {lineV} V, or {stationV} V if the cabinet feeds a station circuit.',
  },
  'why.feeder.drop': {
    it: 'La tensione scende a {value}, sotto i {limit} con cui i c.d.b. sono verificati.',
    en: 'The voltage falls to {value}, under the {limit} at which the circuits are verified.',
  },
  'doubt.otherLoadMissing': {
    it: 'mancano gli altri carichi di una garitta, presi nulli',
    en: 'a cabinet’s other loads are missing, and taken as nil',
  },
  'note.leastSection': {
    it: 'Sezione minima sufficiente per la tratta {id}: {mm2} mm².',
    en: 'The least section that passes on run {id} is {mm2} mm².',
  },
  'note.leastSectionSoFar': {
    it: 'Per i soli carichi noti la tratta {id} richiede almeno {mm2} mm².',
    en: 'For the known loads alone, run {id} needs at least {mm2} mm².',
  },
  'note.loadInKva': {
    it: 'Garitta {id}: un carico di {value} VA sembra un valore in kVA.',
    en: 'Cabinet {id}: a load of {value} VA looks like kilovolt-amperes.',
  },
  'note.noSectionPasses': {
    it: 'Nessuna sezione unificata basta per l’intera tratta {id}.',
    en: 'No standard section passes on the whole of run {id}.',
  },
  'note.stationOnFeeder': {
    it: 'Alimenta un c.d.b. di stazione, che non ammette caduta oltre il −5 % della partenza: va alimentato dalla stazione.',
    en: 'It feeds a station circuit, which allows no drop beyond the source’s −5 %: feed that circuit from the station.',
  },
  'note.runIncomplete': { it: 'I dati della tratta {id} sono incompleti.', en: 'The data of run {id} are incomplete.' },
  'note.runWithoutLength': { it: 'I due estremi coincidono.', en: 'Its two ends are at one place.' },
  'note.runPhases': { it: 'Le fasi sono 1 o 3.', en: 'It has 1 phase or 3.' },
  'note.runsOverlap': { it: 'Si sovrappone alla tratta {id}.', en: 'It overlaps run {id}.' },
  'note.cabinetUnplaced': {
    it: 'La garitta {id} non ha progressiva, e potrebbe essere su questa tratta.',
    en: 'Cabinet {id} has no kilometric point, and may stand on this run.',
  },
  'note.cabinetOnNoRun': {
    it: 'Nessuna tratta di dorsale passa al km {at}.',
    en: 'No feeder run passes km {at}.',
  },
  'note.cabinetTwice': {
    it: 'Il nome si confonde con quello della garitta {id}.',
    en: 'Its name cannot be told from that of cabinet {id}.',
  },
  'note.circuitsHalfHoused': {
    it: 'C.d.b. con una sola garitta indicata: {ids}. Indicare anche l’altra, perché il loro carico può decidere l’esito.',
    en: 'Circuits that name only one cabinet: {ids}. Give the other too, since their load may decide the verdict.',
  },
  'note.circuitsUnhoused': {
    it: 'C.d.b. lungo la tratta senza una garitta nota: {ids}.',
    en: 'Circuits along the run with no known cabinet: {ids}.',
  },
  'note.loadsUnknown': {
    it: 'C.d.b. non calcolabili, di cui manca il carico: {ids}.',
    en: 'Circuits that cannot be solved, so that their load is unknown: {ids}.',
  },

  'step.momentBefore': {
    it: 'momento fino alla garitta precedente (tratta {run}, alimentata dal km {from})',
    en: 'moment up to the cabinet before (run {run}, fed from km {from})',
  },
  'step.feederCable': { it: 'cavo dalla garitta precedente', en: 'cable from the cabinet before' },
  'step.feederCarried': {
    it: 'carico di questa garitta e delle successive',
    en: 'load of this cabinet and those beyond',
  },
  'step.moment': { it: 'momento del carico', en: 'moment of the load' },
  'step.feederPhases': { it: '2 in monofase, 1 in trifase', en: '2 for one phase, 1 for three' },
  'step.feederSection': { it: 'sezione della dorsale', en: 'section of the feeder' },
  'step.feederVoltage': { it: 'tensione della dorsale', en: 'voltage of the feeder' },
  'step.feederDrop': { it: 'caduta relativa', en: 'relative drop' },
  'step.cabinetVoltage': { it: 'tensione in garitta', en: 'voltage at the cabinet' },
} satisfies Catalogue
