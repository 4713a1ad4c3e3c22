import type { Catalogue } from '../../entry'

export const figures = {
  'equipment.group.track': { it: 'Binario e cavi', en: 'Track and cables' },
  'equipment.group.bonds': { it: 'Connessioni induttive', en: 'Inductive bonds' },
  'equipment.group.feed': { it: 'Alimentazione', en: 'Feed' },
  'equipment.group.receiver': { it: 'Ricezione', en: 'Receiver' },
  'equipment.group.relay': { it: 'Relè di binario', en: 'Track relay' },
  'equipment.group.block': { it: 'Blocco a correnti codificate', en: 'Coded block' },
  'equipment.bondOfType': { it: 'Impedenza della {bond}', en: '{bond} impedance' },

  'equipment.meaning.railOhmPerKm': {
    it: 'Impedenza a 50 Hz della spira formata dalle due rotaie, per chilometro di binario.',
    en: 'Impedance at 50 Hz of the loop of both rails, per kilometre of track.',
  },
  'equipment.meaning.cableOhmPerKm': {
    it: 'Resistenza di andata e ritorno dei cavi di alimentazione e di ricezione.',
    en: 'Loop resistance of the feed and receiver cables.',
  },
  'equipment.meaning.earthOhmPerKm': {
    it: 'Serve per la rotaia rotta. Se manca, vale quella di Carson per un terreno comune.',
    en: 'For a broken rail. Left out, it is Carson’s figure for ordinary ground.',
  },
  'equipment.meaning.earthShare': {
    it: 'Serve per la rotaia rotta. Se manca, tutta la dispersione passa per il terreno: è il caso più sfavorevole.',
    en: 'For a broken rail. Left out, all the leakage passes through the earth, which is the safe side.',
  },
  'equipment.meaning.axleOhm': {
    it: 'Resistenza tra le rotaie con cui si calcola la corrente d’asse.',
    en: 'Resistance across the rails through which the axle current is worked out.',
  },
  'equipment.meaning.bondOhm': {
    it: 'A 50 Hz, tra le due rotaie, a ciascun estremo del c.d.b. «Nessuna» se il c.d.b. ne è privo.',
    en: 'At 50 Hz, across the rails, at each end of the circuit. “None” if the circuit has no bonds.',
  },
  'equipment.meaning.bondUnbalanceFactor': {
    it: 'Frazione dell’impedenza che resta quando lo squilibrio di trazione satura il nucleo.',
    en: 'The fraction of its impedance that is left when traction unbalance saturates the core.',
  },
  'equipment.meaning.bondOhmByType': {
    it: 'Sostituisce l’impedenza generale nei c.d.b. con questo tipo di C.I.',
    en: 'Replaces the general impedance in circuits with this type of bond.',
  },
  'equipment.meaning.feedTapsV': {
    it: 'Tensioni disponibili al secondario del trasformatore, con 150 V al primario.',
    en: 'The secondary voltages that the transformer offers, with 150 V on its primary.',
  },
  'equipment.meaning.feedSeriesOhm': {
    it: 'Limitatore e collegamenti, tra il trasformatore e le rotaie.',
    en: 'Limiter and leads, between the transformer and the rails.',
  },
  'equipment.meaning.feedRatingVa': {
    it: 'Se indicata, si verifica che basti al carico massimo, a binario libero o occupato.',
    en: 'If given, it is checked against the highest load, with the track clear or occupied.',
  },
  'equipment.meaning.receiverRatios': {
    it: 'Rapporti di elevazione disponibili: tensione lato relè diviso tensione lato binario.',
    en: 'The step-up ratios on offer: relay-side voltage over rail-side voltage.',
  },
  'equipment.meaning.receiverSeriesOhm': {
    it: 'Collegamenti e regolazione, tra le rotaie e il trasformatore di ricezione.',
    en: 'Leads and regulation, between the rails and the receiver transformer.',
  },
  'equipment.meaning.relayOhm': {
    it: 'Carico a 50 Hz del relè o del ricevitore, in fondo al cavo di ricezione.',
    en: 'The load of the relay or receiver at 50 Hz, at the end of the receiver cable.',
  },
  'equipment.meaning.pickUpV': {
    it: 'Tensione alla quale il relè si eccita con certezza.',
    en: 'The voltage at which the relay is sure to pick up.',
  },
  'equipment.meaning.dropAwayV': {
    it: 'Tensione sotto la quale il relè cade con certezza, o il ricevitore non segue più il codice.',
    en: 'The voltage below which the relay is sure to drop, or the receiver stops following the code.',
  },
  'equipment.meaning.idealPhaseDeg': {
    it: 'Solo per relè a due elementi: sfasamento, rispetto all’alimentazione, che dà la coppia massima.',
    en: 'Two-element relays only: the phase against the supply that gives the most torque.',
  },
  'equipment.meaning.jointDetector.runOverOhm': {
    it: 'Resistenza del giunto alla quale il codice del c.d.b. adiacente aziona il ricevitore (II-3-07).',
    en: 'The joint resistance at which the next circuit’s code works the receiver (II-3-07).',
  },
  'equipment.meaning.jointDetector.tripOhm': {
    it: 'Resistenza del giunto alla quale interviene il rivelatore di rottura (II-3-07).',
    en: 'The joint resistance at which the broken-joint detector trips (II-3-07).',
  },
  'equipment.meaning.immunity.outOfBandA': {
    it: 'Squilibrio tollerato fuori dalla banda 32,5–65 Hz, fino a 1300 Hz (II-3-09).',
    en: 'Unbalance withstood outside 32.5–65 Hz, up to 1300 Hz (II-3-09).',
  },
  'equipment.meaning.immunity.inBandA': {
    it: 'Squilibrio totale in banda che non provoca eccitazioni indebite (II-3-09).',
    en: 'Total in-band unbalance that causes no false pick-up (II-3-09).',
  },
  'equipment.meaning.immunity.restrictiveAtA': {
    it: 'Squilibrio codificato a 50 Hz che porta il ricevitore allo stato restrittivo (II-3-09).',
    en: 'The coded 50 Hz unbalance that turns the receiver restrictive (II-3-09).',
  },
} satisfies Catalogue
