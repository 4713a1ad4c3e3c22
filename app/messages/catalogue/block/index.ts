import type { Catalogue } from '../../entry'
import { blockOverlays } from './overlays'
import { blockReminders } from './reminders'
import { blockRules } from './rules'
import { blockSequence } from './sequence'

export const block = {
  ...blockRules,
  ...blockOverlays,
  ...blockSequence,
  ...blockReminders,

  'field.signals': { it: 'Segnali', en: 'Signals' },
  'field.direction': { it: 'Senso di marcia', en: 'Direction' },
  'field.role': { it: 'Funzione', en: 'Role' },
  'field.flashingYellow': { it: 'Giallo lampeggiante', en: 'Flashing yellow' },
  'field.overlap': { it: 'Ricoprimento', en: 'Overlap' },
  'field.overlap.releaseAt': { it: 'Liberazione al km', en: 'Release at km' },
  'field.overlap.circuit': { it: 'C.d.b. di liberazione', en: 'Release circuit' },
  'field.overlays': { it: 'C.d.b. sovrapposti', en: 'Overlays' },
  'field.carrierHz': { it: 'Portante', en: 'Carrier' },
  'field.codeHz': { it: 'Codice', en: 'Code' },
  'field.modulationHz': { it: 'Modulazione', en: 'Modulation' },
  'field.shuntOhm': { it: 'Shunt', en: 'Shunt' },
  'field.immunityMa': { it: 'Immunità', en: 'Immunity' },
  'field.endToleranceM': { it: 'Tolleranza estremi', en: 'End tolerance' },
  'field.feeder': { it: 'Dorsale', en: 'Feeder' },
  'field.feeder.voltageV': { it: 'Tensione della dorsale', en: 'Feeder voltage' },
  'field.feeder.centreEarthed': { it: 'Centro del secondario a terra', en: 'Centre of the secondary earthed' },

  'choice.rising': { it: 'km crescenti', en: 'rising km' },
  'choice.falling': { it: 'km decrescenti', en: 'falling km' },
  'choice.block': { it: 'blocco', en: 'block' },
  'choice.protection': { it: 'protezione', en: 'protection' },
  'choice.departure': { it: 'partenza', en: 'departure' },

  'block.title': { it: 'Blocco a correnti codificate', en: 'Coded block' },

  'block.page': { it: 'Segnali e blocco', en: 'Signals and block' },
  'block.parts': { it: 'Parti del blocco', en: 'Parts of the block' },
  'block.checksOf': { it: 'Verifiche', en: 'Checks' },
  'block.signals.about': {
    it: 'Ogni segnale di 1ª categoria, con il suo senso di marcia. Il suo giunto è il primo estremo di c.d.b. a valle, sullo stesso binario.',
    en: 'Every main signal, with its direction of travel. Its joint is the first circuit end past it, on the same track.',
  },
  'block.signals.choose': {
    it: 'Scegliere un segnale per vederne il ricoprimento e le verifiche.',
    en: 'Choose a signal to see its overlap and its checks.',
  },
  'block.signal.joint': { it: 'giunto di {id}', en: 'joint of {id}' },
  'block.signal.named': { it: 'Segnale {id}', en: 'Signal {id}' },
  'block.signal.overlapRequired': { it: 'Ricoprimento richiesto', en: 'Overlap required' },
  'block.signal.flashes': { it: 'Giallo lampeggiante prima di un giallo', en: 'Flashing yellow before a yellow' },
  'block.overlays.about': {
    it: 'C.d.b. ad audiofrequenza senza giunti, sovrapposti a quelli del blocco. I dati sono quelli dichiarati dal costruttore.',
    en: 'Jointless audio-frequency circuits, laid over those of the block. The figures are those that the maker declares.',
  },
  'block.overlays.choose': {
    it: 'Scegliere un c.d.b. sovrapposto per vederne le verifiche.',
    en: 'Choose an overlay to see its checks.',
  },
  'block.overlay.named': { it: 'C.d.b. sovrapposto {id}', en: 'Overlay {id}' },
  'block.supply': { it: 'Dorsale e apparecchiature', en: 'Feeder and equipment' },
  'block.feeder.about': {
    it: 'Il cavo che alimenta il blocco in linea: parte a {low} V, o a {high} V con il centro a terra. Tensione, frequenza e distorsione misurate si inseriscono fra le misure di ogni c.d.b.',
    en: 'The cable that supplies the block along the line: it leaves at {low} V, or at {high} V with its centre earthed. Measured voltage, frequency and distortion go among each circuit’s readings.',
  },
  'block.equipment': { it: 'Rivelatore di giunto e immunità', en: 'Joint detector and immunity' },
  'block.equipment.about': {
    it: 'I dati dichiarati si inseriscono nelle apparecchiature, e sono verificati per quelle in uso su c.d.b. codificati.',
    en: 'The declared figures go into the equipment sets, and are checked for those in use on coded circuits.',
  },
  'block.equipment.open': { it: 'Apri le apparecchiature', en: 'Open the equipment' },
  'block.equipment.none': {
    it: 'Nessuna apparecchiatura in uso dichiara questi dati: non sono verificati.',
    en: 'No equipment set in use declares these figures: they are not checked.',
  },

  'block.sequence.empty': {
    it: 'Per la sequenza servono segnali con binario, progressiva e senso di marcia, su c.d.b. codificati.',
    en: 'The sequence needs signals with a track, a position and a direction, over coded circuits.',
  },
  'block.sequence.hint': {
    it: 'Un clic su un binario vi porta il treno; su un segnale, lo chiude o lo riapre.',
    en: 'Click a track to put the train there, or a signal to close or clear it.',
  },
  'block.sequence.run': { it: 'Binario e senso', en: 'Track and direction' },
  'block.sequence.reset': { it: 'Linea libera', en: 'Clear the line' },
  'block.sequence.setting': { it: 'Comando', en: 'Setting' },
  'block.sequence.settingOf': { it: 'Comando del segnale {id}', en: 'Setting of signal {id}' },
  'block.sequence.slowDown': { it: 'Rallentamento', en: 'Slow-down' },
  'block.sequence.slowDownPast': { it: 'Rallentamento a valle del segnale {id}', en: 'Slow-down past signal {id}' },
  'block.sequence.notSaved': {
    it: 'Treni e comandi sono una prova: non modificano il progetto.',
    en: 'Trains and settings are a trial: they do not change the project.',
  },
  'block.trainsAndApproaches': { it: 'Treni e approcci', en: 'Trains and approaches' },
  'block.trains': { it: 'Treni', en: 'Trains' },
  'block.trains.add': { it: 'Aggiungi treno', en: 'Add train' },
  'block.trains.label': { it: 'treno, {length}', en: 'train, {length}' },
  'block.trains.head': { it: 'Testa al km', en: 'Head at km' },
  'block.approach.show': { it: 'Mostra l’approccio di {id}', en: 'Show the approach of {id}' },
  'block.approaches.none': {
    it: 'Nessun segnale di protezione è preceduto da c.d.b. codificati.',
    en: 'No protection signal has coded circuits before it.',
  },
  'block.approach.atDanger': { it: '{signal} a via impedita', en: '{signal} at danger' },
  'block.sections.about': {
    it: 'Ogni sezione va dal giunto del suo segnale a quello del successivo; l’ultima, fino all’ultimo c.d.b. del binario. Un segnale senza un proprio giunto conta dalla sua progressiva.',
    en: 'Each section runs from its signal’s joint to that of the next; the last, to the track’s last circuit. A signal with no joint of its own counts from where it stands.',
  },
  'block.sequence.beforeProtection': {
    it: 'Sequenza dei codici a monte dei segnali di protezione',
    en: 'Code sequence before each protection signal',
  },
  'block.omitted': { it: 'Dati mancanti', en: 'Missing input' },
} satisfies Catalogue
