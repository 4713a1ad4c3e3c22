import type { Catalogue } from '../../entry'

export const sheet = {
  'fieldWork.sheet.title': { it: 'Schede di regolazione', en: 'Adjustment sheets' },
  'fieldWork.sheet.command': { it: 'Schede di regolazione (PDF)…', en: 'Adjustment sheets (PDF)…' },
  'fieldWork.sheet.one': { it: 'Scheda di regolazione…', en: 'Adjustment sheet…' },
  'fieldWork.sheet.fails': {
    it: 'Questo c.d.b. non supera la verifica: non usare la scheda per metterlo in servizio.',
    en: 'This circuit fails its verification: do not use this sheet to put it into service.',
  },
  'fieldWork.sheet.incomplete': {
    it: 'La verifica di questo c.d.b. è incompleta.',
    en: 'The verification of this circuit is incomplete.',
  },
  'fieldWork.sheet.warn': {
    it: 'La verifica di questo c.d.b. ha degli avvisi.',
    en: 'The verification of this circuit has warnings.',
  },
  'fieldWork.sheet.unsolved': {
    it: 'Questo c.d.b. non è calcolabile: non ci sono prese da impostare né valori attesi.',
    en: 'This circuit cannot be solved: there are no taps to set and no figures to expect.',
  },
  'fieldWork.sheet.taps': { it: 'Prese da impostare', en: 'Taps to set' },
  'fieldWork.sheet.tapsFailing': {
    it: 'Prese del calcolo: non soddisfano i limiti',
    en: 'Taps of the calculation: they do not meet the limits',
  },
  'fieldWork.sheet.chosen': { it: 'scelta di Binario', en: 'chosen by Binario' },
  'fieldWork.sheet.given': { it: 'da progetto', en: 'given in the project' },
  'fieldWork.sheet.toSet': { it: 'Valore', en: 'Setting' },
  'fieldWork.sheet.origin': { it: 'Origine', en: 'Origin' },
  'fieldWork.sheet.asSet': { it: 'Impostato in campo', en: 'As set on site' },
  'fieldWork.sheet.expected': {
    it: 'Valori attesi a {supply}, da massicciata asciutta a bagnata',
    en: 'To expect at {supply}, from dry to wet ballast',
  },
  'fieldWork.sheet.conductance': { it: 'Conduttanza di dispersione (S/km)', en: 'Ballast conductance (S/km)' },
  'fieldWork.sheet.conditions': {
    it: 'Binario libero, senso normale di alimentazione, connessioni equilibrate; corrente d’asse attraverso {axle} all’estremo di ricezione. Tensioni e corrente variano in proporzione all’alimentazione, lo shunt limite no.',
    en: 'Clear track, normal feed end, bonds balanced; axle current through {axle} at the receiving end. Voltages and current change in proportion to the supply; the limit shunt does not.',
  },
  'fieldWork.sheet.shuntAt': {
    it: 'Provare lo shunt ai due estremi e nel punto peggiore, a {at} dall’estremo iniziale.',
    en: 'Try the shunt at both ends and at the worst point, {at} from the starting end.',
  },
  'fieldWork.sheet.shuntAtEnds': {
    it: 'Provare lo shunt ai due estremi e a metà del c.d.b.',
    en: 'Try the shunt at both ends and half way along.',
  },
  'fieldWork.sheet.limits': {
    it: 'Limiti, e valori di progetto nel caso peggiore',
    en: 'Limits, and the design’s worst-case figures',
  },
  'fieldWork.sheet.measurements': { it: 'Misure', en: 'Readings' },
  'fieldWork.sheet.reading': { it: 'Lettura', en: 'Reading' },
  'fieldWork.sheet.remarks': { it: 'Meteo, massicciata, strumenti', en: 'Weather, ballast, instruments' },
  'fieldWork.sheet.date': { it: 'Data', en: 'Date' },
  'fieldWork.sheet.name': { it: 'Eseguito da', en: 'Carried out by' },
  'fieldWork.sheet.signature': { it: 'Firma', en: 'Signature' },
  'fieldWork.quantity': { it: 'Grandezza', en: 'Quantity' },
  'fieldWork.quantity.supplyV': { it: 'Alimentazione', en: 'Supply voltage' },
  'fieldWork.quantity.feedRailV': { it: 'Tensione al binario, lato alimentazione', en: 'Rail voltage, feed end' },
  'fieldWork.quantity.receiverRailV': { it: 'Tensione al binario, lato ricezione', en: 'Rail voltage, receiving end' },
  'fieldWork.quantity.relayV': { it: 'Tensione al relè', en: 'Relay voltage' },
  'fieldWork.quantity.effectiveRelayV': {
    it: 'Tensione al relè, componente utile',
    en: 'Relay voltage, part in phase',
  },
  'fieldWork.quantity.axleCurrentA': { it: 'Corrente d’asse', en: 'Axle current' },
  'fieldWork.quantity.limitShuntOhm': { it: 'Shunt limite', en: 'Limit shunt' },
  'fieldWork.quantity.codeOnMs': { it: 'Codice, fase ON', en: 'Code, ON time' },
  'fieldWork.quantity.codeOffMs': { it: 'Codice, fase OFF', en: 'Code, OFF time' },
  'fieldWork.quantity.frequencyHz': { it: 'Frequenza di alimentazione', en: 'Supply frequency' },
  'fieldWork.quantity.distortionPercent': { it: 'Distorsione', en: 'Distortion' },
} satisfies Catalogue
