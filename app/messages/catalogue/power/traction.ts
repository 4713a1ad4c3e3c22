import type { Catalogue } from '../../entry'

const typedStands = {
  it: 'Vale la corrente dichiarata di {value}, ma quella calcolata dal traffico supera i {limit} ammessi.',
  en: 'The stated current of {value} stands, but the one computed from the traffic exceeds the {limit} allowed.',
}

export const traction = {
  'field.tractionA': { it: 'Correnti di trazione', en: 'Traction currents' },
  'doubt.tractionUnconfirmed': {
    it: 'i dati della rete di trazione non sono confermati',
    en: 'the figures of the traction network are not confirmed',
  },
  'note.trainsAtWorst': {
    it: 'Connessione al km {at}. Nel momento peggiore i treni assorbono ai km {trains}.',
    en: 'Bond at km {at}. At the worst moment trains are drawing at km {trains}.',
  },
  'note.noBondBears': {
    it: 'Nessuna connessione della circolare basta. {field} massima dei treni, con la CI.500: {currents}.',
    en: 'No bond of the circular will do. {field} of the trains that CI.500 bears: at most {currents}.',
  },
  'note.beyondSubstations': {
    it: 'Il c.d.b. è oltre l’ultima SSE del progetto: manca la successiva, e il valore è stimato per eccesso.',
    en: 'The circuit is past the project’s last substation: the next one is missing, and the figure is high.',
  },
  'note.lineGuessed': {
    it: 'Le correnti dipendono dal binario di corsa di cui questo c.d.b. fa parte, che è da confermare.',
    en: 'The currents depend on the running line that this circuit is part of, which is not yet confirmed.',
  },
  'note.computedHigher': {
    it: 'Corrente calcolata: {computedA} A.',
    en: 'Computed current: {computedA} A.',
  },
  'why.bond.duty.warn': typedStands,
  'why.bond.unbalance.warn': typedStands,

  'rule.traction.substations.title': { it: 'SSE ai capi della linea', en: 'Substations at the ends of the line' },
  'rule.traction.substations.text': {
    it: 'Per il calcolo delle correnti di trazione ogni c.d.b. sta fra due SSE. Oltre l’ultima tutta la corrente torna da un solo lato, come avviene soltanto dove l’elettrificazione finisce.',
    en: 'For the traction currents, each circuit lies between two substations. Past the last one all the current returns one way, as it does only where the electrification ends.',
  },
  'aspect.traction.substations.first': { it: 'inizio', en: 'start' },
  'aspect.traction.substations.last': { it: 'fine', en: 'end' },
  'why.traction.substations.first': {
    it: 'Manca la SSE successiva verso le progressive decrescenti: le correnti di {value} c.d.b. sono stimate per eccesso.',
    en: 'The next substation towards lower kilometres is missing, so the currents are high. Circuits concerned: {value}.',
  },
  'why.traction.substations.last': {
    it: 'Manca la SSE successiva verso le progressive crescenti: le correnti di {value} c.d.b. sono stimate per eccesso.',
    en: 'The next substation towards higher kilometres is missing, so the currents are high. Circuits concerned: {value}.',
  },

  'note.notPositive': { it: '{field}: serve un valore maggiore di zero.', en: '{field}: it must be above zero.' },
  'note.kiloamperes': {
    it: '{field}: {value} A sembra un valore in kA o in MW. Va indicato in ampere.',
    en: '{field}: {value} A looks like kiloamperes or megawatts. Give it in amperes.',
  },
  'note.meanAbovePeak': {
    it: 'La corrente efficace, {meanA} A, supera quella di picco, {peakA} A.',
    en: 'The RMS current, {meanA} A, is above the peak, {peakA} A.',
  },
  'note.trainsTooClose': {
    it: 'I treni si seguirebbero a {spacingM} m: il distanziamento va in minuti, la velocità in km/h.',
    en: 'Trains would follow each other {spacingM} m apart: the headway is in minutes, the speed in km/h.',
  },
  'note.trafficUnnamed': { it: 'Manca il nome del binario.', en: 'It names no track.' },
  'note.trafficNoTrack': { it: 'Nessun c.d.b. è su questo binario.', en: 'No circuit lies on this track.' },
  'note.trafficNotOneLine': {
    it: 'Il nome non individua un binario di corsa: usare quello di piena linea.',
    en: 'The name does not pick out one running line: use the name that it has between stations.',
  },
  'note.trafficTwice': {
    it: 'Questo binario di corsa ha già una riga di traffico, «{track}». Ne vale una sola, con i treni più gravosi.',
    en: 'This running line already has a row of traffic, “{track}”. Keep one, with the heaviest trains.',
  },
  'note.trafficUnplaced': {
    it: 'I c.d.b. di questo binario non hanno progressive.',
    en: 'The circuits of this track have no kilometric points.',
  },
  'note.trafficNoSubstation': {
    it: 'Senza una SSE le correnti di trazione non si possono calcolare.',
    en: 'Without a substation the traction currents cannot be worked out.',
  },
  'note.trafficUnwired': {
    it: 'Il c.d.b. {id} non è elettrificato, ma i treni o l’alimentazione da una SSE dovrebbero attraversarlo.',
    en: 'Circuit {id} is not electrified, yet the trains or a substation’s supply would have to cross it.',
  },
  'note.catenaryUnknown': {
    it: 'Manca la sezione della linea di contatto su un tratto fra le SSE: indicarla nei dati del progetto.',
    en: 'The catenary’s section is missing somewhere between the substations: give it in the project’s data.',
  },

  'step.share.peak': {
    it: 'quota massima dei treni del binario {track}, al km {at}',
    en: 'greatest share of the trains of track {track}, at km {at}',
  },
  'step.share.worstRms': {
    it: 'quota efficace nei 20 minuti peggiori, binario {track}, al km {at}',
    en: 'RMS share over the worst 20 minutes, track {track}, at km {at}',
  },
  'step.share.rms': {
    it: 'quota efficace fra un treno e il successivo, binario {track}, al km {at}',
    en: 'RMS share over a headway, track {track}, at km {at}',
  },
  'step.train.peakA': { it: 'corrente di picco di un treno', en: 'peak current of a train' },
  'step.train.meanA': { it: 'corrente efficace di un treno', en: 'RMS current of a train' },
  'step.bothRails': { it: 'corrente nelle due rotaie', en: 'current in both rails' },
  'step.railUnbalance': {
    it: 'differenza fra le rotaie, sulla loro somma',
    en: 'the rails’ difference over their sum',
  },
  'step.heavierRail': { it: 'corrente nella rotaia più carica', en: 'current in the more loaded rail' },
  'step.difference': { it: 'corrente di squilibrio', en: 'unbalance current' },
} satisfies Catalogue
