import type { Catalogue } from '../../entry'

export const branches = {
  'trackPlan.title': { it: 'Piano del c.d.b.', en: 'Track plan' },
  'trackPlan.receiver': { it: 'Ricezione', en: 'Receiver' },
  'trackPlan.unwatched': { it: 'Ramo non controllato', en: 'Unwatched branch' },
  'trackPlan.misplaced': { it: 'Ramo fuori posto', en: 'Branch out of place' },
  'trackPlan.at': { it: 'a {at}', en: 'at {at}' },
  'trackPlan.atBranch': { it: 'a {at} lungo il ramo {branch}', en: 'at {at} along branch {branch}' },
  'trackPlan.more': {
    it: 'Un altro ramo non è disegnato. | Altri {count} rami non sono disegnati.',
    en: 'One more branch is not drawn. | {count} more branches are not drawn.',
  },

  'detail.tab.points': { it: 'Deviatoi', en: 'Points' },
  'points.command': { it: 'Deviatoi del c.d.b.', en: 'Points of the circuit' },
  'points.offer': { it: 'Aggiungi deviatoi', en: 'Add points' },
  'points.add': { it: 'Aggiungi ramo', en: 'Add branch' },
  'points.remove': { it: 'Elimina il ramo {id}', en: 'Delete branch {id}' },
  'points.about': {
    it: 'Ogni deviatoio ha un ramo, lungo fino ai suoi giunti isolanti. La posizione si conta dall’inizio del c.d.b. o del ramo da cui parte.',
    en: 'Each set of points has a branch, as far as its insulated joints. Its position counts from the start of the circuit, or of the branch that it leaves.',
  },
  'points.lacking': {
    it: 'Deviatoi dichiarati: {points}. Manca un ramo: fino ad allora i risultati elettrici sono provvisori. | Deviatoi dichiarati: {points}. Mancano {count} rami: fino ad allora i risultati elettrici sono provvisori.',
    en: 'Points stated: {points}. One branch is still to be added: until then the electrical results are provisional. | Points stated: {points}. {count} branches are still to be added: until then the electrical results are provisional.',
  },
  'points.column.id': { it: 'Ramo', en: 'Branch' },
  'points.column.on': { it: 'Parte da', en: 'Leaves' },
  'points.column.atM': { it: 'Posiz. (m)', en: 'At (m)' },
  'points.column.lengthM': { it: 'Lungh. (m)', en: 'Length (m)' },
  'points.column.receiverCableM': { it: 'Cavo (m)', en: 'Cable (m)' },
  'points.column.receiverRatio': { it: 'Rapporto', en: 'Ratio' },
  'points.mainShort': { it: 'principale', en: 'main run' },
  'points.automatic': { it: 'automatico', en: 'automatic' },
  'points.end.open': { it: 'solo giunti', en: 'joints only' },
  'points.end.bond': { it: 'con C.I.', en: 'bond' },
  'points.end.receiver': { it: 'ricezione', en: 'receiver' },

  'crossBonds.hint': {
    it: 'Dove i centri delle connessioni induttive sono uniti a un altro binario o a terra. Senza binario vale per tutti. Finché non sono indicati, la rottura di rotaia non è studiata.',
    en: 'Where bond centres are tied to another track or to earth. One with no track is on them all. Until they are stated, broken rails are not studied.',
  },
  'crossBonds.add': { it: 'Aggiungi collegamento', en: 'Add cross bond' },
  'crossBonds.none': {
    it: 'Non ce ne sono: studia la rottura di rotaia con le sole SSE',
    en: 'There is none: study broken rails with the substations alone',
  },
  'crossBonds.stray': {
    it: 'Nessun c.d.b. è sul binario «{tracks}»: lì il collegamento non ha effetto.',
    en: 'No circuit is on the track “{tracks}”: a cross bond there has no effect.',
  },
} satisfies Catalogue
