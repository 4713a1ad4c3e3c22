import type { Catalogue } from '../../entry'

export const derive = {
  'fieldWork.derive.command': { it: 'Ricava da misure…', en: 'Derive from readings…' },
  'fieldWork.derive.title': { it: 'Ricava un dato da misure', en: 'Derive a figure from readings' },
  'fieldWork.derive.figure': { it: 'Dato da ricavare', en: 'Figure to derive' },
  'fieldWork.derive.rails.how': {
    it: 'Scollegare connessioni induttive e apparecchiature da un tratto isolato. Alimentarlo a 50 Hz da un estremo, con l’altro prima aperto e poi in corto circuito.',
    en: 'Take the bonds and equipment off an insulated length of track. Feed it at 50 Hz from one end, with the far end first open, then shorted.',
  },
  'fieldWork.derive.impedance.how': {
    it: 'Misurare a 50 Hz ai morsetti del componente scollegato, vicino alla sua corrente di esercizio.',
    en: 'Measure at 50 Hz across the disconnected part, near its working current.',
  },
  'fieldWork.derive.sign': {
    it: 'La fase è positiva se la corrente è in ritardo sulla tensione.',
    en: 'The phase is positive when the current lags the voltage.',
  },
  'fieldWork.derive.lengthM': { it: 'Lunghezza del tratto', en: 'Length tested' },
  'fieldWork.derive.open': { it: 'Prova a vuoto', en: 'Open-circuit test' },
  'fieldWork.derive.shorted': { it: 'Prova in corto circuito', en: 'Short-circuit test' },
  'fieldWork.derive.single': { it: 'Letture', en: 'Readings' },
  'fieldWork.derive.volts': { it: 'Tensione', en: 'Voltage' },
  'fieldWork.derive.amperes': { it: 'Corrente', en: 'Current' },
  'fieldWork.derive.phaseDeg': { it: 'Fase', en: 'Phase' },
  'fieldWork.derive.remark': { it: 'Luogo, data, strumenti', en: 'Place, date, instruments' },
  'fieldWork.derive.remark.hint': {
    it: 'Resta nella fonte del dato, con le letture.',
    en: 'Kept in the figure’s source, with the readings.',
  },
  'fieldWork.derive.waiting': {
    it: 'Il risultato compare quando ci sono tutte le letture.',
    en: 'The result appears once every reading is in.',
  },
  'fieldWork.derive.present': { it: 'Valore attuale: {figure}', en: 'Present figure: {figure}' },
  'fieldWork.derive.clearsMark': {
    it: 'La famiglia tornerà da confermare.',
    en: 'The set will have to be confirmed again.',
  },
  'fieldWork.derive.apply': { it: 'Scrivi nella famiglia', en: 'Write into the set' },
  'fieldWork.derive.impedance': { it: 'Impedenza', en: 'Impedance' },
  'fieldWork.derive.conductance': {
    it: 'Conduttanza di dispersione durante la prova: {conductance}.',
    en: 'Ballast conductance during the test: {conductance}.',
  },
  'fieldWork.derive.uncertainty': {
    it: 'Errori di lettura di {size} % e {phase}° spostano l’impedenza fino al {uncertainty} %.',
    en: 'Reading errors of {size} % and {phase}° move the impedance by up to {uncertainty} %.',
  },
  'fieldWork.derive.source.rails': {
    it: 'Prova a vuoto ({open}) e in corto circuito ({shorted}) su {length}',
    en: 'Open-circuit ({open}) and short-circuit ({shorted}) test of {length}',
  },
  'fieldWork.derive.source.impedance': { it: 'Misura: {measurement}', en: 'Measured: {measurement}' },
  'fieldWork.derive.fault.notAReading': {
    it: 'Le letture danno un valore fuori da ogni campo plausibile: controllare le unità.',
    en: 'The readings give a figure outside any plausible range: check their units.',
  },
  'fieldWork.derive.fault.notPassive': {
    it: 'Non sono le letture di una linea o di un componente passivo: darebbero una resistenza o una conduttanza negativa. Controllare le fasi, il verso della pinza e che le prove non siano scambiate.',
    en: 'These are not the readings of a passive line or part: they would give a negative resistance or conductance. Check the phases, which way the clamp faces, and that the tests are not swapped.',
  },
  'fieldWork.derive.fault.notInductive': {
    it: 'Le letture darebbero rotaie senza induttanza. Controllare il segno delle fasi, e che le prove non siano scambiate.',
    en: 'The readings would give rails with no inductance. Check the sign of the phases, and that the tests are not swapped.',
  },
  'fieldWork.derive.fault.farEndUnseen': {
    it: 'Le due prove danno la stessa impedenza: il corto circuito non si vede da questo estremo. Controllarlo, o provare un tratto più corto.',
    en: 'The two tests give the same impedance: the short cannot be seen from this end. Check it, or test a shorter length.',
  },
  'fieldWork.derive.warning.reactiveLeakage': {
    it: 'La dispersione risulta sfasata di {phase}°, mentre la massicciata è quasi solo resistiva: forse una connessione induttiva è rimasta collegata, o una fase è errata.',
    en: 'The leakage comes out at a phase of {phase}°, but ballast is almost purely resistive: a bond may have been left on, or a phase misread.',
  },
  'fieldWork.derive.warning.illConditioned': {
    it: 'Il risultato dipende troppo dagli errori di lettura: ripetere la prova su un tratto più corto o più asciutto.',
    en: 'The result depends too much on reading errors: repeat the test on a shorter or drier length.',
  },
  'fieldWork.derive.warning.capacitiveBond': {
    it: 'Una connessione induttiva non ha reattanza negativa, se non è accordata: controllare il segno della fase.',
    en: 'A bond has no negative reactance unless it is tuned: check the sign of the phase.',
  },
} satisfies Catalogue
