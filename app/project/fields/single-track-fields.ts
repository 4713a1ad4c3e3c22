import {
  BLOCK_KINDS,
  CROSSING_SCHEMES,
  INTERLOCKINGS,
  type Crossing,
  type CrossingGroup,
  type SingleLineStation,
} from '../../../calc/project/single-track'
import type { MessageKey, Translator } from '../../messages/translator'
import { fieldHeading, type Field } from './field'
import { RANGES } from './ranges'
import { choice, fieldsOf, flag, group, id, items, km, number, required, text, texts } from './shape'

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

export const GROUP_FIELDS: readonly Field[] = fieldsOf(CROSSING_GROUP)
export const CROSSING_FIELDS: readonly Field[] = fieldsOf(CROSSING)
export const SINGLE_LINE_FIELDS: readonly Field[] = fieldsOf(SINGLE_LINE_STATION)

/** Headings for a list whose `id` is not a circuit's. */
export function headingsFor(say: Translator, idLabel: MessageKey): (field: Field) => string {
  return (field) => (field.path === 'id' ? say.t(idLabel) : fieldHeading(say, field))
}
