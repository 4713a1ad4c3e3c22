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
    it: 'La perdita tra le rotaie attraverso traverse e massicciata. Le verifiche usano {dry} S/km (asciutto) e {wet} S/km (bagnato).',
    en: 'The leakage between the rails through sleepers and ballast. The checks use {dry} S/km (dry) and {wet} S/km (wet).',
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
  'glossary.points': { it: 'Deviatoio e ramo', en: 'Points and branch (deviatoio, ramo)' },
  'glossary.points.meaning': {
    it: 'A un deviatoio, dal tracciato principale del c.d.b. si stacca un ramo, che arriva fino ai propri giunti isolanti. Può avere una connessione induttiva e una ricezione.',
    en: 'At a set of points a branch leaves the circuit’s main run, and goes as far as its own insulated joints. It may have a bond and a receiver.',
  },
  'glossary.crossBond': { it: 'Collegamento trasversale', en: 'Cross bond (collegamento trasversale)' },
  'glossary.crossBond.meaning': {
    it: 'Unisce i centri delle connessioni induttive a un altro binario o a terra. Più è vicino, più è difficile rilevare una rotaia rotta.',
    en: 'Ties the centres of the bonds to another track or to earth. The nearer it is, the harder a broken rail is to detect.',
  },
  'glossary.brokenRail': { it: 'Rotaia rotta', en: 'Broken rail (rotaia rotta)' },
  'glossary.brokenRail.meaning': {
    it: 'Dovrebbe far cadere il relè, ma la corrente può aggirare la rottura attraverso la terra e i collegamenti trasversali.',
    en: 'It should drop the relay, but current can pass the break through the earth and the cross bonds.',
  },
  'glossary.runOver': { it: 'Rimonto di codice', en: 'Code run-over (rimonto di codice)' },
  'glossary.runOver.meaning': {
    it: 'Attraverso un giunto che perde l’isolamento, il codice di un c.d.b. aziona la ricezione di quello vicino.',
    en: 'Through a joint that is losing its insulation, one circuit’s code works its neighbour’s receiver.',
  },
  'glossary.break': { it: 'Salto di progressiva', en: 'Break in the kilometres (salto di progressiva)' },
  'glossary.break.meaning': {
    it: 'Punto in cui le progressive saltano o si ripetono, così che la loro differenza non dà la lunghezza reale.',
    en: 'A place where the kilometric points jump or repeat, so that their difference is not the true length.',
  },
  'glossary.set': { it: 'Famiglia di apparecchiature', en: 'Equipment set (famiglia)' },
  'glossary.set.meaning': {
    it: 'I dati di rotaie, cavi, connessioni induttive, trasformatori e relè, comuni a più c.d.b. Finché non è confermata, i risultati elettrici sono provvisori.',
    en: 'The figures of rails, cables, bonds, transformers and relay that several circuits share. Until it is confirmed, electrical results are provisional.',
  },
  'glossary.question': { it: 'Dato da chiarire', en: 'Figure to settle (dato da chiarire)' },
  'glossary.question.meaning': {
    it: 'Un dato che discorda dal resto del progetto, o non è plausibile. Si corregge, oppure si conserva con una motivazione, che la relazione riporta.',
    en: 'A figure that disagrees with the rest of the project, or is not plausible. Correct it, or keep it with a reason, which the report prints.',
  },
  'glossary.headroom': { it: 'Margini disponibili', en: 'Headroom (margini disponibili)' },
  'glossary.headroom.meaning': {
    it: 'La conduttanza di dispersione e la lunghezza massime con cui il c.d.b. funzionerebbe ancora.',
    en: 'The wettest ballast and the greatest length at which a circuit would still work.',
  },
  'glossary.remedy': { it: 'Rimedio', en: 'Remedy (rimedio)' },
  'glossary.remedy.meaning': {
    it: 'Una modifica del progetto che risolve una non conformità o un avviso. È ricalcolata prima di essere proposta.',
    en: 'A change to the design that mends a failure or a warning. It is recomputed before it is offered.',
  },
  'glossary.sheet': { it: 'Scheda', en: 'Circuit sheet (scheda)' },
  'glossary.sheet.meaning': {
    it: 'Le pagine della relazione dedicate a un c.d.b.: di calcolo, con lo sviluppo delle verifiche, o di regolazione, da portare in campo.',
    en: 'A circuit’s own pages in the report: a calculation sheet with its working, or an adjustment sheet to take to the track.',
  },
  'glossary.titleBlock': { it: 'Cartiglio', en: 'Title block (cartiglio)' },
  'glossary.titleBlock.meaning': {
    it: 'I riquadri della copertina con committente, opera, codice dell’elaborato, revisioni e firme.',
    en: 'The boxes on the cover, with the client, the work, the document code, the revisions and the signatures.',
  },
  'glossary.office': { it: 'Predefiniti d’ufficio', en: 'Office defaults (predefiniti d’ufficio)' },
  'glossary.office.meaning': {
    it: 'Cartiglio, famiglie di apparecchiature, colonne degli elenchi e cavi abituali, proposti per ogni nuovo progetto.',
    en: 'The title block, equipment sets, columns of lists and usual cables that are offered for each new project.',
  },
  'glossary.usualCable': { it: 'Cavo abituale', en: 'Usual cable (cavo abituale)' },
  'glossary.usualCable.meaning': {
    it: 'La lunghezza assunta per i c.d.b. che non indicano la propria. I risultati restano provvisori.',
    en: 'The length taken for a circuit that gives none of its own. Its results stay provisional.',
  },
  'glossary.interpretation': { it: 'Interpretazione', en: 'Interpretation (interpretazione)' },
  'glossary.interpretation.meaning': {
    it: 'Il significato scelto da Binario dove una circolare ne ammette due.',
    en: 'The meaning that Binario has chosen where a circular allows two.',
  },
  'glossary.stretch': { it: 'Tratta', en: 'Stretch (tratta)' },
  'glossary.stretch.meaning': {
    it: 'La linea tra due stazioni.',
    en: 'The line between two stations.',
  },
  'glossary.runningLine': { it: 'Binario di corsa', en: 'Running line (binario di corsa)' },
  'glossary.runningLine.meaning': {
    it: 'Un binario di linea, con i binari di stazione che lo proseguono, anche sotto un altro nome.',
    en: 'A track of the line, with the station tracks that continue it, even under another name.',
  },
  'glossary.signals': {
    it: 'Segnale di protezione, di partenza',
    en: 'Protection and departure signals (protezione, partenza)',
  },
  'glossary.signals.meaning': {
    it: 'Il primo comanda l’ingresso in una stazione, il secondo l’uscita. Fra le stazioni stanno i segnali di blocco.',
    en: 'The first lets a train into a station, and the second out of it. Block signals stand between stations.',
  },
  'glossary.overlay': { it: 'C.d.b. sovrapposto', en: 'Overlay (sovrapposto)' },
  'glossary.overlay.meaning': {
    it: 'Un c.d.b. ad audiofrequenza, senza giunti, che usa le stesse rotaie di un altro.',
    en: 'An audio-frequency circuit with no joints, on the same rails as another.',
  },
  'glossary.feeder': { it: 'Dorsale', en: 'Feeder (dorsale)' },
  'glossary.feeder.meaning': {
    it: 'Il cavo che dalla stazione alimenta le garitte del blocco. Non riguarda la trazione.',
    en: 'The cable from the station that supplies the block’s cabinets. It has nothing to do with traction.',
  },
  'glossary.cabinet': { it: 'Garitta', en: 'Cabinet (garitta)' },
  'glossary.cabinet.meaning': {
    it: 'Il ricovero lungo linea che ospita alimentazioni e ricezioni dei c.d.b. vicini.',
    en: 'The lineside housing for the feeds and receivers of the circuits near it.',
  },
  'glossary.headway': { it: 'Distanziamento', en: 'Headway (distanziamento)' },
  'glossary.headway.meaning': {
    it: 'Il tempo fra due treni successivi sullo stesso binario.',
    en: 'The time between one train and the next on a track.',
  },
  'glossary.assumed': { it: 'Dato assunto', en: 'Assumed figure (dato assunto)' },
  'glossary.assumed.meaning': {
    it: 'Un dato stimato dal progettista, con una tolleranza e la sua base. Le verifiche usano il caso peggiore entro la tolleranza.',
    en: 'A figure that the designer estimates, with a tolerance and its basis. The checks take the worst case within the tolerance.',
  },
  'glossary.visit': { it: 'Visita', en: 'Visit (visita)' },
  'glossary.visit.meaning': {
    it: 'Le misure fatte su un c.d.b. in un giorno.',
    en: 'The readings taken on one circuit on one day.',
  },
  'glossary.issue': { it: 'Emissione', en: 'Issue (emissione)' },
  'glossary.issue.meaning': {
    it: 'Una relazione consegnata. Il progetto ne ricorda il contenuto, per dire alla revisione successiva che cosa è cambiato.',
    en: 'A report that was handed over. The project remembers what it stated, so that the next revision can say what has changed.',
  },
} satisfies Catalogue
