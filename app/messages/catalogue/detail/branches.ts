import type { Catalogue } from '../../entry'

export const branches = {
  'trackPlan.receiver': { it: 'Ricezione', en: 'Receiver' },
  'trackPlan.unwatched': { it: 'Ramo non controllato', en: 'Unwatched branch' },
  'trackPlan.misplaced': { it: 'Ramo fuori posto', en: 'Branch out of place' },
  'trackPlan.more': {
    it: 'Un altro ramo non è disegnato. | Altri {count} rami non sono disegnati.',
    en: 'One more branch is not drawn. | {count} more branches are not drawn.',
  },
} satisfies Catalogue
