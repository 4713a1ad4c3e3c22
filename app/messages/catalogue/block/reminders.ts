import type { Catalogue } from '../../entry'

/** Requirements that no calculation can check. `app/checks/block/reminders.ts` gives each its clause. */
export const blockReminders = {
  'reminders.title': { it: 'Promemoria dei requisiti non verificati', en: 'Reminders of requirements not checked' },
  'reminders.notChecked': {
    it: 'Binario non ha verificato nessuna di queste voci',
    en: 'Binario has checked none of these',
  },
  'reminders.about': {
    it: 'Nessun calcolo può verificarle, e non contano nell’esito. Sono riassunte: fa fede il testo della circolare. Le caselle sono per chi le accerta.',
    en: 'No calculation can check them, and they do not count towards the verdict. They are summaries: the circular’s own text governs. The boxes are for whoever ascertains them.',
  },
  'reminders.requirement': { it: 'Requisito', en: 'Requirement' },
  'reminders.block': { it: 'Blocco e segnali', en: 'Block and signals' },
  'reminders.stations': { it: 'Stazioni', en: 'Stations' },
  'reminders.lineside': { it: 'Apparecchiature di campagna', en: 'Lineside equipment' },
  'reminders.codedCrossings': {
    it: 'P.L. su linea con blocco a correnti codificate, se presenti',
    en: 'Level crossings on a coded line, if any',
  },
  'reminders.crossingGroups': {
    it: 'P.L. secondo gli schemi V 303 e V 308',
    en: 'Level crossings to schemes V 303 and V 308',
  },
  'reminders.fixedBlock': { it: 'Blocco a correnti fisse', en: 'Fixed-current block' },

  'reminder.equipmentType': {
    it: 'Codificatori e decodificatori di uno dei quattro tipi ammessi.',
    en: 'Coders and decoders are of one of the four types allowed.',
  },
  'reminder.normalAspect': {
    it: 'Segnali di blocco intermedi normalmente a via libera; a via impedita quelli che proteggono un P.L. e quelli di partenza.',
    en: 'Intermediate block signals normally stand clear; those that protect a crossing, and departure signals, at danger.',
  },
  'reminder.wrongAspect': {
    it: 'Un segnale che mantiene un aspetto meno restrittivo del dovuto si spegne da sé, e i fili di linea tengono a via impedita il precedente.',
    en: 'A signal that keeps an aspect less restrictive than it should goes dark by itself, and line wires hold the one before it at danger.',
  },
  'reminder.clearing': {
    it: 'La via libera richiede anche l’accensione dei segnali successivi e il controllo di chiusura dei P.L. protetti.',
    en: 'A signal clears only with the following signals lit, and with any crossing that it protects proved closed.',
  },
  'reminder.announcement': {
    it: 'Annuncio treni lontano e vicino, da due punti coincidenti con giunti del blocco e stabiliti dalla Dirigenza, o dalle teleinformazioni.',
    en: 'Far and near train announcements come from two block joints that the works management chooses, or from the remote indication system.',
  },
  'reminder.recording': {
    it: 'Possibilità di registrare gli aspetti dei segnali automatici e lo stato dei relè di blocco.',
    en: 'The aspects of automatic signals and the state of the block relays can be recorded.',
  },
  'reminder.decoding': {
    it: 'Fili di linea dove a un codice corrispondono più aspetti. I codici 180 («bianco») e 270 comandano il verde con un unico relè.',
    en: 'Line wires are added where one code stands for several aspects. Codes 180 (“white”) and 270 work the green through one relay.',
  },
  'reminder.slowDown': {
    it: 'Manipolazione per escludere il codice 270 ai segnali di blocco intermedi, ai posti di rialzo del codice e nei F.V.',
    en: 'Code 270 can be cut out by hand at intermediate signals, at the posts where the code is raised, and in station buildings.',
  },
  'reminder.detector': {
    it: 'Ogni giunto di linea ha il rivelatore di rottura, che agisce a sezione libera e occupata e dispone il segnale a via impedita.',
    en: 'Every line joint has a broken-joint detector, which acts with the section clear or occupied and puts the signal to danger.',
  },
  'reminder.transients': {
    it: 'Insensibilità agli impulsi che nascono quando l’ultimo asse lascia un giunto, anche con lo squilibrio massimo.',
    en: 'The system ignores the pulses made as the last axle leaves a joint, even at the greatest unbalance.',
  },
  'reminder.bothWays': {
    it: 'Ripetizione dei segnali in macchina per la marcia a sinistra e a destra, salvo diversa indicazione della Dirigenza.',
    en: 'Cab signalling works for left- and right-hand running, unless the works management says otherwise.',
  },
  'reminder.reversibleWorking': {
    it: 'La banalizzazione, dove prevista, segue lo schema SBA 4.',
    en: 'Reversible working, where provided, follows scheme SBA 4.',
  },
  'reminder.supplySource': {
    it: 'Alimentazione derivata dalla centralina di stazione, a 380 o 220 V trifase o a 150 V monofase, e ridotta a 150 V in ogni punto di utilizzazione.',
    en: 'The supply comes from the station’s power unit, at 380 or 220 V three-phase or 150 V single-phase, and is stepped down to 150 V at each point of use.',
  },
  'reminder.blockSignals': {
    it: 'Segnali a schermo mobile con ventola non centrata a riposo, manovra a 48 V c.c., lampade da 12 V c.a. e 20 W, controlli distinti di schermo e illuminazione.',
    en: 'Searchlight signals whose vane rests off centre, worked at 48 V DC, with 12 V AC 20 W lamps, and separate proving of vane and lamp.',
  },
  'reminder.interlocking': {
    it: 'Nuovi apparati di tipo ACEI, in genere banalizzati, con i circuiti di approccio estesi a tutto il tratto a codice 180.',
    en: 'New interlockings are of the ACEI type, as a rule reversible, with approach circuits wired over the whole stretch at code 180.',
  },
  'reminder.stationFeeds': {
    it: 'C.d.b. dei binari di corsa alimentati separatamente dalla cabina: di norma a corrente fissa, e codificati contro treno quando serve.',
    en: 'Circuits of the running lines are each fed from the cabin: normally with a fixed current, and coded against the train when needed.',
  },
  'reminder.stationCoding': {
    it: 'Codificazione alla formazione dell’itinerario nei nuovi apparati; all’occupazione del c.d.b. negli impianti adeguati.',
    en: 'A new interlocking codes its circuits when the route is set; an adapted one, when the circuit is occupied.',
  },
  'reminder.stationReturn': {
    it: 'Ritorno T.E. e messa a terra in stazione compatibili sia con la ripetizione dei segnali sia con la sicurezza delle persone.',
    en: 'Traction return and earthing in stations suit both cab signalling and the safety of people.',
  },
  'reminder.stationSignals': {
    it: 'Segnali di protezione e di partenza dei binari di corsa come quelli di blocco; negli impianti adeguati, almeno con ventola non centrata a riposo.',
    en: 'Protection and departure signals of the running lines are like block signals; in adapted stations their vanes at least rest off centre.',
  },
  'reminder.bondBuild': {
    it: 'Connessioni induttive non a trasformatore e non risonanti, con isolanti di classe H o migliore, carcassa metallica collegata al centro e attacco per la terra.',
    en: 'Bonds are neither transformers nor resonant, have class H insulation or better, any metal case tied to the centre, and a terminal for earthing.',
  },
  'reminder.bondLeads': {
    it: 'Collegamenti di pari resistenza verso le due rotaie, fissati sull’asse neutro; due trecce di almeno 185 mm² fra i centri; connessioni tipo AC dove il binario non è saldato.',
    en: 'Leads of equal resistance to the two rails, fixed on the neutral axis; two braids of at least 185 mm² between centres; type AC rail bonds on jointed track.',
  },
  'reminder.racks': {
    it: 'Apparecchiature su telai, in cabina, in armadi o in garitte, con filature come negli apparati centrali.',
    en: 'Equipment stands on racks, in the cabin, in cabinets or in huts, wired as in an interlocking.',
  },
  'reminder.cabinets': {
    it: 'Armadi in lamiera zincata a doppia parete coibentata, ventilati, con ingressi dei cavi sigillati, accessibili dai due lati e con chiave unica.',
    en: 'Cabinets are of galvanised, insulated double sheet, ventilated, with sealed cable entries, doors on both sides and one common key.',
  },
  'reminder.huts': {
    it: 'Garitte omologate, di almeno 150 × 150 cm in pianta e 200 cm in altezza, coibentate, aerate, illuminate, con pavimento isolante e fissaggio su quattro vincoli.',
    en: 'Huts are type-approved, at least 150 × 150 cm in plan and 200 cm high, insulated, ventilated and lit, with an insulating floor and four fixings.',
  },
  'reminder.siting': {
    it: 'Armadi e garitte vicini ai binari, senza ingombrare il passaggio.',
    en: 'Cabinets and huts stand near the track, and leave the walkway free.',
  },
  'reminder.diagrams': {
    it: 'Una serie di schemi, in busta di plastica, in ogni armadio e garitta.',
    en: 'Each cabinet and hut holds a set of diagrams in a plastic sleeve.',
  },
  'reminder.protection': {
    it: 'Interruttori automatici contro le sovracorrenti, e soppressori di sovratensioni su ogni circuito collegato alle rotaie.',
    en: 'Circuit breakers guard against overcurrent, and surge suppressors every circuit that is tied to the rails.',
  },
  'reminder.remoteIndication': {
    it: 'Teleinformazioni di tipo ammesso, su una coppia di conduttori, senza disturbi agli altri circuiti del cavo.',
    en: 'The remote indication system is of an allowed type, on one pair, and does not disturb the cable’s other circuits.',
  },
  'reminder.earthing': {
    it: 'Ogni struttura metallica è collegata alla rotaia o a terra propria.',
    en: 'Every metal structure is tied to the rail or to an earth of its own.',
  },
  'reminder.crossingWorking': {
    it: 'I P.L. di piena linea, esclusi i privati, sono a comando automatico o protetti da segnali.',
    en: 'Line crossings, other than private ones, are automatic or protected by signals.',
  },
  'reminder.crossingDetection': {
    it: 'Dove non si possono usare i c.d.b. del blocco: c.d.b. sovrapposti o contaassi.',
    en: 'Where the block’s circuits cannot serve: overlays or axle counters.',
  },
  'reminder.crossingAlarm': {
    it: 'Allarme «All.BA» e maniglia di emergenza, che tolgono il codice e dispongono a via impedita i segnali che precedono il P.L.',
    en: 'The “All.BA” alarm and the emergency handle take the code away, and put the signals before the crossing to danger.',
  },
  'reminder.overlayType': {
    it: 'Tipo omologato, con bande di frequenza e livelli di insensibilità concordati, e organi di regolazione piombabili.',
    en: 'An approved type, with agreed frequency bands and immunity levels, and adjustments that can be sealed.',
  },
  'reminder.overlayBallast': {
    it: 'Lo shunt dichiarato vale a 0,05 S/km, e il funzionamento è regolare fino a 0,50 S/km.',
    en: 'The declared shunt holds at 0.05 S/km, and the overlay works up to 0.50 S/km.',
  },
  'reminder.overlayTemperature': {
    it: 'Da −20 a +60 °C il segnale in uscita varia al più del 10 %, e l’accordo dei filtri di ±1 %.',
    en: 'From −20 to +60 °C the output drifts by at most 10 %, and the tuning of the filters by ±1 %.',
  },
  'reminder.overlayFailSafe': {
    it: 'Sicurezza intrinseca, e nessuna interferenza con il blocco, anche scavalcando un giunto, a 3000 V c.c. e con le armoniche dei 50 Hz.',
    en: 'It is fail-safe, and does not interfere with the block, even across a joint, under 3000 V DC and with the harmonics of 50 Hz.',
  },
  'reminder.groupRelease': {
    it: 'Liberazione con pedale fluidoelettrico presso l’attraversamento. La liberazione forzata richiede antenna libera, e le norme di esercizio ne disciplinano la manutenzione.',
    en: 'A hydro-electric treadle by the crossing releases it. A forced release needs the antenna clear, and the operating rules govern its maintenance.',
  },
  'reminder.groupRoadside': {
    it: 'Barriere elettriche F.S.64, segnali stradali controllati sul relè di consenso, tabelle con la progressiva lato treno. Di norma nessuna apparecchiatura per il presenziamento.',
    en: 'F.S.64 electric barriers, road signals proved in the consent relay, and boards with the kilometric point for the train. As a rule, no equipment for manning.',
  },
  'reminder.groupLevers': {
    it: 'Una levetta TlPLL per semitratta, nella stazione adiacente; il comando TlPLL/DCO è possibile selezionando l’una o l’altra stazione.',
    en: 'One TlPLL lever for each half of the stretch, in the station beside it; the TlPLL/DCO command works with either station selected.',
  },
  'reminder.groupEmergency': {
    it: 'La richiesta di chiusura RcPL si adotta solo se davvero necessaria, e le norme di esercizio la indicano come comando di emergenza.',
    en: 'The RcPL closing request is fitted only where really needed, and the operating rules mark it as an emergency command.',
  },
  'reminder.fixedNew': {
    it: 'Lo schema vale solo per nuovi impianti, con una sola sezione di blocco fra due stazioni. Il consenso per ogni treno si aggiunge su richiesta del Movimento.',
    en: 'The scheme is for new installations only, with one block section between two stations. Consent for every train is added when the traffic department asks.',
  },
  'reminder.fixedProving': {
    it: 'Un solo dispositivo, in una delle due stazioni, controlla l’efficienza dei c.d.b. di linea come nello schema SBA1.',
    en: 'One device, in one of the two stations, proves the line circuits as in scheme SBA1.',
  },
} satisfies Catalogue
