import type { Catalogue } from '../../entry'

export const branches = {
  'trackPlan.title': { it: 'Piano del c.d.b.', en: 'Track plan' },
  'trackPlan.receiver': { it: 'Ricezione', en: 'Receiver' },
  'trackPlan.misplaced': { it: 'Ramo fuori posto', en: 'Branch out of place' },
  'trackPlan.at': { it: 'a {at}', en: 'at {at}' },
  'trackPlan.atBranch': { it: 'a {at} lungo il ramo {branch}', en: 'at {at} along branch {branch}' },
  'trackPlan.train': { it: 'Shunt {place}', en: 'Shunt {place}' },
  'trackPlan.break': { it: 'Rottura {place}', en: 'Break {place}' },
  'trackPlan.worstTrain': { it: 'Punto peggiore per un treno: {place}', en: 'Worst place for a train: {place}' },
  'trackPlan.worstFracture': { it: 'Punto peggiore per una rottura: {place}', en: 'Worst place for a break: {place}' },
  'trackPlan.more': {
    it: 'Un altro ramo non è disegnato. | Altri {count} rami non sono disegnati.',
    en: 'One more branch is not drawn. | {count} more branches are not drawn.',
  },

  'detail.tab.points': { it: 'Deviatoi', en: 'Points' },
  'points.command': { it: 'Deviatoi del c.d.b.', en: 'Points of the circuit' },
  'points.offer': { it: 'Aggiungi deviatoi', en: 'Add points' },
  'points.full': { it: 'Un c.d.b. ha al massimo {most} rami.', en: 'A circuit has at most {most} branches.' },
  'detail.toPoints': { it: 'Vai ai deviatoi', en: 'Go to the points' },
  'detail.confirm.pointsWithoutBranches': {
    it: 'Descrivere il ramo di ogni deviatoio.',
    en: 'Describe the branch of each set of points.',
  },
  'detail.confirm.branchCableMissing': {
    it: 'Inserire il cavo della ricezione di ogni ramo, anche se è 0 m.',
    en: 'Enter the cable of each branch’s receiver, even if it is 0 m.',
  },
  'detail.confirm.branchReceiverUnused': {
    it: 'Far terminare quel ramo con una ricezione, oppure svuotarne cavo e rapporto.',
    en: 'End that branch in a receiver, or empty its cable and ratio.',
  },
  'detail.confirm.figureImplausible': {
    it: 'Correggere il valore dubbio, o motivarlo.',
    en: 'Correct the doubted figure, or give a reason for it.',
  },
  'detail.notChecked': { it: 'Che cosa non è stato verificato', en: 'What was not checked' },
  'detail.allChecked': { it: 'Nessuna regola è rimasta senza dati.', en: 'No rule was left without its figures.' },
  'points.remove': { it: 'Elimina il ramo {id}', en: 'Delete branch {id}' },
  'points.about': {
    it: 'Ogni deviatoio ha un ramo, lungo fino ai suoi giunti isolanti. La posizione si conta dall’inizio del c.d.b. o del ramo da cui parte; si può anche scrivere la progressiva della punta.',
    en: 'Each set of points has a branch, as far as its insulated joints. Its position counts from the start of the circuit, or of the branch that it leaves; the kilometre of the toe will do too.',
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
  'points.column.leadsTo': { it: 'Verso il c.d.b.', en: 'Leads to' },
  'points.main': { it: 'Tracciato principale', en: 'Main run' },
  'points.branch': { it: 'Ramo {id}', en: 'Branch {id}' },
  'points.mainShort': { it: 'principale', en: 'main run' },
  'points.automatic': { it: 'automatico', en: 'automatic' },
  'points.end.bond': { it: 'con C.I.', en: 'bond' },

  'schematic.further': {
    it: 'Ricezione del ramo {id}: rapporto {ratio}, cavo {cable}',
    en: 'Receiver of branch {id}: ratio {ratio}, cable {cable}',
  },
  'taps.further': { it: 'ramo {id}: rapporto {ratio}', en: 'branch {id}: ratio {ratio}' },
  'taps.mainRatio': { it: 'Rapporto della ricezione principale', en: 'Ratio of the main receiver' },
  'taps.furtherKey': {
    it: 'Ogni coppia è calcolata con i rapporti migliori per le ricezioni dei rami, e li imposta.',
    en: 'Each pair is solved with the best ratios for the branches’ receivers, and sets those too.',
  },
  'whatIf.run': { it: 'Dove', en: 'Where' },
  'whatIf.broken': { it: 'Rotaia rotta', en: 'Broken rail' },
  'whatIf.preset.broken': { it: 'Caso rottura', en: 'Break case' },
  'whatIf.noEarthing': {
    it: 'La prova non tiene conto di collegamenti trasversali e SSE, che alzano la tensione al relè: occorre indicarli in Progetto, e dare al c.d.b. le sue progressive.',
    en: 'This trial leaves out cross bonds and substations, which raise the relay’s voltage: state them under Project, and give the circuit its kilometric points.',
  },
  'whatIf.mainRelay': { it: 'Relè principale', en: 'Main relay' },
  'whatIf.branchRelay': { it: 'Relè del ramo {id}', en: 'Relay of branch {id}' },
  'whatIf.state.up': { it: 'eccitato', en: 'up' },
  'whatIf.state.down': { it: 'diseccitato', en: 'down' },
  'whatIf.state.between': { it: 'fra le soglie', en: 'between thresholds' },
  'whatIf.relays.up': {
    it: 'Tutti i relè eccitati: il c.d.b. risulta libero.',
    en: 'Every relay is up: the circuit shows clear.',
  },
  'whatIf.relays.down': {
    it: 'Almeno un relè diseccitato: il c.d.b. risulta occupato.',
    en: 'A relay is down: the circuit shows occupied.',
  },
  'whatIf.relays.between': {
    it: 'Il relè più basso è fra le due soglie: può restare com’era.',
    en: 'The lowest relay is between the thresholds, and may stay as it was.',
  },
  'detail.solving': { it: 'Calcolo in corso…', en: 'Working it out…' },

  'crossBonds.stray': {
    it: 'Nessun c.d.b. è sul binario «{tracks}»: lì il collegamento non ha effetto.',
    en: 'No circuit is on the track “{tracks}”: a cross bond there has no effect.',
  },
} satisfies Catalogue
