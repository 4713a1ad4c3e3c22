import type { Catalogue } from '../../entry'

/** Each term, then its meaning. The help lists all that are here. */
export const glossary = {
  'glossary.circuit': { it: 'Circuito di binario (c.d.b.)', en: 'Track circuit (c.d.b.)' },
  'glossary.circuit.meaning': {
    it: 'Tratto di binario isolato, alimentato a un estremo e con un relè all’altro. Gli assi di un treno mettono in corto le rotaie e il relè cade.',
    en: 'An insulated length of track, fed at one end with a relay at the other. A train’s axles short the rails, and the relay drops.',
  },
  'glossary.bond': { it: 'Connessione induttiva (C.I.)', en: 'Inductive bond (connessione induttiva)' },
  'glossary.bond.meaning': {
    it: 'Lascia passare la corrente continua di trazione oltre i giunti isolanti e si oppone a quella alternata del c.d.b. Il numero del tipo è la portata permanente in ampere.',
    en: 'Carries the direct traction current past the insulated joints, and opposes the circuit’s alternating current. The number in its type is its permanent rating in amperes.',
  },
  'glossary.joint': { it: 'Giunto isolante', en: 'Insulated joint (giunto isolante)' },
  'glossary.joint.meaning': {
    it: 'Interruzione elettrica della rotaia che separa due c.d.b.',
    en: 'An electrical break in the rail, which parts two circuits.',
  },
  'glossary.shunt': { it: 'Shunt limite', en: 'Limit shunt (shunt limite)' },
  'glossary.shunt.meaning': {
    it: 'La massima resistenza che, posta tra le rotaie in un punto qualsiasi, fa cadere il relè. Più è alta, più sicura è la rilevazione del treno.',
    en: 'The largest resistance that drops the relay wherever it is put across the rails. The higher it is, the surer the detection of a train.',
  },
  'glossary.axle': { it: 'Corrente d’asse', en: 'Axle current (corrente d’asse)' },
  'glossary.axle.meaning': {
    it: 'La corrente che attraversa il primo asse del treno, e da cui i captatori di bordo leggono il codice.',
    en: 'The current through a train’s first axle, from which its pick-up coils read the code.',
  },
  'glossary.conductance': { it: 'Conduttanza di dispersione', en: 'Ballast conductance (conduttanza di dispersione)' },
  'glossary.conductance.meaning': {
    it: 'La perdita tra le rotaie attraverso traverse e massicciata. Le verifiche usano 0,05 S/km (asciutto) e 0,5 S/km (bagnato).',
    en: 'The leakage between the rails through sleepers and ballast. The checks use 0.05 S/km (dry) and 0.5 S/km (wet).',
  },
  'glossary.tap': { it: 'Presa e rapporto', en: 'Tap and ratio (presa, rapporto)' },
  'glossary.tap.meaning': {
    it: 'Le due regolazioni del c.d.b.: la tensione scelta sul trasformatore di alimentazione e il rapporto di quello di ricezione.',
    en: 'A circuit’s two settings: the voltage chosen on the feed transformer, and the ratio of the receiver transformer.',
  },
  'glossary.pickUp': { it: 'Eccitazione e diseccitazione', en: 'Pick-up and drop-away (eccitazione, diseccitazione)' },
  'glossary.pickUp.meaning': {
    it: 'Il relè eccitato indica binario libero; diseccitato, binario occupato o guasto.',
    en: 'A relay that has picked up shows a clear track. One that has dropped shows a train or a fault.',
  },
  'glossary.unbalance': { it: 'Squilibrio', en: 'Unbalance (squilibrio)' },
  'glossary.unbalance.meaning': {
    it: 'La differenza tra le correnti di trazione delle due rotaie. Satura la connessione induttiva e ne riduce l’impedenza.',
    en: 'The difference between the traction currents in the two rails. It saturates a bond, and lowers its impedance.',
  },
  'glossary.substation': { it: 'Sottostazione elettrica (SSE)', en: 'Substation (SSE)' },
  'glossary.substation.meaning': {
    it: 'Alimenta la linea di contatto. Nelle sue vicinanze la corrente di ritorno nelle rotaie è massima.',
    en: 'Feeds the catenary. The return current in the rails is highest near it.',
  },
  'glossary.catenary': { it: 'Linea di contatto (LdC)', en: 'Catenary (linea di contatto)' },
  'glossary.catenary.meaning': {
    it: 'I conduttori aerei di trazione. La loro sezione in rame concorre a stabilire il tipo di connessione induttiva.',
    en: 'The overhead traction wires. Their copper section helps to decide the type of bond.',
  },
  'glossary.km': { it: 'Progressiva', en: 'Kilometric point (progressiva)' },
  'glossary.km.meaning': {
    it: 'Posizione lungo la linea: 12+345 è a 12 km e 345 m dall’origine.',
    en: 'A position along the line: 12+345 is 12 km and 345 m from its origin.',
  },
  'glossary.permanent': { it: 'Occupazione permanente', en: 'Permanent occupation (occupazione permanente)' },
  'glossary.permanent.meaning': {
    it: 'Il c.d.b. la cui occupazione dispone a via impedita un segnale di protezione o di partenza, e ve lo mantiene.',
    en: 'The circuit whose occupation puts a protection or departure signal back to danger, and keeps it there.',
  },
  'glossary.reversible': { it: 'C.d.b. reversibile', en: 'Reversible circuit (reversibile)' },
  'glossary.reversible.meaning': {
    it: 'Alimentazione e ricezione si scambiano con il senso di marcia; una sola regolazione deve valere per entrambi.',
    en: 'Feed and receiver change ends with the direction of travel, and one setting must serve both.',
  },
  'glossary.coded': { it: 'Correnti codificate', en: 'Coded currents (correnti codificate)' },
  'glossary.coded.meaning': {
    it: 'La corrente di binario è interrotta 75, 120, 180 o 270 volte al minuto, per trasmettere lo stato della via al segnale e al treno.',
    en: 'The track current is interrupted 75, 120, 180 or 270 times a minute, to tell signal and train the state of the line ahead.',
  },
  'glossary.overlap': { it: 'Ricoprimento', en: 'Overlap (ricoprimento)' },
  'glossary.overlap.meaning': {
    it: 'Il tratto oltre un segnale che il treno deve aver liberato prima che si liberi la sezione precedente.',
    en: 'The length past a signal that a train must have cleared before the section behind it is released.',
  },
  'glossary.crossing': { it: 'Passaggio a livello (P.L.)', en: 'Level crossing (P.L.)' },
  'glossary.crossing.meaning': {
    it: 'Incrocio a raso tra strada e ferrovia. Più P.L. vicini possono dipendere da un solo impianto.',
    en: 'Where a road crosses the railway on the level. One installation may work several that lie close together.',
  },
  'glossary.margin': { it: 'Margine', en: 'Margin (margine)' },
  'glossary.margin.meaning': {
    it: 'Di quanto un valore sta entro il proprio limite, in percentuale del limite. È negativo se lo supera.',
    en: 'How far a value is inside its limit, as a percentage of the limit. It is negative outside it.',
  },
} satisfies Catalogue
