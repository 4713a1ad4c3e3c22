import type { Catalogue } from '../../entry'

export const pane = {
  'detail.title': { it: 'Dettaglio del c.d.b.', en: 'Circuit detail' },
  'detail.verdict': { it: 'Esito del c.d.b.', en: 'Circuit verdict' },
  'detail.none': {
    it: 'Scegliere un c.d.b. nella tabella o nello schema di linea per vederne verifiche, schema e rimedi.',
    en: 'Choose a circuit in the table or on the diagram to see its checks, schematic and remedies.',
  },
  'detail.noCircuits': {
    it: 'Qui compariranno le verifiche del c.d.b. scelto. Aggiungerne uno nella tabella.',
    en: 'The checks of the chosen circuit will appear here. Add one in the table.',
  },
  'detail.unsolved': {
    it: 'Il c.d.b. non si può ancora calcolare. La sezione Verifiche dice che cosa manca.',
    en: 'This circuit cannot be solved yet. The Checks tab says what is missing.',
  },
  'detail.tab.checks': { it: 'Verifiche', en: 'Checks' },
  'detail.tab.schematic': { it: 'Schema', en: 'Schematic' },
  'detail.tab.charts': { it: 'Grafici', en: 'Charts' },
  'detail.tab.taps': { it: 'Prese', en: 'Taps' },
  'detail.tab.whatIf': { it: 'Simula', en: 'What if' },
  'detail.enter': { it: 'Inserisci: {field}', en: 'Enter: {field}' },
  'detail.moreShared': {
    it: 'Un altro rilievo con i c.d.b. vicini non è elencato qui. | Altri {count} rilievi con i c.d.b. vicini non sono elencati qui.',
    en: 'One more finding with other circuits is not listed here. | {count} more findings with other circuits are not listed here.',
  },
  'detail.atPickUp': { it: 'Corrente d’asse all’eccitazione', en: 'Axle current at pick-up' },
  'detail.atPickUpMeaning': {
    it: 'Quella che circolerebbe con il relè appena alla soglia di eccitazione. È solo informativa: non ha esito.',
    en: 'What would flow with the relay just at pick-up. It is for information, and has no verdict.',
  },

  'detail.howToConfirm': { it: 'Come confermare', en: 'How to confirm' },
  'detail.toCell': { it: 'Vai alla cella', en: 'Go to the cell' },
  'detail.toEquipment': { it: 'Apparecchiature', en: 'Equipment' },
  'detail.confirm.equipmentUnconfirmed': {
    it: 'Inserire i dati reali, da specifiche tecniche o da misure, poi confermarli.',
    en: 'Enter the real figures, from data sheets or measurements, then mark them confirmed.',
  },
  'detail.confirm.equipmentNotNamed': {
    it: 'Indicare quali apparecchiature usa questo c.d.b.',
    en: 'Say which equipment set this circuit uses.',
  },
  'detail.confirm.tapNotOffered': {
    it: 'Scegliere presa e rapporto fra quelli disponibili, o lasciarli vuoti.',
    en: 'Choose the tap and the ratio among those on offer, or leave them empty.',
  },
  'detail.confirm.substationBondUnplaced': {
    it: 'Indicare la posizione della C.I. di SSE, oppure «nessuna».',
    en: 'Give the position of the substation bond, or “none”.',
  },
  'detail.confirm.feedCableMissing': {
    it: 'Inserire la lunghezza del cavo di alimentazione, anche se è 0 m.',
    en: 'Enter the length of the feed cable, even if it is 0 m.',
  },
  'detail.confirm.receiverCableMissing': {
    it: 'Inserire la lunghezza del cavo di ricezione, anche se è 0 m.',
    en: 'Enter the length of the receiver cable, even if it is 0 m.',
  },

  'taps.map': { it: 'Coppie di prese', en: 'Pairs of taps' },
  'taps.feed': { it: 'Presa', en: 'Tap' },
  'taps.inForce': { it: '{feedTapV}\u00a0V, rapporto {ratio}', en: '{feedTapV}\u00a0V, ratio {ratio}' },
  'taps.typed': { it: 'impostate', en: 'set by hand' },
  'taps.chosen': { it: 'scelte da Binario', en: 'chosen by Binario' },
  'taps.free': { it: 'Automatiche', en: 'Automatic' },
  'taps.passes': {
    it: '{feedTapV}\u00a0V, rapporto {ratio}: {status}, margine {margin}',
    en: '{feedTapV}\u00a0V, ratio {ratio}: {status}, margin {margin}',
  },
  'taps.fails': {
    it: '{feedTapV}\u00a0V, rapporto {ratio}: non soddisfa {rules}',
    en: '{feedTapV}\u00a0V, ratio {ratio}: does not meet {rules}',
  },
  'taps.key': {
    it: 'le coppie con un margine; per le altre è indicata la verifica con lo scarto maggiore. Un clic imposta la coppia.',
    en: 'where a margin is shown; elsewhere the word names the check that is furthest out. A click sets the pair.',
  },
  'taps.short.shunt.limit': { it: 'shunt', en: 'shunt' },
  'taps.short.relay.pickup': { it: 'relè', en: 'relay' },
  'taps.short.axle.current': { it: 'asse', en: 'axle' },
  'taps.short.feed.rating': { it: 'VA', en: 'VA' },

  'whatIf.about': {
    it: 'Una prova con le prese attuali: il progetto non cambia.',
    en: 'A trial on the present taps: the project does not change.',
  },
  'whatIf.presets': { it: 'Condizioni di partenza', en: 'Starting conditions' },
  'whatIf.preset.ordinary': { it: 'Nominale', en: 'Nominal' },
  'whatIf.preset.shunt': { it: 'Caso shunt', en: 'Shunt case' },
  'whatIf.preset.relay': { it: 'Caso relè', en: 'Relay case' },
  'whatIf.preset.axle': { it: 'Caso asse', en: 'Axle case' },
  'whatIf.conductance': { it: 'Dispersione', en: 'Conductance' },
  'whatIf.shunted': { it: 'Shunt fra le rotaie', en: 'Shunt across the rails' },
  'whatIf.shunt': { it: 'Resistenza', en: 'Resistance' },
  'whatIf.position': { it: 'Posizione', en: 'Position' },
  'whatIf.relay.up': { it: 'Relè eccitato: il c.d.b. risulta libero.', en: 'Relay up: the circuit shows clear.' },
  'whatIf.relay.down': {
    it: 'Relè diseccitato: il c.d.b. risulta occupato.',
    en: 'Relay down: the circuit shows occupied.',
  },
  'whatIf.relay.between': {
    it: 'Fra le due soglie: il relè può restare com’era.',
    en: 'Between the thresholds: the relay may stay as it was.',
  },
  'whatIf.dropAway': { it: 'diseccitazione {volts}\u00a0V', en: 'drop-away {volts}\u00a0V' },
  'whatIf.pickUp': { it: 'eccitazione {volts}\u00a0V', en: 'pick-up {volts}\u00a0V' },
  'whatIf.effectiveRelayV': { it: 'Sua componente in fase', en: 'Its part in phase' },
  'whatIf.shuntA': { it: 'Corrente nello shunt', en: 'Current in the shunt' },
  'whatIf.feedA': { it: 'Corrente di alimentazione', en: 'Feed current' },
  'whatIf.feedRailV': { it: 'Tensione di binario all’alimentazione', en: 'Rail voltage at the feed' },
  'whatIf.receiverRailV': { it: 'Tensione di binario alla ricezione', en: 'Rail voltage at the receiver' },
  'whatIf.notFinite': {
    it: 'Con questi valori il calcolo non dà un risultato finito.',
    en: 'With these figures the calculation has no finite result.',
  },
} satisfies Catalogue
