import type { Catalogue } from '../../entry'

export const settling = {
  'settle.command': { it: 'Dati da chiarire…', en: 'Figures to settle…' },
  'settle.title': { it: 'Dati da chiarire', en: 'Figures to settle' },
  'settle.count': {
    it: '1 dato da chiarire | {count} dati da chiarire',
    en: '1 figure to settle | {count} figures to settle',
  },
  'settle.intro': {
    it: 'Questi dati non concordano con il resto del progetto, o non sono plausibili. Per quelli scelti, adottare il dato ricavato oppure scrivere perché è giusto quello attuale.',
    en: 'These figures disagree with the rest of the project, or are not plausible. For those chosen, take the implied figure, or say why the present one is right.',
  },
  'settle.take': { it: 'Adotta: {implied}', en: 'Take {implied}' },
  'settle.takeAll': { it: 'Adotta i dati ricavati ({count})', en: 'Take the implied figures ({count})' },
  'settle.giveReason': { it: 'Motiva…', en: 'Give a reason…' },
  'settle.giveReasonAll': { it: 'Motiva i dati attuali ({count})…', en: 'Give a reason ({count})…' },
  'settle.changeReason': { it: 'Modifica la motivazione…', en: 'Change the reason…' },
  'settle.reason': { it: 'Motivazione', en: 'Reason' },
  'settle.reasonTitle': { it: 'Perché il dato è giusto?', en: 'Why is the figure right?' },
  'settle.reasonForMany': {
    it: 'La stessa motivazione varrà per {count} dati.',
    en: 'The one reason will stand for {count} figures.',
  },
  'settle.reasonHint': {
    it: 'È stampata nella relazione, e decade se uno dei dati cambia.',
    en: 'The report prints it, and it lapses when either figure changes.',
  },
  'settle.breakExample': { it: 'Salto di progressiva', en: 'Break in the kilometres' },
  'settle.keep': { it: 'Conferma', en: 'Confirm' },
  'settle.removeReason': { it: 'Togli la motivazione', en: 'Remove the reason' },
  'settle.all': { it: 'Scegli tutti', en: 'Choose all' },
  'settle.choose': { it: 'Scegli {subject}, {field}', en: 'Choose {subject}, {field}' },
  'settle.field': { it: 'Dato', en: 'Figure' },
  'settle.typed': { it: 'Attuale', en: 'Present' },
  'settle.implied': { it: 'Ricavato o plausibile', en: 'Implied or plausible' },
  'settle.decisive': { it: 'Decide l’esito', en: 'Decides the verdict' },
  'settle.unlisted': {
    it: 'Altri {count} non sono elencati: sono scelti quando lo sono tutti.',
    en: '{count} more are not listed: they are chosen when all are.',
  },
} satisfies Catalogue
