import type { Catalogue } from '../../entry'

export const singleLine = {
  'field.singleLineWorking': {
    it: 'Stazioni di passaggio al semplice binario',
    en: 'Stations where the single line begins',
  },
  'field.interlocking': { it: 'Apparato', en: 'Interlocking' },
  'field.junction': { it: 'Diramazione dal lato interrotto', en: 'Junction on the closed side' },
  'field.blockKind': { it: 'Blocco', en: 'Block' },
  'field.crossover': { it: 'Comunicazione fra i binari di corsa', en: 'Crossover between running lines' },
  'choice.keyBench': { it: 'banco A.D.M.', en: 'A.D.M. key bench' },
  'choice.levers': { it: 'elettrico a leve', en: 'electric, with levers' },
  'choice.pushButtons': { it: 'elettrico a pulsanti', en: 'electric, with push buttons' },
  'choice.manualBlock': { it: 'elettrico manuale', en: 'manual electric' },
  'choice.automaticBlock': { it: 'automatico', en: 'automatic' },
  'field.ticked': { it: 'Provvedimenti spuntati', en: 'Measures ticked' },
  'singleLine.title': { it: 'Riduzione a semplice binario', en: 'Temporary single-line working' },
  'singleLine.about': {
    it: 'Provvedimenti per ridurre temporaneamente a semplice binario un tratto a doppio (Circ. 43/1964). È un elenco da spuntare, non una verifica. Il testo disponibile manca del punto 6 b) e dei disegni.',
    en: 'Measures for working a stretch of double track as a single line for a time (Circ. 43/1964). It is a checklist, not a check. The text at hand lacks point 6 b) and the drawings.',
  },
  'singleLine.measuresOf': { it: 'Provvedimenti per {id}', en: 'Measures for {id}' },
  'singleLine.print': { it: 'Stampa l’elenco…', en: 'Print the checklist…' },
  'singleLine.point': { it: 'Punto {point}', en: 'Point {point}' },
  'singleLine.closing': { it: 'Parte finale', en: 'Closing part' },
  'singleLine.dependsOn': {
    it: 'Da stabilire se si applica. Manca: {fields}.',
    en: 'Whether it applies is undecided. Missing: {fields}.',
  },
  'measure.independentPoints': {
    it: 'Rendere indipendenti i due deviatoi della comunicazione di passaggio: per i treni si manovra solo quello sul binario in esercizio. Collegare l’altro a una scarpa fermacarri all’inizio del binario interrotto.',
    en: 'Make the two points of the changeover crossover independent: for trains, only those on the open track are moved. Link the others to a derailer at the start of the closed track.',
  },
  'measure.keyLockedPoints': {
    it: 'Slacciare quei deviatoi dall’apparato, se già esistenti, e assicurarli con fermascambi a chiave con controllo di efficienza. Se non sono centralizzati, usare una marca di chiave diversa dalla preesistente.',
    en: 'Disconnect those points from the interlocking, if they exist already, and secure them with proved key locks. Where they are not power-worked, use a key pattern other than the existing one.',
  },
  'measure.keyLockedCrossover': {
    it: 'Slacciare e assicurare allo stesso modo la comunicazione fra i binari di corsa, da usare solo sul ramo normale.',
    en: 'Disconnect and secure the crossover between the running lines in the same way. It is used only in its normal position.',
  },
  'measure.keepIncompatibilities': {
    it: 'Conservare tutte le incompatibilità fra itinerari, comprese quelle che passavano per i deviatoi slacciati.',
    en: 'Keep every incompatibility between routes, those that worked through the disconnected points included.',
  },
  'measure.normalKeyOnly': {
    it: 'Formare gli itinerari con la sola chiave della posizione normale della comunicazione slacciata. Cambiare le piastrine della serratura della posizione rovescia perché accetti la stessa chiave.',
    en: 'Set routes only with the key for the disconnected crossover’s normal position. Change the plates of the reverse lock so that it takes the same key.',
  },
  'measure.simulatedCrossover': {
    it: 'Simulare in cabina la comunicazione slacciata con un combinatore bloccabile, che dia il controllo di posizione necessario a manovrarne la leva.',
    en: 'Simulate the disconnected crossover in the cabin with a lockable combinator, which gives the detection needed to work its lever.',
  },
  'measure.routeCombinators': {
    it: 'Ottenere le nuove incompatibilità con combinatori a chiave non bloccabili, (41)′ e (42)′, uno per itinerario e validi nei due sensi, azionati dalla chiave del deviatoio sul binario in esercizio.',
    en: 'Obtain the new incompatibilities with non-lockable key combinators, (41)′ and (42)′, one for each route and for both directions, worked by the key of the points on the open track.',
  },
  'measure.isolationCombinator': {
    it: 'Collegare ai segnali la scarpa fermacarri e il suo deviatoio con un proprio combinatore a chiave non bloccabile, (43)′.',
    en: 'Tie the derailer and its points to the signals with a non-lockable key combinator of their own, (43)′.',
  },
  'measure.crossoverCombinator': {
    it: 'Collegare ai segnali la comunicazione fra i binari di corsa con un proprio combinatore a chiave non bloccabile, (47)′.',
    en: 'Tie the crossover between the running lines to the signals with a non-lockable key combinator of its own, (47)′.',
  },
  'measure.zoneIsolated': {
    it: 'Con la zona di lavoro isolata, consentire i movimenti di treno dal lato del semplice binario solo se l’isolamento è effettivo (chiave 43 nell’Ufficio Movimento).',
    en: 'With the work zone isolated, allow train movements on the single-line side only while it really is so (key 43 in the traffic office).',
  },
  'measure.missingFromScan': {
    it: 'Consultare l’originale: la seconda situazione di esercizio manca nel testo disponibile.',
    en: 'Consult the original: the second working situation is missing from the text at hand.',
  },
  'measure.keyTransmitters': {
    it: 'Se necessario, portare le chiavi all’Ufficio Movimento con coppie di trasmettichiave, quello esterno il più vicino possibile al deviatoio.',
    en: 'If needed, bring the keys to the traffic office by pairs of key transmitters, the outer one as near its points as can be.',
  },
  'measure.operatingRules': {
    it: 'Concordare norme di esercizio con il Movimento, perché i collegamenti dei punti 4 e 5 non sono bloccabili e restano insoddisfatti: le incompatibilità fra gli organi di comando dei segnali; i collegamenti di uscita del segnale di chiamata attivato con tasto Tb; i collegamenti laterali a zona di lavoro isolata.',
    en: 'Agree operating rules with the traffic department, since the links of points 4 and 5 are not lockable and these are not met: incompatibilities between the signals’ controls; exit links of the calling-on signal worked by key Tb; flank links while the work zone is isolated.',
  },
  'measure.blockHandles': {
    it: 'Dal lato del semplice binario, inserire il collegamento meccanico fra le maniglie dell’istrumento di blocco.',
    en: 'On the single-line side, fit the mechanical interlock between the handles of the block instrument.',
  },
  'measure.terminalsOnly': {
    it: 'Le modifiche si possono eseguire sulle sole morsettiere dei cavi in cabina.',
    en: 'The changes can be made on the cabin’s cable terminals alone.',
  },
  'measure.junctionWithLevers': {
    it: 'Per le sole partenze, inserire le condizioni sul ramo del circuito di manovra del segnale che distingue binario di partenza e destinazione.',
    en: 'For departures only, put the conditions in the branch of the signal’s control circuit that selects the departure track and the destination.',
  },
  'measure.junctionWithButtons': {
    it: 'Per le sole partenze, inserire le condizioni sul circuito del relè E, all’inizio del ramo della direzione a semplice binario.',
    en: 'For departures only, put the conditions in the circuit of relay E, at the start of the branch for the single-line direction.',
  },
  'measure.junctionNotCovered': {
    it: 'Stabilire dove inserire le condizioni delle partenze: per una diramazione con banco A.D.M. il testo non lo dice.',
    en: 'Decide where the conditions for departures go: the text does not say, for a junction with an A.D.M. key bench.',
  },
  'measure.addManualBlock': {
    it: 'Prevedere il blocco elettrico manuale nei due sensi, con le condizioni che richiede.',
    en: 'Provide manual electric block in both directions, with the conditions that it needs.',
  },
  'measure.incompatibilityTable': {
    it: 'Allegare al progetto esecutivo la tabella delle incompatibilità dell’intero impianto.',
    en: 'Attach the table of incompatibilities of the whole installation to the detailed design.',
  },
  'measure.verifications': {
    it: 'Sottoporre l’impianto alle verifiche dell’O.S. 53/1958, sia al passaggio al semplice binario sia al ritorno al doppio.',
    en: 'Test the installation under O.S. 53/1958, both on going to a single line and on returning to double.',
  },
} satisfies Catalogue
