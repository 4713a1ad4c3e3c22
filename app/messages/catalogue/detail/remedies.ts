import type { Catalogue } from '../../entry'

export const remedies = {
  'remedy.title': { it: 'Rimedi', en: 'Remedies' },
  'remedy.for': { it: 'Rimedio per: {checks}', en: 'Remedy for: {checks}' },
  'remedy.apply': { it: 'Applica', en: 'Apply' },
  'remedy.applyThis': { it: 'Applica: {action}', en: 'Apply: {action}' },
  'remedy.applied': { it: 'Rimedio applicato al c.d.b. {id}.', en: 'Remedy applied to circuit {id}.' },
  'remedy.searching': { it: 'Ricerca di un rimedio…', en: 'Looking for a remedy…' },
  'remedy.sameAs': { it: 'Stessa causa di «{title}»: vedi sopra.', en: 'Same cause as “{title}”: see above.' },
  'remedy.quoted': { it: '«{title}»', en: '“{title}”' },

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

  'remedy.newJoints': {
    it: 'Nuovo giunto al km\u00a0{points}. | Nuovi giunti ai km\u00a0{points}.',
    en: 'A new joint at km\u00a0{points}. | New joints at km\u00a0{points}.',
  },
  'remedy.newCables': {
    it: 'Restano da indicare i cavi ai nuovi estremi.',
    en: 'The cables at the new ends remain to be entered.',
  },
  'remedy.tapsFreed': { it: 'Le prese tornano automatiche.', en: 'The taps become automatic again.' },
  'remedy.measurementsDropped': {
    it: 'Le misure in campo del c.d.b. intero vengono tolte.',
    en: 'The field readings of the whole circuit are removed.',
  },
  'remedy.measurementsStale': {
    it: 'Le misure in campo del c.d.b. {id} andranno ripetute.',
    en: 'The field readings of circuit {id} will have to be taken again.',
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
  'remedy.outcome': { it: 'Esito ricalcolato: {verdict}.', en: 'Recomputed verdict: {verdict}.' },
  'remedy.outcomeOthers': {
    it: 'Ricalcolato: risolve questo punto. Per altre verifiche l’esito resta: {verdict}.',
    en: 'Recomputed: it mends this. Other checks leave the verdict at: {verdict}.',
  },
  'remedy.provisional': { it: 'I risultati elettrici sono provvisori.', en: 'The electrical results are provisional.' },

  'remedy.tapsConflict': {
    it: 'Nessuna coppia di prese soddisfa {rules}. | Nessuna coppia di prese soddisfa insieme {rules}.',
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
    it: 'L’estremo non si può spostare di tanto: lo impediscono i c.d.b. adiacenti, l’origine delle progressive o i dati indicati per la SSE.',
    en: 'The end cannot move that far: the neighbouring circuits, the origin of the kilometres or the substation figures given are in the way.',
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
