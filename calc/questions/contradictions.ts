import { cabinetNamed } from '../layout/cabinets'
import { layoutOf } from '../layout/layout'
import { signalsOf } from '../layout/signals'
import { awayMm } from '../layout/sorted'
import { codedAround, electrifiedAround, signalledWays, stationFor, stationSignalsAround } from '../layout/surroundings'
import { isCoded, isSecondary, type Circuit } from '../project/circuit'
import { kmPointMm, lengthMmOf, toMm, type Extent } from '../project/distance'
import type { Survey } from '../survey'
import { asked, metres } from './asked'
import type { Question } from './question'

// What a circuit states, or leaves to be assumed, against what lies around it.

/** Circ. 215/1975: the least length of the circuit that a train occupies first past a protection or departure signal. */
export const PERMANENT_OCCUPATION_FLOOR_M = 100

/** By its typed length or by its kilometres. */
const shortestMm = ({ from, to, lengthM }: Circuit): number =>
  Math.min(lengthMmOf({ from, to, lengthM }) ?? 0, lengthMmOf({ from, to }) ?? Infinity)

/** Whether it could not be a signal's permanent-occupation circuit. */
export const isTooShortToOccupy = (circuit: Circuit): boolean =>
  shortestMm(circuit) < toMm(PERMANENT_OCCUPATION_FLOOR_M)

function permanentOccupation(line: Survey, circuit: Circuit): Question | null {
  if (circuit.permanentOccupation !== undefined || !line.project.signals || !isTooShortToOccupy(circuit)) return null
  const signals = (signalsOf(line).byFirst.get(circuit.id) ?? []).map(({ signal }) => signal)
  const mayBe = signals.filter(({ role }) => role !== 'block')
  const signal = mayBe.find(({ role }) => role) ?? mayBe[0]
  if (!signal) return null
  const lengthM = shortestMm(circuit) / 1000
  const terms = { signal: signal.id, lengthM, limitM: PERMANENT_OCCUPATION_FLOOR_M, signals: mayBe.length }
  const about = signal.role ? 'mainSignal' : 'signalWithoutRole'
  return asked(circuit, 'permanentOccupation', about, { typed: false, implied: true, unit: '', terms })
}

function kind(line: Survey, circuit: Circuit): Question | null {
  const around = circuit.kind === 'line' && stationSignalsAround(line, circuit)
  if (!around) return null
  const lengthM = (lengthMmOf(circuit) ?? 0) / 1000
  const terms = { protection: around[0].signal.id, departure: around[1].signal.id, lengthM }
  return asked(circuit, 'kind', 'stationSignals', { typed: 'line', implied: 'station', unit: '', terms })
}

/** CT 1982 II-4-02: the code goes on through a station's running lines. */
function coding(line: Survey, circuit: Circuit): Question | null {
  const around = isCoded(circuit) ? undefined : codedAround(line, circuit)
  const terms = around && { before: around[0].id, after: around[1].id }
  if (!isSecondary(circuit)) {
    return terms
      ? asked(circuit, 'coding', 'codedNeighbours', { typed: 'fixed', implied: 'coded', unit: '', terms })
      : null
  }
  const figures = { typed: true, implied: false, unit: '' }
  if (terms) return asked(circuit, 'secondary', 'codedNeighbours', { ...figures, terms })
  const track = layoutOf(line).trackOf(circuit)
  return track?.running
    ? asked(circuit, 'secondary', 'runningLine', { ...figures, terms: { track: track.name } })
    : null
}

/** The traction current of the circuits on both sides must pass through this one. */
function catenary(line: Survey, circuit: Circuit): Question | null {
  const around = (circuit.catenaryMm2 ?? line.project.catenaryMm2) === 0 && electrifiedAround(line, circuit)
  if (!around) return null
  const implied = around[0].catenaryMm2 ?? line.project.catenaryMm2
  const figures = { typed: 0, implied, unit: 'mm²', terms: { before: around[0].id, after: around[1].id } }
  return implied === undefined ? null : asked(circuit, 'catenaryMm2', 'electrifiedNeighbours', figures)
}

/** The code must run towards the train, so a circuit that keeps its feed end is fed where trains leave it. */
function reversible(line: Survey, circuit: Circuit, extent: Extent): Question | null {
  if (circuit.reversible !== false || !isCoded(circuit)) return null
  const [one, other] = signalledWays(line, circuit)
  const feedIsLow = kmPointMm(circuit.from ?? '') === extent.lowMm
  if (!one || (!other && feedIsLow !== (one.direction === 'rising'))) return null
  const terms = { signal: one.signal.id, other: other?.signal.id ?? '', km: circuit.from ?? '' }
  const figures = { typed: false, implied: true, unit: '', terms }
  return asked(circuit, 'reversible', other ? 'signalsBothWays' : 'feedBehindTrain', figures)
}

const CABLES = [
  { field: 'feedCableM', end: 'from', cabinet: 'feedCabinet' },
  { field: 'receiverCableM', end: 'to', cabinet: 'receiverCabinet' },
] as const

/** A cable is no shorter than the way to the cabinet or the station that it runs to. */
function cable(line: Survey, circuit: Circuit, { field, end, cabinet }: (typeof CABLES)[number]): Question | null {
  const [cableM, name] = [circuit[field], circuit[cabinet]]
  const inStation = end === 'to' && circuit.receiverIn === 'station'
  if (cableM === undefined || (name === undefined && !inStation)) return null
  const endMm = kmPointMm(circuit[end] ?? '')
  const cabinetMm = kmPointMm(cabinetNamed(line, name)?.at ?? '')
  const place = Number.isNaN(cabinetMm)
    ? ((name === undefined ? undefined : stationFor(line, endMm, name)) ??
      (inStation ? stationFor(line, endMm) : undefined))
    : { name: name ?? '', lowMm: cabinetMm, highMm: cabinetMm }
  const figures = place && toMm(cableM) < awayMm(place, endMm) && metres(toMm(cableM), awayMm(place, endMm))
  if (!figures) return null
  return asked(circuit, field, 'cableRun', { ...figures, terms: { place: place.name, km: circuit[end] ?? '' } })
}

export function contradictions(line: Survey, circuit: Circuit, extent: Extent | null): Question[] {
  const found = [permanentOccupation(line, circuit)]
  if (extent) {
    found.push(kind(line, circuit), coding(line, circuit), catenary(line, circuit), reversible(line, circuit, extent))
    for (const each of CABLES) found.push(cable(line, circuit, each))
  }
  return found.filter((question) => question !== null)
}
