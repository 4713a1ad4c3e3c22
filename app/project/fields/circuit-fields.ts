import {
  BOND_TYPES,
  BRANCH_ENDS,
  CIRCUIT_KINDS,
  type Branch,
  type Circuit,
  type Measured,
  type RailCurrents,
} from '../../../calc/project/circuit'
import type { Field } from './field'
import { RANGES } from './ranges'
import { choice, fieldsOf, flag, group, id, items, km, number, required, text, texts } from './shape'

const currentA = number('A', RANGES.currentA)
const cableM = number('m', RANGES.cableM)
const ratio = number('', RANGES.ratio)

export const BRANCH = group<Branch>({
  id,
  on: text,
  atM: number('m', RANGES.offsetM),
  lengthM: number('m', RANGES.lengthM),
  end: choice(BRANCH_ENDS),
  receiverRatio: ratio,
  receiverCableM: cableM,
  leadsTo: text,
})

/** In the order that tables show them. */
export const CIRCUIT = group<Circuit>({
  id,
  kind: { ...choice(CIRCUIT_KINDS), ...required },
  track: text,
  station: text,
  secondary: flag,
  from: km,
  to: km,
  lengthM: number('m', RANGES.lengthM),
  speedKmh: number('km/h', RANGES.speedKmh),
  permanentOccupation: flag,
  installation: choice(['new', 'adapted']),
  substationDistanceM: number('m', RANGES.distanceM),
  catenaryMm2: number('mm²', RANGES.catenaryMm2),
  bond: choice([...BOND_TYPES, 'none']),
  unbalanceA: currentA,
  railCurrentA: group<RailCurrents>({ threeMinutes: currentA, twentyMinutes: currentA, permanent: currentA }),
  equipment: text,
  feedTapV: number('V', RANGES.settingV),
  receiverRatio: ratio,
  feedCableM: cableM,
  receiverCableM: cableM,
  cableMm2: number('mm²', { min: 0.1, max: 1000 }),
  feedCabinet: text,
  receiverCabinet: text,
  substationBondAtM: { ...number('m', RANGES.offsetM), nullable: true },
  reversible: flag,
  points: number('', RANGES.points),
  branches: items(BRANCH),
  coding: choice(['coded', 'fixed']),
  stretch: text,
  supply: text,
  receiverIn: choice(['station', 'lineside']),
  measured: group<Measured>({
    date: { type: 'date' },
    supplyV: number('V', RANGES.voltageV),
    relayV: number('V', RANGES.voltageV),
    limitShuntOhm: number('Ω', RANGES.resistanceOhm),
    axleCurrentA: currentA,
    codeOnMs: number('ms', RANGES.durationMs),
    codeOffMs: number('ms', RANGES.durationMs),
    frequencyHz: number('Hz', RANGES.frequencyHz),
    distortionPercent: number('%', RANGES.percent),
  }),
  measuredOn: text,
  note: text,
  reasons: texts,
  unread: texts,
})

export const CIRCUIT_FIELDS: readonly Field[] = fieldsOf(CIRCUIT)
