import type { Catalogue } from '../../entry'

export const remedies = {
  'remedy.title': { it: 'Rimedi', en: 'Remedies' },
  'remedy.for': { it: 'Rimedio per: {checks}', en: 'Remedy for: {checks}' },
  'remedy.find': { it: 'Cerca un rimedio…', en: 'Find a remedy…' },
  'remedy.apply': { it: 'Applica', en: 'Apply' },
  'remedy.applyThis': { it: 'Applica: {action}', en: 'Apply: {action}' },
  'remedy.applied': { it: 'Rimedio applicato al c.d.b. {id}.', en: 'Remedy applied to circuit {id}.' },
  'remedy.searching': { it: 'Ricerca di un rimedio…', en: 'Looking for a remedy…' },
  'remedy.sameAs': { it: 'Stessa causa di «{title}»: vedi sopra.', en: 'Same cause as “{title}”: see above.' },
  'remedy.quoted': { it: '«{title}»', en: '“{title}”' },

  'remedy.many.command': { it: 'Applica i rimedi…', en: 'Apply remedies…' },
  'remedy.many.title': { it: 'Rimedi per più c.d.b.', en: 'Remedies for many circuits' },
  'remedy.many.alike': {
    it: 'Rimedi per tutti i c.d.b. con questo problema…',
    en: 'Remedy all circuits with this trouble…',
  },
  'remedy.many.scope': { it: 'Applica a', en: 'Apply to' },
  'remedy.many.selected': { it: 'I c.d.b. selezionati non conformi', en: 'The selected circuits that fail' },
  'remedy.many.failing': { it: 'Tutti i c.d.b. non conformi', en: 'All circuits that fail' },
  'remedy.many.rule': { it: 'Tutti quelli che non soddisfano «{title}»', en: 'All that do not meet “{title}”' },
  'remedy.many.nothing': { it: 'Nessuno di questi c.d.b. è non conforme.', en: 'None of these circuits fails.' },
  'remedy.many.found': {
    it: 'Nessun rimedio trovato. | Trovato un rimedio. | Trovati {count} rimedi.',
    en: 'No remedy was found. | One remedy was found. | {count} remedies were found.',
  },
  'remedy.many.unmended': {
    it: 'Un caso resta da correggere a mano. | {count} casi restano da correggere a mano.',
    en: 'One case is left to mend by hand. | {count} cases are left to mend by hand.',
  },
  'remedy.many.action': { it: 'Rimedio', en: 'Remedy' },
  'remedy.many.then': { it: 'Esito', en: 'Verdict' },
  'remedy.many.left': { it: 'Senza rimedio', en: 'Without a remedy' },
  'remedy.many.why': { it: 'Motivo', en: 'Why' },
  'remedy.many.apply': { it: 'Applica tutti', en: 'Apply all' },
  'remedy.many.applied': {
    it: 'Applicato un rimedio. | Applicati {count} rimedi.',
    en: 'One remedy was applied. | {count} remedies were applied.',
  },

  'remedy.bond': { it: 'Installare connessioni induttive {bond}.', en: 'Fit {bond} bonds.' },
  'remedy.taps': {
    it: 'Regolare su presa {feedTapV}\u00a0V e rapporto {ratio} (margine {margin}).',
    en: 'Set the {feedTapV}\u00a0V tap and ratio {ratio} (margin {margin}).',
  },
  'remedy.split': { it: 'Dividere in {number} c.d.b.: {parts}.', en: 'Split into {number} circuits: {parts}.' },
  'remedy.length': { it: 'Portare la lunghezza a {length}.', en: 'Make it {length} long.' },
  'remedy.lengthAtEnd': {
    it: 'Portare la lunghezza a {length}, spostando l’estremo dal km\u00a0{old} al km\u00a0{new}.',
    en: 'Make it {length} long, by moving its end from km\u00a0{old} to km\u00a0{new}.',
  },
  'remedy.lengthAtJoint': {
    it: 'Portare la lunghezza a {length}, spostando il giunto dal km\u00a0{old} al km\u00a0{new}. Il c.d.b. {other} diventa di {otherLength}.',
    en: 'Make it {length} long, by moving the joint from km\u00a0{old} to km\u00a0{new}. Circuit {other} becomes {otherLength}.',
  },
  'remedy.joint': {
    it: 'Spostare l’estremo del c.d.b. {id} dal km\u00a0{old} al km\u00a0{new}: diventa di {length}.',
    en: 'Move the end of circuit {id} from km\u00a0{old} to km\u00a0{new}: it becomes {length}.',
  },
  'remedy.receiver': {
    it: 'Aggiungere una ricezione in fondo al ramo {branch}.',
    en: 'Add a receiver at the end of branch {branch}.',
  },
  'remedy.receiver.note': {
    it: 'Richiede una connessione induttiva e un proprio cavo, da indicare fra i dati del ramo.',
    en: 'It needs a bond, and a cable of its own, to be entered with the branch.',
  },
  'remedy.crossBond': {
    it: 'Spostare il collegamento trasversale{name} dal km\u00a0{old} al km\u00a0{new}.',
    en: 'Move the cross bond{name} from km\u00a0{old} to km\u00a0{new}.',
  },
  'remedy.newCrossBond': {
    it: 'Aggiungere un collegamento trasversale fra i binari al giunto del km\u00a0{at}.',
    en: 'Add a cross bond between the tracks at the joint at km\u00a0{at}.',
  },
  'remedy.brokenRail.same': {
    it: 'Non porta nuovi avvisi di rotaia rotta.',
    en: 'It brings no new warning of a broken rail.',
  },
  'remedy.brokenRail.worse': {
    it: 'Lo studio della rotaia rotta dà allora un avviso per i c.d.b. {ids}.',
    en: 'The study of a broken rail then warns on these circuits: {ids}.',
  },
  'remedy.crossBond.note': {
    it: 'Va concordato con chi progetta il ritorno di trazione.',
    en: 'Agree it with whoever designs the traction return.',
  },
  'remedy.jointTaps': { it: 'Regolare {settings}.', en: 'Set {settings}.' },
  'remedy.setting': {
    it: 'il c.d.b. {id} su presa {feedTapV}\u00a0V e rapporto {ratio} (margine {margin})',
    en: 'circuit {id} to the {feedTapV}\u00a0V tap and ratio {ratio} (margin {margin})',
  },
  'remedy.signalJoint': {
    it: 'Spostare il giunto dal km\u00a0{old} al km\u00a0{new}.',
    en: 'Move the joint from km\u00a0{old} to km\u00a0{new}.',
  },
  'remedy.becomes': { it: 'Il c.d.b. {id} diventa di {length}.', en: 'Circuit {id} becomes {length}.' },
  'remedy.feeder': {
    it: 'Portare la tratta di dorsale {id} a {mm2}\u00a0mm², la minima sezione normalizzata che basta.',
    en: 'Give feeder run {id} a section of {mm2}\u00a0mm², the least standard one that passes.',
  },

  'remedy.newJoints': {
    it: 'Nuovo giunto al km\u00a0{points}. | Nuovi giunti ai km\u00a0{points}.',
    en: 'A new joint at km\u00a0{points}. | New joints at km\u00a0{points}.',
  },
  'remedy.newCables': {
    it: 'Restano da indicare i cavi ai nuovi estremi.',
    en: 'The cables at the new ends remain to be entered.',
  },
  'remedy.tapsFreed': { it: 'Le prese tornano automatiche.', en: 'The taps become automatic again.' },
  'remedy.newCabinets': {
    it: 'Resta da indicare la garitta di ogni nuovo giunto.',
    en: 'The cabinet of each new joint remains to be entered.',
  },
  'remedy.measurementsStale': {
    it: 'Le misure in campo del c.d.b. {id} andranno ripetute.',
    en: 'The field readings of circuit {id} will have to be taken again.',
  },
  'remedy.branchesKept': {
    it: 'Ogni ramo resta alla parte da cui si stacca.',
    en: 'Each branch stays with the part that it leaves.',
  },
  'remedy.cableMoved': {
    it: 'Ricontrollare i cavi all’estremo spostato.',
    en: 'Check the cables at the end that moves.',
  },
  'remedy.uncovered': {
    it: 'Restano {length} di binario da coprire con un altro c.d.b.',
    en: 'That leaves {length} of track for another circuit to cover.',
  },
  'remedy.alsoTaps': {
    it: 'Il c.d.b. {id} passa a presa {feedTapV}\u00a0V e rapporto {ratio}.',
    en: 'Circuit {id} goes to the {feedTapV}\u00a0V tap and ratio {ratio}.',
  },
  'remedy.warning': { it: 'Comporta un avviso: {check}', en: 'It brings a warning: {check}' },
  'remedy.outcome': { it: 'Esito ricalcolato del progetto: {verdict}.', en: 'Recomputed verdict: {verdict}.' },
  'remedy.outcomeOthers': {
    it: 'Ricalcolato: risolve questo punto. Per altre verifiche l’esito del progetto è: {verdict}.',
    en: 'Recomputed: it mends this. Other checks leave the verdict at: {verdict}.',
  },
  'remedy.ownOutcome': { it: 'Esito del solo c.d.b.: {verdict}.', en: 'This circuit alone: {verdict}.' },
  'remedy.therefore': { it: 'Va quindi cambiato il c.d.b.:', en: 'So the circuit itself must change:' },
  'remedy.provisional': { it: 'I risultati elettrici sono provvisori.', en: 'The electrical results are provisional.' },

  'remedy.tapsConflict': {
    it: 'Così com’è, nessuna coppia di prese soddisfa {rules}. | Così com’è, nessuna coppia di prese soddisfa insieme {rules}.',
    en: 'No pair of taps meets {rules}. | No pair of taps meets {rules} together.',
  },
  'remedy.noHeavierBond': {
    it: 'Nemmeno la CI.500, la più pesante, regge questa corrente: va ridotta la corrente di trazione o il suo squilibrio.',
    en: 'Not even CI.500, the heaviest bond, is rated for this: the traction current or its unbalance must come down.',
  },
  'remedy.noSplitWorks': {
    it: 'Non è stata trovata una suddivisione in cui ogni parte sia conforme.',
    en: 'No split was found in which every part passes.',
  },
  'remedy.noLengthWorks': {
    it: 'Accorciarlo non basta: con queste apparecchiature e questi cavi non è stata trovata una lunghezza ammessa che soddisfi le verifiche elettriche.',
    en: 'Shortening it is not enough: with this equipment and these cables, no permitted length was found that meets the electrical checks.',
  },
  'remedy.noRoom': {
    it: 'L’estremo non si può spostare di tanto: lo impediscono i c.d.b. adiacenti o i dati indicati per la SSE.',
    en: 'The end cannot move that far: the neighbouring circuits or the substation figures given are in the way.',
  },
  'remedy.fact.break': {
    it: 'La lunghezza del c.d.b. {id} differisce dalle sue progressive, e non si sa dove cada il salto: i suoi giunti vanno collocati a mano.',
    en: 'The length of circuit {id} differs from its kilometres, and nothing says where the break lies: its joints must be placed by hand.',
  },
  'remedy.fact.points': {
    it: 'Il c.d.b. {id} ha deviatoi di cui non si conosce la posizione: descriverne i rami prima di cambiarne i giunti.',
    en: 'Circuit {id} has points whose place is not known: describe their branches before its joints are changed.',
  },
  'remedy.fact.branch': {
    it: 'Il giunto del c.d.b. {id} dovrebbe oltrepassare un deviatoio.',
    en: 'The joint of circuit {id} would have to move past a set of points.',
  },
  'remedy.fact.nearPoints': {
    it: 'Il giunto del c.d.b. {id} cadrebbe a meno di {clearM} m da un deviatoio.',
    en: 'The joint of circuit {id} would lie within {clearM} m of a set of points.',
  },
  'remedy.fact.branchJoint': {
    it: 'Quel giunto del c.d.b. {id} chiude il ramo di un deviatoio: va spostato a mano.',
    en: 'That joint of circuit {id} ends the branch of a set of points: it must be moved by hand.',
  },
  'remedy.fact.crossBond': {
    it: 'Il giunto del c.d.b. {id} non si sposta: vi è attestato un collegamento trasversale.',
    en: 'The joint of circuit {id} cannot move: a cross bond is tied to it.',
  },
  'remedy.fact.station': {
    it: 'Il c.d.b. di linea {id} entrerebbe in una stazione, che richiede c.d.b. di stazione.',
    en: 'Line circuit {id} would run into a station, which needs station circuits.',
  },
  'remedy.uncovers': {
    it: 'Accorciarlo lascerebbe un tratto di binario senza c.d.b.',
    en: 'Shortening it would leave a length of track with no circuit.',
  },
  'remedy.noJointTaps': {
    it: 'Nessuna regolazione conforme dei due c.d.b. rende rilevabile il guasto di questo giunto.',
    en: 'No setting on which both circuits pass lets a failure of this joint be detected.',
  },
  'remedy.noSteadyTaps': {
    it: 'Così com’è, nessuna coppia di prese regge in tutto il campo di frequenza.',
    en: 'No pair of taps holds over the whole range of frequency.',
  },
  'remedy.noSection': {
    it: 'Nessuna sezione normalizzata basta: accorciare la tratta o alzare la tensione della dorsale.',
    en: 'No standard section is enough: shorten the run, or raise the feeder’s voltage.',
  },
  'remedy.noMoreReceivers': {
    it: 'Il c.d.b. ha già {receivers} ricezioni sui rami, il massimo che Binario calcola: accorciare il ramo con un giunto, o farne un c.d.b. a sé.',
    en: 'The circuit has {receivers} receivers on branches, the most that Binario solves: shorten the branch with a joint, or make it a circuit of its own.',
  },
  'remedy.noMoveWorks': {
    it: 'Non è stato trovato uno spostamento che basti, senza passare l’avviso a un altro c.d.b.',
    en: 'No move was found that is enough, and does not hand the warning to another circuit.',
  },
  'remedy.twoWays': {
    it: 'Si può spostare l’uno o l’altro c.d.b.: la scelta va fatta nelle sue verifiche.',
    en: 'Either circuit could move: choose one in its checks.',
  },
  'remedy.contained': {
    it: 'Un c.d.b. è tutto compreso nell’altro, e nessuno spostamento di un estremo li separa: controllare progressive e binario.',
    en: 'One circuit lies wholly within the other, and no move of one end parts them: check their kilometric points and track.',
  },
  'remedy.measurement': {
    it: 'È una misura in campo, che nessun calcolo può correggere: intervenire sull’impianto e ripeterla.',
    en: 'This is a field reading, which no calculation can mend: attend to the installation and take it again.',
  },
  'remedy.byHand': {
    it: 'Non c’è un rimedio automatico: la correzione spetta al progettista.',
    en: 'There is no automatic remedy: the correction is the designer’s.',
  },
  'remedy.blocked.bond': {
    it: 'Una connessione più pesante è in conflitto con: {checks}',
    en: 'A heavier bond conflicts with: {checks}',
  },
  'remedy.blocked.taps': {
    it: 'Altre prese sono in conflitto con: {checks}',
    en: 'Other taps conflict with: {checks}',
  },
  'remedy.blocked.receiver': {
    it: 'Una ricezione sul ramo è in conflitto con: {checks}',
    en: 'A receiver on the branch conflicts with: {checks}',
  },
  'remedy.blocked.crossBond': {
    it: 'Spostare il collegamento è in conflitto con: {checks}',
    en: 'Moving the cross bond conflicts with: {checks}',
  },
  'remedy.blocked.newCrossBond': {
    it: 'Un nuovo collegamento è in conflitto con: {checks}',
    en: 'A new cross bond conflicts with: {checks}',
  },
  'remedy.blocked.feeder': {
    it: 'Una sezione maggiore non basta: {checks}',
    en: 'A larger section is not enough: {checks}',
  },
  'remedy.blocked.signalJoint': {
    it: 'Portare il giunto al segnale è in conflitto con: {checks}',
    en: 'Bringing the joint to the signal conflicts with: {checks}',
  },
  'remedy.blocked.split': { it: 'Dividerlo è in conflitto con: {checks}', en: 'A split conflicts with: {checks}' },
  'remedy.blocked.length': {
    it: 'La lunghezza necessaria è in conflitto con: {checks}',
    en: 'The length needed conflicts with: {checks}',
  },
  'remedy.blocked.joint': {
    it: 'Un giunto comune è in conflitto con: {checks}',
    en: 'A shared joint conflicts with: {checks}',
  },
} satisfies Catalogue
