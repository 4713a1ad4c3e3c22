import type { Catalogue } from '../../entry'

/** The rules on signals, codes, equipment and supply. `../rules.ts` explains the keys. */
export const blockRules = {
  'note.allowedRange': {
    it: 'Campo ammesso: da {min} a {max} {unit}.',
    en: 'Allowed range: {min} to {max} {unit}.',
  },
  'symbol.p_s': { it: 'progressiva del segnale', en: 'kilometric point of the signal' },
  'symbol.d_s': { it: 'distanza a valle del segnale', en: 'distance past the signal' },

  'rule.signal.occupation.title': { it: 'Occupazione del segnale', en: 'Occupation of the signal' },
  'rule.signal.occupation.text': {
    it: 'Il giunto di occupazione si trova da {minM} a {maxM} m a valle del segnale, nel senso di marcia. È il primo estremo di c.d.b. sul suo binario, all’altezza del segnale o oltre. Fra due segnali di blocco dello stesso senso c’è almeno un giunto.',
    en: 'The joint lies {minM} to {maxM} m past the signal, in its direction of travel. It is the first circuit end on its track at or past the signal. At least one joint lies between two block signals for one direction.',
  },
  'why.signal.occupation': {
    it: 'Il primo giunto è {value} a valle del segnale; di regola il limite è {limit}.',
    en: 'The first joint lies {value} past the signal; as a rule the limit is {limit}.',
  },
  'note.noJoint': {
    it: 'Sul binario «{track}» nessun c.d.b. ha un estremo a valle del segnale.',
    en: 'No circuit on track “{track}” has an end past the signal.',
  },
  'note.jointMayBeHidden': {
    it: 'Il segnale non cade su un c.d.b. di posizione nota, e il suo binario ha c.d.b. senza progressive valide.',
    en: 'The signal stands on no circuit of known position, and its track has circuits without valid kilometric points.',
  },
  'note.signalNearBreak': {
    it: 'Per le progressive dista {byKilometresM} m, ma il salto di progressiva del c.d.b. {circuit} può cadere fra segnale e giunto: è assunto il caso più sfavorevole.',
    en: 'By the kilometres it is {byKilometresM} m, but the break in circuit {circuit} may lie between signal and joint: the less favourable case is taken.',
  },
  'interpretation.asARuleWarns': {
    it: 'Il testo chiede il giunto da {minM} a {maxM} m dal segnale «di regola»: fuori da questo campo si ha un avviso.',
    en: 'The text asks for the joint {minM} to {maxM} m past the signal “as a rule”: outside that range the check warns.',
  },
  'symbol.p_g': { it: 'progressiva del giunto', en: 'kilometric point of the joint' },

  'rule.signal.overlap.title': { it: 'Ricoprimento', en: 'Overlap' },
  'rule.signal.overlap.text': {
    it: 'Dove è richiesto il ricoprimento, la sezione si libera quando l’ultimo asse ha superato di almeno {overlapM} m il segnale di protezione, e la liberazione dipende da un c.d.b.',
    en: 'Where an overlap is required, the section is released once the last axle is at least {overlapM} m past the protection signal, and the release depends on a track circuit.',
  },
  'aspect.signal.overlap.releasePoint': { it: 'punto di liberazione', en: 'release point' },
  'aspect.signal.overlap.releaseCircuit': { it: 'c.d.b. di liberazione', en: 'release circuit' },
  'why.signal.overlap.releasePoint': {
    it: 'La sezione si libera {value} a valle del segnale: i {limit} richiesti non sono assicurati.',
    en: 'The section is released {value} past the signal, which does not ensure the {limit} required.',
  },
  'why.signal.overlap.releaseCircuit': {
    it: 'Il c.d.b. indicato non assicura che l’ultimo asse abbia percorso tutto il ricoprimento.',
    en: 'The circuit named does not ensure that the last axle has covered the whole overlap.',
  },
  'note.releaseCircuitIs': {
    it: 'Distanza dal segnale alla fine del c.d.b. {circuit}.',
    en: 'Distance from the signal to the far end of circuit {circuit}.',
  },
  'note.releaseCircuitUnknown': {
    it: 'Nel progetto non c’è un c.d.b., né un c.d.b. sovrapposto, di nome «{circuit}».',
    en: 'The project has no circuit or overlay named “{circuit}”.',
  },
  'note.releaseCircuitOtherTrack': {
    it: 'Il c.d.b. {circuit} è su un altro binario.',
    en: 'Circuit {circuit} is on another track.',
  },
  'note.releaseCircuitUnplaced': {
    it: 'Il c.d.b. {circuit} non ha binario e progressive validi, quindi la sua posizione non è verificata.',
    en: 'Circuit {circuit} has no valid track and kilometric points, so its position is not checked.',
  },
  'note.releaseCircuitBeyond': {
    it: 'Il c.d.b. {circuit} inizia dove il ricoprimento è già finito.',
    en: 'Circuit {circuit} starts where the overlap has already ended.',
  },
  'note.releaseCircuitStartsLate': {
    it: 'Distanza dal giunto del segnale all’inizio del c.d.b. {circuit}: un asse in questo tratto non lo occupa.',
    en: 'Distance from the signal’s joint to the start of circuit {circuit}: an axle there does not occupy it.',
  },
  'note.releaseWithinTolerance': {
    it: 'Con la sua tolleranza di {toleranceM} m il c.d.b. sovrapposto può liberarsi prima dei {limitM} m.',
    en: 'With its tolerance of {toleranceM} m the overlay may clear short of {limitM} m.',
  },
  'interpretation.suitableReleaseCircuit': {
    it: 'L’«opportuno c.d.b.» del ricoprimento copre il binario dal giunto del segnale fino ad almeno {overlapM} m a valle del segnale. Un c.d.b. sovrapposto può iniziare entro la sua tolleranza dal giunto.',
    en: 'The “suitable circuit” of an overlap covers the track from the signal’s joint to at least {overlapM} m past the signal. An overlay may start within its end tolerance of the joint.',
  },
  'symbol.p_lib': { it: 'progressiva di liberazione', en: 'kilometric point of the release' },
  'symbol.p_cdb': { it: 'progressiva della fine del c.d.b.', en: 'kilometric point of the circuit’s far end' },

  'rule.code.timing.title': { it: 'Ripartizione del codice', en: 'Code timing' },
  'rule.code.timing.text': {
    it: 'Le fasi ON e OFF misurate durano ciascuna dal {min} al {max} % del periodo. I codici sono di {codes} battute al minuto.',
    en: 'The measured ON and OFF phases each take {min} to {max} % of the period. The codes are {codes} beats a minute.',
  },
  'aspect.code.timing.phaseOn': { it: 'fase ON', en: 'ON phase' },
  'aspect.code.timing.phaseOff': { it: 'fase OFF', en: 'OFF phase' },
  'why.code.timing': {
    it: 'La fase dura il {value} del periodo, contro un limite del {limit}.',
    en: 'The phase takes {value} of the period, against a limit of {limit}.',
  },
  'note.nearestCode': {
    it: '{rate} battute al minuto: il codice più vicino è il {code}, con uno scarto di {deviationPercent} %.',
    en: '{rate} beats a minute: the nearest code is {code}, with a deviation of {deviationPercent} %.',
  },
  'interpretation.noCodeTolerance': {
    it: 'Il testo non dà tolleranze sulla cadenza dei codici: sono mostrati il codice più vicino e lo scarto. Una cadenza che dista oltre il {deviationPercent} % da ogni codice dà un avviso, con una soglia propria di Binario.',
    en: 'The text gives no tolerance on the rate of a code: the nearest code and the deviation are shown. A rate over {deviationPercent} % from every code warns, by a limit of Binario’s own.',
  },
  'symbol.t_ON': { it: 'durata della fase ON', en: 'ON time' },
  'symbol.t_OFF': { it: 'durata della fase OFF', en: 'OFF time' },
  'symbol.q_fase': { it: 'quota del periodo', en: 'share of the period' },

  'rule.joint.detector.title': { it: 'Rivelatore di rottura giunto', en: 'Broken-joint detector' },
  'rule.joint.detector.text': {
    it: 'La soglia del rivelatore è almeno {times} volte la resistenza alla quale il rimonto di codice aziona la ricezione, e non supera {maxOhm} Ω. Non serve nei giunti interni alle stazioni né in quelli di confine.',
    en: 'The detector trips at no less than {times} times the resistance at which code run-over works the receiver, and at no more than {maxOhm} Ω. It is not needed inside stations or at their borders.',
  },
  'aspect.joint.detector.tripSafety': { it: 'sicurezza', en: 'safety' },
  'aspect.joint.detector.tripRegularity': { it: 'regolarità', en: 'regularity' },
  'why.joint.detector.tripSafety': {
    it: 'Il rivelatore interviene solo a {value}, sotto i {limit} richiesti: un giunto rotto potrebbe far rimontare il codice senza essere rivelato.',
    en: 'The detector trips only at {value}, under the {limit} required: a broken joint could let the code run over undetected.',
  },
  'why.joint.detector.tripRegularity': {
    it: 'Il rivelatore interviene già a {value}, mentre non deve intervenire sopra {limit}.',
    en: 'The detector already trips at {value}, but must not trip above {limit}.',
  },
  'note.noTripFits': {
    it: 'Nessuna soglia può essere insieme di almeno {limitOhm} Ω e di non più di {maxOhm} Ω.',
    en: 'No trip resistance can be both at least {limitOhm} Ω and at most {maxOhm} Ω.',
  },
  'interpretation.tripResistance': {
    it: 'La «diminuzione della resistenza di isolamento» che il rivelatore di rottura giunto deve rivelare è intesa come la resistenza residua alla quale interviene.',
    en: 'The “fall in insulation resistance” that the broken-joint detector must reveal is taken as the remaining resistance at which it trips.',
  },
  'symbol.R_rim': { it: 'resistenza di rimonto del codice', en: 'code run-over resistance' },
  'symbol.R_riv': { it: 'soglia minima del rivelatore', en: 'least trip resistance' },

  'rule.receiver.immunity.title': { it: 'Immunità della ricezione', en: 'Receiver immunity' },
  'rule.receiver.immunity.text': {
    it: 'Secondo i dati dichiarati, la ricezione è insensibile a {outOfBandA} A di squilibrio fuori dalla banda {lowHz}–{highHz} Hz, fino a {upToHz} Hz; non si eccita indebitamente fino a {inBandA} A totali in banda; diventa restrittiva con non più di {restrictiveAtA} A di squilibrio codificato a 50 Hz.',
    en: 'By its declared figures, the receiver ignores {outOfBandA} A of unbalance outside {lowHz}–{highHz} Hz, up to {upToHz} Hz; never picks up falsely with up to {inBandA} A in all within that band; and turns restrictive at no more than {restrictiveAtA} A of coded 50 Hz unbalance.',
  },
  'aspect.receiver.immunity.outOfBand': { it: 'fuori banda', en: 'out of band' },
  'aspect.receiver.immunity.inBand': { it: 'in banda', en: 'in band' },
  'aspect.receiver.immunity.restrictiveAt': { it: 'squilibrio a 50 Hz', en: '50 Hz unbalance' },
  'why.receiver.immunity': {
    it: 'L’immunità dichiarata è di {value}, meno dei {limit} richiesti.',
    en: 'The declared immunity is {value}, under the {limit} required.',
  },
  'why.receiver.immunity.restrictiveAt': {
    it: 'Il segnale va a via impedita solo con {value} di squilibrio, mentre deve farlo già a {limit}.',
    en: 'The signal goes to danger only at an unbalance of {value}, but must do so by {limit}.',
  },
  'interpretation.receiverBand': {
    it: 'La scansione riporta la banda della ricezione come «{lowHz} ± {highHz} Hz». È letta come da {lowHz} a {highHz} Hz.',
    en: 'The scan gives the receiver’s band as “{lowHz} ± {highHz} Hz”. It is read as {lowHz} to {highHz} Hz.',
  },

  'rule.supply.quality.title': { it: 'Alimentazione del blocco', en: 'Block supply' },
  'rule.supply.quality.text': {
    it: 'La tensione misurata è compresa fra {minV} e {maxV} V, la frequenza fra {minHz} e {maxHz} Hz, e la distorsione non supera il {distortionPercent} %. La dorsale parte a {lowV} V o a {highV} V; a {highV} V il centro del secondario è collegato a terra.',
    en: 'The measured voltage is {minV} to {maxV} V, the frequency {minHz} to {maxHz} Hz, and the distortion at most {distortionPercent} %. The feeder leaves at {lowV} V or {highV} V; at {highV} V the centre of its secondary is earthed.',
  },
  'aspect.supply.quality.supplyVoltage': { it: 'tensione', en: 'voltage' },
  'aspect.supply.quality.supplyFrequency': { it: 'frequenza', en: 'frequency' },
  'aspect.supply.quality.supplyDistortion': { it: 'distorsione', en: 'distortion' },
  'aspect.supply.quality.feederVoltage': { it: 'tensione della dorsale', en: 'feeder voltage' },
  'aspect.supply.quality.feederEarthing': { it: 'centro a terra', en: 'earthed centre' },
  'why.supply.quality': {
    it: 'Il valore misurato, {value}, è fuori dal limite di {limit}.',
    en: 'The measured {value} is outside the limit of {limit}.',
  },
  'why.supply.quality.feederVoltage': {
    it: 'Il testo non prevede una dorsale a {value}.',
    en: 'The text does not provide for a feeder at {value}.',
  },
  'why.supply.quality.feederEarthing': {
    it: 'A questa tensione il secondario del trasformatore di alimentazione deve avere il centro collegato a terra.',
    en: 'At this voltage the secondary of the supply transformer must have its centre earthed.',
  },
  'note.feederTooLow': {
    it: 'Una dorsale sotto i {minV} V non può alimentare il blocco: la tensione va indicata in volt.',
    en: 'A feeder under {minV} V cannot supply the block: give its voltage in volts.',
  },
  'note.feederVoltages': {
    it: 'Tensioni previste: {low} V e {high} V.',
    en: 'Voltages provided for: {low} V and {high} V.',
  },
  'interpretation.otherFeederVoltage': {
    it: 'Il testo prevede dorsali a {lowV} V e a {highV} V. Un’altra tensione dà un avviso; se è più vicina a {highV} V richiede anch’essa il centro a terra.',
    en: 'The text provides for feeders at {lowV} V and {highV} V. Any other voltage warns; one nearer to {highV} V needs the earthed centre too.',
  },
  'aspect.signal.occupation.section': {
    it: 'giunto fra due segnali',
    en: 'joint between two signals',
  },
  'aspect.signal.occupation.firstCircuit': {
    it: 'primo c.d.b. a valle',
    en: 'first circuit past it',
  },
  'why.signal.occupation.section': {
    it: 'Fra i segnali {subject} e {other} non c’è alcun giunto: la sezione di blocco non ha un c.d.b. proprio.',
    en: 'No joint lies between signals {subject} and {other}: the block section has no circuit of its own.',
  },
  'note.signalsShareJoint': {
    it: 'Fra i segnali {signal} e {other} non c’è alcun giunto, come serve se sono di blocco.',
    en: 'No joint lies between signals {signal} and {other}, as one must if they are block signals.',
  },
  'note.releaseByBranch': {
    it: 'Distanza dal segnale ai giunti del ramo {branch}, da cui un treno può uscire dal c.d.b. {circuit}.',
    en: 'Distance from the signal to the joints of branch {branch}, by which a train may leave circuit {circuit}.',
  },
} satisfies Catalogue
