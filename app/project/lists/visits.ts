import type { Visit } from '../../../calc/project/visit'
import { CIRCUIT } from '../fields/circuit-fields'
import { group, id, text } from '../fields/shape'
import { list } from './list'

const { feedTapV, receiverRatio, measured } = CIRCUIT.members
const { date, supplyV, ...otherReadings } = measured.members

const VISIT = group<Visit>({
  circuit: id,
  date,
  weather: text,
  operator: text,
  feedTapV,
  receiverRatio,
  supplyV,
  feedRailV: supplyV,
  receiverRailV: supplyV,
  ...otherReadings,
  note: text,
  design: text,
})

const titles = (written: string): string[] => written.split(', ')

export const VISITS = list(VISIT, {
  key: 'visits',
  identity: ['circuit', 'date'],
  sheetTitles: titles('misure, misure in campo, letture, rilievi, sopralluoghi, tarature, readings, measurements'),
  needs: ['circuit', 'date'],
  accumulates: true,
  columns: {
    circuit: { like: 'id', namesCircuit: true },
    date: {
      like: 'measured.date',
      titles: titles('data misura, data misure, data della misura, data visita, data rilievo, data prova, giorno, day'),
    },
    weather: { titles: titles('tempo, condizioni meteo, condizioni atmosferiche, condizioni, clima') },
    operator: { titles: titles('squadra, tecnico, eseguito da, misurato da, rilevatore, agente, crew, measured by') },
    feedTapV: { label: 'visit.feedTapV', like: 'feedTapV', titles: titles('presa impostata, tap, tap found') },
    receiverRatio: { label: 'visit.receiverRatio', like: 'receiverRatio', titles: titles('rapporto impostato, ratio') },
    supplyV: {
      like: 'measured.supplyV',
      titles: titles(
        'v alim, v alimentazione, tensione alim, tensione alimentazione, tensione di alimentazione, v rete, tensione di rete, supply voltage',
      ),
    },
    feedRailV: {
      titles: titles(
        'v binario alim, v binario alimentazione, v bin alim, v rotaie alim, v binario tx, tensione binario alimentazione, tensione di binario lato alimentazione, feed rail voltage',
      ),
    },
    receiverRailV: {
      titles: titles(
        'v binario ric, v binario ricezione, v bin ric, v rotaie ric, v binario rx, tensione binario ricezione, tensione di binario lato ricezione, receiver rail voltage',
      ),
    },
    relayV: { like: 'measured.relayV', titles: titles('v relè, v al relè, tensione relè, relè, relay') },
    limitShuntOhm: {
      like: 'measured.limitShuntOhm',
      titles: titles('shunt, r shunt, shunt lim, resistenza di shunt, shunt di caduta, drop shunt'),
    },
    axleCurrentA: { like: 'measured.axleCurrentA', titles: titles('i asse, corrente asse, corrente di asse, i axle') },
    codeOnMs: { like: 'measured.codeOnMs', titles: titles('on, t on, tempo on') },
    codeOffMs: { like: 'measured.codeOffMs', titles: titles('off, t off, tempo off') },
    frequencyHz: { like: 'measured.frequencyHz', titles: titles('f, freq') },
    distortionPercent: { like: 'measured.distortionPercent', titles: titles('thd, distorsione armonica') },
    note: { like: 'note' },
    design: { isStamp: true },
  },
})
