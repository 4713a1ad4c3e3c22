import {
  BLOCK_KINDS,
  CROSSING_SCHEMES,
  INTERLOCKINGS,
  type Crossing,
  type CrossingGroup,
  type SingleLineStation,
} from '../../../calc/project/single-track'
import { RANGES } from './ranges'
import { choice, flag, group, id, items, km, number, required, text, texts } from './shape'

export const CROSSING = group<Crossing>({
  id,
  at: km,
  nextSignalM: number('m', RANGES.distanceM),
  releaseCircuit: text,
  reasons: texts,
})

export const CROSSING_GROUP = group<CrossingGroup>({
  id,
  scheme: choice(CROSSING_SCHEMES),
  longestTrainM: number('m', RANGES.lengthM),
  systemNumber: number('', RANGES.panelDigit),
  stationPoint: number('', RANGES.panelDigit),
  authorisation: text,
  crossings: { ...items(CROSSING), ...required },
})

export const SINGLE_LINE_STATION = group<SingleLineStation>({
  id,
  interlocking: choice(INTERLOCKINGS),
  junction: flag,
  blockKind: choice(BLOCK_KINDS),
  crossover: flag,
  ticked: items(text),
})
