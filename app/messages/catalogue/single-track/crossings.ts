import type { Catalogue } from '../../entry'

export const crossings = {
  'rule.crossing.group.title': { it: 'Raggruppamento dei P.L.', en: 'Grouping of level crossings' },
  'rule.crossing.group.text': {
    it: 'Un impianto gestisce al più {most} P.L. su un’estesa di {spreadM} m. Con un’autorizzazione registrata, superare questi limiti dà un avviso.',
    en: 'One installation works at most {most} crossings within {spreadM} m. With a recorded authorisation, exceeding that gives a warning.',
  },
  'aspect.crossing.group.count': { it: 'numero', en: 'number' },
  'aspect.crossing.group.spread': { it: 'estesa', en: 'spread' },
  'why.crossing.group.count': {
    it: 'L’impianto gestisce {value} P.L., oltre il massimo di {limit}.',
    en: 'The installation works {value} crossings, over the maximum of {limit}.',
  },
  'why.crossing.group.spread': {
    it: 'I P.L. sono distribuiti su {value}, oltre il massimo di {limit}.',
    en: 'The crossings are spread over {value}, past the maximum of {limit}.',
  },
  'note.groupAuthorised': {
    it: 'Autorizzazione registrata: {authorisation}.',
    en: 'Authorisation recorded: {authorisation}.',
  },
  'rule.crossing.release.title': { it: 'Liberazione del P.L.', en: 'Release of a level crossing' },
  'rule.crossing.release.text': {
    it: 'Se il treno più lungo è pari o superiore alla distanza dal P.L. al successivo segnale di 1ª categoria, la liberazione è subordinata anche alla libertà di un c.d.b.',
    en: 'If the longest train is at least as long as the distance from the crossing to the next main signal, release also needs a track circuit to be clear.',
  },
  'why.crossing.release': {
    it: 'Un treno di {value} fermo al segnale, che dista {limit}, impegna ancora il P.L.: serve un c.d.b. di liberazione.',
    en: 'A train of {value} stopped at the signal, {limit} away, is still on the crossing: a release circuit is needed.',
  },
  'aspect.crossing.release.position': { it: 'posizione del c.d.b.', en: 'position of the circuit' },
  'note.releasedByCircuit': {
    it: 'Il treno più lungo ({longestTrainM} m) non è più corto della distanza dal segnale ({nextSignalM} m): la liberazione dipende dal c.d.b. {circuit}.',
    en: 'The longest train ({longestTrainM} m) is no shorter than the distance to the signal ({nextSignalM} m): release depends on circuit {circuit}.',
  },
  'note.crossingCircuitUnplaced': {
    it: 'Mancano le progressive per verificare che il c.d.b. comprenda il P.L.',
    en: 'Without their kilometric points, it is not checked that the circuit covers the crossing.',
  },
  'note.crossingCircuitUnknown': {
    it: 'Serve un c.d.b. di liberazione, e «{circuit}» non è fra i c.d.b. del progetto.',
    en: 'A release circuit is needed, and “{circuit}” is not among the project’s circuits.',
  },
  'field.crossingGroups': { it: 'Impianti P.L.', en: 'Crossing groups' },
  'field.crossings': { it: 'Passaggi a livello', en: 'Level crossings' },
  'field.scheme': { it: 'Schema', en: 'Scheme' },
  'field.authorisation': { it: 'Autorizzazione', en: 'Authorisation' },
  'field.longestTrainM': { it: 'Treno più lungo', en: 'Longest train' },
  'field.systemNumber': { it: 'N. d’ordine dalla stazione', en: 'Order from the station' },
  'field.stationPoint': { it: 'Punto di stazione', en: 'Station point' },
  'field.nextSignalM': { it: 'Distanza dal segnale successivo', en: 'Distance to the next signal' },
  'field.releaseCircuit': { it: 'C.d.b. di liberazione', en: 'Release circuit' },
  'choice.V303': { it: 'V 303 (in stazione)', en: 'V 303 (in the station)' },
  'choice.V308': { it: 'V 308 (in linea)', en: 'V 308 (lineside)' },
  'crossings.title': { it: 'Passaggi a livello', en: 'Level crossings' },
  'crossings.about': {
    it: 'P.L. di linea impresenziati, protetti dai segnali di partenza, su linee telecomandate a semplice binario (Circ. 351/1984). Lo schema è scelto dal progettista. Segue il testo della circolare, senza i disegni.',
    en: 'Unattended line crossings protected by departure signals, on remote-controlled single track (Circ. 351/1984). The designer chooses the scheme. It follows the circular’s text, without the drawings.',
  },
  'crossings.group': { it: 'Impianto', en: 'Group' },
  'crossings.group.named': { it: 'Impianto {id}', en: 'Group {id}' },
  'crossings.crossing': { it: 'P.L.', en: 'Crossing' },
  'crossings.of': { it: 'P.L. dell’impianto {id}', en: 'Crossings of group {id}' },
  'crossings.nextSignal.hint': {
    it: 'Il segnale successivo è di 1ª categoria; fra i due sensi di marcia vale la distanza minore.',
    en: 'The next signal is a main one; of the two directions, give the shorter distance.',
  },
  'crossings.panelName': { it: 'Sigla sul Q.L.', en: 'Panel name' },
  'crossings.panelName.unknown': {
    it: 'servono n. d’ordine e punto di stazione',
    en: 'needs the order and the station point',
  },
  'crossings.provisions': { it: 'Ripetizioni e organi di manipolazione', en: 'Indications and controls' },
  'crossings.place': { it: 'Luogo', en: 'Place' },
  'crossings.noScheme': {
    it: 'Ripetizioni e organi di manipolazione dipendono dallo schema, che non è stato scelto.',
    en: 'The indications and controls depend on the scheme, which has not been chosen.',
  },
  'crossings.place.centre': { it: 'Posto centrale DCO', en: 'Control centre (DCO)' },
  'crossings.place.stations': { it: 'Stazioni limitrofe', en: 'Adjacent stations' },
  'crossings.place.relayRoom': { it: 'Sala relè', en: 'Relay room' },
  'crossings.place.hut': { it: 'Garitta di linea', en: 'Lineside hut' },
  'provision.openIndication': {
    it: 'Spia circolare azzurra, di norma accesa: tutti i P.L. dell’impianto sono controllati aperti.',
    en: 'Round blue lamp, normally lit: all the group’s crossings are proved open.',
  },
  'provision.supplyAlarm': {
    it: 'Spia circolare bianca lampeggiante, di norma spenta: allarme dell’alimentazione.',
    en: 'Round flashing white lamp, normally dark: power supply alarm.',
  },
  'provision.arrow': {
    it: 'Freccia serigrafata rivolta alla stazione che ha la levetta TlPLL e i telecontrolli.',
    en: 'Printed arrow pointing to the station that has the TlPLL lever and the remote indications.',
  },
  'provision.consentIndication': {
    it: 'Spia verde in sicurezza, di norma spenta: il consenso è presente.',
    en: 'Fail-safe green lamp, normally dark: consent is present.',
  },
  'provision.releaseLever': {
    it: 'Levetta TlPLL per la liberazione artificiale, comune a tutti i P.L. della semitratta.',
    en: 'TlPLL lever for forced release, shared by all the crossings of the half-stretch.',
  },
  'provision.leverIndication': {
    it: 'Spia della levetta, di norma accesa: i P.L. su cui agisce sono controllati aperti.',
    en: 'The lever’s lamp, normally lit: the crossings that it acts on are proved open.',
  },
  'provision.maintenancePanel': {
    it: 'Pannello di manutenzione con amperometro e una levetta, con le sue spie, per ogni P.L. ({crossings}).',
    en: 'Maintenance panel with an ammeter and one lever, with its lamps, for each crossing ({crossings}).',
  },
  'provision.recording': {
    it: 'Registrazioni dei P.L. sull’orologio registratore di stazione.',
    en: 'The crossings’ events on the station’s recorder.',
  },
  'crossings.fewest': { it: 'Raggruppamento minimo', en: 'Fewest groups' },
  'crossings.fewest.intro': {
    it: 'Per partire da un elenco, inserire tutti i P.L. in un solo impianto. Nessun impianto proposto oltrepassa una stazione del progetto.',
    en: 'To start from a list, enter all the crossings in one group. No proposed group reaches past a station of the project.',
  },
  'crossings.fewest.found': {
    it: 'Senza autorizzazioni basta {count} impianto: | Senza autorizzazioni servono {count} impianti:',
    en: 'With no authorisation, {count} group is enough: | With no authorisation, {count} groups are needed:',
  },
  'crossings.fewest.already': {
    it: 'Il raggruppamento è già il minimo che non richiede autorizzazioni.',
    en: 'The groups are already the fewest that need no authorisation.',
  },
  'crossings.fewest.unplaced': {
    it: 'Per proporre un raggruppamento serve la progressiva di ogni P.L.',
    en: 'Every crossing needs its kilometric point before groups can be proposed.',
  },
  'crossings.fewest.apply': { it: 'Applica il raggruppamento', en: 'Apply these groups' },
  'note.notAnAuthorisation': {
    it: '«{authorisation}» non è un’autorizzazione.',
    en: '“{authorisation}” is not an authorisation.',
  },
} satisfies Catalogue
