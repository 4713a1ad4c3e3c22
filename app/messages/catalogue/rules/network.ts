import type { Catalogue } from '../../entry'

/** Points, broken rails and failed joints. */
export const network = {
  'note.plainTrack': {
    it: 'Non sono indicati deviatoi: il c.d.b. è calcolato come binario senza rami.',
    en: 'No points are stated: the circuit was solved as plain track.',
  },
  'note.shuntOnBranch': {
    it: 'Il punto peggiore è sul ramo {branch}, a {atM} m dal suo inizio.',
    en: 'The worst place is on branch {branch}, {atM} m from its root.',
  },
  'note.deadShortUnseen': {
    it: 'Lì nemmeno un corto circuito franco fa diseccitare un relè.',
    en: 'There, even a dead short drops no relay.',
  },
  'doubt.pointsWithoutBranches': {
    it: 'il c.d.b. ha più deviatoi dei rami descritti',
    en: 'the circuit has more points than branches described',
  },
  'doubt.branchCableMissing': {
    it: 'manca il cavo della ricezione di un ramo, assunto di 0 m',
    en: 'the cable of a branch’s receiver is missing, and taken as 0 m',
  },
  'doubt.branchReceiverUnused': {
    it: 'un ramo ha i dati di una ricezione ma non termina con una ricezione',
    en: 'a branch has a receiver’s figures but does not end in a receiver',
  },
  'doubt.substationUnplaced': {
    it: 'della SSE è nota solo la distanza, e l’esito dipende dal lato in cui si trova',
    en: 'only the distance of the substation is known, and the result depends on which side it lies',
  },
  'report.doubt.pointsWithoutBranches': { it: 'deviatoi senza rami', en: 'points without branches' },
  'report.doubt.branchCableMissing': { it: 'cavo di un ramo mancante', en: 'a branch’s cable missing' },
  'report.doubt.branchReceiverUnused': { it: 'ricezione di un ramo incerta', en: 'a branch’s receiver in doubt' },
  'report.doubt.substationUnplaced': { it: 'SSE senza posizione', en: 'a substation with no position' },
  'state.branchesBalanced': { it: 'connessioni dei rami senza squilibrio', en: 'the branches’ bonds balanced' },
  'state.branchesSaturated': {
    it: 'satura la connessione del ramo {branches} | sature le connessioni dei rami {branches}',
    en: 'the bond of branch {branches} saturated | the bonds of branches {branches} saturated',
  },
  'field.branchRatios': { it: 'Rapporti delle ricezioni sui rami', en: 'Ratios of the branch receivers' },
  'field.limitShuntOn': { it: 'Ramo dello shunt peggiore', en: 'Branch of the worst shunt' },
  'field.brokenRailV': { it: 'Tensione con rotaia rotta', en: 'Voltage with a broken rail' },
  'field.brokenRailOn': { it: 'Ramo della rottura peggiore', en: 'Branch of the worst break' },
  'field.brokenRailAtM': { it: 'Posizione della rottura peggiore', en: 'Worst break position' },
  'field.brokenRailSPerKm': { it: 'Dispersione della rottura peggiore', en: 'Conductance of the worst break' },

  'note.tooManyBranches': {
    it: 'Il ramo {branch} è di troppo: un c.d.b. può avere al massimo {limit} rami.',
    en: 'Branch {branch} is one too many: a circuit may have at most {limit} branches.',
  },
  'note.tooManyReceivers': {
    it: 'La ricezione del ramo {branch} è di troppo: oltre a quella principale ne sono ammesse al massimo {limit}.',
    en: 'The receiver of branch {branch} is one too many: at most {limit} are allowed besides the main one.',
  },
  'note.tooManySettings': {
    it: 'Le regolazioni da provare sono più di {limit}: indicare il rapporto della ricezione del ramo {branch}.',
    en: 'There are more than {limit} settings to try: state the receiver ratio of branch {branch}.',
  },
  'note.branchRepeated': { it: 'Due rami si chiamano {branch}.', en: 'Two branches are named {branch}.' },
  'note.branchLacks': {
    it: 'Il ramo {branch} non è completo: servono posizione, lunghezza ed estremità.',
    en: 'Branch {branch} is not complete: it needs a position, a length and an end.',
  },
  'note.branchFigure': {
    it: 'Il ramo {branch} ha un valore impossibile: lunghezza e rapporto devono essere positivi, posizione e cavo non negativi.',
    en: 'Branch {branch} has an impossible figure: its length and ratio must be positive, its position and cable not negative.',
  },
  'note.branchParentUnknown': {
    it: 'Il ramo {branch} parte dal ramo {on}, che non esiste.',
    en: 'Branch {branch} leaves branch {on}, which does not exist.',
  },
  'note.branchLoop': {
    it: 'Il ramo {branch} parte dal ramo {on}, che riporta a esso: nessuno dei due raggiunge il tracciato principale.',
    en: 'Branch {branch} leaves branch {on}, which leads back to it: neither reaches the main run.',
  },
  'note.branchPastEnd': {
    it: 'Il ramo {branch} parte a {atM} m, oltre la fine del c.d.b., che è lungo {lengthM} m.',
    en: 'Branch {branch} leaves at {atM} m, past the end of the circuit, which is {lengthM} m long.',
  },
  'note.branchPastParent': {
    it: 'Il ramo {branch} parte a {atM} m, oltre la fine del ramo {on}, che è lungo {lengthM} m.',
    en: 'Branch {branch} leaves at {atM} m, past the end of branch {on}, which is {lengthM} m long.',
  },
  'note.earthOhmAbsurd': {
    it: 'L’impedenza attraverso il terreno non può avere parti negative né superare {max} Ω/km.',
    en: 'The impedance through the earth can have no negative part, and cannot exceed {max} Ω/km.',
  },
  'note.earthShareAbsurd': {
    it: 'La quota di dispersione attraverso il terreno deve essere fra {min} e 1.',
    en: 'The share of the leakage through the earth must be from {min} to 1.',
  },

  'rule.branch.unwatched.title': { it: 'Ramo senza ricezione', en: 'Unwatched branch' },
  'rule.branch.unwatched.text': {
    it: 'Un ramo lungo più di {maxM} m ha una ricezione alla sua estremità o oltre; altrimenti dà un avviso. Non è stato trovato un limite italiano: questo è della norma VRIOGS 010.7 del Victoria.',
    en: 'A branch over {maxM} m has a receiver at or past its end, or it warns. No Italian figure was found: this one is Victoria’s (VRIOGS 010.7).',
  },
  'why.branch.unwatched': {
    it: 'Il ramo {aspect} è lungo {value}, oltre {limit}, e non ha una ricezione: con un collegamento interrotto un treno sul ramo non sarebbe rilevato.',
    en: 'Branch {aspect} is {value} long, over {limit}, and has no receiver: with a broken connection, a train on it would go undetected.',
  },
  'aspect.branch.unwatched': { it: 'ramo {aspect}', en: 'branch {aspect}' },
  'note.unwatchedInAll': {
    it: 'Con il ramo da cui parte, le rotaie senza ricezione misurano {totalM} m.',
    en: 'With the branch that it leaves, {totalM} m of rails have no receiver.',
  },

  'rule.rail.broken.title': { it: 'Rotaia rotta', en: 'Broken rail' },
  'rule.rail.broken.text': {
    it: 'Con una rotaia rotta in un punto qualsiasi fra alimentazione e una ricezione, alimentazione massima e dispersione fra {dry} e {wet} S/km, un relè si diseccita; altrimenti dà un avviso. Lo studio è fatto se il progetto elenca i collegamenti trasversali. Il metodo è di Binario, e non è stato confrontato con un binario reale.',
    en: 'With one rail broken anywhere between the feed and a receiver, at the highest supply and any conductance from {dry} to {wet} S/km, a relay drops, or it warns. The study is made when the project lists its cross bonds. The method is Binario’s, and has not been compared with a real track.',
  },
  'why.rail.broken': {
    it: 'Con una rotaia rotta al relè restano {value}, oltre i {limit} di diseccitazione: la rottura potrebbe non essere rilevata.',
    en: 'With a broken rail the relay keeps {value}, above its drop-away of {limit}: the break could go undetected.',
  },
  'note.breakAt': {
    it: 'La rottura peggiore è a {atM} m dall’estremo iniziale, con {conductance} S/km.',
    en: 'The worst break is {atM} m from the first end, at {conductance} S/km.',
  },
  'note.breakOnBranch': {
    it: 'La rottura peggiore è sul ramo {branch}, a {atM} m dal suo inizio, con {conductance} S/km.',
    en: 'The worst break is on branch {branch}, {atM} m from its root, at {conductance} S/km.',
  },
  'note.breakTaps1': {
    it: 'Sarebbe rilevata con presa {feedTapV} V e rapporto {ratio1}, che soddisfano anche gli altri requisiti elettrici.',
    en: 'It would be detected on the {feedTapV} V tap with ratio {ratio1}, which meet the other electrical requirements too.',
  },
  'note.breakTaps2': {
    it: 'Sarebbe rilevata con presa {feedTapV} V, rapporto {ratio1} e {ratio2} sul ramo, che soddisfano anche gli altri requisiti elettrici.',
    en: 'It would be detected on the {feedTapV} V tap with ratio {ratio1}, and {ratio2} on the branch, which meet the other electrical requirements too.',
  },
  'note.breakTaps3': {
    it: 'Sarebbe rilevata con presa {feedTapV} V, rapporto {ratio1}, e {ratio2} e {ratio3} sui rami, che soddisfano anche gli altri requisiti elettrici.',
    en: 'It would be detected on the {feedTapV} V tap with ratio {ratio1}, and {ratio2} and {ratio3} on the branches, which meet the other electrical requirements too.',
  },
  'note.breakMove': {
    it: 'Altre prese non bastano. Giova di più allontanare il collegamento trasversale al km {km}.',
    en: 'Other taps are not enough. It helps most to move the cross bond at km {km} further away.',
  },
  'note.breakMoveNamed': {
    it: 'Altre prese non bastano. Giova di più allontanare il collegamento trasversale «{name}», al km {km}.',
    en: 'Other taps are not enough. It helps most to move the cross bond “{name}”, at km {km}, further away.',
  },
  'note.breakNoHelp': {
    it: 'Altre prese non bastano, e spostare un collegamento trasversale non giova: la corrente aggira la rottura attraverso il terreno e le connessioni induttive.',
    en: 'Other taps are not enough, and moving a cross bond does not help: the current passes the break through the earth and the bonds.',
  },

  'rule.joint.run-over.title': { it: 'Rimonto di codice', en: 'Code run-over' },
  'rule.joint.run-over.text': {
    it: 'A ogni giunto fra due c.d.b. di linea codificati, la resistenza del giunto rotto alla quale il codice di un c.d.b. aziona il ricevitore dell’altro ({lineHighV} V, {dry} S/km) è al massimo 1/{times} di quella di intervento del rivelatore. Dà solo un avviso se le apparecchiature dichiarano la propria resistenza di rimonto. Il metodo è di Binario, e non è stato confrontato con un binario reale.',
    en: 'At each joint between two coded line circuits, the resistance of a failed joint at which one circuit’s code works the other’s receiver ({lineHighV} V, {dry} S/km) is at most 1/{times} of that at which the detector trips. It only warns if the equipment declares its own run-over resistance. The method is Binario’s, and has not been compared with a real track.',
  },
  'why.joint.run-over': {
    it: 'Al giunto fra i c.d.b. {subject} e {other} il codice rimonta già con {value}, oltre i {limit} coperti dal rivelatore.',
    en: 'At the joint between circuits {subject} and {other} the code runs over at {value} already, above the {limit} that the detector covers.',
  },
  'note.runOverClear': {
    it: 'Caso peggiore: alimentazione del c.d.b. {feeding} accanto alla ricezione del c.d.b. {receiving}, libero.',
    en: 'Worst case: the feed of circuit {feeding} beside the receiver of circuit {receiving}, which is clear.',
  },
  'note.runOverWithAxle': {
    it: 'Caso peggiore: alimentazione del c.d.b. {feeding} accanto alla ricezione del c.d.b. {receiving}, con un asse al suo estremo di alimentazione.',
    en: 'Worst case: the feed of circuit {feeding} beside the receiver of circuit {receiving}, with an axle at its feed end.',
  },
  'note.runOverDeclared': {
    it: 'Le apparecchiature dichiarano una resistenza di rimonto di {runOverOhm} Ω, quindi il calcolo dà solo un avviso.',
    en: 'The equipment declares a run-over resistance of {runOverOhm} Ω, so the calculation only warns.',
  },
  'note.noFeedBesideReceiver': {
    it: 'A questo giunto un’alimentazione non è mai accanto a una ricezione.',
    en: 'At this joint a feed never stands beside a receiver.',
  },
  'note.jointUnsolved': {
    it: 'Uno dei due c.d.b. del giunto non può essere calcolato.',
    en: 'One of the two circuits at the joint cannot be solved.',
  },
} satisfies Catalogue
