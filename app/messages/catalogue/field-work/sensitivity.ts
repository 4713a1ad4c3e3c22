import type { Catalogue } from '../../entry'

export const sensitivity = {
  'fieldWork.sensitivity.title': { it: 'Sensibilità del margine ai dati', en: 'Which figures matter' },
  'fieldWork.sensitivity.command': { it: 'Sensibilità del margine ai dati…', en: 'Which figures matter…' },
  'fieldWork.sensitivity.short': { it: 'Sensibilità…', en: 'Which matter…' },
  'fieldWork.sensitivity.of': {
    it: 'Sensibilità del margine ai dati: c.d.b. {id}',
    en: 'Which figures matter: circuit {id}',
  },
  'fieldWork.sensitivity.how': {
    it: 'Ogni dato varia da solo del ±{change} %, a prese invariate; la frequenza del −5 % e del +2 % (CT 1982 II-6). I primi in elenco sono quelli da misurare con più cura. Il margine è il più piccolo tra le verifiche elettriche: un dato senza effetto qui può contare con altre prese.',
    en: 'Each figure changes alone by ±{change} %, on the same taps; the frequency by −5 % and +2 % (CT 1982 II-6). Those at the top deserve the most careful measurement. The margin is the least among the electrical checks: a figure with no effect here may matter on other taps.',
  },
  'fieldWork.sensitivity.present': {
    it: 'Margine {margin} con presa {tap} e rapporto {ratio}. Lo determina: {rule}.',
    en: 'Margin {margin} on tap {tap} and ratio {ratio}. Set by: {rule}.',
  },
  'fieldWork.sensitivity.failing': {
    it: 'Il c.d.b. non soddisfa i limiti già con i dati attuali.',
    en: 'The circuit misses its limits even on the present figures.',
  },
  'fieldWork.sensitivity.fragile': {
    it: 'Un solo dato rende negativo il margine: {figures}. | Questi dati, ciascuno da solo, rendono negativo il margine: {figures}.',
    en: 'One figure takes the margin below zero: {figures}. | Each of these figures alone takes the margin below zero: {figures}.',
  },
  'fieldWork.sensitivity.robust': {
    it: 'Nessuna di queste variazioni, da sola, rende negativo il margine.',
    en: 'None of these changes alone takes the margin below zero.',
  },
  'fieldWork.sensitivity.unsolved': {
    it: 'Il c.d.b. non è calcolabile, quindi non ha un margine da studiare.',
    en: 'The circuit cannot be solved, so it has no margin to study.',
  },
  'fieldWork.sensitivity.figure': { it: 'Dato', en: 'Figure' },
  'fieldWork.sensitivity.lowered': { it: 'Dato ridotto', en: 'Figure lowered' },
  'fieldWork.sensitivity.raised': { it: 'Dato aumentato', en: 'Figure raised' },
  'fieldWork.sensitivity.boundBy': { it: 'Verifica più critica', en: 'Tightest check' },
  'fieldWork.sensitivity.axis': { it: 'Margine (%)', en: 'Margin (%)' },
  'fieldWork.sensitivity.zero': { it: 'Margine nullo', en: 'No margin' },
  'fieldWork.sensitivity.table': { it: 'Margine con ogni dato variato', en: 'Margin with each figure changed' },
  'fieldWork.sensitivity.chart': {
    it: 'Margine con ogni dato ridotto e aumentato. Contano di più: {figures}.',
    en: 'Margin with each figure lowered and raised. Those that matter most: {figures}.',
  },
  'fieldWork.sensitivity.frequencyHz': { it: 'Frequenza (−5 %, +2 %)', en: 'Frequency (−5 %, +2 %)' },
  'fieldWork.sensitivity.feedTapsV': { it: 'Tensione della presa', en: 'Voltage of the feed tap' },
  'fieldWork.sensitivity.receiverRatios': { it: 'Rapporto di ricezione', en: 'Receiver ratio' },
  'fieldWork.sensitivity.idealPhaseDeg': {
    it: 'Fase ideale del relè (±{degrees}°)',
    en: 'Ideal relay phase (±{degrees}°)',
  },
} satisfies Catalogue
