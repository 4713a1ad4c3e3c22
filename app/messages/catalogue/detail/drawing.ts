import type { Catalogue } from '../../entry'

export const drawing = {
  'drawing.stations': { it: 'Stazioni', en: 'Stations' },
  'drawing.substations': { it: 'SSE', en: 'Substations' },
  'drawing.crossings': { it: 'P.L.', en: 'Crossings' },
  'drawing.noTrack': { it: 'Senza binario', en: 'No track' },
  'drawing.noKm': { it: 'Senza km', en: 'No km points' },
  'drawing.circuitCount': { it: '{count} c.d.b.', en: '{count} circuit | {count} circuits' },
  'drawing.joint': { it: 'Giunto', en: 'Joint' },
  'drawing.zone': { it: 'SSE ± 5 km', en: 'Substation ± 5 km' },
  'drawing.signal': { it: 'Segnale', en: 'Signal' },
  'drawing.overlay': { it: 'C.d.b. sovrapposto', en: 'Overlay' },
  'drawing.crossing': { it: 'P.L.', en: 'Level crossing' },

  'schematic.bond': { it: 'Conn. induttiva', en: 'Bond' },
  'schematic.series': { it: 'Impedenza in serie', en: 'Series impedance' },
  'schematic.cable': { it: 'Cavo', en: 'Cable' },
  'schematic.supply': { it: 'Alimentazione', en: 'Supply' },
  'schematic.relay': { it: 'Relè', en: 'Relay' },
  'schematic.levels': { it: 'ecc. {pickUpV} V, dis. {dropAwayV} V', en: 'up {pickUpV} V, down {dropAwayV} V' },
  'schematic.substationBond': { it: 'C.I. di SSE a {atM} m', en: 'Substation bond at {atM} m' },
  'schematic.worstShunt': { it: 'Shunt peggiore a {atM} m', en: 'Worst shunt at {atM} m' },
  'schematic.worst.shunt.limit': {
    it: 'Caso peggiore: {highSupplyV} V, massicciata asciutta ({dry} S/km), shunt a {atM} m.',
    en: 'Worst case: {highSupplyV} V, dry ballast ({dry} S/km), shunt at {atM} m.',
  },
  'schematic.worst.relay.pickup': {
    it: 'Caso peggiore: {lowSupplyV} V, massicciata bagnata ({wet} S/km), binario libero.',
    en: 'Worst case: {lowSupplyV} V, wet ballast ({wet} S/km), clear track.',
  },
  'schematic.worst.axle.current': {
    it: 'Caso peggiore: {lowSupplyV} V, massicciata bagnata ({wet} S/km), asse all’estremo di ricezione.',
    en: 'Worst case: {lowSupplyV} V, wet ballast ({wet} S/km), axle at the receiving end.',
  },
  'schematic.worst.feed.rating': {
    it: 'Caso peggiore: {highSupplyV} V, rotaie in corto circuito all’estremo di alimentazione.',
    en: 'Worst case: {highSupplyV} V, rails shorted at the feed end.',
  },

  'chart.shunt': { it: 'Shunt limite lungo il c.d.b.', en: 'Limit shunt along the circuit' },
  'chart.shuntConditions': {
    it: 'A {supplyV} V e {conductance} S/km, nello stato peggiore per ogni punto.',
    en: 'At {supplyV} V and {conductance} S/km, in the worst state for each point.',
  },
  'chart.ballast': {
    it: 'Corrente d’asse e tensione al relè al variare della dispersione',
    en: 'Axle current and relay voltage against ballast conductance',
  },
  'chart.ballastFixed': {
    it: 'Tensione al relè al variare della dispersione',
    en: 'Relay voltage against ballast conductance',
  },
  'chart.ballastConditions': {
    it: 'A {supplyV} V, nello stato peggiore. La verifica è a {conductance} S/km.',
    en: 'At {supplyV} V, in the worst state. The check is made at {conductance} S/km.',
  },
  'chart.position': { it: 'Distanza dall’inizio del c.d.b. (m)', en: 'Distance from the start of the circuit (m)' },
  'chart.conductance': { it: 'Conduttanza di dispersione (S/km)', en: 'Ballast conductance (S/km)' },
  'chart.minimum': { it: 'Minimo {limit}', en: 'Minimum {limit}' },
} satisfies Catalogue
