import type { Catalogue } from '../../entry'

/** The code sequence and the approach circuits. */
export const blockSequence = {
  'block.aspect.red': { it: 'rosso', en: 'red' },
  'block.aspect.diverging': { it: 'via libera in deviata', en: 'clear, diverging' },
  'block.aspect.yellow': { it: 'giallo', en: 'yellow' },
  'block.aspect.yellowGreen': { it: 'giallo-verde', en: 'yellow-green' },
  'block.aspect.flashingYellow': { it: 'giallo lampeggiante', en: 'flashing yellow' },
  'block.aspect.green': { it: 'verde', en: 'green' },

  'block.code.none': { it: 'assente', en: 'none' },
  'block.code.white': { it: '{code} (bianco)', en: '{code} (white)' },
  'block.code.fixed': { it: 'corrente fissa', en: 'fixed current' },
  'block.code.notDerived': { it: 'non ricavato', en: 'not derived' },

  'block.reason.occupied': { it: 'Sezione occupata.', en: 'The section is occupied.' },
  'block.reason.trainReads': { it: 'Il treno capta il codice {code}.', en: 'The train reads code {code}.' },
  'block.reason.heldAtDanger': { it: 'Disposto a via impedita.', en: 'Set to danger.' },
  'block.reason.divergingRoute': {
    it: 'L’itinerario lascia questo binario.',
    en: 'The route leaves this track.',
  },
  'block.reason.beforeRed': { it: 'Precede un rosso.', en: 'Before a red.' },
  'block.reason.beforeDiverging': { it: 'Precede un itinerario deviato.', en: 'Before a diverging route.' },
  'block.reason.flashingBeforeCaution': {
    it: 'Precede un giallo o un giallo-verde.',
    en: 'Before a yellow or a yellow-green.',
  },
  'block.reason.beforeCaution': {
    it: 'Precede un giallo o un giallo-verde.',
    en: 'Before a yellow or a yellow-green.',
  },
  'block.reason.restrictionNear': {
    it: 'Restrizione a meno di {fullGreenM} m dal segnale successivo.',
    en: 'A restriction lies under {fullGreenM} m past the next signal.',
  },
  'block.reason.slowDown': { it: 'Rallentamento: codice 270 escluso.', en: 'Slow-down: code 270 is cut out.' },
  'block.reason.clear': {
    it: 'Via libera incondizionata.',
    en: 'Clear without condition.',
  },
  'block.reason.clearAssumed': {
    it: 'Ultimo segnale: oltre, la linea è supposta libera.',
    en: 'Last signal: the line beyond is taken as clear.',
  },

  'block.setting.automatic': { it: 'automatico', en: 'automatic' },
  'block.setting.danger': { it: 'via impedita', en: 'at danger' },
  'block.setting.diverging30': { it: 'deviata a 30 km/h', en: 'diverging, 30 km/h' },
  'block.setting.diverging60': { it: 'deviata a 60 km/h', en: 'diverging, 60 km/h' },
  'block.setting.diverging100': { it: 'deviata a 100 km/h', en: 'diverging, 100 km/h' },

  'block.run.rising': { it: 'Binario {track}, km crescenti', en: 'Track {track}, rising km' },
  'block.run.falling': { it: 'Binario {track}, km decrescenti', en: 'Track {track}, falling km' },
  'block.signal': { it: 'Segnale', en: 'Signal' },
  'block.aspect': { it: 'Aspetto', en: 'Aspect' },
  'block.code': { it: 'Codice', en: 'Code' },
  'block.reason': { it: 'Motivo', en: 'Reason' },

  'block.sequence': { it: 'Sequenza dei codici', en: 'Code sequence' },
  'block.sequence.derived': {
    it: 'Aspetti e codici sono ricavati dalle CT 1982 II-3-03, II-3-04 e II-3-06, e non sono una verifica. Il codice è quello della sezione a valle del segnale. I segnali non disposti altrimenti, anche quelli di partenza, sono supposti liberi di aprirsi.',
    en: 'Aspects and codes are derived from CT 1982 II-3-03, II-3-04 and II-3-06, with no verdict. The code is that of the section past the signal. Signals not set otherwise, departure signals included, are taken as free to clear.',
  },
  'block.sequence.unplaced': {
    it: 'Il segnale {ids} è escluso, perché manca di binario, progressiva o senso: sequenza e approcci possono essere diversi. | I segnali {ids} sono esclusi, perché mancano di binario, progressiva o senso: sequenza e approcci possono essere diversi.',
    en: 'Signal {ids} is left out for want of a track, a position or a direction: the sequence and the approaches may differ. | Signals {ids} are left out for want of a track, a position or a direction: the sequence and the approaches may differ.',
  },
  'block.sequence.withoutRole': {
    it: 'Per il segnale {ids} non è indicata la funzione: se è di protezione, il suo approccio manca. | Per i segnali {ids} non è indicata la funzione: se sono di protezione, il loro approccio manca.',
    en: 'Signal {ids} has no role: if it is a protection signal, its approach is missing. | Signals {ids} have no role: if they are protection signals, their approaches are missing.',
  },
  'block.andMore': { it: '{ids} e altri {more}', en: '{ids} and {more} more' },

  'block.approaches': { it: 'Circuiti di approccio', en: 'Approach circuits' },
  'block.approaches.derived': {
    it: 'Il circuito di approccio di un segnale di protezione include tutta la linea alimentata col codice 180 quando il segnale è a via impedita (CT 1982 I-1). L’estesa è ricavata, e non è una verifica.',
    en: 'The approach circuit of a protection signal takes in all the line that carries code 180 when the signal is at danger (CT 1982 I-1). The reach is derived, with no verdict.',
  },
  'block.approach.signal': { it: 'Protezione', en: 'Protection signal' },
  'block.approach.reach': { it: 'Estesa', en: 'Reach' },
  'block.approach.circuits': { it: 'C.d.b. compresi', en: 'Takes in' },
  'block.approach.label': { it: 'approccio di {signal}: {reach}', en: 'approach of {signal}: {reach}' },
  'block.approach.atLeast': { it: 'almeno {length}', en: 'at least {length}' },
  'block.approach.unknown': { it: 'non nota', en: 'not known' },
  'block.approach.short': {
    it: 'Il progetto non risale abbastanza: aggiungere i segnali a monte per trovare dove inizia il codice 180.',
    en: 'The project does not reach back far enough: add the signals before these to find where code 180 begins.',
  },
  'block.approach.unsure': {
    it: 'Può cambiare con i segnali senza posizione: {ids}.',
    en: 'It may change with the signals that have no place: {ids}.',
  },

  'interpretation.signBefore2700': {
    it: 'Nel caso a) di II-3-03 la scansione ha perso il segno davanti a «2700 m». Il caso b) dice «meno di», quindi è ≥.',
    en: 'In case a) of II-3-03 the scan lost the sign before “2700 m”. Case b) says “less than”, so it is ≥.',
  },
  'interpretation.greenBeforeYellowGreen': {
    it: 'Il testo non tratta un verde che precede un giallo-verde. La sezione porta il codice 180, come prima di un giallo.',
    en: 'The text does not cover a green before a yellow-green. Its section carries code 180, as before a yellow.',
  },
  'interpretation.flashingYellowStated': {
    it: 'Il testo non dice quali segnali mostrino il giallo lampeggiante invece del verde prima di un giallo: lo indica il progettista. Il codice è comunque 180.',
    en: 'The text does not say which signals show flashing yellow rather than green before a yellow: the designer states it. The code is 180 either way.',
  },
  'interpretation.approachToJoint': {
    it: 'Il circuito di approccio va dal giunto dove inizia il codice 180 al giunto del segnale di protezione, con tutti i segnali a monte liberi di aprirsi e senza rallentamenti.',
    en: 'An approach circuit runs from the joint where code 180 begins to the joint of the protection signal, with every signal before it free to clear and no slow-down.',
  },
} satisfies Catalogue
