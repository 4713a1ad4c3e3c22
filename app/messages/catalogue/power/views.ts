import type { Catalogue } from '../../entry'

/** The pages, the charts and the report's chapters. */
export const views = {
  'power.traction.about': {
    it: 'Le correnti che i treni fanno passare in ogni connessione induttiva. Binario le verifica e sceglie connessioni che le reggono.',
    en: 'The currents that the trains put through each bond. Binario judges them, and selects bonds that bear them.',
  },
  'power.traffic.about': {
    it: 'Una riga per binario di corsa, con i treni più gravosi. Una corrente si può scrivere come potenza a {kv}\u00a0kV: «6\u00a0MW».',
    en: 'One row for each running line, with its heaviest trains. A current may be typed as a power at {kv}\u00a0kV: “6\u00a0MW”.',
  },
  'project.traffic.add': { it: 'Aggiungi traffico', en: 'Add traffic' },
  'power.network.about': {
    it: 'SSE, collegamenti trasversali e linea di contatto sono quelli del progetto.',
    en: 'Substations, cross bonds and the catenary are the project’s.',
  },
  'power.network.open': { it: 'Dati del progetto', en: 'Project data' },
  'power.illustrative.use': { it: 'Usa valori illustrativi', en: 'Use illustrative figures' },
  'power.illustrative.warning': {
    it: 'Valori illustrativi, non di una linea reale. Per confermare i dati occorre sostituirli e indicarne la fonte.',
    en: 'Illustrative figures, not those of a real line. To confirm the data, replace them and give their source.',
  },
  'power.traction.empty': {
    it: 'Il grafico compare quando traffico e rete di trazione sono completi.',
    en: 'The chart appears once the traffic and the traction network are complete.',
  },
  'power.traction.notMade': {
    it: 'Le correnti non sono state calcolate: si vedano le verifiche incomplete.',
    en: 'The currents were not worked out: see the incomplete checks.',
  },
  'power.traction.method': {
    it: 'Rotaie, linea di contatto, SSE e collegamenti trasversali formano una rete lineare in corrente continua, senza dispersione a terra. I treni di ogni binario si seguono a distanza costante e ciascuno può non assorbire. Per ogni estremo di c.d.b. si prende la quota della loro corrente che lo attraversa: la massima per i 3 minuti e lo squilibrio, quella efficace per i 20 minuti peggiori e per il servizio permanente. I contributi dei binari si sommano.',
    en: 'Rails, catenary, substations and cross bonds form a linear direct-current network, with no leakage to earth. The trains of each line keep one spacing, and any of them may coast. At each end of a circuit, the share of their current that passes is taken at its greatest for 3 minutes and the unbalance, and as an RMS for the worst 20 minutes and for permanent duty. The lines’ terms add.',
  },
  'power.traction.limits': {
    it: 'È una stima prudente per scegliere le connessioni: non considera la frenatura né una SSE fuori servizio. Il metodo è di Binario, non della circolare, e non è stato confrontato con una linea reale.',
    en: 'It is a cautious estimate for choosing bonds: it leaves out braking and a substation out of service. The method is Binario’s, not the circular’s, and has not been compared with a real line.',
  },
  'power.track': { it: 'Binario {track}', en: 'Track {track}' },
  'power.figure.threeMinutes': { it: '3 minuti', en: '3 minutes' },
  'power.figure.twentyMinutes': { it: '20 minuti', en: '20 minutes' },
  'power.figure.permanent': { it: 'Permanente', en: 'Permanent' },
  'power.figure.unbalanceA': { it: 'Squilibrio', en: 'Unbalance' },
  'power.legend.current': { it: 'corrente nel c.d.b.', en: 'current in the circuit' },
  'power.legend.over': { it: 'oltre la portata', en: 'over the rating' },
  'power.legend.rating': { it: 'portata della C.I.', en: 'rating of the bond' },
  'power.legend.substation': { it: 'SSE', en: 'substation' },
  'power.legend.crossBond': { it: 'collegamento trasversale', en: 'cross bond' },
  'power.worst': { it: 'Caso peggiore', en: 'Worst case' },
  'power.bond': { it: 'C.I.', en: 'Bond' },
  'power.current': { it: 'Corrente (A)', en: 'Current (A)' },
  'power.rating': { it: 'Portata (A)', en: 'Rating (A)' },
  'power.overload': {
    it: 'Nessuna connessione della circolare regge questo traffico.',
    en: 'No bond of the circular bears this traffic.',
  },
  'power.lighter.row': { it: '{peakA} A di picco e {meanA} A efficaci', en: '{peakA} A peak and {meanA} A RMS' },
  'power.lighter.currents': {
    it: 'La CI.500 ammette treni fino a {rows}.',
    en: 'CI.500 bears trains of up to {rows}.',
  },
  'power.lighter.headway': {
    it: 'Con le correnti attuali basta un distanziamento di {minutes} minuti.',
    en: 'With the present currents, a headway of {minutes} minutes passes.',
  },
  'power.lighter.noHeadway': { it: 'Distanziare i treni non basta.', en: 'A longer headway is not enough.' },

  'power.feeder': { it: 'Dorsale e garitte', en: 'Feeder and cabinets' },
  'power.feeder.about': {
    it: 'La tensione che arriva a ogni garitta, e la sezione di cavo che occorre.',
    en: 'The voltage that reaches each cabinet, and the cable section that it takes.',
  },
  'power.feeder.method': {
    it: 'Ogni c.d.b. carica la garitta che lo alimenta con la sua potenza massima a 150 V; se è reversibile, la più lontana delle sue due. I carichi sono in fase e il cavo è una resistenza. La tensione in garitta è 150 · (0,95 − m · 18 · M / (S · U²)) V, dove M è la somma dei prodotti fra lunghezza di cavo e carico trasportato, S la sezione, U la tensione della dorsale, m vale 2 in monofase e 1 in trifase. Il metodo è di Binario e non è stato confrontato con una linea reale.',
    en: 'A circuit loads its feed cabinet with its highest volt-amperes at 150 V or, if it is reversible, the farther of its two. Loads are in phase, and the cable is a resistance. The voltage at a cabinet is 150 · (0.95 − m · 18 · M / (S · U²)) V, where M is the sum of each length of cable times the load that it carries, S the section, U the feeder’s voltage, and m is 2 for one phase and 1 for three. The method is Binario’s, and has not been compared with a real line.',
  },
  'power.feeder.notMade': {
    it: 'Il progetto non descrive tratte di dorsale: la tensione in garitta non è verificata.',
    en: 'The project describes no feeder run, so the voltage at the cabinets is not checked.',
  },
  'project.feederRuns.add': { it: 'Aggiungi tratta', en: 'Add run' },
  'project.cabinets.add': { it: 'Aggiungi garitta', en: 'Add cabinet' },
  'power.cabinets.about': {
    it: 'Gli altri carichi sono tutto ciò che la garitta assorbe oltre ai c.d.b.: segnali, relè, illuminazione.',
    en: 'Other loads are all that a cabinet draws besides track circuits: signals, relays, lighting.',
  },
  'power.cabinets.atJoints': { it: 'Una garitta a ogni giunto di linea', en: 'A cabinet at each line joint' },
  'power.run.named': { it: 'Tratta {id}', en: 'Run {id}' },
  'power.fedFrom': { it: 'Alimentata dal km {at}', en: 'Fed from km {at}' },
  'power.leastSection': {
    it: 'Sezione minima sufficiente: {mm2} mm².',
    en: 'The least section that passes is {mm2} mm².',
  },
  'power.leastSectionSoFar': {
    it: 'Per i soli carichi noti occorrono almeno {mm2} mm².',
    en: 'The known loads alone need at least {mm2} mm².',
  },
  'power.useSection': { it: 'Usa {mm2} mm²', en: 'Use {mm2} mm²' },
  'power.column.load': { it: 'Carico (VA)', en: 'Load (VA)' },
  'power.column.cable': { it: 'Cavo (km)', en: 'Cable (km)' },
  'power.column.carried': { it: 'Trasportato (VA)', en: 'Carried (VA)' },
  'power.column.moment': { it: 'M (VA·km)', en: 'M (VA·km)' },
  'power.column.volts': { it: 'Tensione (V)', en: 'Voltage (V)' },

  'cli.spice.traction': {
    it: 'la rete di trazione in corrente continua, con i treni nel momento peggiore per questo c.d.b.',
    en: 'the direct-current traction network, with the trains at this circuit’s worst moment',
  },
  'power.netlist.command': {
    it: 'Esporta netlist ngspice della trazione…',
    en: 'Export the traction ngspice netlist…',
  },
  'cli.error.noTraction': {
    it: 'Il c.d.b. «{text}» non ha correnti di trazione calcolate: serve un traffico completo sul suo binario.',
    en: 'Circuit “{text}” has no computed traction currents: its line needs complete traffic.',
  },
} satisfies Catalogue
