import type { Catalogue } from '../../entry'

export const cli = {
  'fieldWork.cli.readings': {
    it: 'mostra le misure in campo accanto ai valori attesi, e la conduttanza dedotta',
    en: 'show the field readings beside the predictions, and the inferred conductance',
  },
  'fieldWork.cli.sheets': {
    it: 'scrive le schede di regolazione in un foglio da compilare, che «update» importa come visite',
    en: 'write the adjustment sheets as a workbook to fill in, which “update” imports as visits',
  },
  'fieldWork.cli.workbook': { it: 'file .xlsx da scrivere', en: 'the .xlsx file to write' },
  'fieldWork.cli.sensitivity': {
    it: 'ordina i dati delle apparecchiature per effetto sul margine di un c.d.b.',
    en: 'rank the equipment figures by their effect on a circuit’s margin',
  },
  'fieldWork.cli.rails': {
    it: 'ricava impedenza delle rotaie e conduttanza da prove a vuoto e in corto circuito',
    en: 'derive rail impedance and ballast conductance from open- and short-circuit tests',
  },
  'fieldWork.cli.impedance': {
    it: 'ricava un’impedenza da tensione, corrente e fase',
    en: 'derive an impedance from volts, amperes and phase',
  },
  'fieldWork.cli.length': {
    it: 'lunghezza del tratto provato, senza connessioni induttive',
    en: 'length tested, with its bonds off',
  },
  'fieldWork.cli.volts': { it: 'tensione letta', en: 'voltage read' },
  'fieldWork.cli.amperes': { it: 'corrente letta', en: 'current read' },
  'fieldWork.cli.phase': {
    it: 'fase, positiva se la corrente è in ritardo',
    en: 'phase, positive when the current lags',
  },
  'fieldWork.cli.openVolts': { it: 'tensione, con l’altro estremo aperto', en: 'voltage, with the far end open' },
  'fieldWork.cli.openAmperes': { it: 'corrente, con l’altro estremo aperto', en: 'current, with the far end open' },
  'fieldWork.cli.shortVolts': {
    it: 'tensione, con l’altro estremo in corto circuito',
    en: 'voltage, with the far end shorted',
  },
  'fieldWork.cli.shortAmperes': {
    it: 'corrente, con l’altro estremo in corto circuito',
    en: 'current, with the far end shorted',
  },
} satisfies Catalogue
