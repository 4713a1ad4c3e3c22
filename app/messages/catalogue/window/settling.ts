import type { Catalogue } from '../../entry'

export const settling = {
  'settle.command': { it: 'Dati da chiarire…', en: 'Figures to settle…' },
  'settle.title': { it: 'Dati da chiarire', en: 'Figures to settle' },
  'settle.count': {
    it: '1 dato da chiarire | {count} dati da chiarire',
    en: '1 figure to settle | {count} figures to settle',
  },
  'settle.intro': {
    it: 'Per ciascun punto, adottare la risposta proposta oppure scrivere perché il dato attuale è giusto.',
    en: 'For each point, take the proposed answer, or say why the present figure is right.',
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
  'settle.decisive': { it: 'Decide l’esito', en: 'Decides the verdict' },
  'settle.unlisted': {
    it: 'Altri {count} non sono elencati: sono scelti quando lo sono tutti.',
    en: '{count} more are not listed: they are chosen when all are.',
  },
  'settle.forMany': {
    it: '{answer} ({count})',
    en: '{answer} ({count})',
  },
  'settle.ofKind': {
    it: '{title}: {answer}',
    en: '{title}: {answer}',
  },
  'settle.standsAlone': {
    it: 'Non ne prosegue alcuno…',
    en: 'It continues none…',
  },
  'settle.whyAlone': {
    it: 'Perché non ne prosegue alcuno?',
    en: 'Why does it continue none?',
  },
  'settle.noReason': {
    it: '«{reason}» non è una motivazione: il dato resta da chiarire.',
    en: '“{reason}” is no reason: the figure is still to be settled.',
  },
} satisfies Catalogue
