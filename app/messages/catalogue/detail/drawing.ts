import type { Catalogue } from '../../entry'

export const drawing = {
  'drawing.stations': { it: 'Stazioni', en: 'Stations' },
  'drawing.substations': { it: 'SSE', en: 'Substations' },
  'drawing.crossings': { it: 'P.L.', en: 'Crossings' },
  'drawing.noTrack': { it: 'Binario n.d.', en: 'No track' },
  'drawing.noKm': { it: 'Senza km', en: 'No km points' },
  'drawing.circuitCount': { it: '{count} c.d.b.', en: '{count} circuit | {count} circuits' },
  'drawing.joint': { it: 'Giunto', en: 'Joint' },
  'drawing.zone': { it: 'SSE ± {km} km', en: 'Substation ± {km} km' },
  'drawing.points': { it: 'Deviatoio', en: 'Points' },
  'drawing.unplaced': { it: 'Deviatoi senza ramo', en: 'Points with no branch' },
  'drawing.crossBond': { it: 'Collegamento trasversale', en: 'Cross bond' },
  'drawing.signal': { it: 'Segnale', en: 'Signal' },
  'drawing.overlay': { it: 'C.d.b. sovrapposto', en: 'Overlay' },
  'drawing.crossing': { it: 'P.L.', en: 'Level crossing' },

  'schematic.bond': { it: 'Conn. induttiva', en: 'Bond' },
  'schematic.series': { it: 'Impedenza in serie', en: 'Series impedance' },
  'schematic.cable': { it: 'Cavo', en: 'Cable' },
  'schematic.supply': { it: 'Alimentazione', en: 'Supply' },
  'schematic.relay': { it: 'Relè', en: 'Relay' },
  'schematic.levels': {
    it: 'ecc. {pickUpV}\u00a0V, dis. {dropAwayV}\u00a0V',
    en: 'up {pickUpV}\u00a0V, down {dropAwayV}\u00a0V',
  },
  'schematic.substationBond': { it: 'C.I. di SSE a {atM}\u00a0m', en: 'Substation bond at {atM}\u00a0m' },
  'schematic.worstShunt': { it: 'Shunt peggiore a {atM}\u00a0m', en: 'Worst shunt at {atM}\u00a0m' },
  'schematic.worstCase': { it: 'Caso peggiore: {conditions}.', en: 'Worst case: {conditions}.' },
  'schematic.drySPerKm': {
    it: 'massicciata asciutta ({conductance}\u00a0S/km)',
    en: 'dry ballast ({conductance}\u00a0S/km)',
  },
  'schematic.wetSPerKm': {
    it: 'massicciata bagnata ({conductance}\u00a0S/km)',
    en: 'wet ballast ({conductance}\u00a0S/km)',
  },
  'schematic.found.limitShuntOhm': { it: 'shunt {place}', en: 'shunt {place}' },
  'schematic.found.relayClearV': { it: 'binario libero', en: 'clear track' },
  'schematic.found.axleCurrentA': { it: 'asse all’estremo di ricezione', en: 'axle at the receiving end' },
  'schematic.found.feedShortedVa': {
    it: 'rotaie in corto circuito all’estremo di alimentazione',
    en: 'rails shorted at the feed end',
  },

  'chart.shunt': { it: 'Shunt limite lungo il c.d.b.', en: 'Limit shunt along the circuit' },
  'chart.shuntConditions': {
    it: 'A {supplyV}\u00a0V e {conductance}\u00a0S/km, nel caso peggiore per ogni punto.',
    en: 'At {supplyV}\u00a0V and {conductance}\u00a0S/km, in the worst state for each point.',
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
    it: 'A {supplyV}\u00a0V, nel caso peggiore. La verifica è a {conductance}\u00a0S/km.',
    en: 'At {supplyV}\u00a0V, in the worst state. The check is made at {conductance}\u00a0S/km.',
  },
  'chart.position': { it: 'Distanza dall’inizio del c.d.b. (m)', en: 'Distance from the start of the circuit (m)' },
  'chart.conductance': { it: 'Conduttanza di dispersione (S/km)', en: 'Ballast conductance (S/km)' },
  'chart.minimum': { it: 'Minimo {limit}', en: 'Minimum {limit}' },
} satisfies Catalogue
