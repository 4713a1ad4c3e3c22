import type { Catalogue } from '../../entry'

export const joint = {
  'design.joint.command': { it: 'Sposta un giunto…', en: 'Move a joint…' },
  'design.joint.title': { it: 'Sposta un giunto', en: 'Move a joint' },
  'design.joint.which': { it: 'Giunto', en: 'Joint' },
  'design.joint.between': { it: 'km {at}, fra {id} e {other}', en: 'km {at}, between {id} and {other}' },
  'design.joint.end': { it: 'km {at}, estremo di {id}', en: 'km {at}, the end of {id}' },
  'design.joint.to': { it: 'Nuova progressiva', en: 'New kilometre' },
  'design.joint.signals': {
    it: 'Sposta anche il segnale {ids} | Sposta anche i segnali {ids}',
    en: 'Move signal {ids} with it | Move signals {ids} with it',
  },
  'design.joint.lengthNow': { it: 'Lunghezza attuale', en: 'Present length' },
  'design.joint.lengthThen': { it: 'Nuova lunghezza', en: 'New length' },
  'design.joint.tooFar': {
    it: 'Il giunto deve restare fra gli altri estremi dei suoi c.d.b.',
    en: 'The joint must stay between the far ends of its circuits.',
  },
  'design.joint.pointsPass': {
    it: 'Il deviatoio {ids} passa al c.d.b. {id}. | I deviatoi {ids} passano al c.d.b. {id}.',
    en: 'Points {ids} pass to circuit {id}. | Points {ids} pass to circuit {id}.',
  },
  'design.joint.bondPasses': {
    it: 'La connessione di SSE passa al c.d.b. {id}.',
    en: 'The substation bond passes to circuit {id}.',
  },
  'design.joint.fault': {
    it: 'Il c.d.b. {id} resta da correggere: un deviatoio o una connessione di SSE non vi trova più posto.',
    en: 'Circuit {id} will need mending: a set of points or a substation bond no longer fits in it.',
  },
  'design.joint.nearPoints': {
    it: 'Il giunto cade a meno di {clearM} m dal deviatoio {ids}.',
    en: 'The joint lies within {clearM} m of points {ids}.',
  },
  'design.joint.crossBond': {
    it: 'Il collegamento trasversale resta dov’è, e avrà bisogno di una propria connessione induttiva.',
    en: 'The cross bond stays where it is, and will need an inductive bond of its own.',
  },
  'design.joint.apply': { it: 'Sposta', en: 'Move' },
} satisfies Catalogue
